//! Seeded problems: each runs, follows its conventions, and is worth setting.

use std::collections::BTreeSet;

use kit::Params;
use kit::exercise::Convention;
use kit::exercise::Difficulty::{self, Easy, Hard, Medium};
use serde_json::Value;

use crate::support::{exercise, report};

fn result(lab: &str, params: &Params) -> Value {
    let mut inputs = params.clone();
    inputs.remove("ask");
    report(lab, &inputs)
}

fn problems(lab: &str, difficulty: Difficulty) -> impl Iterator<Item = (Params, Value)> {
    (1..=24).map(move |seed| {
        let params = exercise(lab).generate(difficulty, seed, &Params::default()).unwrap();
        let result = result(lab, &params);
        (params, result)
    })
}

#[test]
fn every_problem_runs_and_has_the_result_that_it_asks_for() {
    for exercise in labs::exercises() {
        for difficulty in [Easy, Medium, Hard] {
            let mut different = BTreeSet::new();
            for (params, result) in problems(exercise.lab, difficulty) {
                let ask = params.typed("ask");
                assert!(
                    ask.is_empty() || !result[ask].is_null() || exercise.lab == "blockcipher",
                    "{params:?}"
                );
                assert!(params.iter().all(|(name, _)| params.size(name) <= 100), "{params:?}");
                different.insert(format!("{params:?}"));
            }
            assert!(different.len() >= 16, "{} {difficulty:?}", exercise.lab);
        }
    }
}

#[test]
fn every_convention_is_kept_and_still_gives_problems() {
    let others = [
        ("radix", &["3", "4", "10"][..]),
        ("assign", &["cumulative"]),
        ("split", &["late"]),
        ("ties", &["above"]),
        ("zero", &["lighter"]),
        ("preload", &["1"]),
        ("dialect", &["plain"]),
        ("first", &["1"]),
        ("labels", &["0"]),
        ("layout", &["circles", "mirrored", "cyclic"]),
        ("parity", &["odd"]),
        ("extended", &["1"]),
        ("alphabet", &["lt", "hu", "uk", "el", "ABC", "AB"]),
        ("first_root", &["1"]),
        ("others", &["count"]),
        ("totient", &["lambda"]),
        ("unit", &["nat", "hartley"]),
        ("inputs", &["columns"]),
        ("from", &["columns"]),
        ("reed_solomon_q", &["7", "8", "9", "11", "13", "16"]),
        ("reed_solomon_form", &["evaluation"]),
        ("linear_q", &["3", "4", "5", "7"]),
        ("linear_form", &["right"]),
        ("cyclic_order", &["low"]),
        ("cyclic_systematic", &["0"]),
        ("bch_method", &["peterson"]),
        ("lfsr_reading", &["connection"]),
        ("lfsr_first", &["right"]),
        ("tail", &["0"]),
        ("model", &["adaptive"]),
        ("finish", &["shortest"]),
        ("coder", &["whole"]),
        ("ending", &["low"]),
        ("spelling", &["equal"]),
        ("lz77_format", &["lzss", "runs"]),
        ("lz77_ties", &["farthest"]),
        ("overlap", &["no"]),
        ("offsets", &["left0", "left1"]),
        ("levels", &["bpsk"]),
    ];
    for exercise in labs::exercises() {
        for &Convention { name, sheet_name, .. } in exercise.generator.conventions {
            let values =
                [sheet_name, name].into_iter().find_map(|name| others.iter().find(|other| other.0 == name));
            for &value in values.unwrap().1 {
                let conventions = Params::from([("dialect", "plain"), (name, value)]);
                for (difficulty, seed) in
                    [Easy, Medium, Hard].into_iter().cycle().zip([1, 1, 1, 2, 2, 2, 3, 3, 3])
                {
                    let params = exercise
                        .generate(difficulty, seed, &conventions)
                        .unwrap_or_else(|| panic!("{} {name}={value} {difficulty:?} {seed}", exercise.lab));
                    assert_eq!(params.typed(name), value);
                    let result = result(exercise.lab, &params);
                    assert!(result["undecoded"].is_null() || result["undecoded"] == "", "{params:?}");
                }
            }
        }
    }
}

#[test]
fn what_is_no_convention_is_ignored() {
    let link = Params::from([("source", "1 2"), ("ties", "sideways"), ("zero", "HEAVIER"), ("radix", "1")]);
    let generate = |conventions| exercise("huffman").generate(Easy, 0, conventions);
    assert_eq!(generate(&link), generate(&Params::default()));
    assert!(labs::find("compare").unwrap().exercise.is_none());
}

#[test]
fn a_received_word_has_an_error_to_find() {
    for (lab, difficulty) in ["hamming", "block"].into_iter().flat_map(|lab| [(lab, Easy), (lab, Hard)]) {
        for (params, result) in problems(lab, difficulty).filter(|(params, _)| params.has("received")) {
            assert_eq!(result["outcome"], "corrected", "{params:?}");
        }
    }
}

#[test]
fn a_dictionary_is_reused() {
    for (params, result) in problems("lz78", Easy) {
        assert!(
            result["pairs"].as_array().unwrap().iter().filter(|pair| pair[0] != 0).count() >= 2,
            "{params:?}"
        );
    }
    for (params, result) in problems("lzw", Medium).filter(|(params, _)| params.has("text")) {
        let codes = result["codes"].as_array().unwrap();
        assert!(codes.iter().filter(|code| code.as_u64() >= Some(130)).count() >= 4, "{params:?}");
    }
}

#[test]
fn ties_matter_now_and_then() {
    let matters = |(params, below): &(Params, Value)| {
        result("huffman", &params.clone().with("ties", "above"))["codewords"] != below["codewords"]
    };
    assert!((3..=21).contains(&problems("huffman", Medium).filter(matters).count()));
}

#[test]
fn a_question_of_yes_or_no_goes_both_ways() {
    for (lab, ask) in [("prefix", "uniquely_decodable"), ("checkdigit", "valid")] {
        let asked = [Easy, Medium, Hard].into_iter().flat_map(|difficulty| problems(lab, difficulty));
        let answers =
            asked.filter(|(params, _)| params.typed("ask") == ask).map(|(_, result)| result[ask] == true);
        assert_eq!(answers.collect::<BTreeSet<_>>().len(), 2, "{lab}");
    }
}

#[test]
fn a_personal_code_is_of_the_1800s() {
    let codes: Vec<_> =
        problems("checkdigit", Hard).filter(|(params, _)| params.typed("scheme") == "lt-person").collect();
    assert!(!codes.is_empty());
    assert!(codes.iter().all(|(params, _)| params.typed("number").starts_with(['1', '2'])));
}
