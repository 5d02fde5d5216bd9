//! Encoding a text as pairs, and decoding them, by hand.

use kit::exercise::{Convention, Exercise, Generator, Keyed, Part, Problem, Question, Quotation};
use kit::input::pairs;
use kit::key::{Key, spelt};
use kit::language::list;
use kit::prose::Prose;
use kit::{label, message};

use super::by_hand;
use super::input::{Input, Source};
use super::report::Report;
use super::scene::DICTIONARY;

mod generator;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: |params| vec![if params.one_of(&["text", "pairs"]) == Ok("pairs") { TEXT } else { PAIRS }],
    parts: &[],
    conventions: &["preload", "base"],
    values_to_try: |_, _| None,
    generator: Generator {
        kinds: 2,
        conventions: &[Convention::named("preload").labelled(label!("sheet-preload"))],
        draw: generator::draw,
    },
    key,
    statement,
    hints: |_, last| 0..last,
    finds_an_item_a_step: |problem| problem.ask == PAIRS.name,
    working: |_| vec![Part::Tables(DICTIONARY)],
    by_hand: by_hand::start,
};

const TEXT: Question =
    Question::new("text", label!("question-text"), label!("ask-text"), label!("how-its-characters-is"));
const PAIRS: Question =
    Question::new("pairs", label!("question-pairs"), label!("ask-pairs"), label!("how-entry-character-is"));

fn key(&Problem { report, ask, .. }: &Problem<Input, Report>) -> Keyed {
    if ask == TEXT.name {
        let rule = label!("decoding-rule");
        return Ok(report.text.as_ref().map(|text| Key::text(text).rule(rule)));
    }
    let notation = report.working.notation;
    Ok(report.all_pairs().map(|all| {
        let items = spelt(all.map(|pair| notation.pair(pair)));
        let written = if items.is_empty() { "[]".into() } else { items.concat() };
        Key::new("pair", items, written, move |typed| {
            pairs::read_in(typed, notation.base)
                .map(|all| spelt(all.into_iter().map(|pair| notation.pair(pair))))
        })
        .or_written(without_code_signs)
        .rule(label!("encoding-rule"))
    }))
}

/// Books write `⟨0, c(A)⟩` for the pair that sends A's own code.
fn without_code_signs(typed: &str) -> Option<String> {
    let typed = typed.replace("C(", "c(");
    let mut pieces = typed.split("c(");
    let start = pieces.next()?.to_owned();
    pieces.try_fold(start, |mut plain, piece| {
        let mut signs = piece.chars();
        plain.push(signs.next()?);
        Some(plain + signs.as_str().strip_prefix(')')?)
    })
}

fn statement(problem: &Problem<Input, Report>) -> Prose {
    let Input { source, base, is_preloaded, typed } = problem.input;
    let decodes = !typed.pairs.is_empty();
    let text = if let Source::Text(text, _) = source { text.as_str() } else { "" };
    let task = match decodes {
        true => message!("decode-task", pairs = typed.pairs.line()),
        false => message!("encode-task", text = Quotation::from(text).text()),
    };
    let start = match (is_preloaded, decodes) {
        (false, _) => message!("starts-empty"),
        (true, false) => message!("starts-with-characters"),
        (true, true) => message!("starts-with-alphabet", alphabet = typed.alphabet.text()),
    };
    let limit = (!typed.limit.is_empty()).then(|| message!("stops-growing", limit = typed.limit.line()));
    let ending = message!("last-phrase");
    let base = (*base == 2).then(|| message!("in-binary"));
    list::sentences([task, start, limit.unwrap_or_default(), ending, base.unwrap_or_default()]).prose()
}
