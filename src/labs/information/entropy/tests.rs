//! Worked and degenerate sources, their pictures, and answers as students give them.

use kit::link::parse_query;
use kit::marking::Grade::{OtherConvention, Right, Valid, Wrong};
use kit::scene::{Figure, Shape};
use kit::testing::drawn;
use serde_json::json;

use super::{Entropy, LAB};
use crate::common::testing::{close, grade, refused, result, revised, says};

#[test]
fn a_half_is_rounded_up_and_accepted_either_way() {
    let source = "source=32 16 8 4 2 1 1";
    says(&LAB, source, "0.25 + 0.1563 + 0.0938");
    let source = "source=32 16 8 2 2 2 1 1";
    says(&LAB, source, "= 2.0313 bits");
    for answer in ["2.0313", "2.0312", "2.03125", "65/32"] {
        assert_eq!(grade::<Entropy>(&format!("{source}&ask=entropy"), answer), Right, "{answer}");
    }
}

#[test]
fn sums_are_written_term_by_term_with_exact_fractions() {
    says(
        &LAB,
        "source=0.75, 0.25",
        r"H = 0.75 \log_2 \frac{4}{3} + 0.25 \log_2 4 = 0.3113 + 0.5 = 0.8113 bits",
    );
    says(
        &LAB,
        "source=16 x 1/32, 112 x 1/224&unit=nat",
        r"16 \times \frac{1}{32} \ln 32 + 112 \times \frac{1}{224} \ln 224",
    );
    says(
        &LAB,
        "source=1 1&against=3 1",
        r"\frac{1}{2} \log_2 \frac{2}{3} + \frac{1}{2} \log_2 2 = −0.2925 + 0.5",
    );
}

#[test]
fn zeros_and_a_lone_symbol_have_their_results_and_a_sentence() {
    let lone = result::<Entropy>("source=1");
    assert_eq!(
        [&lone["entropy"], &lone["efficiency"], &lone["information"]],
        [&json!(0.0), &json!(1.0), &json!([0.0])]
    );
    says(&LAB, "text=aaa", "A lone symbol is certain");
    let zero = result::<Entropy>("source=0.5 0 0.5&event=B&against=0.5 0 0.5");
    assert_eq!(
        [&zero["information"], &zero["event_information"], &zero["divergence"]],
        [&json!([1.0, null, 1.0]), &json!(null), &json!(0.0)]
    );
    close(&zero["max_entropy"], 3f64.log2());
    says(&LAB, "source=0.5 0 0.5", "B never occurs");
    says(&LAB, "source=0.5 0.5&against=1 0", "infinite");
    assert_eq!(result::<Entropy>("source=1 1 1 1 1 1 1")["redundancy"], 0.0);
}

#[test]
fn a_second_distribution_goes_by_name_only_if_it_has_names() {
    close(&result::<Entropy>("source=B=0.2, A=0.8&against=A=0.8, B=0.2")["divergence"], 0.0);
    close(&result::<Entropy>("source=B=0.2, A=0.8&against=0.2 0.8")["divergence"], 0.0);
    refused::<Entropy>("source=a=1, b=3&against=a=1, c=3", "against", "“c”");
    close(&result::<Entropy>("source=2 1 1&against=b=2, a=1, c=1")["divergence"], 0.25);
    refused::<Entropy>("source=1 3&against=1 1 1", "against", "needs 2");
    close(&refused::<Entropy>("source=1 3&against=0.1 0.3", "against", "sum to 0.4")[0]["divergence"], 0.0);
}

#[test]
fn an_event_and_a_rate_are_read_as_they_are_meant() {
    for (event, count) in [("a, b", 3.0), ("ab", 3.0), ("a or b", 3.0), ("{a, a}", 2.0), ("␣", 1.0)] {
        close(
            &result::<Entropy>(&format!("text=a, ba&event={event}"))["event_information"],
            f64::log2(5.0 / count),
        );
    }
    for rate in ["8000", "8 000", "8k", "8 kbaud", "8e3", "8×10^3", "8000 symbols/s"] {
        close(&result::<Entropy>(&format!("source=1 1&symbol_rate={rate}"))["information_rate"], 8000.0);
    }
    let readings = refused::<Entropy>("source=1 1&symbol_rate=8,000", "symbol_rate", "two ways");
    assert_eq!([&readings[0]["information_rate"], &readings[1]["information_rate"]], [8000.0, 8.0]);
    assert_eq!(
        refused::<Entropy>("source=1 1&symbol_rate=3.400", "symbol_rate", "two ways")[1]["information_rate"],
        3.4
    );
    refused::<Entropy>("source=1 1&symbol_rate=60 a minute", "symbol_rate", "not a number");
}

#[test]
fn the_rectangles_have_the_area_of_the_entropy() {
    let many: Vec<String> = (1..=700).map(|count| count.to_string()).collect();
    for source in ["0.4 0.3 0.2 0.1", "16 x 1/32, 112 x 1/224", &many.join(" ")] {
        let query = format!("source={source}");
        let scene = drawn(&LAB, &query);
        let Some(Figure::Drawing(drawing)) = scene.figures().next() else { panic!("{query}") };
        let shapes = || drawing.items.iter().flat_map(|item| &item.shapes);
        let patches: Vec<_> = shapes()
            .filter_map(
                |shape| if let Shape::Patch { centre, size } = shape { Some((centre, size)) } else { None },
            )
            .collect();
        let Some(Shape::Dashes(level)) = shapes().find(|shape| matches!(shape, Shape::Dashes(_))) else {
            panic!("{query}")
        };
        let under_the_level =
            (level[1].0 - level[0].0) * (patches[0].0.1 + patches[0].1.1 / 2.0 - level[0].1);
        let area: f32 = patches.iter().map(|(_, size)| size.0 * size.1).sum();
        assert!((area / under_the_level - 1.0).abs() < 0.01, "{area} and {under_the_level}");
    }
}

#[test]
fn a_drag_keeps_the_names_and_turns_a_text_into_its_source() {
    assert_eq!(
        revised::<Entropy>(&parse_query("source=sun=3, rain=1"), "1", "6000").typed("source"),
        "sun=0.4, rain=0.6"
    );
    let dragged = revised::<Entropy>(&parse_query("text=a =,1"), "0", "6000");
    let report = kit::lab::report::<Entropy>(&dragged).unwrap();
    assert_eq!((report.symbols.concat(), dragged.has("text")), ("a =,1".into(), false));
}

#[test]
fn answers_may_be_rounded_or_in_another_unit() {
    let source = "source=0.4 0.3 0.2 0.1&symbol_rate=8000";
    for (ask, answer, expected) in [
        ("entropy", "1.85 bits", Right),
        ("entropy", "H = 1.847", Valid),
        ("entropy", "1.28 nats", OtherConvention),
        ("entropy", "1.83", Wrong),
        ("entropy", "1.84", Valid),
        ("entropy", "1.85 nats", Wrong),
        ("entropy", "0.529 + 0.521 + 0.464 + 0.332", Valid),
        ("information_rate", "14.8 kB/s", Wrong),
        ("information", "1.32, 1.74, 2.32, 3.32", Right),
        ("information", "log2(5/2); log2(10/3); log2 5; log2 10", Right),
        ("information", "1,32 1,74 2,32 3,32", Right),
        ("information", "I(B) = 1.74, I(A) = 1.32, I(C) = 2.32, I(D) = 3.32", Right),
        ("information", "1.74, 1.32, 2.32, 3.32", Wrong),
        ("information", "1.32, 1.74, 2.32", Wrong),
        ("efficiency", "92.3%", Right),
        ("information_rate", "14.8 kbit/s", Right),
        ("information_rate", "14,772 bits per second", Right),
        ("information_rate", "14768", Valid),
        ("information_rate", "14750", Wrong),
    ] {
        assert_eq!(grade::<Entropy>(&format!("{source}&ask={ask}"), answer), expected, "{answer}");
    }
    assert_eq!(
        ["infinity", "∞", "3"]
            .map(|answer| grade::<Entropy>("source=1 1&against=1 0&ask=divergence", answer)),
        [Right, Right, Wrong]
    );
}
