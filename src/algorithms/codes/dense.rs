//! The best that can be done for a small binary linear code with erased bits, or with soft values.

use wide::f32x4;

use crate::correct::Pattern;
use crate::correct::ldpc::{Encoder, Graph};

/// The most steps that a search of one word may take.
const EFFORT: usize = 1 << 21;
/// A step among syndromes takes so many of those among messages.
const SLOWER: usize = 8;

pub(super) struct Dense {
    pub encoder: Encoder,
    n: usize,
    pub search: Option<Search>,
}

pub(super) enum Search {
    /// Of every message at once, by Walsh and Hadamard's transform. It has the columns of G, and k.
    Messages(Vec<usize>, usize),
    /// Of the trellis whose states are syndromes (Wolf, 1978). It has the columns of H, and n − k.
    Syndromes(Vec<usize>, usize),
}

impl Dense {
    pub fn new(graph: &Graph) -> Self {
        let (encoder, n) = (Encoder::new(graph), graph.n());
        let k = encoder.data_indices().count();
        let cost = |dimension: usize, factor: usize| {
            1usize.checked_shl(dimension as u32).unwrap_or(usize::MAX).saturating_mul(factor)
        };
        let search = match (cost(k, k), cost(n - k, SLOWER * n)) {
            (messages, syndromes) if messages.min(syndromes) > EFFORT => None,
            (messages, syndromes) if messages <= syndromes => {
                Some(Search::Messages(generator_columns(&encoder, n), k))
            }
            _ => Some(Search::Syndromes(columns(encoder.independent(), n), n - k)),
        };
        Self { encoder, n, search }
    }

    /// The work of [`Self::likeliest`].
    pub fn search_effort(&self) -> u64 {
        match &self.search {
            Some(Search::Messages(_, k)) => (k << k) as u64,
            Some(Search::Syndromes(_, checks)) => (SLOWER * (self.n << checks)) as u64,
            None => 0,
        }
    }

    /// Solves the checks for the erased bits, and says whether any stays unknown. Those keep their guesses.
    pub fn fill(&self, word: &mut Pattern, erased: &Pattern) -> bool {
        let mut rows: Vec<Pattern> = self.encoder.independent().cloned().collect();
        let (mut solved, mut free) = (Vec::new(), Vec::new());
        for bit in erased.ones() {
            let Some(place) = (solved.len()..rows.len()).find(|&row| rows[row].get(bit)) else {
                free.push(bit);
                continue;
            };
            rows.swap(solved.len(), place);
            let (before, rest) = rows.split_at_mut(solved.len());
            let (pivot, after) = rest.split_at_mut(1);
            before.iter_mut().chain(after).filter(|row| row.get(bit)).for_each(|row| *row ^= &pivot[0]);
            solved.push(bit);
        }
        for (row, bit) in rows.iter().zip(solved).filter(|(row, _)| !free.iter().any(|&bit| row.get(bit))) {
            word.flip(bit, 1, row.dot(word).into());
        }
        !free.is_empty()
    }

    /// The likeliest codeword, and whether a search of the messages found another as likely.
    pub fn likeliest(&self, ratios: &[f32]) -> Option<(Pattern, bool)> {
        Some(match self.search.as_ref()? {
            Search::Messages(columns, k) => {
                let agreements = agreements(columns, *k, ratios);
                let (mut best, mut message, mut is_tie) = (f32::MIN, 0usize, false);
                for (index, &agreement) in agreements.iter().enumerate() {
                    if agreement >= best {
                        (is_tie, best, message) = (agreement == best, agreement, index);
                    }
                }
                let word = Pattern::from_fn(self.n, |at| (columns[at] & message).count_ones() % 2 == 1);
                (word, is_tie)
            }
            Search::Syndromes(columns, checks) => (cheapest(columns, *checks, ratios), false),
        })
    }
}

/// Each column as a number. There are few rows.
pub(super) fn columns<'a>(rows: impl Iterator<Item = &'a Pattern>, n: usize) -> Vec<usize> {
    let mut columns = vec![0; n];
    rows.enumerate().for_each(|(place, row)| row.for_each_one(|at| columns[at] |= 1 << place));
    columns
}

/// Those of G. There are few bits in a message.
pub(super) fn generator_columns(encoder: &Encoder, n: usize) -> Vec<usize> {
    let k = encoder.data_indices().count();
    let rows: Vec<Pattern> = (0..k).map(|row| encoder.encode(&Pattern::with_ones(k, [row]))).collect();
    columns(rows.iter(), n)
}

/// For each message, the sum of the ratios, less those at which its codeword has a 1.
pub(super) fn agreements(columns: &[usize], k: usize, ratios: &[f32]) -> Vec<f32> {
    // The two lowest bits of a message choose a lane, and their stages of the transform are done at once.
    let signs = [0, 1, 2, 3].map(|column: u32| {
        f32x4::new([0, 1, 2, 3].map(|lane| 1.0 - 2.0 * ((column & lane).count_ones() % 2) as f32))
    });
    let mut sums = vec![f32x4::ZERO; (1usize << k).div_ceil(4)];
    columns.iter().zip(ratios).for_each(|(&column, &ratio)| sums[column / 4] += signs[column % 4] * ratio);
    let mut next = sums.clone();
    for _ in 2..k {
        let (low, high) = next.split_at_mut(sums.len() / 2);
        for ((sum, difference), &[one, other]) in low.iter_mut().zip(high).zip(sums.as_chunks().0) {
            (*sum, *difference) = (one + other, one - other);
        }
        std::mem::swap(&mut sums, &mut next);
    }
    bytemuck::cast_slice(&sums)[..1 << k].to_vec()
}

/// The signs of the ratios, with the cheapest set of flips that clears their syndrome.
fn cheapest(columns: &[usize], checks: usize, ratios: &[f32]) -> Pattern {
    let mut word = Pattern::from_fn(ratios.len(), |at| ratios[at] < 0.0);
    let mut syndrome = word.ones().fold(0, |syndrome, at| syndrome ^ columns[at]);
    if syndrome == 0 {
        return word;
    }
    let states = 1 << checks;
    let mut costs = vec![f32::INFINITY; states * (columns.len() + 1)];
    costs[0] = 0.0;
    for (at, (&column, ratio)) in columns.iter().zip(ratios).enumerate() {
        let (before, after) = costs[at * states..].split_at_mut(states);
        for (state, (cost, &kept)) in after.iter_mut().zip(&*before).enumerate() {
            let flipped = before[state ^ column] + ratio.abs();
            *cost = if flipped < kept { flipped } else { kept };
        }
    }
    for at in (0..columns.len()).rev() {
        if costs[(at + 1) * states + syndrome] < costs[at * states + syndrome] {
            word.flip(at, 1, 1);
            syndrome ^= columns[at];
        }
    }
    word
}
