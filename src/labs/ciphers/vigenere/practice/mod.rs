//! Practice: the other text, or the key.

use algorithms::cipher::message::{Key, Others};
use kit::exercise::{Convention, Exercise, Generator, Keyed, Parts, Problem, Question};
use kit::language::list;
use kit::prose::Prose;
use kit::{label, message, text};

use super::by_hand;
use super::input::Input;
use super::report::Report;
use crate::common::letters;
use crate::common::shifting::input::Mode;
use crate::common::shifting::practice::{self as shared, ALPHABET};

mod generator;

const KEY: Question = Question::new("key", label!("question-key"), label!("ask-key"), label!("how-key"));
const CONVENTIONS: &[Convention] = &[
    ALPHABET,
    Convention::named("first").labelled(label!("sheet-first")),
    Convention::named("others").labelled(label!("sheet-others")),
];

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: |params| shared::questions(params, KEY),
    parts: &[Parts { stem: "output", questions: &["key", "output"] }],
    conventions: &["first", "others"],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 2, conventions: CONVENTIONS, draw: generator::problem },
    key,
    statement,
    hints: |problem, last| shared::hints(&problem.input.task, last),
    finds_an_item_a_step: |problem| problem.input.task.mode != Mode::Break,
    working: |problem| shared::working(&problem.input.task),
    by_hand: by_hand::start,
};

fn key(&Problem { input, report, ask }: &Problem<Input, Report>) -> Keyed {
    Ok(Some(match ask {
        "key" => letters::key(&report.key, input.task.message.alphabet.clone()).rule(text!("rule-key")),
        _ => shared::output_key(&input.task, Key::shifting(&report.working.shifts), &report.output),
    }))
}

fn statement(&Problem { input, ask, .. }: &Problem<Input, Report>) -> Prose {
    let (mode, alphabet) = (input.task.mode, &input.task.message.alphabet);
    let (text, key) = (input.task.quotation.line(), input.typed_key.line());
    let task = match mode {
        Mode::Encrypt => message!("encrypt", text, key),
        Mode::Decrypt => message!("decrypt", text, key),
        Mode::Break => message!("break", text, wanted = ask),
    };
    let has_space = alphabet.place(' ').is_some();
    let mut sentences = vec![task, shared::state_alphabet(alphabet)];
    if mode != Mode::Break && key.contains(' ') && !has_space {
        sentences.push(message!("key-spaces-skipped"));
    }
    sentences.push(message!("first-shifts-by", shift = input.first));
    if !text.chars().all(|sign| sign.is_alphabetic() || sign == ' ' && has_space) {
        sentences.push(match input.others {
            Others::Count => message!("signs-use-key"),
            Others::Skip => message!("signs-skip-key"),
        });
    }
    list::sentences(sentences).prose()
}
