//! A discrete memoryless channel: for each input x, the distribution P(y|x) of the output.

use num_bigint::BigUint;
use num_traits::Zero;

use super::distribution::common_multiple;
use super::{Distribution, Joint, TooLong};
use crate::progress;

#[derive(Clone, Debug)]
pub struct Channel {
    rows: Vec<Distribution>,
    /// What brings each row to the denominator that all share.
    scales: Vec<BigUint>,
}

impl Channel {
    /// There must be a row, and all must be equally long.
    pub fn new(rows: Vec<Distribution>) -> Result<Self, TooLong> {
        let denominator = common_multiple(rows.iter().map(Distribution::total))?;
        Ok(Self { scales: rows.iter().map(|row| &denominator / row.total()).collect(), rows })
    }

    pub fn rows(&self) -> &[Distribution] {
        &self.rows
    }

    pub fn inputs(&self) -> usize {
        self.rows.len()
    }

    pub fn outputs(&self) -> usize {
        self.rows[0].len()
    }

    /// The bits in the denominator that all rows share.
    pub fn denominator_bits(&self) -> u64 {
        (&self.scales[0] * self.rows[0].total()).bits()
    }

    /// P(y|x) times that denominator.
    pub(super) fn weight(&self, x: usize, y: usize) -> BigUint {
        &self.rows[x].weights()[y] * &self.scales[x]
    }

    pub fn floats(&self) -> Vec<Vec<f64>> {
        self.rows.iter().map(Distribution::floats).collect()
    }

    /// P(x,y) = P(x) P(y|x).
    pub fn joint(&self, input: &Distribution) -> Joint {
        let row = |x: usize| {
            let factor = &input.weights()[x] * &self.scales[x];
            self.rows[x].weights().iter().map(|weight| weight * &factor).collect()
        };
        Joint::new((0..self.inputs()).map(row).collect()).expect("some input has some output")
    }

    /// P(y), the sum over x of P(x) P(y|x).
    pub fn output(&self, input: &Distribution) -> Distribution {
        let mut sums = vec![BigUint::zero(); self.outputs()];
        for x in input.support() {
            let (row, factor) = (&self.rows[x], &input.weights()[x] * &self.scales[x]);
            row.support().for_each(|y| sums[y] += &row.weights()[y] * &factor);
        }
        Distribution::derived(sums)
    }

    /// The cascade: the product of the two matrices. `next` must have an input for each output of this one.
    pub fn then(&self, next: &Self) -> Result<Self, TooLong> {
        let row = |(done, row)| {
            progress::report(done, self.inputs() as u64);
            next.output(row)
        };
        Self::new((0..).zip(&self.rows).map(row).collect())
    }
}
