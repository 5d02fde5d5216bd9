//! Which links go to a worker.

use kit::link::parse_query;

use crate::channel::LAB;

fn is_costly(query: &str) -> bool {
    (LAB.is_costly)(&parse_query(query))
}

#[test]
fn damage_that_is_handled_piece_by_piece_counts() {
    for damage in [
        "code=repetition-2&p=0.5&resend=1",
        "code=repetition-2&noise=exact&errors=1&resend=1",
        "code=repetition-2&noise=burst&burst=9000000&resend=1",
        "code=repetition-2&flip=1-9000000&resend=1",
        "code=repetition-5&p=1&interleave=2",
        "code=repetition-3&noise=slip&interleave=64",
        "noise=exact&errors=7",
        "code=rs-2-1&p=0.5",
        &format!("scratch={}", ["1,1-512,512"; 2000].join(";")),
    ] {
        assert!(is_costly(&format!("picture=landscape&{damage}")), "{damage}");
    }
    assert!(is_costly(&format!("text={}&code=repetition-2&p=0.5&resend=1", "a".repeat(30_000))));
}

#[test]
fn the_examples_and_light_damage_stay_on_the_page() {
    let light = ["picture=planet&code=repetition-5&p=0.5", "picture=planet&code=parity-9&p=0.01&resend=1"];
    for query in LAB.lesson.examples.iter().map(|example| example.1).chain(light) {
        // But for the one that decodes 1,536 blocks by belief propagation.
        assert_eq!(is_costly(query), query.contains("ldpc-8192"), "{query}");
    }
}
