//! The lab as an exercise. It has no steps, and so no hints.

use algorithms::correct::Bits;
use kit::exercise::{Exercise, GIVEN, Part, Parts, joined};
use kit::prose;
use kit::prose::Prose;

use super::by_hand;
use super::scene::DISTANCES;
use super::{Input, Report};

mod generator;
mod questions;
mod statement;

type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: questions::questions,
    parts: &[
        Parts { stem: GIVEN, questions: &["distance", "detects", "corrects"] },
        Parts { stem: "decoded", questions: &["distance", "codeword", "decoded"] },
        Parts { stem: "codeword", questions: &["codeword", "distance", "corrects"] },
    ],
    conventions: &["tie"],
    values_to_try: |_, _| None,
    generator: generator::GENERATOR,
    key: questions::key,
    statement: statement::statement,
    hints: |_, last| 0..last,
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

/// The longest message for which a solution lists every codeword.
const LONGEST_LISTED: usize = 8;

fn working(problem: &Problem) -> Vec<Part> {
    match problem.ask {
        "codeword" => Vec::from_iter(sum_of_rows(problem.input).map(Part::Reason)),
        "distance" => Vec::from_iter(least_weight(problem.input).map(Part::Reason)),
        _ => vec![Part::Legend(prose!("underlined")), Part::Tables(DISTANCES)],
    }
}

fn sum_of_rows(input: &Input) -> Option<Prose> {
    let (codeword, rows) = (input.sent?, input.code.generator()?);
    let sum = joined(input.code.message(codeword)?.ones().map(|index| rows[index]), " + ");
    Some(prose!("sum-of-rows", sum, codeword = codeword.to_string()))
}

fn least_weight(Input { code, .. }: &Input) -> Option<Prose> {
    let length = Some(code.message_length()).filter(|&length| length <= LONGEST_LISTED)?;
    let words = (1..1 << length).filter_map(|message| code.encode(Bits::from_number(message, length)));
    Some(prose!("distance-by-weight", codewords = joined(words, " "), distance = code.distance()))
}
