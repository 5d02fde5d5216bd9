//! Expressions as people write them, and the fields that are refused.

use serde_json::json;

use super::{FiniteField, LAB};
use crate::common::testing::{gives, grades, played, refused, says};

#[test]
fn an_element_is_written_in_many_ways() {
    for typed in [
        "x^3+x+1",
        "1 + X + X³",
        "1+x+x3",
        "a^7",
        "α⁷",
        "\\alpha^{-8}",
        "11",
        "0b1011",
        "0x0b",
        "(x+1)(x^2+x) + 1 + x^2 x^0 + x^2",
        "x**22",
        "1/a^8",
        "x^(2^3 - 1)",
    ] {
        gives::<FiniteField>(
            &format!("q=16&expression={typed}"),
            json!({"value": "x^3+x+1", "power": 7, "order": 15}),
        );
    }
    gives::<FiniteField>("q=GF(3^2)&expression=-x - 1", json!({"value": "2x+2"}));
    gives::<FiniteField>("q=7&expression=10 / -2", json!({"value": "2", "power": 2}));
}

#[test]
fn what_could_mean_two_things_is_refused() {
    for (q, typed, cause) in [
        (16, "1/2x", "brackets"),
        (9, "3x+1", "coefficient"),
        (32, "0110", "0b0110"),
        (16, "101", "not in GF(16)"),
        (16, "3 4", "one whole number"),
        (8, "x/(x+x)", "divides by 0"),
        (8, "(x+1", "not closed"),
        (8, "x+", "missing"),
        (8, "x^x", "whole number"),
    ] {
        refused::<FiniteField>(&format!("q={q}&expression={typed}"), "expression", cause);
    }
    refused::<FiniteField>(&format!("q=8&expression={}x", "(".repeat(5_000)), "expression", "limit");
}

#[test]
fn zero_and_the_smallest_field() {
    gives::<FiniteField>(
        "q=8&expression=x - x",
        json!({"value": "0", "power": null, "order": null, "minimal_polynomial": "x"}),
    );
    gives::<FiniteField>(
        "q=2",
        json!({"primitive": true, "powers": ["1"], "minimal_polynomials": ["x+1"], "value": null}),
    );
}

#[test]
fn a_modulus_may_be_imprimitive_and_is_otherwise_refused_with_a_way_out() {
    gives::<FiniteField>(
        "q=256&modulus=0x11b&expression=1/0x53",
        json!({"value": "x^7+x^6+x^3+x", "primitive": false, "power": null, "minimal_polynomials": null}),
    );
    gives::<FiniteField>("q=9&modulus=2x^2+2&expression=x^2", json!({"value": "2"}));
    refused::<FiniteField>("q=16&modulus=x^4+x^2+1", "modulus", "(x² + x + 1)(x² + x + 1)");
    assert_eq!(refused::<FiniteField>("q=16&modulus=1101", "modulus", "degree 4").len(), 2);
    assert_eq!(refused::<FiniteField>("q=12", "q", "No field").len(), 2);
}

#[test]
fn the_working_is_shown() {
    says(&LAB, "q=16&expression=(x^2+1)(x^3+x^2+1)", "α⁸ · α¹³ = α⁶");
    says(&LAB, "q=9&expression=1/(x+1)", "the inverse is the last multiplier over 2");
}

#[test]
fn marking_and_moves() {
    assert_eq!(
        grades::<FiniteField>(
            "q=16&expression=x^6",
            &["x^3+x^2", "a^2 + a^3", "1100", "12", "a^6", "x^4+x^3+x^2+x+1", "x^3"]
        ),
        "RRRRVWW"
    );
    assert_eq!(
        grades::<FiniteField>("q=8&ask=minimal_polynomials", &["x, x^3+x^2+1, x+1, x^3+x+1", "x+1, x^3+x+1"]),
        "RW"
    );
    assert_eq!(played::<FiniteField>("q=8&ask=powers", "x+1, 110, x^2+x+1, x^6"), (3, false));
}

#[test]
fn bytes_vectors_fractions_and_a_modulus_as_a_rule() {
    let bytes = "q=256&modulus=x^8+x^4+x^3+x+1&expression=";
    gives::<FiniteField>(&format!("{bytes}{{57}} • {{83}}"), json!({"value": "x^7+x^6+1"}));
    gives::<FiniteField>(&format!("{bytes}\\frac{{x^{{10}}}}{{16}}"), json!({"value": "x^6"}));
    assert_eq!(grades::<FiniteField>(&format!("{bytes}{{57}}{{13}}"), &["{fe}", "0xfe", "0xfa"]), "RRW");
    gives::<FiniteField>("q=16&expression=1011*0110", json!({"value": "x^3+x^2+x+1"}));
    gives::<FiniteField>("q=8&modulus=x³ = x² + 1&expression=x^3", json!({"value": "x^2+1"}));
    assert_eq!(
        grades::<FiniteField>("q=8&ask=powers", &["1 2 4 3 6 7 5", "001 010 100 011 110 111 101"]),
        "RR"
    );
}
