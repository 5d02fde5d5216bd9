//! How many codewords have each weight. The smaller of a code and its dual is counted, and MacWilliams' identity
//! gives the other.

use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

use super::LinearCode;
use super::span::Span;
use crate::algebra::{Field, Matrix};

/// From weight 0 to n.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weights {
    pub own: Vec<BigUint>,
    pub dual: Vec<BigUint>,
}

impl Weights {
    /// `None` for the zero code, which has no two codewords.
    pub fn distance(&self) -> Option<usize> {
        least_weight(&self.own)
    }

    pub fn dual_distance(&self) -> Option<usize> {
        least_weight(&self.dual)
    }
}

fn least_weight(counts: &[BigUint]) -> Option<usize> {
    (1..counts.len()).find(|&weight| !counts[weight].is_zero())
}

impl LinearCode {
    /// `None` if both the code and its dual are too large to go through.
    pub fn weights(&self) -> Option<Weights> {
        self.size().weighing()?;
        let is_smaller = 2 * self.k() <= self.n();
        let counted =
            count(if is_smaller { &self.standard.reduced } else { &self.dual.reduced }, &self.field);
        let other = transform(&counted, self.field.order());
        let (own, dual) = if is_smaller { (counted, other) } else { (other, counted) };
        Some(Weights { own, dual })
    }
}

/// A word has the weight of its multiples, so only those whose first factor is 1 are visited.
fn count(basis: &Matrix, field: &Field) -> Vec<BigUint> {
    let mut counts = vec![0u64; basis.width + 1];
    for (index, row) in basis.rows.iter().enumerate().rev() {
        Span::new(field, row, &basis.rows[index + 1..]).walk(|_, weight| counts[weight] += 1);
    }
    let multiples = counts[1..].iter().map(|&count| BigUint::from(count) * (field.order() - 1));
    [1u8.into()].into_iter().chain(multiples).collect()
}

/// The dual has (Σ Aᵢ Kⱼ(i)) / |C| words of weight j. Krawtchouk's Kⱼ comes from its recurrence in j.
fn transform(counts: &[BigUint], q: usize) -> Vec<BigUint> {
    let (n, q) = (counts.len() as i64 - 1, q as i64);
    let mut sums = vec![BigInt::zero(); counts.len()];
    for (weight, count) in (0..).zip(counts).filter(|(_, count)| !count.is_zero()) {
        let (mut before, mut term) = (BigInt::zero(), BigInt::from(count.clone()));
        for (j, sum) in (0..).zip(&mut sums) {
            *sum += &term;
            let next =
                (&term * ((n - j) * (q - 1) + j - q * weight) - before * ((q - 1) * (n - j + 1))) / (j + 1);
            (before, term) = (term, next);
        }
    }
    let size: BigUint = counts.iter().sum();
    sums.into_iter().map(|sum| sum.into_parts().1 / &size).collect()
}
