//! Encoding a text as codes, and decoding them, by hand.

use algorithms::compress::lzw::Family;
use kit::exercise::{Convention, Exercise, Generator, Keyed, Part, Problem, Question, before_the_summary};
use kit::key::{Key, spelt, unnamed};
use kit::{label, prose};

use super::by_hand;
use super::input::settings::DIALECT;
use super::input::{Input, MODE, Mode};
use super::report::{Report, Working};
use super::scene::{DECODER, ENCODER};

mod generator;
mod statement;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: |params| vec![if MODE.peek(params) == Mode::Decode { TEXT } else { CODES }],
    parts: &[],
    conventions: &["dialect", "first", "base"],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 2, conventions: CONVENTIONS, draw: generator::draw },
    key,
    statement: |problem| statement::of(problem.input, problem.report),
    hints: |_, last| before_the_summary(last),
    finds_an_item_a_step: |problem| problem.ask == CODES.name,
    working,
    by_hand: by_hand::start,
};

const CONVENTIONS: &[Convention] = &[
    Convention::named("dialect").labelled(label!("sheet-dialect")).among(&["classroom", "plain", "bytes"]),
    Convention::named("first")
        .labelled(label!("sheet-first"))
        .renamed("lzw_first")
        .applying(|params| DIALECT.peek(params) == Family::Plain),
];

const TEXT: Question =
    Question::new("text", label!("question-text"), label!("ask-text"), label!("how-its-characters-is"));
const CODES: Question =
    Question::new("codes", label!("question-codes"), label!("ask-codes"), label!("how-numbers-with-spaces"));

fn key(&Problem { report, ask, .. }: &Problem<Input, Report>) -> Keyed {
    if ask == TEXT.name {
        let rule = label!("decoding-rule");
        return Ok(report.text.as_ref().map(|text| Key::text(text).rule(rule)));
    }
    let written = report.written_codes().filter(|codes| !codes.is_empty()).unwrap_or("()".into());
    let Working { base, width, .. } = report.working;
    let dialect = report.working.dialect.clone();
    let (clear, end) = (dialect.clear(), dialect.end());
    let write = move |codes: &[u32]| spelt(codes.iter().map(|&code| base.write(code, width)));
    Ok(report.codes.clone().map(|codes| {
        let read = move |typed: &str| base.read(unnamed(typed), &dialect).map(|given| write(&given));
        Key::new("code", write(&codes), written, read).advice(move |index| {
            match Some(codes[index]) {
                code if code == clear => label!("opening-code-rule"),
                code if code == end => label!("closing-code-rule"),
                _ => label!("encoding-rule"),
            }
            .into()
        })
    }))
}

fn working(problem: &Problem<Input, Report>) -> Vec<Part> {
    if problem.ask == CODES.name {
        return vec![Part::Tables(ENCODER)];
    }
    vec![Part::Legend(prose!("legend")), Part::Tables(DECODER)]
}
