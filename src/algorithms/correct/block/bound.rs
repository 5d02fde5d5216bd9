//! The Hamming bound: the spheres round the codewords do not overlap, so they must fit among the 2^n words.

use num_bigint::BigUint;

use super::BlockCode;
use crate::correct::linear::bounds::shells;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HammingBound {
    /// How many words lie at distance 0, 1, …, t from a codeword.
    pub shells: Vec<BigUint>,
    /// The words in one sphere.
    pub sphere: BigUint,
    /// The words in all the spheres.
    pub covered: BigUint,
    /// All the words of length n.
    pub space: BigUint,
}

impl HammingBound {
    pub fn of(code: &BlockCode) -> Self {
        let shells = shells(2, code.n(), code.corrects());
        let sphere: BigUint = shells.iter().sum();
        Self { covered: &sphere * code.size(), space: BigUint::from(1u8) << code.n(), shells, sphere }
    }

    /// Whether every word is in some sphere.
    pub fn is_perfect(&self) -> bool {
        self.covered == self.space
    }

    /// The most codewords that the bound allows, for this length and radius.
    pub fn most_codewords(&self) -> BigUint {
        &self.space / &self.sphere
    }
}
