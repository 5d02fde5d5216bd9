//! Finding typed samples' residuals, and restoring the samples, by hand.

use algorithms::media::predict::FIRST_GUESS;
use kit::exercise::{Exercise, Generator, Keyed, Part, Problem, Question, joined};
use kit::key::{Key, spelt};
use kit::language::list;
use kit::language::number::signed;
use kit::prose::Prose;
use kit::{Params, label, message, prose, text};

use super::by_hand;
use super::formula::formula;
use super::input::{self, FIRST, Input, PREDICTOR};
use super::report::{Report, Working};
use crate::common::media_input::quoted_rows;

mod generator;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: |params| if params.has("samples") { vec![RESIDUALS, RESTORED] } else { Vec::new() },
    parts: &[],
    conventions: &[PREDICTOR.name, FIRST],
    values_to_try: |params, name| (name == FIRST).then(|| first_guesses(params)),
    generator: Generator { kinds: 4, conventions: &[], draw: generator::draw },
    key,
    statement,
    hints: |_, last| 0..last,
    finds_an_item_a_step: |_| true,
    working: |problem| {
        vec![if problem.ask == RESTORED.name {
            Part::Reason(sums(&problem.report.working))
        } else {
            Part::Steps
        }]
    },
    by_hand: by_hand::start,
};

const RESIDUALS: Question =
    Question::new("residuals", label!("question-residuals"), label!("ask-residuals"), label!("how-rows"));
const RESTORED: Question =
    Question::new("restored", label!("question-restored"), label!("ask-restored"), label!("how-rows"))
        .in_the_form(true);

/// Mid-grey, nothing, or the first sample itself.
fn first_guesses(params: &Params) -> Vec<String> {
    let own = input::read(params).map(|input| input.grid.value(0)).ok();
    spelt([FIRST_GUESS, 0].into_iter().chain(own.filter(|own| ![FIRST_GUESS, 0].contains(own))))
}

fn key(&Problem { report, ask, .. }: &Problem<Input, Report>) -> Keyed {
    if ask == RESTORED.name {
        let rule = label!("restoring-rule");
        return Ok(report.restored.as_ref().map(|rows| Key::numbers("sample", rows).rule(rule)));
    }
    let (width, first_guess) = (report.width, report.working.grid.first_guess);
    let advice = move |index: usize| match (index / width + 1, index % width + 1) {
        (1, 1) => text!("first-sample-rule", guess = signed(first_guess)),
        (1, column) => text!("first-row-rule", column),
        (row, 1) => text!("first-column-rule", row),
        (row, column) => text!("residual-rule", row, column),
    };
    Ok(report.residuals.as_ref().map(|rows| Key::numbers("residual", rows).advice(advice)))
}

fn statement(&Problem { input, report, ask }: &Problem<Input, Report>) -> Prose {
    let task = if ask == RESTORED.name {
        // The samples must stay hidden, so the statement gives what the decoder is given.
        let row = |row: &Vec<i16>| joined(row.iter().copied().map(signed), ",");
        let rows = report.residuals.as_ref().filter(|_| input.is_short);
        let residuals = rows.map_or("…".into(), |rows| joined(rows.iter().map(row), "; "));
        message!("restore-task", residuals)
    } else {
        message!("residuals-task", samples = quoted_rows(&input.typed))
    };
    let rule =
        message!("conventions", formula = formula(input.predictor), first = signed(input.grid.first_guess));
    list::sentences([task, rule]).prose()
}

/// How each sample is restored, which the page does not spell out.
fn sums(working: &Working) -> Prose {
    let sum = |(&sample, &residual): (&i16, &i16)| {
        let sign = if residual < 0 { '−' } else { '+' };
        format!("{} {sign} {} = {}", signed(sample - residual), residual.abs(), signed(sample))
    };
    let sums: Vec<String> = working.grid.values().iter().zip(&working.residuals).map(sum).collect();
    let rows = sums.chunks(working.grid.width).map(|row| joined(row, ", "));
    prose!("restoring-sums", sums = joined(rows, "; "))
}
