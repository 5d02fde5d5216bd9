//! Problems on Shannon's code. Any prefix code with his lengths is a valid answer.

use algorithms::optimal::shannon::{self, Assign};
use codes::common::generators::radix;
use kit::exercise::{Convention, Draw, Exercise, Generator, Part, Problem, before_the_summary};
use kit::input::text::quoted;
use kit::key::{Finding, Table};
use kit::prose::Prose;
use kit::{Params, label, message, text};
use num_bigint::BigUint;

use super::by_hand;
use super::input::Input;
use super::report::Report;
use crate::common::practice;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: practice::questions,
    parts: practice::PARTS,
    conventions: &["assign", "per"],
    values_to_try: |_, _| None,
    generator: Generator {
        kinds: 3,
        conventions: &[
            Convention::named("radix"),
            Convention::named("assign").labelled(label!("sheet-assign")),
        ],
        draw,
    },
    key: |problem| Ok(practice::key(&problem.report.code, problem.ask, has_shannons_lengths)),
    statement,
    hints: |problem, last| if problem.ask == "entropy" { 0..0 } else { before_the_summary(last) },
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

fn statement(problem: &Problem<Input, Report>) -> Prose {
    let radix = problem.input.shared.radix;
    let rule = match problem.input.assign {
        Assign::FirstFree => message!("rule-first-free", radix),
        Assign::Cumulative => message!("rule-cumulative", radix),
    };
    practice::statement(&problem.report.code, problem.ask, rule)
}

fn working(problem: &Problem<Input, Report>) -> Vec<Part> {
    let legend = match problem.input.assign {
        Assign::FirstFree => label!("legend-first-free"),
        Assign::Cumulative => label!("legend-cumulative"),
    };
    practice::working(&problem.report.code, problem.ask, legend)
}

fn has_shannons_lengths(_weights: &[BigUint], table: &Table, given: &[String]) -> Finding {
    let Some(index) = table.other_length(given) else {
        return Finding::Valid(text!("valid-lengths"));
    };
    let reason = text!(
        "wrong-length",
        name = quoted(&table.symbols[index]),
        length = given[index].len(),
        radix = table.radix
    );
    Finding::Wrong(Some(index), reason)
}

fn draw(draw: &mut Draw) -> Option<Params> {
    let radix = radix(draw) as u32;
    let assign = match draw.conventions.has("assign") {
        true => Assign::Cumulative,
        false => Assign::FirstFree,
    };
    practice::problem(draw, |weights| Some(shannon::Table::build(weights, radix).ok()?.codewords(assign)))
}
