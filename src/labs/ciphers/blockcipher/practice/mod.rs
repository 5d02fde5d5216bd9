//! Practice: the first round can be worked by hand, and a program's output checked.

use kit::exercise::{Exercise, Generator, Part, Parts};

use super::by_hand;
use super::input::Input;
use super::report::Report;
use super::scene::ROUND_KEY;

mod generator;
mod questions;
mod statement;
mod working;

/// Round r is step r.
const FIRST_ROUND: usize = 1;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: |_| questions::ALL.into(),
    parts: &[Parts { stem: "state", questions: &["round_key", "state"] }],
    conventions: &[],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 2, conventions: &[], draw: generator::round },
    key: questions::key,
    statement: |problem| statement::statement(problem.input, problem.ask),
    hints: |problem, last| if problem.ask == "output" { 0..last } else { 0..0 },
    finds_an_item_a_step: |_| false,
    working: |problem| {
        let round = (problem.ask == "state")
            .then(|| working::round(&problem.report.working.typed.steps[FIRST_ROUND]));
        [Part::CardAt(FIRST_ROUND, ROUND_KEY)].into_iter().chain(round.flatten().map(Part::Reason)).collect()
    },
    by_hand: by_hand::start,
};
