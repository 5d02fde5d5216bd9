//! A generator polynomial, long division by it, and what it is sure to catch.

use crate::algebra::{Field, LongDivision, Polynomial};
use crate::correct::Bits;

pub const DEGREE_LIMIT: usize = 64;
pub const MESSAGE_LIMIT: usize = Bits::CAPACITY - DEGREE_LIMIT;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GeneratorError {
    Constant,
    TooHigh,
}

/// Its first bit is 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Generator(Bits);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Division {
    pub dividend: Bits,
    pub working: LongDivision,
    pub remainder: Bits,
}

impl Generator {
    /// Leading zeros are dropped.
    pub fn new(coefficients: Bits) -> Result<Self, GeneratorError> {
        let bits: Bits = coefficients.iter().skip_while(|bit| !bit).collect();
        match bits.len() {
            0 | 1 => Err(GeneratorError::Constant),
            length if length > DEGREE_LIMIT + 1 => Err(GeneratorError::TooHigh),
            _ => Ok(Self(bits)),
        }
    }

    pub fn bits(self) -> Bits {
        self.0
    }

    pub fn degree(self) -> usize {
        self.0.len() - 1
    }

    pub fn polynomial(self) -> Polynomial {
        Polynomial::from_highest(&self.0.digits())
    }

    /// # Panics
    /// If `dividend` has fewer bits than the degree.
    pub fn divide(self, dividend: Bits) -> Division {
        let working = LongDivision::new(dividend.digits(), &self.polynomial(), &Field::binary());
        Division { dividend, remainder: Bits::of_digits(working.remainder()), working }
    }

    /// The sender's division: of the message, with a zero appended for each check bit.
    pub fn check(self, message: Bits) -> Division {
        self.divide(message.iter().chain(Bits::zeros(self.degree()).iter()).collect())
    }

    pub fn encode(self, message: Bits) -> Bits {
        message.iter().chain(self.check(message).remainder.iter()).collect()
    }

    /// Every burst of up to this many bits is caught: the degree, less any factors of x.
    pub fn longest_sure_burst(self) -> usize {
        self.0.ones().next_back().unwrap_or(0)
    }

    /// Whether x + 1 divides it, so that every codeword has even weight.
    pub fn catches_odd_errors(self) -> bool {
        !self.0.is_odd()
    }

    /// The least distance between two errors that go unseen in a word of `length` bits.
    pub fn missed_pair(self, length: usize) -> Option<usize> {
        let (field, polynomial) = (Field::binary(), self.polynomial());
        let next = |power: &Polynomial| Some(power.shifted(1).remainder(&polynomial, &field));
        let powers: Vec<Polynomial> =
            std::iter::successors(Some(Polynomial::one()), next).take(length).collect();
        (1..length).find(|&gap| powers[length - 1 - gap] == powers[length - 1])
    }
}
