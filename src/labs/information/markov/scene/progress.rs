//! The steps, and the sentence of each.

use algorithms::information::markov::walk;
use kit::figures::states::MOST_STATES;
use kit::language::{Message, list};
use kit::lesson::View;
use kit::message;
use kit::scene::Steps;

use crate::common::writing::short;
use crate::markov::input::{Given, Input};
use crate::markov::report::Report;

/// The seed of the walk, and of a text's babble.
pub const WALK: &str = "walk";

/// Its walks of the examples are typical ones.
const FIRST_SEED: u64 = 2;

/// The moves of the walk.
pub const MOVES: usize = 12;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Stage {
    /// After so many moves.
    Walk(usize),
    Stationary,
    State(usize),
    Rate,
    Blocks,
    After,
}

pub struct Progress<'a> {
    pub input: &'a Input,
    pub report: &'a Report,
    pub seed: u64,
    /// The state at each time, from 0.
    pub path: Vec<usize>,
    stages: Vec<Stage>,
    step: usize,
}

impl<'a> Progress<'a> {
    pub fn new(input: &'a Input, report: &'a Report, view: &View) -> Self {
        let states = (0..input.states.len().min(MOST_STATES)).map(Stage::State);
        let ending = [
            Some(Stage::Rate),
            report.working.stationary().map(|_| Stage::Blocks),
            input.time.map(|_| Stage::After),
        ];
        let stages: Vec<Stage> = (0..=MOVES)
            .map(Stage::Walk)
            .chain([Stage::Stationary])
            .chain(states)
            .chain(ending.into_iter().flatten())
            .collect();
        let seed = view.number(WALK).unwrap_or(FIRST_SEED);
        let path = walk(&input.chain, &input.first(), seed).take(MOVES + 1).collect();
        Self { input, report, seed, path, step: view.step(stages.len() - 1), stages }
    }

    pub fn stage(&self) -> Stage {
        self.stages[self.step]
    }

    pub fn step_of(&self, stage: Stage) -> Option<usize> {
        self.stages.iter().position(|&other| other == stage)
    }

    /// How many moves of the walk are made.
    pub fn time(&self) -> usize {
        if let Stage::Walk(time) = self.stage() { time } else { MOVES }
    }

    /// Whether the edge is the one just taken, or leaves the state in hand.
    pub fn is_current(&self, from: usize, to: usize) -> bool {
        match self.stage() {
            Stage::Walk(time) => time > 0 && self.path[time - 1..=time] == [from, to],
            stage => stage == Stage::State(from),
        }
    }

    pub fn name(&self, state: usize) -> String {
        short(&self.input.states[state])
    }

    /// That of a move.
    pub fn symbol(&self, from: usize, to: usize) -> String {
        short(&self.input.symbols()[self.input.emission.symbols[from][to]])
    }

    pub fn steps(&self) -> Steps {
        Steps { current: self.step, last: self.stages.len() - 1, sentence: self.sentence().prose() }
    }

    fn sentence(&self) -> Message {
        let (input, pen, working) = (self.input, self.input.pen, &self.report.working);
        match (self.stage(), &working.entropies) {
            (Stage::Walk(0), _) => {
                let counted = match &input.given {
                    Given::Text { are_ends_joined, .. } => message!("step-counted", are_ends_joined),
                    Given::Matrix(_) => Message::default(),
                };
                list::sentences([counted, message!("step-start", name = self.name(self.path[0]))])
            }
            (Stage::Walk(time), _) => {
                let (from, to) = (self.path[time - 1], self.path[time]);
                let (probability, symbol) =
                    (pen.probability(&input.chain.rows()[from].probability(to)), self.symbol(from, to));
                message!(
                    "step-move",
                    time,
                    stays = from == to,
                    from = self.name(from),
                    to = self.name(to),
                    probability,
                    symbol
                )
            }
            (Stage::Stationary, _) => match working.stationary() {
                Some(settled) => message!("step-stationary", shares = pen.distribution(settled)),
                None => message!("step-several", count = working.classes.len()),
            },
            (Stage::State(state), _) => message!(
                "step-state",
                name = self.name(state),
                amount = pen.amount(working.state_entropies[state])
            ),
            (Stage::After, _) => {
                let shares = working
                    .distribution
                    .as_ref()
                    .map(|distribution| pen.distribution(distribution))
                    .unwrap_or_default();
                message!("step-after", time = input.time.unwrap_or(0), shares)
            }
            (_, None) => message!("step-no-rate", count = working.classes.len()),
            (stage, Some(entropies)) => {
                let ([least, most], alone) =
                    (entropies.bounds.map(|bits| pen.amount(bits)), pen.amount(entropies.blocks[0]));
                match entropies.rate {
                    None => message!("step-hidden", least, most),
                    Some(_) if input.states.len() == 1 => message!("step-lone"),
                    Some(_) if stage == Stage::Rate => message!("step-rate", rate = most),
                    Some(rate) if entropies.blocks[0] - rate < 1e-11 => {
                        message!("step-memoryless", rate = most)
                    }
                    Some(_) => message!("step-blocks", alone, rate = most),
                }
            }
        }
    }
}
