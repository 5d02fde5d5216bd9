//! The questions on a constructed code, and their keys.

use codes::common::questions::{AVERAGE, AVERAGE_RULE, ENCODED, ENCODING_RULE, KRAFT_SUM, SUM_RULE};
use kit::exercise::{GIVEN, Parts, Question, those};
use kit::key::{Finding, Key, Table};
use kit::language::list;
use kit::{Params, label, message};
use num_bigint::BigUint;

use crate::common::input::Per;
use crate::common::report::{Code, efficiency};

const CODEWORDS: Question = Question::new(
    "codewords",
    label!("question-codewords"),
    label!("ask-codewords"),
    label!("how-in-the-symbols"),
);
const ENTROPY: Question =
    Question::new("entropy", label!("question-entropy"), label!("ask-entropy"), label!("how-in-bits-to"));
const EFFICIENCY: Question =
    Question::new("efficiency", label!("question-efficiency"), label!("ask-efficiency"), label!("how-share"));
const REDUNDANCY: Question =
    Question::new("redundancy", label!("question-redundancy"), label!("ask-redundancy"), label!("how-share"));
const DECODED: Question =
    Question::new("decoded", label!("question-decoded"), label!("ask-decoded"), label!("how-its-symbols"));

pub const PARTS: &[Parts] = &[
    Parts { stem: GIVEN, questions: &["codewords", "average_length", "entropy", "efficiency"] },
    Parts { stem: "encoded", questions: &["codewords", "encoded"] },
    Parts { stem: "decoded", questions: &["codewords", "decoded"] },
];

/// Judges a prefix code that is not the lab's own, given the weights and the lab's table.
type Judge = fn(&[BigUint], &Table, &[String]) -> Finding;

pub fn questions(params: &Params) -> Vec<Question> {
    let mut questions = vec![CODEWORDS, AVERAGE, KRAFT_SUM, ENTROPY, EFFICIENCY, REDUNDANCY];
    questions.extend(those([(params.size("message") > 0, ENCODED), (params.size("received") > 0, DECODED)]));
    questions
}

pub fn key(code: &Code, ask: &str, judge: Judge) -> Option<Key> {
    let (radix, transcript) = (code.radix(), &code.transcript);
    let block_units = if code.input.per == Per::Block { "block blocks" } else { "" };
    let average = || Key::fraction(code.average_length.clone());
    match ask {
        "entropy" => Some(entropy(code).in_units(block_units)),
        "efficiency" | "redundancy" => Some(share(code, ask == "efficiency").in_units(block_units)),
        "average_length" if code.input.order > 1 && code.input.per == Per::Symbol => {
            Some(average().rule(list::sentences([AVERAGE_RULE.message(), message!("rule-divide")])))
        }
        "average_length" => Some(average().in_units(block_units).rule(AVERAGE_RULE)),
        "kraft_sum" => Some(Key::fraction(code.kraft_sum.clone()).rule(SUM_RULE)),
        "encoded" => transcript.encoded.as_ref().map(|digits| Key::digits(digits, radix).rule(ENCODING_RULE)),
        "decoded" => transcript.decoding.as_ref().map(|decoding| {
            let key = match code.input.order {
                1 => Key::symbols(&code.symbols, &decoding.symbols),
                _ => Key::text(transcript.decoded.as_deref().unwrap_or_default()),
            };
            key.rule(label!("rule-decoded"))
        }),
        _ => {
            let input = code.input.clone();
            let table = Table { symbols: code.symbols.clone(), words: code.codewords.clone(), radix };
            Some(table.key(move |table, given| judge(input.blocks.weights(), table, given)))
        }
    }
}

fn entropy(code: &Code) -> Key {
    let blocks = (code.input.per == Per::Block).then(|| message!("rule-multiply"));
    Key::real(code.entropy)
        .or_valid(Key::real(code.floor()), label!("valid-entropy-in-digits"))
        .rule(list::sentences([message!("rule-entropy"), blocks.unwrap_or_default()]))
}

/// The efficiency, or else the redundancy.
fn share(code: &Code, is_efficiency: bool) -> Key {
    let radix = code.radix();
    let asked = |efficiency: f64| Key::share(if is_efficiency { efficiency } else { 1.0 - efficiency });
    let key = [2, 3, 4].into_iter().fold(asked(code.efficiency), |key, places| {
        let entropy = (code.entropy * 10f64.powi(places)).round() / 10f64.powi(places);
        let reason = message!("valid-rounded-entropy", places);
        key.or_valid(asked(efficiency(entropy, &code.average_length, radix)), reason)
    });
    if is_efficiency {
        return key.rule(message!("rule-efficiency", radix));
    }
    key.or_valid(Key::real(code.excess()), label!("valid-excess")).rule(message!("rule-redundancy", radix))
}
