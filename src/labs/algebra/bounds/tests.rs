//! The bounds' values, and what they say of a code.

use serde_json::json;

use super::{Bounds, LAB};
use crate::common::testing::{gives, grades, refused, verdicts};

#[test]
fn the_examples_teach_what_they_are_named_for() {
    assert_eq!(
        verdicts(&LAB),
        "It exists. It cannot exist. Undecided. The best code. It exists. It exists. The best code."
    );
}

#[test]
fn worked_values() {
    gives::<Bounds>(
        "n=7&d=3&k=4",
        json!({"hamming": "16", "singleton": "32", "plotkin": "16", "gilbert": "5", "varshamov": "16", "griesmer": "7", "exists": true}),
    );
    gives::<Bounds>("n=11&d=5&k=6&q=3", json!({"hamming": "729", "exists": true}));
    gives::<Bounds>("n=90&d=5&k=78", json!({"hamming": "302231454903657293676544", "exists": null}));
    gives::<Bounds>("n=13&d=5", json!({"hamming": "89", "gilbert": "8", "griesmer": null, "exists": null}));
}

#[test]
fn the_extremes() {
    gives::<Bounds>("n=1&d=1&k=1", json!({"hamming": "2", "plotkin": "2", "gilbert": "2", "exists": true}));
    gives::<Bounds>("n=5&d=5&k=2&q=4", json!({"singleton": "4", "exists": false}));
    gives::<Bounds>("n=1024&d=1024&k=1&q=256", json!({"singleton": "256", "exists": true}));
    assert_eq!(refused::<Bounds>("n=5&d=6", "d", "more than the length").len(), 1);
}

#[test]
fn a_bound_may_be_given_as_a_power() {
    assert_eq!(grades::<Bounds>("n=23&d=7&ask=hamming", &["4096", "M ≤ 2^12", "2¹²", "12"]), "RRRW");
    assert_eq!(grades::<Bounds>("n=10&d=6&ask=plotkin", &["6", "7"]), "RW");
}

#[test]
fn every_binary_code_of_dimension_2_is_settled() {
    for n in 3..40 {
        gives::<Bounds>(&format!("n={n}&d={}&k=2", 2 * n / 3), json!({"exists": true}));
        gives::<Bounds>(&format!("n={n}&d={}&k=2", 2 * n / 3 + 1), json!({"exists": false}));
    }
}

#[test]
fn a_bound_that_comes_from_a_shorter_code_says_so() {
    crate::common::testing::says(&LAB, "n=10&d=4", "length 9 and distance 3");
}
