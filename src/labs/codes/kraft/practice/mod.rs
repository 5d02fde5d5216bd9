//! Problems on Kraft's inequality.

use kit::exercise::{Convention, Exercise, Generator, Part, Parts, Problem, before_the_summary};
use kit::language::list;
use kit::prose::Prose;
use kit::{label, message};

use super::by_hand;
use super::input::Input;
use super::report::Report;
use super::scene::SUM_CARD;
use crate::common::questions::{FIND_KRAFT_SUM, KRAFT_SUM};

mod generator;
mod questions;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: questions::questions,
    parts: &[Parts { stem: "codewords", questions: &["kraft_sum", "codewords"] }],
    conventions: &[],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 2, conventions: &[Convention::named("radix")], draw: generator::draw },
    key: |problem| Ok(Some(questions::key(problem.report, problem.ask))),
    statement,
    hints: |problem, last| if problem.ask == KRAFT_SUM.name { 0..0 } else { before_the_summary(last) },
    finds_an_item_a_step: |_| false,
    working: |_| vec![Part::Tables(SUM_CARD)],
    by_hand: by_hand::start,
};

fn statement(problem: &Problem<Input, Report>) -> Prose {
    let (radix, lengths) = (problem.input.radix, problem.input.quoted_lengths.line());
    let task = match problem.ask == KRAFT_SUM.name {
        true => FIND_KRAFT_SUM,
        false => label!("find-code"),
    };
    list::sentences([message!("given-lengths", radix, last = radix - 1, lengths), task.message()]).prose()
}
