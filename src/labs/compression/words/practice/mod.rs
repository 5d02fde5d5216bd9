//! The question on a text's list of words.

use algorithms::compress::words::{Kind, pieces};
use kit::exercise::{Exercise, Generator, Keyed, Part, Problem, Question, Quotation};
use kit::key::{Key, spelt};
use kit::language::Message;
use kit::prose::Prose;
use kit::{label, prose};

use super::by_hand;
use super::input::Input;
use super::report::Report;
use super::scene::ENCODER;

mod generator;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: |_| {
        vec![Question::new("words", label!("question-words"), label!("ask-words"), label!("how-in-order-of"))]
    },
    parts: &[],
    conventions: &[],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 1, conventions: &[], draw: generator::story },
    key,
    statement,
    // The steps are about sizes, which the question is not.
    hints: |_, _| 0..0,
    finds_an_item_a_step: |_| false,
    working: |_| vec![Part::Legend(prose!("legend")), Part::Tables(ENCODER)],
    by_hand: by_hand::start,
};

fn key(problem: &Problem<Input, Report>) -> Keyed {
    let read = |typed: &str| {
        Ok::<_, Message>(spelt(pieces(typed).filter(|(kind, _)| *kind == Kind::Word).map(|(_, word)| word)))
    };
    Ok(problem.report.words.clone().map(|words| {
        let written = if words.is_empty() { "()".into() } else { words.join(" ") };
        Key::new("word", words, written, read).rule(label!("rule"))
    }))
}

fn statement(problem: &Problem<Input, Report>) -> Prose {
    prose!("statement", text = Quotation::from(problem.input.text.as_str()).line())
}
