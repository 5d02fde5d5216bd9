//! The lab as an exercise.

use std::ops::Range;

use kit::exercise::{Exercise, GIVEN, Part, Parts};

use super::by_hand;
use super::stages::{Stage, Stages};
use super::{Input, Report, scene};

mod generator;
mod questions;
mod statement;

type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: questions::questions,
    parts: &[Parts { stem: GIVEN, questions: &["syndrome", "error_position", "decoded"] }],
    conventions: &["layout", "parity", "extended"],
    values_to_try: |_, _| None,
    generator: generator::GENERATOR,
    key: questions::key,
    statement: statement::statement,
    hints,
    finds_an_item_a_step: |_| false,
    working: |problem| {
        vec![if problem.ask == "codeword" { Part::Tables(scene::ENCODING) } else { Part::Steps }]
    },
    by_hand: by_hand::start,
};

fn hints(&Problem { input, ask, .. }: &Problem, last: usize) -> Range<usize> {
    let stages = Stages::of(input);
    // Where the message is known, the steps up to the arrival would give it away.
    let start = stages.step_of(if input.sent.is_some() { Stage::Checked(0) } else { Stage::Arrived });
    match ask {
        "codeword" if input.sent.is_some() => 0..stages.encoded(),
        "syndrome" | "error_position" => start..stages.step_of(Stage::Checked(input.code.r() - 1)),
        _ => start..last,
    }
}
