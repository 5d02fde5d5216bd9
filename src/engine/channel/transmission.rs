//! A message cut into blocks, encoded, damaged and decoded.
//!
//! The wire is never stored. Any block can be worked out from the message and the error vector,
//! so memory is a few copies of the message however long the codewords are.

use std::ops::Range;

use serde::Serialize;

use super::{ErrorVector, packed};
use crate::Value;
use crate::correct::{Bits, Decision, Decoder, NamedCode, Outcome};
use crate::progress;

/// The most stretches in [`Arrival::overview`].
const OVERVIEW_LENGTH: usize = 512;
const BLOCKS_BETWEEN_REPORTS: usize = 1 << 18;

pub struct Transmission {
    pub message: Value,
    pub code: NamedCode,
    pub decoder: Decoder,
    pub errors: ErrorVector,
}

/// One block's journey.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    pub index: usize,
    pub sent: Bits,
    pub received: Bits,
    pub decision: Decision,
    pub outcome: Outcome,
}

/// How many blocks had each outcome.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Counts {
    pub clean: u64,
    pub corrected: u64,
    pub detected: u64,
    pub miscorrected: u64,
    pub undetected: u64,
}

/// What comes of a whole transmission.
pub struct Arrival {
    pub output: Vec<u8>,
    /// The message as it would arrive with no code, hit by the flips that fell on its data bits.
    pub uncoded: Vec<u8>,
    pub counts: Counts,
    /// The number of bits flipped on the wire.
    pub flips: u64,
    /// The first block among those with the worst outcome.
    pub worst: usize,
    /// The worst outcome in each of a number of equal stretches of blocks.
    pub overview: Vec<Outcome>,
}

impl Block {
    pub fn error(&self) -> Bits {
        self.sent ^ self.received
    }

    /// The word that the receiver ends up with.
    pub fn decoded(&self) -> Bits {
        self.decision.word(self.received)
    }
}

impl Counts {
    pub fn of(mut self, outcome: Outcome) -> u64 {
        *self.entry(outcome)
    }

    fn entry(&mut self, outcome: Outcome) -> &mut u64 {
        match outcome {
            Outcome::Clean => &mut self.clean,
            Outcome::Corrected => &mut self.corrected,
            Outcome::Detected => &mut self.detected,
            Outcome::Miscorrected => &mut self.miscorrected,
            Outcome::Undetected => &mut self.undetected,
        }
    }
}

impl Transmission {
    /// The number of bits that `code` puts on the wire for a message of so many bytes.
    pub fn wire_length_for(bytes: usize, code: &NamedCode) -> u64 {
        (8 * bytes as u64).div_ceil(code.k() as u64) * code.n() as u64
    }

    pub fn wire_length(&self) -> u64 {
        Self::wire_length_for(self.message.as_bytes().len(), &self.code)
    }

    pub fn block_count(&self) -> usize {
        (self.wire_length() / self.code.n() as u64) as usize
    }

    /// Where a block starts on the wire, from 0.
    pub fn start(&self, block: usize) -> u64 {
        block as u64 * self.code.n() as u64
    }

    /// Which bits of the message these blocks carry. The padding is left out.
    pub fn carried(&self, blocks: Range<usize>) -> Range<u64> {
        let length = 8 * self.message.as_bytes().len() as u64;
        let edge = |block: usize| length.min(block as u64 * self.code.k() as u64);
        edge(blocks.start)..edge(blocks.end)
    }

    pub fn blocks(&self, range: Range<usize>) -> impl Iterator<Item = Block> {
        let errors = self.errors.stretches(self.start(range.start), self.code.n());
        range.zip(errors).map(|(index, error)| self.block(index, error))
    }

    /// Sends the whole message.
    pub fn arrive(&self) -> Arrival {
        let (message, total) = (self.message.as_bytes(), self.block_count());
        let mut arrival = Arrival {
            output: message.to_vec(),
            uncoded: message.to_vec(),
            counts: Counts::default(),
            flips: 0,
            worst: 0,
            overview: vec![Outcome::Clean; total.min(OVERVIEW_LENGTH)],
        };
        let mut worst = Outcome::Clean;
        for (index, error) in (0..total).zip(self.errors.stretches(0, self.code.n())) {
            if (index + 1) % BLOCKS_BETWEEN_REPORTS == 0 {
                progress::report(index as u64, total as u64);
            }
            // An undamaged codeword decodes to its message, which the output already holds.
            if error.is_zero() {
                arrival.counts.clean += 1;
                continue;
            }
            let block = self.block(index, error);
            let start = index as u64 * self.code.k() as u64;
            packed::flip(&mut arrival.uncoded, start, self.code.message(error));
            if block.outcome != Outcome::Corrected {
                packed::flip(&mut arrival.output, start, self.code.message(block.decoded() ^ block.sent));
            }
            arrival.flips += error.weight() as u64;
            *arrival.counts.entry(block.outcome) += 1;
            if block.outcome > worst {
                (worst, arrival.worst) = (block.outcome, index);
            }
            let stretch = (index as u64 * arrival.overview.len() as u64 / total as u64) as usize;
            arrival.overview[stretch] = arrival.overview[stretch].max(block.outcome);
        }
        arrival
    }

    fn block(&self, index: usize, error: Bits) -> Block {
        let length = self.code.k();
        let sent =
            self.code.encode(packed::read(self.message.as_bytes(), index as u64 * length as u64, length));
        let received = sent ^ error;
        let decision = self.code.decide(received, self.decoder);
        Block { index, sent, received, decision, outcome: Outcome::of(sent, received, decision) }
    }
}
