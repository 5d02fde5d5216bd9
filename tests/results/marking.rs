//! Marking: seeded problems of every topic, their solutions, and spoiled copies of those.

use kit::exercise::Difficulty;
use kit::marking::{Grade, Marking, conventions};
use kit::{InputError, Params};

use crate::support::{exercise, mark, params, solution};

/// Every question on some problems of every topic and difficulty.
fn problems() -> impl Iterator<Item = (&'static str, Params)> {
    labs::exercises().flat_map(|exercise| {
        let levels = [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard];
        let drawn = (1..=12)
            .map(move |seed| exercise.generate(levels[(seed as usize - 1) / 4], seed, &Params::default()));
        drawn.map(Option::unwrap).flat_map(move |params| {
            let asked = exercise.questions(&params).into_iter();
            asked.map(move |question| (exercise.lab, params.clone().with("ask", question.name)))
        })
    })
}

fn try_marking(lab: &str, params: &Params, answer: &str) -> Result<Marking, InputError> {
    mark(lab, &params.clone().with("answer", answer)).map(Option::unwrap)
}

fn marked(lab: &str, params: &Params, answer: &str) -> Marking {
    try_marking(lab, params, answer).unwrap_or_else(|error| panic!("{lab} {params:?} {answer}: {error}"))
}

#[test]
fn the_engines_answer_is_right() {
    for (lab, params) in problems() {
        let answer = solution(lab, &params).unwrap_or_else(|error| panic!("{lab} {params:?}: {error}"));
        assert_eq!(marked(lab, &params, &answer).verdict, Grade::Right, "{lab} {params:?} {answer}");
    }
}

#[test]
fn the_answer_under_each_other_convention_is_recognised_by_the_fewest_changes() {
    let mut recognised = Vec::new();
    for (lab, params) in problems() {
        let changed = |changes: &std::collections::BTreeMap<String, String>| {
            changes.iter().fold(params.clone(), |params, (name, value)| params.with(name, value.as_str()))
        };
        for changes in conventions(exercise(lab), &params) {
            let Ok(answer) = solution(lab, &changed(&changes)) else { continue };
            let mark = marked(lab, &params, &answer);
            let Some(named) = mark.convention else {
                assert_eq!(mark.verdict, Grade::Right, "{lab} {params:?} {changes:?}");
                continue;
            };
            assert!(named.len() <= changes.len(), "{lab} {params:?} {changes:?}");
            assert_eq!(marked(lab, &changed(&named), &answer).verdict, Grade::Right);
            recognised.push(lab);
        }
    }
    for lab in [
        "shannon",
        "fano",
        "huffman",
        "lz78",
        "lzw",
        "predict",
        "prufer",
        "hamming",
        "reed-solomon",
        "vigenere",
        "rsa",
    ] {
        assert!(recognised.contains(&lab), "{lab}");
    }
}

/// The solution with each item spoiled in turn, and that item's position if the answer is a sequence.
fn spoilings(lab: &str, ask: &str, solution: &str) -> Vec<(String, Option<usize>)> {
    let each = |items: Vec<String>, joint: &str, spoil: &dyn Fn(&str) -> String| {
        let spoiled = |at: usize| {
            let mut items = items.clone();
            items[at] = spoil(&items[at]);
            (items.join(joint), Some(at + 1))
        };
        (0..items.len()).map(spoiled).collect()
    };
    let characters = |keep: fn(&char) -> bool| solution.chars().filter(keep).map(String::from).collect();
    let words =
        || solution.split([' ', ',', ';']).filter(|word| !word.is_empty()).map(String::from).collect();
    let swap = |one: &'static str, other: &'static str| {
        move |item: &str| if item == one { other } else { one }.into()
    };
    let next = |item: &str| (item.parse::<i64>().unwrap() + 1).to_string();
    match ask {
        _ if solution == "none" => Vec::new(),
        _ if ["yes", "no"].contains(&solution) => vec![(swap("yes", "no")(solution), None)],
        // Their sets and matrices have many good forms, which the labs' own tests go through.
        "standard" | "checks" | "leaders" | "weights" | "dual_weights" | "factors" | "cycles"
        | "error_powers" => Vec::new(),
        "codewords" if lab == "linear" => Vec::new(),
        "syndrome" | "generator" | "check" | "dual" if lab == "cyclic" => {
            vec![(format!("x^40+{solution}"), None)]
        }
        "value" | "minimal_polynomial" if lab == "field" => vec![(format!("1+{solution}"), None)],
        "error" | "corrected" | "stream" | "ciphertext" if lab != "rsa" => {
            each(characters(|_| true), "", &swap("0", "1"))
        }
        "decoded" if ["linear", "cyclic"].contains(&lab) => each(characters(|_| true), "", &swap("0", "1")),
        _ if solution.contains(", ") && solution.contains(['.', '/']) => {
            each(words(), ", ", &|_| "99/7".into())
        }
        "codeword" | "syndromes" | "round_key" | "state" if solution.contains(' ') => {
            each(words(), " ", &swap("00", "01"))
        }
        "codeword" | "syndrome" | "remainder" | "encoded" => each(characters(|_| true), "", &swap("0", "1")),
        "decoded" if solution.starts_with(['0', '1']) => each(characters(|_| true), "", &swap("0", "1")),
        "decoded" => each(characters(|_| true), "", &swap("A", "B")),
        "text" => each(characters(|_| true), "", &swap("x", "y")),
        "output" if solution.contains(|sign: char| sign.is_ascii_digit()) => {
            each(words(), " ", &swap("00", "01"))
        }
        "words" => each(words(), " ", &swap("x", "y")),
        "output" => {
            each(characters(|sign| sign.is_alphabetic()), "", &|item| swap("A", "B")(&item.to_uppercase()))
        }
        "codewords" => each(words(), ", ", &|word| format!("{word}0")),
        "bits" if ["arithmetic", "adaptive-huffman", "deflate"].contains(&lab) => {
            each(characters(|_| true), "", &swap("0", "1"))
        }
        "symbols" if lab == "deflate" => each(words(), " ", &next),
        "tokens" => each(solution.split(' ').map(String::from).collect(), " ", &|_| "(9,9,x)".into()),
        "codes" | "levels" | "residuals" | "sequence" => each(words(), " ", &next),
        "edges" => each(words(), " ", &|edge| format!("{edge}0")),
        "pairs" => each(solution.split_inclusive(')').map(String::from).collect(), "", &|pair| {
            pair.replace('(', "(9")
        }),
        "check" => vec![(swap("0", "1")(solution), None)],
        _ if solution.contains(['.', '/']) || ["average_length", "kraft_sum"].contains(&ask) => {
            vec![("99/7".into(), None)]
        }
        _ => solution.parse::<i64>().iter().map(|number| ((number + 1).to_string(), None)).collect(),
    }
}

#[test]
fn a_spoiled_answer_is_wrong_at_the_right_place() {
    let mut caught = Vec::new();
    for (lab, params) in
        problems().filter(|(_, params)| !["ambiguous", "nearest"].contains(&params.typed("ask")))
    {
        // A classic word that is spoiled so is not read at all.
        if lab == "classic" && params.typed("ask") == "codewords" {
            continue;
        }
        let all = spoilings(lab, params.typed("ask"), &solution(lab, &params).unwrap());
        for (answer, place) in all.iter().step_by(all.len() / 4 + 1) {
            let mark = marked(lab, &params, answer);
            // A short answer may be spoiled into that of another convention.
            if mark.verdict != Grade::OtherConvention {
                assert_eq!(
                    (mark.verdict, mark.first_wrong),
                    (Grade::Wrong, *place),
                    "{lab} {params:?} {answer}"
                );
                assert!(mark.reason.to_string().ends_with('.'), "{}", mark.reason);
                caught.push(lab);
            }
        }
    }
    assert!(labs::exercises().all(|exercise| caught.contains(&exercise.lab)));
}

#[test]
fn only_an_answer_with_the_property_is_valid() {
    for (lab, query, answer, verdict) in [
        ("kraft", "lengths=1 2 2", "1 01 00", Grade::Valid),
        ("kraft", "lengths=1 2 2", "none", Grade::Wrong),
        ("kraft", "lengths=1 1 2", "0 1 10", Grade::Wrong),
        ("shannon", "source=0.5 0.3 0.2", "1 01 001", Grade::Valid),
        ("shannon", "source=0.5 0.3 0.2", "0 10 11", Grade::Wrong),
        ("fano", "source=0.4 0.3 0.2 0.1", "1 01 001 000", Grade::Valid),
        ("fano", "source=1 1 1 1", "00 10 01 11", Grade::Valid),
        ("fano", "source=6 5 5 4", "00 10 11 01", Grade::Wrong),
        ("huffman", "source=1 1 1", "0 1 2", Grade::Wrong),
        ("huffman", "source=1 1 1", "0 1", Grade::Wrong),
        ("huffman", "source=1 1 1&ask=average_length", "1.66", Grade::Wrong),
        ("prefix", "code=0 01 10&ask=ambiguous", "0100", Grade::Valid),
        ("prefix", "code=0 01 10&ask=ambiguous", "00", Grade::Wrong),
        ("prefix", "code=0 01 10&received=010", "AC", Grade::Wrong),
        ("rsa", "p=7&q=11&e=13&message=2", "97", Grade::Valid),
    ] {
        assert_eq!(marked(lab, &params(query), answer).verdict, verdict, "{lab} {answer}");
    }
}

#[test]
fn what_cannot_be_read_or_asked_is_refused() {
    for (lab, params) in problems().step_by(5) {
        for answer in ["?", "=", "\0", "ž😀", "-", "()", "none", "99999999999999999999999", "0.00", "1-1"]
        {
            if let Err(error) = try_marking(lab, &params, answer) {
                assert_eq!(error.field, "answer", "{lab} {answer}");
            }
        }
    }
    let refusal = |lab, query| labs::run(lab, &params(query)).err().unwrap().field;
    assert_eq!(refusal("hamming", "message=1011&answer=maybe"), "answer");
    assert_eq!(refusal("hamming", "message=1011&ask=colour"), "ask");
    assert_eq!(refusal("predict", "picture=chart&answer=1"), "answer");
    assert!(labs::run("hamming", &params("message=1011&answer= ")).unwrap().mark.is_none());
}
