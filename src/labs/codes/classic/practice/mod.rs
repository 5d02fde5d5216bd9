//! Problems on the classic codes.

use algorithms::classic::Code;
use kit::exercise::{Exercise, Generator, Part, Problem, Quotation, before_the_summary};
use kit::language::list;
use kit::message;
use kit::prose::Prose;
use kit::words::shown;

use super::by_hand;
use super::input::{CODE, Input};
use super::report::{Report, step_of};

mod generator;
mod questions;

/// The most characters whose numbers in Unicode a statement lists.
const MOST_NUMBERS: usize = 20;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: questions::questions,
    parts: &[],
    conventions: &[],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 4, conventions: &[], draw: generator::draw },
    key: |problem| Ok(Some(questions::key(problem.input.code, problem.report, problem.ask))),
    statement: |problem: &Problem<Input, Report>| statement(problem.input),
    hints: |_, last| before_the_summary(last),
    finds_an_item_a_step: |_| false,
    working: |problem| {
        let last = problem.input.sent.len().checked_sub(1);
        Vec::from_iter(last.map(|last| Part::StepsFrom(step_of(0), step_of(last))))
    },
    by_hand: by_hand::start,
};

fn statement(input: &Input) -> Prose {
    let code = match input.code {
        Code::Ascii => message!("given-ascii"),
        Code::Utf8 => message!("given-utf8"),
        Code::Bcd => message!("given-bcd"),
        Code::Gray => message!("given-gray"),
        Code::TwoOfFive => message!("given-two-of-five"),
        code @ (Code::Morse | Code::Torch) => message!("given-code", name = CODE.label_of(code)),
    };
    let (task, more) = match &input.typed {
        Some(text) => (
            message!("task-encode", text = shown(text, Quotation::LONGEST)),
            (input.code == Code::Utf8 && (1..=MOST_NUMBERS).contains(&input.sent.len())).then(|| {
                let numbers = list::commas(text.chars().map(|sign| format!("U+{:04X}", u32::from(sign))));
                message!("given-numbers", numbers)
            }),
        ),
        None => (
            message!("task-decode", words = input.quoted_words.line()),
            (!input.quoted_flips.is_empty())
                .then(|| message!("given-flips", positions = input.quoted_flips.line())),
        ),
    };
    list::sentences([code, task, more.unwrap_or_default()]).prose()
}
