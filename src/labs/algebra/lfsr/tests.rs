//! Both readings and both ends, the zero state, and the attack.

use serde_json::json;

use super::{LAB, Lfsr};
use crate::common::testing::{gives, grades, played, refused, verdicts};

#[test]
fn the_examples_teach_what_they_are_named_for() {
    assert_eq!(
        verdicts(&LAB),
        "Period 15. Period 5. Period 7. Period 31. Linear complexity 4. Linear complexity 5. Period 8."
    );
    gives::<Lfsr>(
        "ciphertext=1111101110001010&plaintext=0100100001",
        json!({"plaintext": "0100100001101001"}),
    );
}

#[test]
fn the_readings_are_each_others_reverse() {
    for query in [
        "polynomial=x^3+x^2+1&state=001",
        "polynomial=1+D+D^3&reading=connection&state=100&first=right",
        "polynomial=1101",
    ] {
        gives::<Lfsr>(query, json!({"stream": "00111010011101", "period": 7, "cycles": [1, 7]}));
    }
    gives::<Lfsr>(
        "polynomial=x^2-x-1&q=5&state=01&length=8",
        json!({"stream": "01123033", "period": 20, "cycles": [1, 4, 20]}),
    );
}

#[test]
fn the_zero_state_and_states_that_never_come_back() {
    gives::<Lfsr>("polynomial=x^4+x+1&state=0000", json!({"stream": "00", "period": 1}));
    gives::<Lfsr>(
        "polynomial=x^3+x&state=110&length=7",
        json!({"stream": "1101010", "period": 2, "cycles": [1, 1, 2]}),
    );
    gives::<Lfsr>("polynomial=1+x^2&reading=connection&state=110&length=7", json!({"stream": "1101010"}));
    gives::<Lfsr>("sequence=0000", json!({"complexity": 0, "connection": "1", "period": 1}));
    gives::<Lfsr>("sequence=1000", json!({"complexity": 1, "connection": "1"}));
    refused::<Lfsr>("polynomial=1", "polynomial", "degree 1");
    refused::<Lfsr>("polynomial=x^3+x&reading=connection", "polynomial", "constant term");
    assert_eq!(refused::<Lfsr>("polynomial=x^3+x+1&state=10", "state", "3 cells")[0].stream[..3], *"100");
}

#[test]
fn a_long_register_has_its_period_and_no_cycles() {
    gives::<Lfsr>("polynomial=x^32+x^22+x^2+x+1", json!({"period": 4_294_967_295u32, "cycles": null}));
    gives::<Lfsr>("polynomial=x^63+x+1", json!({"period": "9223372036854775807"}));
    gives::<Lfsr>(&format!("sequence={}1", "0".repeat(99)), json!({"complexity": 100, "period": null}));
}

#[test]
fn marking_and_moves() {
    assert_eq!(
        grades::<Lfsr>(
            "polynomial=x^3+x^2+1&state=100&length=8",
            &["10011101", "10010111", "00111010", "10011100"]
        ),
        "ROOW"
    );
    assert_eq!(grades::<Lfsr>("sequence=00111010", &["1+x+x^3", "x^3+x^2+1", "x^2+x+1"]), "RVW");
    assert_eq!(grades::<Lfsr>("sequence=001", &["x^3+1", "x^3+x+1"]), "RV");
    assert_eq!(played::<Lfsr>("polynomial=x^3+x^2+1&state=001&length=6", "1, 1, 0, 001110"), (4, true));
}

#[test]
fn a_register_is_given_by_its_rule() {
    for rule in [
        "s_n = s_{n-1} + s_{n-3}",
        "s[i+3] = s[i+2] ⊕ s[i]",
        "xₙ₊₃ + xₙ₊₂ + xₙ = 0",
        "a(t+1) = a(t) + a(t-2)",
    ] {
        gives::<Lfsr>(
            &format!("polynomial={rule}&reading=connection&length=7"),
            json!({"stream": "0011101"}),
        );
    }
    gives::<Lfsr>("q=3&polynomial=s[i+2] = 2s[i+1] - s[i]&length=6", json!({"stream": "012012"}));
    gives::<Lfsr>("polynomial=f(x) = x^3+x^2+1&length=7", json!({"stream": "0011101"}));
    assert_eq!(grades::<Lfsr>("polynomial=x^4+x+1&ask=period", &["2^4-1", "2^4"]), "RW");
}

#[test]
fn a_register_that_runs_empty_gives_no_m_sequence() {
    let scene = kit::testing::drawn(&LAB, "polynomial=x&state=1");
    assert_eq!(kit::testing::verdict(&scene).tone, kit::scene::Tone::Plain);
    assert!(kit::testing::said(&scene).contains("Once its start has passed"));
}
