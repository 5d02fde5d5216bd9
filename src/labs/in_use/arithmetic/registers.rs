//! What the coder in whole numbers does, change by change.

use algorithms::compress::arithmetic::whole::{Decoder, Encoder, Ending, Half, Registers};
use algorithms::compress::arithmetic::{Counts, Share};
use algorithms::compress::bits::{BitReader, BitWriter};
use algorithms::correct::Pattern;

/// The page steps through so many symbols.
pub const STEPPED: usize = 200;

pub struct Trace {
    pub start: Registers,
    /// The bits in a decoder's view at the start.
    pub first_value: Option<u64>,
    pub changes: Vec<Change>,
    /// All that an encoder sends.
    pub bits: String,
    /// Whether the changes stop short of the end.
    pub is_cut: bool,
}

/// The state after it.
#[derive(Clone, Copy)]
pub struct Change {
    pub symbol: usize,
    pub share: Share,
    /// The half that was doubled. Without one, the symbol has just narrowed the interval.
    pub half: Option<Half>,
    pub registers: Registers,
    pub owed: u64,
    /// How many bits have been sent.
    pub sent: usize,
    pub value: Option<u64>,
}

impl Trace {
    pub fn encoding(
        mut counts: Counts,
        message: impl Iterator<Item = usize>,
        width: u32,
        ending: Ending,
    ) -> Self {
        let (mut encoder, mut changes, mut is_cut) =
            (Encoder::new(width, BitWriter::new()), Vec::new(), false);
        for (index, symbol) in message.enumerate() {
            let share = counts.share(symbol);
            is_cut = index >= STEPPED;
            encoder.push(&mut counts, symbol, |&Encoder { registers, owed, ref writer }, half| {
                let sent = writer.bit_length() as usize;
                changes.extend((!is_cut).then_some(Change {
                    symbol,
                    share,
                    half,
                    registers,
                    owed,
                    sent,
                    value: None,
                }));
            });
        }
        let writer = encoder.finish(ending);
        let length = writer.bit_length() as usize;
        Self {
            start: Registers::new(width),
            first_value: None,
            changes,
            bits: Pattern::of_bytes(&writer.finish(), 0, length).to_string(),
            is_cut,
        }
    }

    /// With the symbols.
    pub fn decoding(mut counts: Counts, reader: BitReader, count: usize, width: u32) -> (Self, Vec<usize>) {
        let mut decoder = Decoder::new(width, reader);
        let (first_value, mut changes, mut message) = (Some(decoder.value), Vec::new(), Vec::new());
        for index in 0..count {
            let symbol = counts.find(decoder.registers.target(decoder.value, counts.total()));
            let share = counts.share(symbol);
            decoder.next(&mut counts, |decoder, half| {
                let change = Change {
                    symbol,
                    share,
                    half,
                    registers: decoder.registers,
                    owed: 0,
                    sent: 0,
                    value: Some(decoder.value),
                };
                changes.extend((index < STEPPED).then_some(change));
            });
            message.push(symbol);
        }
        (
            Self {
                start: Registers::new(width),
                first_value,
                changes,
                bits: String::new(),
                is_cut: count > STEPPED,
            },
            message,
        )
    }

    /// After so many changes: the registers, and a decoder's value.
    pub fn state(&self, count: usize) -> (Registers, Option<u64>) {
        count.checked_sub(1).map_or((self.start, self.first_value), |last| {
            (self.changes[last].registers, self.changes[last].value)
        })
    }

    /// What the change of this index sends. One past the last, that is all the rest.
    pub fn sent_by(&self, index: usize) -> &str {
        let start = index.checked_sub(1).map_or(0, |before| self.changes[before].sent);
        &self.bits[start..self.changes.get(index).map_or(self.bits.len(), |change| change.sent)]
    }
}

/// As books name the three doublings.
pub fn rule(half: Half) -> &'static str {
    match half {
        Half::Lower => "E1",
        Half::Upper => "E2",
        Half::Middle => "E3",
    }
}
