//! The page of the `bounds` lab. A bound is a topic.

use algorithms::correct::linear::bounds::Bounds;
use kit::language::Label;
use kit::lesson::View;
use kit::scene::{Align, Card, Cell, Mark, Scene, Steps, Table, TableRow, Tone};
use kit::{label, message, prose};

use super::{Input, Report};
use crate::common::count::{amount, bits};
use kit::timeline::Timeline;

mod pictures;
mod verdict;
pub mod working;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Given,
    Hamming,
    Singleton,
    Plotkin,
    Gilbert,
    Varshamov,
    Griesmer,
    End,
}

impl Stage {
    fn name(self) -> Label {
        match self {
            Self::Hamming => label!("hamming"),
            Self::Singleton => label!("singleton"),
            Self::Plotkin => label!("plotkin"),
            Self::Gilbert => label!("gilbert"),
            Self::Varshamov => label!("varshamov"),
            _ => label!("griesmer"),
        }
    }
}

pub fn stages(input: &Input) -> Vec<Stage> {
    use Stage::*;
    let all = [Given, Hamming, Singleton, Plotkin, Gilbert, Varshamov, Griesmer, End];
    all.into_iter().filter(|&stage| stage != Griesmer || input.k.is_some()).collect()
}

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    let (time, Bounds { q, n, d }) = (Timeline::new(stages(input), view), input.bounds);
    time.steps(match time.now() {
        Stage::Given => message!("given", q, n, d, t = input.bounds.corrects()),
        Stage::End => verdict::range(input, report),
        stage => working::sentence(input, stage),
    })
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let time = Timeline::new(stages(input), view);
    let verdict = time.has_reached(Stage::End).then(|| verdict::verdict(input, report));
    let worked = |stage: Stage| {
        let card = Card::new(stage.name(), working::idea(stage));
        if time.has_reached(stage) {
            card.with(working::formula(input, stage)).with(working::sentence(input, stage).prose())
        } else {
            card
        }
    };
    let scene = Scene::default().row([
        (1, vec![pictures::chart(input, report).maybe(verdict).leading(0)]),
        (1, vec![sizes(input, &time).leading(1), pictures::plot(input, report)]),
    ]);
    let all = stages(input);
    all[1..all.len() - 1]
        .chunks(2)
        .fold(scene, |scene, pair| scene.row(pair.iter().map(|&stage| (1, vec![worked(stage)]))))
}

fn sizes(&Input { bounds, .. }: &Input, time: &Timeline<Stage>) -> Card {
    let counts = [
        (Stage::Hamming, bounds.hamming()),
        (Stage::Singleton, bounds.singleton()),
        (Stage::Plotkin, bounds.plotkin()),
        (Stage::Gilbert, bounds.gilbert()),
        (Stage::Varshamov, bounds.power(bounds.varshamov())),
    ];
    let longest = counts.iter().map(|(_, count)| bits(count)).fold(1.0, f64::max);
    let row = |(stage, count): &(Stage, num_bigint::BigUint)| {
        let (is_upper, bar) =
            (*stage < Stage::Gilbert, time.has_reached(*stage).then(|| (bits(count) / longest) as f32));
        let count = Cell::from(time.reveal(*stage, prose!("count-bound", is_upper, count = amount(count))));
        TableRow::new([stage.name().into(), count, Cell { bar, ..Cell::default() }])
            .marked(Mark::from(time.tone(*stage, Tone::Plain)).topic(*stage as usize))
    };
    let table =
        Table::new(label!("sizes")).column("", Align::Left).column("", Align::Left).column("", Align::Left);
    Card::new(label!("sizes"), label!("sizes-note")).with(table.rows(counts.iter().map(row)))
}
