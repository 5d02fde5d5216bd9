//! Measures of information: entropy, divergence, mutual information, capacity and Markov sources.
//!
//! The definitions are those of Shannon, “A Mathematical Theory of Communication”, 1948. Probabilities are
//! exact, and a float appears only when a logarithm is taken. Every amount is in bits until a [`Unit`] converts it.
//!
//! ```
//! use algorithms::information::Distribution;
//!
//! let coin = Distribution::uniform(2);
//! assert_eq!(coin.entropy(), 1.0);
//! assert_eq!(coin.divergence(&Distribution::certain(0, 2)), f64::INFINITY);
//! ```

pub mod capacity;
mod channel;
mod distribution;
mod joint;
pub mod markov;
mod term;

pub use channel::Channel;
pub use distribution::{Distribution, over_one_denominator};
pub use joint::{Guesses, Joint};
pub use term::{Term, float, log2, total};

/// The most bits in a common denominator.
pub const DENOMINATOR_BITS: u64 = 8_192;

/// The exact numbers would pass so many bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLong(pub u64);

/// The base of the logarithms: 2, e or 10.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Bit,
    Nat,
    Hartley,
}

impl Unit {
    pub fn of_bits(self, bits: f64) -> f64 {
        match self {
            Self::Bit => bits,
            Self::Nat => bits * std::f64::consts::LN_2,
            Self::Hartley => bits * std::f64::consts::LOG10_2,
        }
    }
}

/// Rows as columns. They must be equally long.
pub fn transposed<T: Clone>(rows: &[impl AsRef<[T]>]) -> Vec<Vec<T>> {
    let width = rows.first().map_or(0, |row| row.as_ref().len());
    (0..width).map(|column| rows.iter().map(|row| row.as_ref()[column].clone()).collect()).collect()
}
