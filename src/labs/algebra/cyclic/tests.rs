//! The ways to choose a code, its conventions, its degenerate cases and its marking.

use kit::link::parse_query;
use kit::scene::Figure;
use kit::testing::{applied, drawn_from};
use serde_json::json;

use super::{Cyclic, LAB};
use crate::common::testing::{gives, grades, played, refused, says, verdicts};

#[test]
fn the_examples_teach_what_they_are_named_for() {
    assert_eq!(
        verdicts(&LAB),
        "Corrected. Corrected. Corrected. - Corrected. Corrected. Clean. Corrected. Miscorrected."
    );
}

#[test]
fn a_generator_is_typed_in_terms_factors_or_digits() {
    for typed in [
        "g(x) = 1+x^2+x^3+x^4",
        "(x+1)(x^3+x+1)",
        "(x^7-1)/(x^3+x^2+1)",
        "11101",
        "10111&order=low",
        "1+D^2+D^3+D^4",
    ] {
        gives::<Cyclic>(
            &format!("n=7&polynomial={typed}"),
            json!({"generator": "x^4+x^3+x^2+1", "check": "x^3+x^2+1", "dual": "x^3+x+1", "distance": 4}),
        );
    }
    gives::<Cyclic>("n=4&q=3&polynomial=2-2x^2", json!({"generator": "x^2+2"}));
    gives::<Cyclic>("n=7&contains=0011101", json!({"generator": "x^4+x^3+x^2+1"}));
    refused::<Cyclic>("n=7&polynomial=x^3+2x+1", "polynomial", "not in GF(2)");
    assert_eq!(refused::<Cyclic>("n=7&polynomial=x^4+x+1", "polynomial", "remainder x³ + x")[0].k, Some(11));
}

#[test]
fn the_zero_code_the_whole_space_and_repeated_factors() {
    gives::<Cyclic>(
        "n=3&polynomial=x^3-1&received=101",
        json!({"k": 0, "distance": null, "check": "1", "corrected": "000"}),
    );
    gives::<Cyclic>(
        "n=3&polynomial=1&message=101&flip=2",
        json!({"k": 3, "distance": 1, "syndrome": "0", "corrected": "111"}),
    );
    gives::<Cyclic>("n=3&contains=000", json!({"k": 0}));
    gives::<Cyclic>(
        "n=4&polynomial=(x+1)^3&message=1&flip=1,2",
        json!({"factors": ["x+1", "x+1", "x+1", "x+1"], "codeword": "1111", "error_powers": null}),
    );
    gives::<Cyclic>("n=1", json!({"factors": ["x+1"], "generator": null}));
    says(&LAB, "n=12&step=0", "each factor comes 4 times");
}

#[test]
fn a_sign_matters_over_gf_3() {
    gives::<Cyclic>("n=4&q=3&polynomial=x^2+1&message=10", json!({"codeword": "1010"}));
    gives::<Cyclic>("n=4&q=3&polynomial=x^2+2&message=x&order=low", json!({"codeword": "0201"}));
    gives::<Cyclic>("n=4&q=3&polynomial=x^2+2&message=12&systematic=0", json!({"codeword": "1221"}));
}

#[test]
fn bch_codes_of_any_odd_length_and_modulus() {
    gives::<Cyclic>("n=23&t=2&flip=1,2,3", json!({"k": 12, "distance": 7, "error_powers": null}));
    gives::<Cyclic>(
        "n=23&polynomial=x^11+x^9+x^7+x^6+x^5+x+1&flip=1,2,3",
        json!({"error_powers": [20, 21, 22]}),
    );
    gives::<Cyclic>("n=15&t=1&modulus=x^4+x^3+1", json!({"generator": "x^4+x^3+1"}));
    gives::<Cyclic>(
        "n=1023&t=255&method=peterson&flip=1-255",
        json!({"k": 11, "distance": 511, "corrected": "0".repeat(1023)}),
    );
    gives::<Cyclic>("n=255&t=4&flip=1,255", json!({"k": 223, "distance": null, "error_powers": [0, 254]}));
    for (query, field, cause) in [
        ("n=8&t=1", "n", "odd"),
        ("n=15&t=8", "t", "at most 7"),
        ("n=37&t=1", "n", "limit"),
        ("n=15&t=1&q=3", "q", "binary"),
        ("n=15&t=1&modulus=x^4+x^3+x^2+x+1", "modulus", "not primitive"),
    ] {
        assert!(!refused::<Cyclic>(query, field, cause).is_empty());
    }
}

#[test]
fn factors_are_clicked_in_and_out_of_the_generator() {
    let mut params = parse_query("n=6");
    for (index, generator) in [(0, "x+1"), (1, "x^2+1"), (3, "x^4+x^3+x+1"), (0, "x^3+1")] {
        let scene = drawn_from(&LAB, &params);
        let strip = scene
            .figures()
            .find_map(|figure| if let Figure::Strip(strip) = figure { Some(strip) } else { None });
        params = applied(&params, strip.unwrap().tokens[index].mark.action.as_ref().unwrap());
        assert_eq!(params.typed("polynomial"), generator);
    }
}

#[test]
fn marking_knows_the_other_conventions() {
    assert_eq!(
        grades::<Cyclic>(
            "n=7&polynomial=x^3+x+1&message=1100",
            &["1100010", "x^6+x^5+x", "1110100", "1011100", "1100011"]
        ),
        "RROOW"
    );
    assert_eq!(
        grades::<Cyclic>(
            "n=6&q=3",
            &["(x-1)^3 (x+1)^3", "x^6-1 = (x+2)^3(x+1)^3", "(x^3-1)(x+1)^3", "(x+1)(x+2)"]
        ),
        "RRWW"
    );
    assert_eq!(
        grades::<Cyclic>("n=15&t=2&received=x^12+x^2&ask=error_powers", &["12, 2", "x^2 + x^12", "3, 13"]),
        "RRW"
    );
}

#[test]
fn by_hand() {
    assert_eq!(played::<Cyclic>("n=7", "x^3+x^2+1, x+1, 1011"), (3, true));
    assert_eq!(played::<Cyclic>("n=7", "x^4+x^2+x+1"), (0, false));
    assert_eq!(
        played::<Cyclic>("n=7&polynomial=x^3+x+1&message=1101", "011, 101, 001, 001, 1101001"),
        (5, true)
    );
    assert_eq!(played::<Cyclic>("n=7&t=1&received=0010000", "a^4, 010, α⁴, 4, 0000000"), (5, true));
}

#[test]
fn alpha_is_a_coefficient_and_never_the_variable() {
    for typed in ["x^2+αx+1", "x^2 + a x + 1", "x^2+\\omega x+1", "x^2+w^-2x+1", "1 a 1", "a+1, 1, 1+a"] {
        gives::<Cyclic>(
            &format!("n=5&q=4&polynomial={typed}"),
            json!({"generator": "x^2+2x+1", "distance": 3}),
        );
    }
    gives::<Cyclic>("n=7&q=8&polynomial=(x+α)(x+α^2)", json!({"generator": "x^2+6x+3", "distance": 3}));
    gives::<Cyclic>("n=3&q=4&polynomial=x+1&message=a a+1", json!({"codeword": "231"}));
    refused::<Cyclic>("n=7&polynomial=x^3+a+1", "polynomial", "x and a");
    assert_eq!(grades::<Cyclic>("n=5&q=4", &["(x+1)(x^2+ax+1)(x^2+a^2x+1)"]), "R");
}

#[test]
fn answers_come_in_other_forms_but_the_question_is_not_one() {
    assert_eq!(grades::<Cyclic>("n=6", &["((x+1)(x^2+x+1))^2", "(x^3+1)^2", "11, 11, 111, 111"]), "RWR");
    let errors = "n=15&t=2&received=x^3+x^10&ask=error_powers";
    assert_eq!(grades::<Cyclic>(errors, &["000010000001000", "000100000010000"]), "RO");
    let problem = parse_query("n=7&polynomial=1011&ask=check").with("answer", "(x^7-1)/(x^3+x+1)");
    assert!(
        kit::lab::marked::<Cyclic>(&problem)
            .is_err_and(|error| error.to_string().contains("Do the division"))
    );
}

#[test]
fn a_remainder_is_read_off_the_division_in_either_order() {
    let problem = "n=7&polynomial=1+x+x^3&order=low&received=0000100&ask=syndrome";
    assert_eq!(played::<Cyclic>(problem, "0011, 110"), (2, true));
}
