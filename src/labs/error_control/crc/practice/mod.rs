//! The divisions by hand as an exercise. A preset's checksum has no questions.

use std::ops::Range;

use kit::exercise::{Exercise, Part, Parts};
use kit::language::list;
use kit::message;
use kit::prose::Prose;

use super::by_hand;
use super::input::{BitOrder, Input};
use super::report::{Report, Working};
use super::stages::{Stage, Stages};

mod generator;
mod questions;

type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: questions::questions,
    parts: &[Parts { stem: "remainder", questions: &["remainder", "codeword"] }],
    conventions: &["order"],
    values_to_try: |_, _| None,
    generator: generator::GENERATOR,
    key: questions::key,
    statement,
    hints: |problem, _| division_steps(problem),
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

/// Those of the division in question.
fn division_steps(problem: &Problem) -> Range<usize> {
    let stages = match &problem.report.working {
        Working::ByHand(sent) => Stages::of_transmission(sent),
        Working::Received(arrival) => Stages::of_arrival(arrival),
        Working::Preset(_) => return 0..0,
    };
    match problem.ask {
        "syndrome" => stages.division(Stage::Arrived, Stage::Decided),
        _ => stages.division(Stage::Padded, Stage::Sent),
    }
}

fn working(problem: &Problem) -> Vec<Part> {
    let Range { start, end } = division_steps(problem);
    // The step after the division turns its remainder round.
    let is_turned = matches!(problem.input, Input::ByHand(input) if input.order == BitOrder::Low);
    vec![Part::StepsFrom(start, end + usize::from(is_turned))]
}

fn statement(&Problem { input, report, ask }: &Problem) -> Prose {
    let Input::ByHand(input) = input else { return Prose::default() };
    let (message, is_low) = (input.quoted_message.line(), input.order == BitOrder::Low);
    let code = message!("state-generator", generator = input.quoted_generator.line());
    let task = match ask {
        "syndrome" => message!("find-syndrome", word = report.received.unwrap_or_default().to_string()),
        "codeword" => message!("find-codeword", message),
        _ if is_low => message!("find-checks-low", message),
        _ => message!("find-checks", message),
    };
    let rule = match is_low {
        true => message!("state-low"),
        false => message!("state-high"),
    };
    list::sentences([code, task, rule]).prose()
}
