//! Which step shows which stage: choosing the generator, encoding, and decoding.

use algorithms::algebra::register::Circuit;
use algorithms::correct::cyclic::Locating;

use super::input::{self, Input};
use super::report::Report;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Given,
    /// Without a code, the steps only find the factors' degrees.
    Coset(usize),
    /// One of the minimal polynomials that make a BCH code's generator.
    Minimal(usize),
    Generator,
    Clock(usize),
    Sent,
    Arrived,
    Subtraction(usize),
    Syndrome,
    /// The word's value at a root, from the first.
    Value(usize),
    /// A round of Berlekamp and Massey's, or a trial of Peterson's.
    Locating(usize),
    Roots,
    Lookup,
    End,
}

pub fn of(input: &Input, report: &Report) -> Vec<Stage> {
    let mut stages = vec![Stage::Given];
    let Some(chosen) = &input.chosen else {
        stages.extend((0..input::cosets(input).0.len()).map(Stage::Coset).chain([Stage::End]));
        return stages;
    };
    let working = &report.working;
    stages.extend((0..working.minimal.len()).map(Stage::Minimal).chain([Stage::Generator]));
    if chosen.transmission.message.is_some() {
        let clocks = working
            .register
            .iter()
            .filter(|(circuit, _)| *circuit != Circuit::Divider)
            .map(|(_, clocks)| clocks.len())
            .sum();
        stages.extend((0..clocks).map(Stage::Clock).chain([Stage::Sent]));
    }
    stages.push(Stage::Arrived);
    match &working.diagnosis {
        None => {
            let count = working.division.as_ref().map_or(0, |division| division.subtractions.len());
            stages.extend((0..count).map(Stage::Subtraction).chain([Stage::Syndrome]));
            stages.extend((!working.syndrome.is_zero()).then_some(Stage::Lookup));
        }
        Some(found) => {
            let count = match &found.locating {
                Locating::Rounds(rounds) => rounds.len(),
                Locating::Trials(trials) => trials.len(),
            };
            stages.extend(
                [Stage::Syndrome]
                    .into_iter()
                    .chain((0..found.syndromes.len()).map(Stage::Value))
                    .chain((0..count).map(Stage::Locating)),
            );
            stages.extend(
                chosen
                    .bch()
                    .is_some_and(|bch| (1..=bch.t).contains(&found.locator.length()))
                    .then_some(Stage::Roots),
            );
        }
    }
    stages.push(Stage::End);
    stages
}
