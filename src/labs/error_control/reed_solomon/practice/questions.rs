//! Questions on one block of a Reed-Solomon code.

use algorithms::algebra::Element;
use algorithms::correct::plain_reed_solomon::Form;
use algorithms::correct::reed_solomon::LONGEST_BLOCK;
use kit::exercise::{Keyed, Question, those};
use kit::input::algebra::{field, word};
use kit::input::positions;
use kit::key::{Key, TOO_MANY, spelt};
use kit::language::Label;
use kit::{Params, label};

use super::Problem;
use crate::common::decoding::NO_ERRORS;
use crate::reed_solomon::Report;
use crate::reed_solomon::input::{BYTES, Transmission};
use crate::reed_solomon::spelling::bytes;

pub fn questions(params: &Params) -> Vec<Question> {
    let has = |name| params.size(name) > 0;
    let (is_sent, is_received) = (has("text") || has("symbols"), has("received"));
    let is_damaged = is_received || is_sent && (has("spoil") || has("erasures"));
    let is_hex = !has("symbols") && field::order(params, BYTES).is_ok_and(|q| q == BYTES);
    let how = |in_hex| if is_hex { in_hex } else { label!("how-numbers") };
    let codeword = |wanted, in_hex| {
        Question::new(
            if is_hex { "codeword" } else { "codeword_symbols" },
            label!("question-codeword"),
            wanted,
            how(in_hex),
        )
    };
    let data = match is_hex {
        true => Question::new(
            "text",
            label!("question-text"),
            label!("ask-text"),
            label!("how-its-characters-or"),
        ),
        false => Question::new(
            "decoded_symbols",
            label!("question-data"),
            label!("ask-data"),
            label!("how-numbers"),
        ),
    };
    let syndromes = Question::new(
        "syndromes",
        label!("question-syndromes"),
        label!("ask-syndromes"),
        how(label!("how-one-byte-in")),
    );
    let errors = Question::new(
        "error_positions",
        label!("question-error-positions"),
        label!("ask-error-positions"),
        label!("how-from-1-or"),
    );
    those([
        (is_sent, codeword(label!("ask-codeword"), label!("how-in-hex-or"))),
        (is_damaged, data.in_the_form(is_sent)),
        (is_damaged, syndromes),
        (is_damaged, errors.in_the_form(is_sent)),
        (is_received, codeword(label!("ask-corrected"), label!("how-corrected"))),
    ])
}

pub fn key(&Problem { report, ask, .. }: &Problem) -> Keyed {
    const REPAIR: Label = label!("rule-repair");
    let Report::Block(report) = report else { return Ok(None) };
    let (working, block) = (&report.working, &report.working.block);
    let repaired = |symbols: Option<&[Element]>| {
        listed(block, symbols.unwrap_or_default(), 0)
            .or_none(symbols.is_none())
            .none_as(TOO_MANY)
            .rule(REPAIR)
    };
    let is_evaluated = block.code.form == Form::Evaluation;
    Ok(Some(match (ask, &block.sent) {
        ("syndromes", _) if is_evaluated => {
            listed(block, &working.diagnosis.syndromes, 0).rule(label!("rule-weighted"))
        }
        ("syndromes", _) => listed(block, &working.diagnosis.syndromes, 0).rule(label!("rule-syndromes")),
        ("error_positions", _) => positions(&report.error_positions)
            .none_as(if working.decoded.is_some() { NO_ERRORS } else { TOO_MANY })
            .rule(label!("rule-positions")),
        // A text may itself be “none”.
        ("text", _) => report
            .text
            .as_deref()
            .map_or_else(|| Key::text("").or_none(true).none_as(TOO_MANY), Key::text)
            .rule(REPAIR),
        ("decoded_symbols", _) => repaired(report.decoded_symbols.as_deref()),
        (_, Some(sent)) if is_evaluated => listed(block, sent, 0).rule(label!("rule-evaluation")),
        (_, Some(sent)) => listed(block, sent, block.code.k()).rule(label!("rule-codeword")),
        (_, None) => repaired(working.decoded.as_deref()),
    }))
}

/// An answer may leave out the first `implied` symbols, all together.
fn listed(block: &Transmission, symbols: &[Element], implied: usize) -> Key {
    if block.spelling.is_hex() {
        return Key::bytes(&bytes(symbols), implied);
    }
    let (field, start, rest) =
        (block.code.field.clone(), symbols[..implied].to_vec(), symbols.len() - implied);
    Key::new("symbol", spelt(symbols), block.spelling.word(symbols), move |typed| {
        let given = word::read_list(kit::key::unnamed(typed), &field, LONGEST_BLOCK);
        given.map(|given| spelt(if given.len() == rest { [&start[..], &given].concat() } else { given }))
    })
}

/// A set, in any order.
fn positions(found: &[usize]) -> Key {
    let mut sorted = found.to_vec();
    sorted.sort_unstable();
    let read = |typed: &str| positions::read(typed).map(|given| spelt(given.iter().take(LONGEST_BLOCK + 1)));
    Key::new("", spelt(&sorted), spelt(&sorted).join(", "), read).listed().or_none(found.is_empty())
}
