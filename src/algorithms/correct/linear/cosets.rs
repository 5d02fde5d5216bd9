//! The least weight in every coset, by a breadth-first search from the code itself.
//!
//! A coset is known by a number, whose digits in base q are its syndrome under the reduced checks.

use super::LinearCode;
use crate::algebra::{Element, Polynomial, Word};
use crate::progress;

const UNSEEN: u8 = u8::MAX;

#[derive(Clone, Debug)]
pub struct Cosets {
    n: usize,
    prime: u32,
    depths: Vec<u8>,
    /// Every error of one symbol, by position.
    errors: Vec<Single>,
}

#[derive(Clone, Copy, Debug)]
struct Single {
    position: usize,
    value: Element,
    /// The coset of its negative.
    undoing: u32,
}

impl LinearCode {
    /// `None` if there are too many.
    pub fn cosets(&self) -> Option<Cosets> {
        self.size().tabling()?;
        let (field, q) = (&self.field, self.field.order());
        let mut errors = Vec::new();
        for position in 0..self.n() {
            let column = self.dual.reduced.column(position);
            errors.extend(field.elements().skip(1).map(|value| {
                let undoing =
                    Polynomial::from_highest(&field.scaled(&column, field.negate(value))).value(q) as u32;
                Single { position, value, undoing }
            }));
        }
        let depths = vec![UNSEEN; q.pow((self.n() - self.k()) as u32)];
        let mut cosets = Cosets { n: self.n(), prime: field.characteristic() as u32, depths, errors };
        cosets.search();
        Some(cosets)
    }

    pub fn coset_of(&self, word: &[Element]) -> usize {
        Polynomial::from_highest(&self.dual.reduced.times(word, &self.field)).value(self.field.order())
    }
}

impl Cosets {
    fn search(&mut self) {
        let (mut queue, mut done) = (vec![0], 0);
        self.depths[0] = 0;
        while queue.len() < self.count() {
            if done % (1 << 16) == (1 << 16) - 1 {
                progress::report(queue.len() as u64, self.count() as u64);
            }
            let coset = queue[done];
            for error in &self.errors {
                let next = self.add(coset, error.undoing);
                if self.depths[next as usize] == UNSEEN {
                    self.depths[next as usize] = self.depths[coset as usize] + 1;
                    queue.push(next);
                }
            }
            done += 1;
        }
    }

    /// Syndromes add digit by digit in base p, whatever the field.
    #[inline]
    fn add(&self, mut one: u32, mut other: u32) -> u32 {
        if self.prime == 2 {
            return one ^ other;
        }
        let (mut sum, mut place) = (0, 1);
        while one > 0 || other > 0 {
            sum += (one + other) % self.prime * place;
            (one, other, place) = (one / self.prime, other / self.prime, place * self.prime);
        }
        sum
    }

    pub fn count(&self) -> usize {
        self.depths.len()
    }

    pub fn least_weight(&self, coset: usize) -> usize {
        self.depths[coset].into()
    }

    /// How many cosets have each least weight, from 0 up to the covering radius.
    pub fn census(&self) -> Vec<usize> {
        let mut counts = vec![0; self.covering_radius() + 1];
        self.depths.iter().for_each(|&depth| counts[usize::from(depth)] += 1);
        counts
    }

    /// The farthest that any word is from the code.
    pub fn covering_radius(&self) -> usize {
        self.depths.iter().max().copied().unwrap_or(0).into()
    }

    /// Up to `most` of a coset's lightest words, those with errors farthest to the left first.
    pub fn leaders(&self, coset: usize, most: usize) -> Vec<Word> {
        self.words(coset, self.least_weight(coset), most)
    }

    /// The same for its words of any one weight.
    pub(super) fn words(&self, coset: usize, weight: usize, most: usize) -> Vec<Word> {
        let mut found = Vec::new();
        self.extend(&mut vec![0; self.n], coset as u32, weight, &self.errors, most, &mut found);
        found
    }

    fn extend(
        &self,
        word: &mut Word,
        coset: u32,
        left: usize,
        errors: &[Single],
        most: usize,
        found: &mut Vec<Word>,
    ) {
        if left == 0 {
            return found.push(word.clone());
        }
        let helps = |error: &&Single| self.least_weight(self.add(coset, error.undoing) as usize) < left;
        let useful: Vec<Single> = errors.iter().filter(helps).copied().collect();
        for error in &useful {
            let later = &useful[useful.partition_point(|other| other.position <= error.position)..];
            if found.len() == most || later.len() < left - 1 {
                return;
            }
            word[error.position] = error.value;
            self.extend(word, self.add(coset, error.undoing), left - 1, later, most, found);
            word[error.position] = 0;
        }
    }
}
