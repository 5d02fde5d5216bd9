//! The page of the `markov` lab: a walk first, and then the working.

use kit::figures::matrix;
use kit::figures::states::MOST_STATES;
use kit::input::source;
use kit::lesson::View;
use kit::scene::{Card, Output, Scene, Stat};
use kit::words::shown;
use kit::{Params, label, prose, text};

use super::input::{Given, Input};
use super::report::Report;
use crate::common::writing::{link, links, percentage, rounded};
pub use progress::{Progress, Stage};

mod babble;
mod progress;
mod settling;
pub mod sums;
pub mod transitions;
mod walk;

pub const VIEW: &[&str] = &[progress::WALK, matrix::VIEW[0], matrix::VIEW[1], matrix::VIEW[2]];

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let progress = Progress::new(input, report, view);
    let (walk, settling, transitions) =
        (walk::card(&progress), settling::card(&progress), transitions::card(&progress, view));
    let babble = if let Given::Text { counts, .. } = &input.given {
        Some(babble::card(&progress, counts))
    } else {
        None
    };
    // Without a diagram, a text's babble is the picture.
    let (first, later) = if input.states.len() > MOST_STATES { (babble, None) } else { (None, babble) };
    let scene = match first {
        Some(babble) => {
            Scene::default().row([(1, vec![babble]), (1, vec![settling, walk])]).wide(transitions)
        }
        // Two states lie side by side, which leaves room below them.
        None if input.states.len() <= 2 => {
            Scene::default().row([(1, vec![walk, transitions]), (1, vec![settling])])
        }
        None => Scene::default().row([(1, vec![walk]), (1, vec![settling, transitions])]),
    };
    scene.row([(1, later.into_iter().chain([headline(input, report), sums::card(&progress)]).collect())])
}

fn headline(input: &Input, report: &Report) -> Card {
    let (pen, working) = (input.pen, &report.working);
    let Some((settled, entropies)) = working.stationary().zip(working.entropies.as_ref()) else {
        return Card::default().with(vec![Stat::new(
            label!("stat-rate"),
            "–",
            label!("depends-on-the-start"),
        )]);
    };
    let (alone, most) = (entropies.blocks[0], (input.symbols().len() as f64).log2());
    let mut stats = vec![
        match entropies.rate {
            Some(rate) => Stat::new(label!("stat-rate"), pen.amount(rate), label!("a-symbol")),
            None => Stat::new(
                label!("stat-rate"),
                format!("≤ {}", pen.amount(entropies.bounds[1])),
                prose!("at-least", least = pen.amount(entropies.bounds[0])),
            ),
        },
        Stat::new(label!("stat-memoryless"), pen.amount(alone), label!("memoryless-note")),
    ];
    stats.extend(
        input.symbols.as_ref().map(|_| {
            Stat::new(label!("stat-adjoint"), pen.amount(settled.entropy()), label!("adjoint-note"))
        }),
    );
    stats.extend(entropies.rate.filter(|_| most > 0.0).map(|rate| {
        Stat::new(
            label!("stat-redundancy"),
            percentage(1.0 - rate / most),
            prose!("redundancy-note", most = pen.amount(most)),
        )
    }));
    let source = (input.symbols.is_none() && settled.total().bits() <= 64).then(|| {
        let names: Vec<String> = input.states.iter().map(|name| shown(name, usize::MAX)).collect();
        Params::default().with("source", source::write(&names, report.stationary.iter().flatten().cloned()))
    });
    let onward = source.map(|source| {
        [
            pen.link(text!("to-entropy"), "entropy", source.clone()),
            link(text!("to-huffman"), "huffman", source),
        ]
    });
    Card::default().with(stats).maybe(onward.and_then(links))
}

pub fn outputs(report: &Report) -> Vec<Output> {
    vec![
        Output::list(label!("output-stationary"), report.stationary.iter().flatten(), ", "),
        Output::maybe(
            label!("output-rate"),
            report.entropy_rate.map(|rate| rounded(rate).digits().to_owned()),
        ),
        Output::list(label!("output-distribution"), report.distribution.iter().flatten(), ", "),
    ]
}
