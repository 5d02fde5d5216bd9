//! A message cut into blocks, encoded, damaged and decoded.
//!
//! The codewords are not stored: any block can be worked out from the message and the errors.

use std::ops::Range;

use super::{ErrorVector, Interleaver, Outline, Pattern, packed};
use crate::correct::{Bits, Decision, Decoder, NamedCode, Outcome};
use crate::value::Value;

pub struct Transmission {
    pub message: Value,
    pub code: Outline,
    pub decoder: Decoder,
    pub errors: ErrorVector,
    pub layout: Interleaver,
    /// The flips from every cause, block after block.
    pub pattern: Pattern,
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

impl Block {
    pub fn error(&self) -> Bits {
        self.sent ^ self.received
    }

    /// The word that the receiver ends up with.
    pub fn decoded(&self) -> Bits {
        self.decision.word(self.received)
    }
}

impl Transmission {
    /// The number of bits that `code` puts on the wire for a message of so many bytes.
    pub fn wire_length_for(bytes: usize, code: &Outline) -> u64 {
        (8 * bytes as u64).div_ceil(code.k() as u64) * code.n() as u64
    }

    pub fn wire_length(&self) -> u64 {
        Self::wire_length_for(self.message.as_bytes().len(), &self.code)
    }

    pub fn block_count(&self) -> usize {
        (self.wire_length() / self.code.n() as u64) as usize
    }

    /// Where a bit of a block travels on the wire. All count from 0.
    pub fn position(&self, block: usize, index: usize) -> u64 {
        self.layout.position(block, index) as u64
    }

    /// Which bits of the message these blocks carry. The padding is left out.
    pub fn carried(&self, blocks: Range<usize>) -> Range<u64> {
        let length = 8 * self.message.as_bytes().len() as u64;
        let edge = |block: usize| length.min(block as u64 * self.code.k() as u64);
        edge(blocks.start)..edge(blocks.end)
    }

    /// Under a short code.
    pub fn blocks(&self, range: Range<usize>) -> impl Iterator<Item = Block> {
        let length = self.code.n();
        range.map(move |index| self.block(index, self.pattern.word(index * length, length)))
    }

    /// The blocks with at least one flip, in order.
    #[inline]
    pub fn damaged(&self) -> impl Iterator<Item = usize> {
        let (length, mut next) = (self.code.n(), 0);
        std::iter::from_fn(move || {
            let hit = self.pattern.next_one(next * length)?;
            // In heavy noise it is usually the very next block, and dividing is slow.
            next = 1 + if hit < (next + 1) * length { next } else { hit / length };
            Some(next - 1)
        })
    }

    /// The codewords of a message, one after another.
    pub fn codewords(message: &[u8], code: &NamedCode) -> Pattern {
        let (n, k) = (code.n(), code.k());
        let mut words = Pattern::zeros((8 * message.len()).div_ceil(k) * n);
        let messages = if k <= 8 { 0..1 << k } else { 0..0 };
        let table: Vec<Bits> = messages.map(|number| code.encode(Bits::from_number(number, k))).collect();
        for block in 0..words.length() / n {
            let piece = packed::read(message, block as u64 * k as u64, k);
            words.flip_word(
                block * n,
                if k <= 8 { table[piece.number() as usize] } else { code.encode(piece) },
            );
        }
        words
    }

    pub(super) fn block(&self, index: usize, error: Bits) -> Block {
        let length = self.code.k();
        let sent = self.code.binary().encode(packed::read(
            self.message.as_bytes(),
            index as u64 * length as u64,
            length,
        ));
        let received = sent ^ error;
        let decision = self.code.binary().decide(received, self.decoder);
        Block { index, sent, received, decision, outcome: Outcome::of(sent, received, decision) }
    }
}
