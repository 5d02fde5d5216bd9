//! One block as an exercise. A disc has no questions.

use std::ops::Range;

use kit::exercise::{Exercise, Parts, before_the_summary};

use super::by_hand;
use super::stages::Stages;
use super::{Input, Report};

mod generator;
mod questions;
mod statement;
mod working;

type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: questions::questions,
    parts: &[
        Parts { stem: "text", questions: &["syndromes", "error_positions", "text"] },
        Parts { stem: "decoded_symbols", questions: &["syndromes", "error_positions", "decoded_symbols"] },
    ],
    conventions: &["first_root", "form"],
    values_to_try: |_, _| None,
    generator: generator::GENERATOR,
    key: questions::key,
    statement: statement::statement,
    hints,
    finds_an_item_a_step: |_| false,
    working: working::working,
    by_hand: by_hand::start,
};

/// The steps are the receiver's, so none helps to encode.
fn hints(problem: &Problem, last: usize) -> Range<usize> {
    let Report::Block(block) = problem.report else { return 0..0 };
    let last_syndrome = Stages::of(&block.working.diagnosis).last_syndrome();
    match problem.ask {
        "codeword" | "codeword_symbols" if block.working.block.sent.is_some() => 0..0,
        "syndromes" => 0..last_syndrome,
        "error_positions" => 0..last_syndrome + 1,
        _ => before_the_summary(last),
    }
}
