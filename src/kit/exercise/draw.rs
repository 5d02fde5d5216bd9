//! What a generator works from: the kind of problem wanted, and random numbers that are the same on every machine.

use std::ops::RangeInclusive;

use algorithms::sorting::Arrange;
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

use crate::form::Choice;
use crate::{Params, label};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Difficulty {
    Easy,
    #[default]
    Medium,
    Hard,
}

pub const DIFFICULTY: Choice<Difficulty> = Choice {
    name: "difficulty",
    label: label!("field-difficulty"),
    options: &[
        ("medium", label!("difficulty-medium"), Difficulty::Medium),
        ("easy", label!("difficulty-easy"), Difficulty::Easy),
        ("hard", label!("difficulty-hard"), Difficulty::Hard),
    ],
};

pub struct Draw {
    random: Pcg32,
    pub difficulty: Difficulty,
    pub kind: usize,
    pub conventions: Params,
}

impl Draw {
    pub fn new(seed: u64, difficulty: Difficulty, kind: usize, conventions: Params) -> Self {
        Self { random: Pcg32::seed_from_u64(seed), difficulty, kind, conventions }
    }

    /// The easy, the medium or the hard one.
    pub fn graded<T: Copy>(&self, choices: [T; 3]) -> T {
        choices[self.difficulty as usize]
    }

    /// A problem with these inputs, under the conventions.
    pub fn problem(&self, inputs: &[(&str, &str)]) -> Params {
        let conventions = self.conventions.iter().map(|(name, _)| (name, self.conventions.typed(name)));
        let all = inputs.iter().copied().chain(conventions);
        all.fold(Params::default(), |params, (name, value)| params.with(name, value))
    }

    pub fn below(&mut self, count: usize) -> usize {
        (self.random.next_u64() % count as u64) as usize
    }

    pub fn within(&mut self, range: RangeInclusive<usize>) -> usize {
        range.start() + self.below(range.end() - range.start() + 1)
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    pub fn shuffled<T>(&mut self, mut items: Vec<T>) -> Vec<T> {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
        items
    }

    pub fn digits(&mut self, length: usize, radix: usize) -> String {
        (0..length).map(|_| self.below(radix).to_string()).collect()
    }
}

/// A seed of its own for each `part` of something seeded.
pub fn mixed(seed: u64, part: u64) -> u64 {
    Pcg32::seed_from_u64(Pcg32::seed_from_u64(seed).next_u64() ^ part).next_u64()
}

/// Turns a candidate down unless `condition` holds.
pub fn require(condition: bool) -> Option<()> {
    condition.then_some(())
}

pub fn distinct<T: Ord>(items: impl IntoIterator<Item = T>) -> usize {
    let mut items: Vec<T> = items.into_iter().collect();
    items.arrange();
    items.dedup();
    items.len()
}
