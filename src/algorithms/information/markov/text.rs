//! A text as a Markov source, and Shannon's approximations to it of order 0 to 3.

use std::collections::BTreeMap;

use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

use crate::information::Distribution;
use crate::information::capacity::entropy;

/// The counts of a text's runs of three letters. Its end is joined to its start, so that every run can go on.
#[derive(Clone, Debug)]
pub struct Counts {
    /// In order of first appearance.
    pub letters: Vec<char>,
    triples: Vec<([usize; 3], u64)>,
    last: usize,
}

/// How many of the letters before it a letter depends on is one less than the order.
pub const ORDERS: [usize; 4] = [0, 1, 2, 3];

impl Counts {
    /// `None` if the text is empty, or has more than `most` different letters.
    pub fn of(text: &str, most: usize) -> Option<Self> {
        let (mut letters, mut numbers, mut triples) = (Vec::new(), BTreeMap::new(), BTreeMap::new());
        let mut run = [0; 3];
        for (place, letter) in text.chars().chain(text.chars().cycle().take(2)).enumerate() {
            let number = *numbers.entry(letter).or_insert_with(|| {
                letters.push(letter);
                letters.len() - 1
            });
            if number == most {
                return None;
            }
            run = [run[1], run[2], number];
            if place >= 2 {
                *triples.entry(run).or_insert(0) += 1;
            }
        }
        (!letters.is_empty()).then(|| Self { letters, triples: triples.into_iter().collect(), last: run[0] })
    }

    /// For each letter, how often each follows it. Unless the ends `are_joined`, the last may be followed by none.
    pub fn pairs(&self, are_joined: bool) -> Option<Vec<Distribution>> {
        let mut rows = vec![vec![0u64; self.letters.len()]; self.letters.len()];
        self.triples.iter().for_each(|&([from, to, _], count)| rows[from][to] += count);
        rows[self.last][0] -= u64::from(!are_joined);
        rows.into_iter().map(|row| Distribution::new(row.into_iter().map(Into::into).collect())).collect()
    }

    /// Of one letter of the approximation of this order.
    pub fn entropy(&self, order: usize) -> f64 {
        match order {
            0 => (self.letters.len() as f64).log2(),
            _ => (self.block_entropy(order) - self.block_entropy(order - 1)).max(0.0),
        }
    }

    fn block_entropy(&self, length: usize) -> f64 {
        let all = sum(&self.triples) as f64;
        let blocks = self.triples.chunk_by(|one, next| one.0[..length] == next.0[..length]);
        entropy(&blocks.map(|block| sum(block) as f64 / all).collect::<Vec<_>>())
    }

    /// A seeded text in the approximation of this order.
    pub fn babble(&self, order: usize, length: usize, seed: u64) -> String {
        let (mut random, mut written) = (Pcg32::seed_from_u64(seed), Vec::new());
        while written.len() < length {
            let Some(memory) = order.checked_sub(1) else {
                written.push((random.next_u64() % self.letters.len() as u64) as usize);
                continue;
            };
            let context = &written[written.len().saturating_sub(memory)..];
            let from = self.triples.partition_point(|(run, _)| run[..context.len()] < *context);
            let to = self.triples.partition_point(|(run, _)| run[..context.len()] <= *context);
            let mut left = random.next_u64() % sum(&self.triples[from..to]);
            let drawn = self.triples[from..to]
                .iter()
                .find(|(_, count)| left.checked_sub(*count).map(|rest| left = rest).is_none());
            written.push(drawn.expect("the draw is below the sum").0[context.len()]);
        }
        written.into_iter().map(|number| self.letters[number]).collect()
    }
}

fn sum(triples: &[([usize; 3], u64)]) -> u64 {
    triples.iter().map(|(_, count)| count).sum()
}
