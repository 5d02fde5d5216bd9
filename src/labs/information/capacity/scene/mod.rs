//! The page of the `capacity` lab: the channel, and the hill of its mutual information.

use kit::figures::matrix;
use kit::input::matrix::Fractions;
use kit::input::number;
use kit::lesson::View;
use kit::scene::{Card, Output, Scene, Stat, Steps};
use kit::{Params, label, text};

use super::input::{Input, Kind, Named};
use super::report::Report;
use crate::common::writing::{link, links, percentage, rounded};
use progress::Progress;

pub mod band;
pub mod closed_form;
mod diagram;
mod hill;
pub mod matrices;
pub mod progress;
mod rounds;

pub const VIEW: &[&str] =
    &[progress::INPUT, progress::ALONG, matrix::VIEW[0], matrix::VIEW[1], matrix::VIEW[2]];

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    match (&input.kind, &report.summit) {
        (Kind::Discrete(discrete), Some(summit)) => {
            Progress::new(input.pen, discrete, summit, report.bits, view).steps()
        }
        (Kind::Band(band), _) => band::steps(input.pen, *band, view),
        _ => unreachable!("a discrete channel has a summit"),
    }
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let progress = match (&input.kind, &report.summit) {
        (Kind::Discrete(discrete), Some(summit)) => {
            Progress::new(input.pen, discrete, summit, report.bits, view)
        }
        (Kind::Band(band), _) => return band::scene(input.pen, *band),
        _ => unreachable!("a discrete channel has a summit"),
    };
    let channel = [matrices::card(&progress, view)].into_iter().chain(matrices::cascade(&progress, view));
    Scene::default()
        .row([(1, channel.collect()), (1, vec![hill::card(&progress, view).leading(0)])])
        .leading()
        .row([
            (1, vec![headline(&progress), closed_form::card(&progress)]),
            (1, vec![rounds::card(&progress)]),
        ])
}

fn headline(progress: &Progress) -> Card {
    let (pen, discrete) = (progress.pen, progress.discrete);
    let most = (discrete.channel.inputs().min(discrete.channel.outputs()) as f64).log2();
    let mut stats = vec![
        Stat::new(label!("stat-capacity"), pen.amount(progress.bits), label!("a-use")),
        Stat::new(
            label!("stat-uniform"),
            pen.amount(progress.summit.hill.uniform().lower),
            label!("uniform-note"),
        ),
        Stat::new(label!("stat-noiseless"), pen.amount(most), label!("noiseless-note")),
    ];
    stats.extend((progress.bits > 1e-9).then(|| {
        Stat::new(
            label!("stat-efficiency"),
            percentage((progress.trial().lower / progress.bits).min(1.0)),
            label!("efficiency-note"),
        )
    }));
    let is_small = discrete.channel.inputs() * discrete.channel.outputs() <= 400;
    let to_joint = is_small.then(|| {
        let rows = discrete.channel.rows().iter().map(|row| row.probabilities()).collect();
        let matrix =
            Fractions { rows, names: Default::default(), is_decimal: pen.is_decimal, is_whole: false };
        let params = Params::default()
            .with("matrix", matrix.write())
            .with("source", progress::in_parts(&progress.trial().input));
        pen.link(text!("to-joint"), "joint", params)
    });
    let flips =
        discrete.named.as_ref().filter(|(named, _)| *named == Named::Symmetric && discrete.stages.len() == 1);
    let at_p = |words, lab| link(words, lab, Params::default().with("p", number::write(&flips?.1, true)));
    Card::default().with(stats).maybe(links([
        to_joint.flatten(),
        at_p(text!("to-channel"), "channel"),
        at_p(text!("to-rates"), "rates"),
    ]))
}

pub fn outputs(report: &Report) -> Vec<Output> {
    let shares = report.best_input.iter().flatten().map(|&share| rounded(share).digits().to_owned());
    vec![
        Output::text(label!("output-capacity"), rounded(report.capacity).digits()),
        Output::list(label!("output-best-input"), shares, ", "),
    ]
}
