//! The page of the `entropy` lab: a rectangle a step, and then what their area gives.

use kit::lesson::View;
use kit::scene::{Card, Output, Scene, Stat};
use kit::{label, prose, text};

use super::input::Input;
use super::report::Report;
use crate::common::writing::{link, links, percentage, rounded};
pub use progress::{Progress, Stage};

mod pictures;
mod progress;
pub mod sums;
mod table;

pub const VIEW: &[&str] = &[table::ROWS];

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let progress = Progress::new(input, report, view);
    let beside = [table::card(&progress, view)]
        .into_iter()
        .chain(pictures::curve(&progress))
        .chain([sums::card(&progress)]);
    Scene::default()
        .row([(1, vec![pictures::areas(&progress).leading(0)]), (1, beside.collect())])
        .leading()
        .wide(headline(input, report))
}

fn headline(input: &Input, report: &Report) -> Card {
    let (pen, working) = (input.pen, &report.working);
    let mut stats = vec![
        Stat::new(label!("stat-entropy"), pen.amount(working.entropy), label!("a-symbol")),
        Stat::new(
            label!("stat-most"),
            pen.amount(working.most),
            prose!("if-equal", count = input.source.len()),
        ),
        Stat::new(label!("stat-efficiency"), percentage(report.efficiency), label!("efficiency-note")),
        Stat::new(label!("stat-redundancy"), percentage(report.redundancy), label!("redundancy-note")),
    ];
    stats.extend(working.event.as_ref().map(|(probability, bits)| {
        Stat::new(
            label!("stat-event"),
            pen.amount(*bits),
            prose!("event-note", probability = pen.probability(probability)),
        )
    }));
    stats.extend(
        input.symbol_rate.map(|rate| {
            Stat::new(label!("stat-rate"), pen.amount(rate * working.entropy), label!("a-second"))
        }),
    );
    if let Some((cross, divergence)) = working.against {
        stats.push(Stat::new(label!("stat-cross"), pen.amount(cross), label!("cross-note")));
        stats.push(Stat::new(label!("stat-divergence"), pen.amount(divergence), label!("divergence-note")));
    }
    let onward = [
        link(text!("to-huffman"), "huffman", input.given.clone()),
        pen.link(text!("to-markov"), "markov", input.given.clone()).filter(|_| input.is_text),
    ];
    Card::default().with(stats).maybe(links(onward))
}

pub fn outputs(report: &Report) -> Vec<Output> {
    let information = report
        .information
        .iter()
        .map(|amount| amount.map_or("∞".into(), |amount| rounded(amount).digits().to_owned()));
    vec![
        Output::text(label!("output-entropy"), rounded(report.entropy).digits()),
        Output::list(label!("output-information"), information, ", "),
    ]
}
