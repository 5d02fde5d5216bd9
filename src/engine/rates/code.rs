//! The codes whose error rates can be found. Nothing else in the lab asks what kind a code is.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use num_rational::BigRational;

use super::{Estimate, Rates, Theory};
use crate::correct::named::NameError;
use crate::correct::{Decoder, NamedCode};
use crate::simulate::{Experiment, Tally};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Code {
    Named(NamedCode),
}

impl Code {
    /// The name in print.
    pub fn title(&self) -> String {
        match self {
            Self::Named(code) => code.title(),
        }
    }

    /// The bits that a block puts on the wire.
    pub fn wire_bits(&self) -> u64 {
        match self {
            Self::Named(code) => code.n() as u64,
        }
    }

    /// The bits of the message that a block carries.
    pub fn message_bits(&self) -> u64 {
        match self {
            Self::Named(code) => code.k() as u64,
        }
    }

    pub fn theory(&self, decoder: Decoder) -> Theory {
        match self {
            Self::Named(code) => Theory::of_named(code, decoder),
        }
    }

    /// Sends these blocks of the seed's endless sequence, and decodes each.
    pub fn simulate(
        &self,
        decoder: Decoder,
        probability: &BigRational,
        seed: u64,
        blocks: Range<u64>,
    ) -> Tally {
        let probability = probability.clone();
        match self {
            Self::Named(code) => Experiment { code: code.clone(), decoder, probability, seed }.run(blocks),
        }
    }

    pub fn rate(&self) -> f64 {
        self.message_bits() as f64 / self.wire_bits() as f64
    }

    /// What a tally says of the true rates, at 95% confidence.
    pub fn estimate(&self, tally: Tally) -> Rates<Estimate> {
        // The bits of a block fail together, so the independent trials are the blocks in both cases.
        let estimate = |total| Estimate::new(total, tally.blocks, 0.05);
        Rates {
            block: estimate(tally.failed as f64),
            bit: estimate(tally.bit_errors as f64 / self.message_bits() as f64),
        }
    }
}

impl FromStr for Code {
    type Err = NameError;

    fn from_str(typed: &str) -> Result<Self, NameError> {
        typed.parse().map(Self::Named)
    }
}

/// The name in a link.
impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Named(code) => code.fmt(formatter),
        }
    }
}
