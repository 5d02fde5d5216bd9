//! The codes whose error rates can be found. Nothing else in the lab asks what kind a code is.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use num_rational::BigRational;

use super::{Estimate, Rates, Theory};
use crate::channel::{self, ByteCode, CodeError, Noise};
use crate::correct::{Decoder, NamedCode};
use crate::simulate::{Experiment, Tally, run_bytewise};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Code {
    Named(NamedCode),
    ReedSolomon(ByteCode),
}

impl Code {
    /// The name in print.
    pub fn title(&self) -> String {
        match self {
            Self::Named(code) => code.title(),
            Self::ReedSolomon(code) => code.title(),
        }
    }

    /// Short enough for a menu or a plot.
    pub fn label(&self) -> String {
        if let Self::ReedSolomon(code) = self { code.label() } else { self.title() }
    }

    /// The bits that a block puts on the wire.
    pub fn wire_bits(&self) -> u64 {
        match self {
            Self::Named(code) => code.n() as u64,
            Self::ReedSolomon(code) => 8 * code.length() as u64,
        }
    }

    /// The bits of the message that a block carries.
    pub fn message_bits(&self) -> u64 {
        match self {
            Self::Named(code) => code.k() as u64,
            Self::ReedSolomon(code) => 8 * code.data() as u64,
        }
    }

    /// About how much work a block is, counted in the wire bits of a bit-sliced code.
    pub fn effort(&self) -> u64 {
        match self {
            Self::Named(_) => self.wire_bits(),
            Self::ReedSolomon(code) => 4 * (code.length() * (code.checks() + 8)) as u64,
        }
    }

    /// Whether the theory's bit error rate is exact, as its block error rate always is.
    pub fn has_exact_bits(&self, decoder: Decoder) -> bool {
        !matches!(self, Self::ReedSolomon(code) if decoder == Decoder::Correct && code.reach() > 0)
    }

    pub fn theory(&self, decoder: Decoder) -> Theory {
        match self {
            Self::Named(code) => Theory::of_named(code, decoder),
            Self::ReedSolomon(code) => Theory::of_bytes(*code, decoder),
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
            Self::ReedSolomon(code) => run_bytewise(*code, decoder, Noise::new(seed, &probability), blocks),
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
    type Err = CodeError;

    fn from_str(typed: &str) -> Result<Self, CodeError> {
        Ok(match typed.parse()? {
            channel::Code::Binary(code) => Self::Named(code),
            channel::Code::Bytes(code) => Self::ReedSolomon(code),
        })
    }
}

/// The name in a link.
impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Named(code) => code.fmt(formatter),
            Self::ReedSolomon(code) => code.fmt(formatter),
        }
    }
}
