//! Each decoder's worked example, the ends of the channel, clicks, marking, and working by hand.

use algorithms::correct::Outcome;
use kit::lab::report;
use kit::link::parse_query;
use kit::marking::Grade;
use kit::testing::{drawn, grade, progress, refused, revised, says, verdict};

use super::{LAB, Ldpc, Report};

const HAMMING: &str = "checks=1101100+1011010+0111001";

fn run(query: &str) -> Report {
    report::<Ldpc>(&parse_query(query)).unwrap_or_else(|error| panic!("{query}: {error}"))
}

#[test]
fn the_examples_teach_what_they_are_named_for() {
    let headings: Vec<String> =
        LAB.lesson.examples.iter().map(|example| verdict(&drawn(&LAB, example.1)).heading.clone()).collect();
    assert_eq!(
        headings.join(" "),
        "Corrected. Corrected. Detected. Corrected. Corrected. Detected. Corrected. Corrected."
    );
}

#[test]
fn one_iteration_gives_the_beliefs_worked_on_paper() {
    let query = format!("{HAMMING}&llr=-1.5+2+0.5+-2.5+1.5+-1+3&iterations=1");
    assert_eq!(
        run(&format!("{query}&algorithm=min-sum")).llr.unwrap(),
        [-2.5, 3.0, -2.5, -3.0, 3.0, -0.5, 2.5]
    );
    let reply =
        |others: [f64; 3]| 2.0 * others.iter().map(|ratio| (ratio / 2.0).tanh()).product::<f64>().atanh();
    let third = 0.5 + reply([-1.5, -2.5, -1.0]) + reply([2.0, -2.5, 3.0]);
    assert!((run(&query).llr.unwrap()[2] - third).abs() < 1e-12);
}

#[test]
fn erasures_are_peeled_unless_the_known_bits_disagree() {
    let peeled = run(&format!("{HAMMING}&received=1e1xE10&algorithm=flip"));
    assert_eq!((peeled.corrected.as_deref(), peeled.iterations, peeled.syndrome), (Some("1011010"), 3, None));
    says(&LAB, &format!("{HAMMING}&received=?0??010"), "The 3 bits left are a stopping set: 1, 3 and 4.");
    assert_eq!(run(&format!("{HAMMING}&received=???????")).outcome, Outcome::Detected);
    let sent = run("code=ldpc-96&p=0").codeword.unwrap();
    let received = format!("??{}{}", if &sent[2..3] == "0" { 1 } else { 0 }, &sent[3..]);
    assert_eq!(run(&format!("code=ldpc-96&received={received}")).corrected, Some(sent));
}

#[test]
fn the_outcome_is_the_truth_where_the_message_is_known() {
    let outcome = |rest: &str| run(&format!("checks=110+011&{rest}")).outcome;
    let known = ["000", "010", "110", "111"].map(|word| outcome(&format!("message=0&received={word}")));
    assert_eq!(known, [Outcome::Clean, Outcome::Corrected, Outcome::Miscorrected, Outcome::Undetected]);
    assert_eq!(
        ["110", "111"].map(|word| outcome(&format!("received={word}"))),
        [Outcome::Corrected, Outcome::Clean]
    );
    says(&LAB, "checks=11&received=10&algorithm=flip", "would go round for ever");
}

#[test]
fn the_ends_of_the_channel_and_degenerate_matrices_give_results() {
    for algorithm in ["sum-product", "min-sum", "flip"] {
        let outcomes =
            ["0", "0.5", "1"].map(|p| run(&format!("code=ldpc-1024&algorithm={algorithm}&p={p}")).outcome);
        // A decoder that is told that every bit flips can turn them all back.
        let inverted = if algorithm == "flip" { Outcome::Detected } else { Outcome::Corrected };
        assert_eq!(outcomes, [Outcome::Clean, Outcome::Detected, inverted]);
        for (checks, k) in [
            ("0", 1),
            ("1", 0),
            ("100+010+001", 0),
            ("110+110+000", 2),
            ("1111111111111111111111111111111", 30),
        ] {
            let query = format!("checks={checks}&algorithm={algorithm}&p=0&flip=1");
            assert_eq!(run(&query).k, k);
            assert!(
                run(&query).llr.into_iter().flatten().all(f64::is_finite)
                    && drawn(&LAB, &query).verdict().is_some()
            );
        }
    }
    assert!(verdict(&drawn(&LAB, "p=0&flip=1")).reason.plain().contains("The decoder supposes"));
    let told = |p| run(&format!("checks=110+011&received=000&p={p}")).corrected;
    assert_eq!(["0.2", "0.5", "0.8"].map(told), [Some("000".into()), None, Some("111".into())]);
}

#[test]
fn thirty_clicks_are_put_right() {
    let clicks = kit::words::joined((1..=30).map(|click| click * 33), ",");
    assert_eq!(run(&format!("code=ldpc-1024&p=0&flip={clicks}")).outcome, Outcome::Corrected);
    // The message is 64 pixels wide, and the checks start after a gap of two.
    let clicked = |pixel| {
        revised::<Ldpc>(&parse_query("code=ldpc-8192"), "8192:1-4096", pixel).typed("flip").to_owned()
    };
    assert_eq!(
        ["1,1", "3,2", "65,1", "67,1", "130,64", "131,1", "0,0"].map(clicked),
        ["1", "67", "", "4097", "8192", "", ""]
    );
}

#[test]
fn its_own_file_opens_as_the_same_code() {
    let file = kit::input::alist::write(algorithms::correct::ldpc::construction::graph(1024).unwrap());
    let opened = report::<Ldpc>(&kit::Params::default().with("checks", file.into_bytes())).unwrap();
    assert_eq!((opened.k, opened.llr), (512, run("code=ldpc-1024").llr));
}

#[test]
fn what_does_not_fit_is_refused() {
    refused::<Ldpc>(&format!("{HAMMING}&received=101"), "received", "The code has 7 bits");
    refused::<Ldpc>(&format!("{HAMMING}&llr=1+2"), "llr", "a ratio for each");
    refused::<Ldpc>(&format!("{HAMMING}&message=101"), "message", "has 4 bits");
    refused::<Ldpc>("checks=G+%3D+110+011", "checks", "labelled as a generator");
    refused::<Ldpc>("checks=576+288%0A6+7%0A3+3+3", "checks", "ends after line 3");
    refused::<Ldpc>("checks=0+-1+1;1+0+-1", "checks", "base matrix");
    assert_eq!(
        refused::<Ldpc>("checks=110+011&received=-1+1+-1", "received", "not a bit")[0].corrected,
        Some("111".into())
    );
    refused::<Ldpc>("code=ldpc-16&flip=17", "flip", "17");
}

#[test]
fn beliefs_are_marked_as_rounded_on_paper() {
    let query = format!("{HAMMING}&llr=-1.5+2+0.5+-2.5+1.5+-1+3&iterations=1&algorithm=min-sum&ask=llr");
    assert_eq!(grade::<Ldpc>(&query, "−2.5, 3, -2.5, -3, +3, -0.5, 2.5"), Grade::Right);
    assert_eq!(grade::<Ldpc>(&query, "2.5, 3, -2.5, -3, 3, -0.5, 2.5"), Grade::Wrong);
    assert_eq!(grade::<Ldpc>(&query, "2.5, -3, 2.5, 3, -3, 0.5, -2.5"), Grade::Valid);
    let rounded = |answer| grade::<Ldpc>("checks=110+011&received=010&p=0.2&iterations=1&ask=llr", answer);
    assert_eq!(
        ["0, 1.39, 0", "0, -1.39, 0", "0, 2, 0", "0, 1.2, 0"].map(|answer| rounded(answer) == Grade::Wrong),
        [false, false, false, true]
    );
    for answer in ["none", "stuck", "?0??010"] {
        assert_eq!(grade::<Ldpc>(&format!("{HAMMING}&received=?0??010"), answer), Grade::Right, "{answer}");
    }
}

#[test]
fn by_hand_erasures_go_in_any_order_that_the_checks_allow() {
    let played = |rest: &str, moves: &str| {
        let progress = progress::<Ldpc>(&format!("{HAMMING}&{rest}"), moves);
        (progress.done, progress.finished)
    };
    assert_eq!(
        ["5=0;6=1", "6=1;5=0", "5=1", "stuck"].map(|moves| played("received=1011??0", moves)),
        [(2, true), (2, true), (0, false), (0, false)]
    );
    assert_eq!(
        [played("received=1?1??10", "5=0"), played("received=?0??010", "stuck")],
        [(0, false), (1, true)]
    );
    assert_eq!(played("received=1010010&algorithm=flip", "111;2223111;1011010;000"), (4, true));
    let messages = "-1.5;1.5;-1.5;1.5;0.5;-1;0.5;0.5;-0.5;-2;0.5;-0.5;-2.5;3;-2.5;-3;3;-0.5;2.5";
    assert_eq!(
        played("llr=-1.5+2+0.5+-2.5+1.5+-1+3&iterations=1&algorithm=min-sum&ask=llr", messages),
        (19, true)
    );
}
