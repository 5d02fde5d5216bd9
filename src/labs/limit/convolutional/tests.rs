//! The ways to write a code, what is refused, marking, and working by hand.

use kit::Params;
use kit::lab::report;
use kit::link::parse_query;
use kit::marking::Grade;
use kit::testing::{drawn, grade, progress, refused, revised, says, verdict};

use super::{Convolutional, LAB, Report};

fn run(query: &str) -> Report {
    report::<Convolutional>(&parse_query(query)).unwrap_or_else(|error| panic!("{query}: {error}"))
}

/// What a lone 1 is sent as, which spells out the generators.
fn response(generators: &str, notation: &str) -> Result<String, String> {
    let params = Params::from([("generators", generators), ("notation", notation), ("message", "1")]);
    report::<Convolutional>(&params).map(|report| report.codeword.unwrap()).map_err(|error| error.to_string())
}

#[test]
fn the_examples_teach_what_they_are_named_for() {
    let headings: Vec<String> =
        LAB.lesson.examples.iter().map(|example| verdict(&drawn(&LAB, example.1)).heading.clone()).collect();
    assert_eq!(
        headings.join(" "),
        "Corrected. Decoded. Miscorrected. Corrected. Decoded. Corrected. Free distance 6. Miscorrected. Corrected."
    );
    let reason = |name| verdict(&drawn(&LAB, kit::testing::example(&LAB, name))).reason.plain();
    assert!(reason("Soft").contains("and the wrong message"), "{}", reason("Soft"));
    assert!(reason("Thirty").starts_with("30 bits were flipped"));
}

#[test]
fn every_spelling_of_a_code_gives_the_same_one() {
    for typed in [
        "1101,1111",
        "15 17",
        "(15, 17)₈",
        "[15;17] octal",
        "0o15, 0o17",
        "g1 = 1101, g2 = 1111",
        "g(0) = (1 1 0 1)  g(1) = (1 1 1 1)",
        "g_1=1101\ng_2=1111",
        "(1,1,0,1), (1,1,1,1)",
        "1 1 0 1; 1 1 1 1",
        "1 1 0 1, 1 1 1 1",
        "1101 and 1111.",
        "1+D+D^3, 1+D+D^2+D^3",
        "G(D) = [1 + D + D³   1 + D + D² + D³]",
        "$D^{3}+D+1 & D^{3}+D^{2}+D+1$",
        "1+x+x3; 1⊕x⊕x2⊕x3",
        "1+z^-1+z^-3, 1+z⁻¹+z⁻²+z⁻³",
        "p0[n] = x[n] + x[n-1] + x[n−3]\np1[n] = (x[n] + x[n-1] + x[n-2] + x[n-3]) mod 2",
        "v1 = u_t + u_{t-1} + u_{t-3}, v2 = u(t) + u(t-1) + u(t-2) + u(t-3)",
        "poly2trellis(4, [15 17])",
        "rate 1/2, K = 4, 15, 17",
        "0b1101, 0b1111",
    ] {
        assert_eq!(response(typed, ""), Ok("11110111".into()), "{typed}");
    }
    assert_eq!(response("13,17", "octal-low"), Ok("11110111".into()));
    assert_eq!(response("11,10", "octal"), Ok("11000010".into()));
    // A short generator lacks its oldest taps in bits, and its newest in octal.
    assert_eq!(
        ["1,101", "1,5", "1, 1+D^2"].map(|typed| response(typed, "").unwrap()),
        ["110001", "010011", "110001"]
    );
}

#[test]
fn what_is_no_such_code_is_refused() {
    for (typed, cause) in [
        ("7", "here is 1"),
        ("1,1", "no memory"),
        ("7,0", "Generator 2 is 0"),
        ("7,9", "no digit 8 or 9"),
        ("1777,1333", "would be 10"),
        ("1+D^9, 1", "longest delay"),
        ("1, (1+D^2)/(1+D+D^2)", "no feedback"),
        ("poly2trellis(3, [7 5], 7)", "no feedback"),
        ("poly2trellis(2, [7 5])", "that fit in it"),
        ("1+D, 101", "not a generator"),
        ("1+D+D, 1", "not a generator"),
        ("3,[7 5]", "just one list"),
        ("(2,1,3) 15,17", "just one list"),
        ("3 1 3; 1 2 2", "just one list"),
        ("1+D, D, 1+D; D, 1, 1", "just one list"),
        ("(1+D)(1+D), 1+D+D^2", "Multiply the brackets out"),
        ("0x4f,0x6d", "not in hex"),
        ("7, -5", "not a generator"),
        ("7,5,7,5,7,5,7,5,7", "from 2 to 8"),
    ] {
        let refusal = response(typed, "").unwrap_err();
        assert!(refusal.starts_with("generators") && refusal.contains(cause), "{typed}: {refusal}");
    }
    assert_eq!(
        refused::<Convolutional>("generators=7,5&notation=bits", "generators", "look like octal")[0].states,
        4
    );
}

#[test]
fn a_word_that_does_not_fit_is_refused_with_a_way_out() {
    let mended = |query, field, cause| refused::<Convolutional>(query, field, cause).remove(0).decoded;
    assert_eq!(mended("generators=7,5&received=1110111", "received", "6 or 8"), Some("1".into()));
    assert_eq!(mended("generators=7,5&received=1110", "received", "at least 6 bits"), Some("10".into()));
    assert_eq!(
        mended("generators=7,5&puncture=11;10&soft=1+1+1+1+1+0+0", "soft", "6 or 8").map(|bits| bits.len()),
        Some(2)
    );
    assert_eq!(mended("generators=7,5&message=11&received=111011", "message", "has 1 bit"), Some("1".into()));
    assert_eq!(
        mended("generators=7,5&message=1011&puncture=1110", "puncture", "a row for each"),
        Some("1011".into())
    );
    assert_eq!(
        mended("generators=7,5&message=1011&puncture=[1;1;1;0]", "puncture", "a row for each"),
        Some("1011".into())
    );
    assert_eq!(
        mended("generators=7,5&received=-1+-1+-1+1+1+1+1+-1+1+-1+-1+-1", "received", "not a bit"),
        Some("1011".into())
    );
    assert_eq!(
        verdict(&drawn(&LAB, "generators=7,5&soft=-0.9+-1.1+-0.8+1.2+-1+-1")).heading,
        "Which levels?"
    );
    assert_eq!(run("generators=7,5&message=u(D)+%3D+1%2BD^2%2BD^3").decoded, Some("1011".into()));
    refused::<Convolutional>("generators=7,5&puncture=10;10", "puncture", "Column 2");
    refused::<Convolutional>(
        &format!("generators=7,5&received={}", "0".repeat(5000)),
        "received",
        "limit is 2,048",
    );
}

#[test]
fn soft_metrics_and_ties_are_exact() {
    // In floats, 0.1 + 0.2 + 0.7 is not 1.
    let tied = run("generators=11,11,10&tail=0&soft=0.1+0.7+0.7");
    assert_eq!((tied.metric, tied.unique), (Some(0.99), Some(false)));
    let bpsk = run("generators=7,5&levels=bpsk&soft=-0.8+-1.2+-0.5+0.9+0.2+-1");
    assert_eq!((bpsk.decoded.as_deref(), bpsk.metric), (Some("1"), Some(1.78)));
    let erased = run("generators=7,5&received=1?+??+?1");
    assert_eq!((erased.decoded.as_deref(), erased.metric, erased.unique), (Some("1"), Some(0.0), Some(true)));
}

#[test]
fn a_click_flips_what_was_typed() {
    let clicked =
        |query, place, name| revised::<Convolutional>(&parse_query(query), place, "").typed(name).to_owned();
    assert_eq!(clicked("generators=7,5&received=11+10+11", "3", "received"), "111111");
    assert_eq!(clicked("generators=7,5&soft=0.9+0.25", "1", "soft"), "0.9 0.75");
    assert_eq!(clicked("generators=7,5&soft=0.9+0.25&levels=bpsk", "0", "soft"), "-0.9 0.25");
}

#[test]
fn any_best_path_is_marked_valid() {
    let query = "generators=7,5&tail=0&received=1110+01";
    let grades = ["100", "101", "111"].map(|answer| grade::<Convolutional>(query, answer));
    assert_eq!(grades, [Grade::Right, Grade::Valid, Grade::Wrong]);
    assert_eq!(grade::<Convolutional>("generators=7,5&received=111011", "100"), Grade::OtherConvention);
    assert_eq!(grade::<Convolutional>("generators=7,5&ask=catastrophic", "non-catastrophic"), Grade::Right);
    assert_eq!(grade::<Convolutional>("generators=7,5&ask=states", "2^2"), Grade::Right);
    assert_eq!(grade::<Convolutional>("generators=110,101&ask=free_distance", "none"), Grade::Right);
}

#[test]
fn the_steps_say_what_the_trellis_shows() {
    let query = "generators=7,5&received=11+11+00+01+01+11";
    says(&LAB, &format!("{query}&step=3"), "Time 3: 00 arrives. Where two paths meet, the cheaper survives.");
    says(&LAB, &format!("{query}&step=7"), "The tail ends in state 00, with metric 1.");
    says(&LAB, query, "The best path spells 1011, at distance 1");
}

#[test]
fn by_hand_either_survivor_of_a_tie_will_do() {
    let played = |query: &str, moves: &str| {
        let progress = progress::<Convolutional>(query, moves);
        (progress.done, progress.finished)
    };
    // The last node is entered at 3 from 00, and at 2 from 01.
    assert_eq!(played("generators=7,5&received=10+10+01", "1;1;2;1;2;01;1"), (7, true));
    assert_eq!(played("generators=7,5&received=10+10+01", "1;1;2;1;3"), (4, false));
    assert_eq!(played("generators=7,5&received=10+10+01", "1;1;2;1;2;00"), (5, false));
    for (survivor, message) in [("0", "0"), ("1", "1")] {
        assert_eq!(
            played("generators=11,11&received=10+10", &format!("1;1;2;{survivor};{message}")),
            (5, true)
        );
    }
    assert_eq!(played("generators=7,5&message=1&ask=codeword", "11;10;10;01;11;00"), (6, true));
}
