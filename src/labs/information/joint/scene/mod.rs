//! The page of the `joint` lab: the margins, and then a step for each entropy.

use kit::figures::matrix;
use kit::input::matrix::{Fractions, Names};
use kit::lesson::View;
use kit::scene::{Card, Mark, Output, Scene, Stat};
use kit::{Params, label, text};

use super::input::Input;
use super::report::{Measure, Report};
use crate::common::matrix::{INPUTS, Lines};
use crate::common::writing::links;
pub use progress::{Progress, Stage};

mod chain;
mod grid;
pub mod guesses;
mod overlap;
mod progress;
pub mod sums;
pub mod tables;

pub const VIEW: &[&str] = &[chain::FIRST, matrix::VIEW[0], matrix::VIEW[1], matrix::VIEW[2]];

/// What pointing lights. An input's topic is its index, as its slider's is.
const OUTPUT_TOPICS: usize = 200;
const PAIR_TOPICS: usize = 1_000;

fn pair_mark(x: usize, y: usize) -> Mark {
    Mark::default().topic(PAIR_TOPICS + x * OUTPUT_TOPICS + y).lit_by([x, OUTPUT_TOPICS + y])
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let progress = Progress::new(input, report, view);
    let (table, guesses) = (tables::joint(&progress, view).leading(1), guesses::card(input, report));
    let measures = [overlap::card(&progress).leading(0)]
        .into_iter()
        .chain(chain::card(&progress, view).map(|card| card.leading(2)));
    // A channel takes the place of the guesses beside the pictures.
    let (left, below) = match tables::channel(input, view) {
        Some(channel) => (vec![channel.leading(1), table], Some(guesses)),
        None => (vec![table, guesses], None),
    };
    let results = [headline(input, report), sums::card(&progress).leading(3)].into_iter().chain(below);
    Scene::default().row([(1, left), (1, measures.collect())]).row([(1, results.collect())])
}

fn headline(input: &Input, report: &Report) -> Card {
    let meanings = [
        label!("meaning-x"),
        label!("meaning-y"),
        label!("meaning-both"),
        label!("meaning-noise"),
        label!("meaning-equivocation"),
        label!("meaning-shared"),
    ];
    let stat = |(measure, meaning): (Measure, _)| {
        Stat::new(measure.formula(), input.pen.amount(report.working.bits(measure)), meaning)
    };
    let onward = channel(input).and_then(|matrix| {
        let params = Params::default().with("matrix", matrix);
        let params =
            if input.typed.lines == Lines::Rows { params } else { params.with(INPUTS.name, "columns") };
        input.pen.link(text!("to-capacity"), "capacity", params)
    });
    Card::default()
        .with(Measure::ALL.into_iter().zip(meanings).map(stat).collect::<Vec<_>>())
        .maybe(links([onward]))
}

/// P(y|x) as it would be typed, if every x has one and it is small.
fn channel(input: &Input) -> Option<String> {
    let rows = input.likelihoods.iter().map(|row| Some(row.as_ref()?.probabilities()));
    let is_small = input.inputs.len() * input.outputs.len() <= 400;
    Some(input.typed.holding(is_small.then(|| rows.collect::<Option<_>>())??).write())
}

pub fn outputs(input: &Input, report: &Report) -> Vec<Output> {
    let joint = &input.joint;
    let row = |x| (0..input.outputs.len()).map(|y| joint.probability(x, y)).collect();
    let table = (input.inputs.len() * input.outputs.len() <= 400).then(|| {
        let typed = input.typed.holding((0..input.inputs.len()).map(row).collect());
        Fractions { names: Names::default(), is_decimal: input.pen.is_decimal, ..typed }.write()
    });
    vec![
        Output::list(label!("output-input"), &report.input, ", "),
        Output::list(label!("output-output"), &report.output, ", "),
        Output::maybe(label!("output-table"), table),
    ]
}
