//! Syndrome decoding of a binary code by a table, in which a tie is reported and not repaired.

use super::dense::columns;
use crate::correct::Pattern;
use crate::correct::ldpc::Encoder;
use crate::rates::{Knowledge, Rates, Theory};

/// The most syndromes times positions.
const EFFORT: usize = 1 << 22;
/// Up to this length, every pattern of errors is tried for the bit error rate.
const ENUMERATED: usize = 16;

pub(super) struct Cosets {
    columns: Vec<usize>,
    /// For each syndrome, a position in its lightest error, unless several errors are lightest.
    positions: Vec<Option<u16>>,
    /// How many errors of each weight are repaired.
    repaired: Vec<usize>,
}

impl Cosets {
    /// `None` if the table would be too large.
    pub fn new(encoder: &Encoder, n: usize) -> Option<Self> {
        let count = 1usize
            .checked_shl(encoder.independent().count() as u32)
            .filter(|count| count.saturating_mul(n) <= EFFORT)?;
        let columns = columns(encoder.independent(), n);
        let (mut weights, mut ways, mut positions) =
            (vec![usize::MAX; count], vec![0; count], vec![None; count]);
        let (mut lighter, mut repaired) = (vec![0], vec![1]);
        weights[0] = 0;
        while !lighter.is_empty() {
            let (weight, mut reached) = (repaired.len(), Vec::new());
            for (from, (at, column)) in
                lighter.iter().flat_map(|from| (0..).zip(&columns).map(move |step| (from, step)))
            {
                let syndrome = from ^ column;
                if weights[syndrome] > weight {
                    (weights[syndrome], positions[syndrome]) = (weight, Some(at));
                    reached.push(syndrome);
                }
                ways[syndrome] += usize::from(weights[syndrome] == weight);
            }
            // A lone lightest error can be reached by each of its positions, and by no other.
            reached
                .iter()
                .filter(|&&syndrome| ways[syndrome] > weight)
                .for_each(|&syndrome| positions[syndrome] = None);
            repaired.push(reached.iter().filter(|&&syndrome| positions[syndrome].is_some()).count());
            lighter = reached;
        }
        Some(Self { columns, positions, repaired })
    }

    /// Says whether it could.
    pub fn repair(&self, word: &mut Pattern) -> bool {
        let mut syndrome = 0;
        word.for_each_one(|at| syndrome ^= self.columns[at]);
        while let Some(at) = self.positions[syndrome].map(usize::from) {
            word.flip(at, 1, 1);
            syndrome ^= self.columns[at];
        }
        syndrome == 0
    }

    /// The share of the errors of each weight that are not repaired.
    fn failing(&self) -> impl Iterator<Item = f64> {
        let n = self.columns.len();
        (0..=n).scan(1.0, move |ways: &mut f64, weight| {
            let failing = 1.0 - self.repaired.get(weight).map_or(0.0, |&count| count as f64 / *ways);
            *ways = *ways * (n - weight) as f64 / (weight + 1) as f64;
            Some(failing)
        })
    }

    /// So many errors are always repaired.
    pub fn reach(&self) -> usize {
        self.failing().take_while(|&share| share == 0.0).count() - 1
    }

    /// `wrong` counts the ones in the `k` bits of a word's message.
    pub fn theory(&self, k: usize, wrong: impl Fn(&Pattern) -> u64) -> Theory {
        let n = self.columns.len();
        // For each weight, its errors, and the message bits that they leave wrong.
        let mut sums = vec![(0, 0); n + 1];
        for errors in if n <= ENUMERATED { 0..1u64 << n } else { 0..0 } {
            let mut word = Pattern::from_words(n, |_| errors << (64 - n));
            self.repair(&mut word);
            let sum = &mut sums[errors.count_ones() as usize];
            *sum = (sum.0 + 1, sum.1 + wrong(&word) as usize);
        }
        let rates = |(block, (count, wrong)): (f64, (usize, usize))| Rates {
            block,
            bit: wrong as f64 / (count * k).max(1) as f64,
        };
        let bits = if n <= ENUMERATED { Knowledge::Exact } else { Knowledge::Unknown };
        Theory::by_weight(self.failing().zip(sums).map(rates).collect(), bits)
    }
}
