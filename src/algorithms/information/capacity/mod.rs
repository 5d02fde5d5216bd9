//! A channel's capacity: the greatest mutual information that any input distribution gives.
//!
//! For any input, let D(x) be the divergence of row x from the output that it gives. Then I(X;Y) is the mean of
//! D(x), and no input gives more than the greatest D(x). So every trial brackets the capacity, and [`plain`] and
//! [`climb`] differ only in how they choose the next.

mod newton;
pub mod plain;
mod shape;

pub use newton::climb;
pub use shape::{Shape, exponents};

use super::Channel;

/// I(X;Y) as a function of the input distribution, in floating point.
#[derive(Clone, Debug)]
pub struct Hill {
    rows: Vec<Vec<f64>>,
    row_entropies: Vec<f64>,
}

/// One input distribution, and what it shows of the capacity.
#[derive(Clone, Debug, PartialEq)]
pub struct Trial {
    pub input: Vec<f64>,
    pub output: Vec<f64>,
    /// D(x). It is infinite for an unused input that alone reaches some output.
    pub divergences: Vec<f64>,
    /// I(X;Y).
    pub lower: f64,
    pub upper: f64,
}

impl Trial {
    pub fn gap(&self) -> f64 {
        self.upper - self.lower
    }
}

impl Hill {
    pub fn new(channel: &Channel) -> Self {
        let rows = channel.floats();
        Self { row_entropies: rows.iter().map(|row| entropy(row)).collect(), rows }
    }

    pub fn uniform(&self) -> Trial {
        self.trial(vec![1.0; self.rows.len()])
    }

    /// `weights` are scaled to sum to 1.
    pub fn trial(&self, weights: Vec<f64>) -> Trial {
        let sum: f64 = weights.iter().sum();
        let input: Vec<f64> = weights.into_iter().map(|weight| weight / sum).collect();
        let output = mixture(&input, &self.rows);
        let surprises: Vec<f64> = output.iter().map(|share| -share.log2()).collect();
        let divergence = |(row, entropy): (&Vec<f64>, &f64)| (mean(row, &surprises) - entropy).max(0.0);
        let divergences: Vec<f64> = self.rows.iter().zip(&self.row_entropies).map(divergence).collect();
        let upper = divergences.iter().copied().fold(0.0, f64::max);
        Trial { lower: mean(&input, &divergences).min(upper), upper, input, output, divergences }
    }
}

/// Shannon and Hartley's capacity, in bits a second, of a band of so many hertz with white Gaussian noise.
pub fn of_band(bandwidth: f64, signal_to_noise: f64) -> f64 {
    bandwidth * signal_to_noise.ln_1p() / std::f64::consts::LN_2
}

/// What has no share counts for nothing, even if it is infinite.
pub(super) fn mean(shares: &[f64], values: &[f64]) -> f64 {
    shares
        .iter()
        .zip(values)
        .filter(|(share, _)| **share > 0.0)
        .fold(0.0, |sum, (share, value)| sum + share * value)
}

pub(super) fn entropy(shares: &[f64]) -> f64 {
    shares.iter().filter(|&&share| share > 0.0).fold(0.0, |sum, share| sum - share * share.log2())
}

/// A row vector times a matrix.
pub(super) fn mixture(shares: &[f64], rows: &[Vec<f64>]) -> Vec<f64> {
    let mut mixed = vec![0.0; rows[0].len()];
    for (share, row) in shares.iter().zip(rows).filter(|(share, _)| **share > 0.0) {
        mixed.iter_mut().zip(row).for_each(|(sum, entry)| *sum += share * entry);
    }
    mixed
}
