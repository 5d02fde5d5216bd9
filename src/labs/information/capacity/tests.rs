//! Known channels, degenerate ones, and answers as students give them.

use kit::link::parse_query;
use kit::marking::Grade::{Right, Valid, Wrong};
use kit::testing::{drawn, sentence};

use super::{Capacity, LAB};
use crate::common::testing::{close, grade, refused, result, revised, said, says};

#[test]
fn each_kind_of_channel_shows_its_formula() {
    for (query, capacity, words) in [
        ("channel=bsc&p=1/4", 0.75 * 3f64.log2() - 1.0, "1 - H(p)"),
        ("channel=bsc&p=1", 1.0, "nothing is lost"),
        ("channel=bsc&p=0.5", 0.0, "does not depend on the input"),
        ("channel=bec&p=0.25&unit=nat", 0.75 * 2f64.ln(), "within each group"),
        ("channel=z&p=0.5", 1.25f64.log2(), "Muroga"),
        ("matrix=0.5 0.5 0; 0 0.5 0.5; 0.5 0 0.5", 1.5f64.log2(), r"\log_2 3 - H(Y|X)"),
        ("matrix=1 0 0; 1 0 0; 0 1 0", 1.0, "no noise"),
        ("matrix=1 0; 0.5 0.5; 0 1", 1.0, "x₂ is best left unused"),
        ("matrix=0.3 0.7", 0.0, "one input"),
        ("matrix=1; 1", 0.0, "does not depend"),
        ("channel=bec&p=0.5&then=1 0 0; 0 1 0; 0 1 0", 1.25f64.log2(), "never has more"),
        ("bandwidth=4 kHz&snr=15", 16_000.0, "16,000 bits"),
        ("bandwidth=3000&snr=0 dB", 3_000.0, "3,000 bits"),
        ("bandwidth=3000&snr=0", 0.0, "0 bits"),
    ] {
        close(&result::<Capacity>(query)["capacity"], capacity);
        says(&LAB, query, words);
    }
}

#[test]
fn two_symmetric_channels_in_a_row_are_a_third() {
    let alone = result::<Capacity>("channel=bsc&p=0.26");
    close(
        &result::<Capacity>("channel=bsc&p=0.1&then=0.8 0.2; 0.2 0.8")["capacity"],
        alone["capacity"].as_f64().unwrap(),
    );
}

#[test]
fn a_first_line_that_may_be_headings_is_pointed_out() {
    says(&LAB, "matrix=0 1%0A0.9 0.1%0A0.1 0.9", "looks like headings");
    for matrix in ["0 1; 0.9 0.1; 0.1 0.9", "0 1%0A1 0", "1 0%0A0.9 0.1%0A0.1 0.9"] {
        assert!(!said(&drawn(&LAB, &format!("matrix={matrix}"))).contains("headings"), "{matrix}");
    }
}

#[test]
fn a_fault_is_refused_by_its_place() {
    close(
        &refused::<Capacity>("matrix=1 0.5; 0 0.5", "matrix", "Row 1 sums to 1.5")[0]["capacity"],
        1.25f64.log2(),
    );
    close(
        &refused::<Capacity>("matrix=0.33 0.33; 2 0", "matrix", "Row 1 sums to 0.66")[0]["capacity"],
        1.25f64.log2(),
    );
    refused::<Capacity>("matrix=0.5 0.5; 0.5 0.4&inputs=columns", "matrix", "Column 2 sums to 0.9");
    refused::<Capacity>("channel=bec&then=1 0; 0 1", "then", "that makes 3, and it has 2");
    refused::<Capacity>("channel=bsc&p=1.5", "p", "not a probability");
    refused::<Capacity>("bandwidth=3000", "snr", "30 dB");
    refused::<Capacity>("bandwidth=3000&snr=999 dB", "snr", "limit");
    refused::<Capacity>("bandwidth=-3&snr=1", "bandwidth", "limits");
}

#[test]
fn the_rounds_start_where_the_input_is_dragged() {
    let dragged = revised::<Capacity>(&parse_query("channel=bsc&p=0"), "0", "2500");
    let start = said(&kit::testing::drawn_from(&LAB, &dragged));
    assert!(start.starts_with("The input (0.25, 0.75) gives I(X;Y) = 0.8113 bits"), "{start}");
    assert!(sentence(&LAB, "channel=bsc&p=0&input=0.25,0.75&step=1").contains("(0.5, 0.5)"));
    assert!(sentence(&LAB, "channel=bsc&p=0&input=0,1&step=0").contains("unused input"));
    assert_eq!(revised::<Capacity>(&parse_query("bandwidth=1&snr=3"), "snr", "5000").typed("snr"), "20 dB");
}

#[test]
fn any_input_that_reaches_the_capacity_is_accepted() {
    for (query, answer, expected) in [
        ("channel=z&p=1/2&ask=best_input", "3/5, 2/5", Right),
        ("channel=z&p=1/2&ask=best_input", "P(1) = 0.4, P(0) = 0.6", Right),
        ("channel=z&p=1/2&ask=best_input", "0.5 0.5", Wrong),
        ("channel=z&p=0.1&ask=best_input", "0.54, 0.46", Right),
        ("matrix=1 0; 1 0; 0 1&ask=best_input", "1/2, 0, 1/2", Valid),
        ("matrix=1 0; 0.5 0.5; 0 1&ask=best_input", "1/3, 1/3, 1/3", Wrong),
        ("matrix=1 0; 0.5 0.5; 0 1", "1", Right),
        ("matrix=1 0 0; 1 0 0; 0 1 0; 0 0 1", "log2(3)", Right),
        ("channel=bec&p=0.3", "0.7 bits per channel use", Right),
        ("channel=bsc&p=0.1", "1 - H(0.1)", Right),
        ("channel=bsc&p=0.1", "1-0.469", Valid),
        ("channel=bsc&ask=best_input", "uniform", Right),
        ("bandwidth=3000&snr=30 dB", "29.9 kbit/s", Right),
        ("bandwidth=3000&snr=30 dB", "3000 log2(1001)", Right),
        ("bandwidth=3000&snr=30 dB", "30 kbps", Valid),
        ("bandwidth=3000&snr=30 dB", "14863", Wrong),
    ] {
        assert_eq!(grade::<Capacity>(query, answer), expected, "{query}: {answer}");
    }
}
