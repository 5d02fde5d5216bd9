//! What is typed, what has no answer, and the marking.

use serde_json::json;

use super::{LAB, Modular};
use crate::common::testing::{gives, grades, played, refused, says};

#[test]
fn expressions() {
    for (typed, value) in [
        ("7^100", "9"),
        ("5^-1", "8"),
        ("5⁻¹", "8"),
        ("-3", "10"),
        ("-2^2", "9"),
        ("2^3^2", "5"),
        ("3 x 4 - 20", "5"),
        ("2(3+4)", "1"),
        ("0^0", "1"),
        ("2^(10^100)", "3"),
        ("1,000,000", "1"),
        ("7^100 (mod 13)", "9"),
    ] {
        gives::<Modular>(&format!("modulus=13&expression={typed}"), json!({"value": value}));
    }
    gives::<Modular>("expression=2^-1 mod 2^16+1", json!({"value": "32769"}));
    assert_eq!(
        refused::<Modular>("modulus=13&expression=7^2 mod 5", "modulus", "another modulus")[0]
            .value
            .as_deref(),
        Some("4")
    );
    for (typed, cause) in [
        ("8^-2", "multiples of 4"),
        ("1/0", "no inverse"),
        ("2^(1/2)", "whole number"),
        ("1.5", "whole number"),
        ("9^9^9^9", "4,096"),
    ] {
        refused::<Modular>(&format!("modulus=12&expression={typed}"), "expression", cause);
    }
    says(
        &LAB,
        "modulus=13&expression=7^100",
        "The powers repeat every 12, so the power 100 is the same as the power 4.",
    );
}

#[test]
fn logarithms() {
    for (query, logarithm) in [
        ("2&target=1&modulus=11", json!("0")),
        ("2&target=3&modulus=7", json!(null)),
        ("2&target=-4&modulus=12", json!("3")),
        ("6&target=376&modulus=1000", json!("25")),
        ("0&target=0&modulus=5", json!("1")),
    ] {
        gives::<Modular>(&format!("base={query}"), json!({"logarithm": logarithm}));
    }
    refused::<Modular>("base=2&target=3&modulus=2^41", "modulus", "40 bits");
}

#[test]
fn congruences() {
    for typed in [
        "2 mod 3, 3 mod 5",
        "x ≡ 2 (mod 3) and x ≡ -2 (mod 5)",
        "x \\equiv 2 \\pmod{3}; 2x = 1 mod 5",
        "4x = 2 mod 30",
    ] {
        gives::<Modular>(&format!("congruences={typed}"), json!({"value": "8", "modulus": "15"}));
    }
    gives::<Modular>("congruences=3 mod 4, 5 mod 6", json!({"value": "11", "modulus": "12"}));
    gives::<Modular>("congruences=1 mod 4, 2 mod 6", json!({"value": null}));
    says(&LAB, "congruences=1 mod 4, 2 mod 6", "disagree modulo 2");
    says(&LAB, "congruences=2x = 1 mod 4", "multiples of 2");
    refused::<Modular>("congruences=2 mod 3 3 mod 5", "congruences", "not a congruence");
    refused::<Modular>("congruences=2 mod 0", "congruences", "less than 1");
}

#[test]
fn factors() {
    gives::<Modular>("number=1", json!({"factors": [], "phi": "1"}));
    gives::<Modular>("number=2^32+1", json!({"factors": ["641", "6700417"], "phi": "4288266240"}));
    refused::<Modular>("number=2^80", "number", "80 bits");
    refused::<Modular>("number=0", "number", "less than 1");
}

#[test]
fn marking_and_moves() {
    assert_eq!(grades::<Modular>("modulus=26&expression=1/7", &["15", "15 (mod 26)", "-11", "11"]), "RRVW");
    assert_eq!(
        grades::<Modular>(
            "number=360&ask=factors",
            &["2^3 * 3^2 * 5", "5, 3, 3, 2, 2, 2", "2³·3²·5", "8 x 9 x 5", "2 3 5"]
        ),
        "RRRWW"
    );
    assert_eq!(grades::<Modular>("base=2&target=3&modulus=7", &["none", "0"]), "RW");
    assert_eq!(played::<Modular>("number=60&ask=factors", "5, 2, 3, 2"), (4, true));
    assert_eq!(played::<Modular>("number=60&ask=factors", "6"), (0, false));
}

#[test]
fn congruences_and_answers_as_they_stand_on_paper() {
    gives::<Modular>("congruences=2x+3 = 1 mod 7, 3(x-1) ≡ x (mod 5)", json!({"value": "34"}));
    refused::<Modular>("congruences=x^2 = 1 mod 7", "congruences", "x^2");
    assert_eq!(grades::<Modular>("congruences=2 mod 3, 3 mod 5", &["x = 8 + 15k", "15t+8", "8 + 5k"]), "RRW");
    assert_eq!(grades::<Modular>("number=360&ask=factors", &["2^3 3^2 5"]), "R");
}
