//! The lab as an exercise.

use std::ops::Range;

use kit::exercise::{Exercise, GIVEN, Part, Parts};
use kit::prose;

use super::scene::{CODEWORDS, PRODUCT, RESULTS, TABLE, WEIGHTS, reduction};
use super::stages::{self, Stage};
use super::{Input, Problem, Report, by_hand};
use kit::timeline::leading_to;

mod generator;
pub mod keys;
mod questions;
mod statement;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: questions::questions,
    parts: &[
        Parts { stem: GIVEN, questions: &["standard", "checks", "distance", "leaders"] },
        Parts { stem: GIVEN, questions: &["distance", "syndrome", "error", "corrected"] },
        Parts { stem: GIVEN, questions: &["codeword", "checks", "codewords", "weights"] },
    ],
    conventions: &["form"],
    values_to_try: |_, _| None,
    generator: generator::GENERATOR,
    key: keys::key,
    statement: statement::statement,
    hints,
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

fn hints(problem: &Problem, _last: usize) -> Range<usize> {
    let stages = match problem.ask {
        "standard" | "checks" => Stage::Given..Stage::Encoded,
        "k" => Stage::Given..Stage::Complement,
        "syndrome" => Stage::Product(0)..Stage::Lookup,
        "error" => Stage::Product(0)..Stage::End,
        "corrected" | "decoded" => Stage::Product(0)..Stage::End,
        _ => return 0..0,
    };
    leading_to(&stages::of(problem.input), stages)
}

fn working(&Problem { input, report, ask }: &Problem) -> Vec<Part> {
    let stages = stages::of(input);
    let said = |stage| stages.iter().position(|own| *own == stage).map(|step| Part::StepsFrom(step, step));
    let reducing = (!input.reduction().operations.is_empty()).then_some(Part::Tables(reduction::CARD));
    let parts = match ask {
        "k" => vec![reducing, said(Stage::Reduced)],
        "standard" if !input.is_from_checks() => vec![reducing, said(Stage::Reduced)],
        "standard" | "checks" => vec![reducing, said(Stage::Complement), Some(Part::Tables(RESULTS))],
        "codeword" => vec![said(Stage::Encoded)],
        "syndrome" => vec![Some(Part::Tables(PRODUCT))],
        "error" => vec![Some(Part::Tables(PRODUCT)), said(Stage::Lookup)],
        "corrected" | "decoded" => vec![Some(Part::Tables(PRODUCT)), said(Stage::Lookup), said(Stage::End)],
        "leaders" | "covering_radius" | "perfect" => vec![Some(Part::Tables(TABLE))],
        "dual_weights" => vec![Some(Part::Tables(WEIGHTS))],
        _ if report.codewords.is_some() => {
            vec![Some(Part::Legend(prose!("work-codewords"))), Some(Part::Tables(CODEWORDS))]
        }
        _ => vec![Some(Part::Tables(WEIGHTS))],
    };
    parts.into_iter().flatten().collect()
}
