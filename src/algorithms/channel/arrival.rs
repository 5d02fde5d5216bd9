//! What the receiver makes of a whole transmission.
//!
//! The codes are linear, so what becomes of a block depends on its errors and not on its message.
//! Only damaged blocks need be looked at, and each pattern of errors in a short block is decoded once.

use serde::Serialize;

use super::{Transmission, packed};
use crate::correct::{Bits, Outcome};
use crate::progress;

/// The most stretches in [`Arrival::overview`].
const OVERVIEW_LENGTH: usize = 512;
/// The longest block whose patterns of errors are remembered.
const SHORT_BLOCK: usize = 16;
const BLOCKS_BETWEEN_REPORTS: usize = 1 << 20;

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
    /// The worst outcome, and the first block that has it.
    pub worst: (Outcome, usize),
    /// The worst outcome in each of a number of equal stretches of blocks.
    pub overview: Vec<Outcome>,
}

/// A block's outcome, and which of its data bits are wrong with the code and without.
#[derive(Clone, Copy)]
struct Effect<Mask> {
    outcome: Outcome,
    decoded: Mask,
    uncoded: Mask,
}

impl Counts {
    pub fn of(mut self, outcome: Outcome) -> u64 {
        *self.entry(outcome)
    }

    /// Moves a block from the clean ones to its true outcome.
    pub fn count(&mut self, outcome: Outcome) {
        self.clean -= 1;
        *self.entry(outcome) += 1;
    }

    pub(super) fn entry(&mut self, outcome: Outcome) -> &mut u64 {
        match outcome {
            Outcome::Clean => &mut self.clean,
            Outcome::Corrected => &mut self.corrected,
            Outcome::Detected => &mut self.detected,
            Outcome::Miscorrected => &mut self.miscorrected,
            Outcome::Undetected => &mut self.undetected,
        }
    }
}

impl Arrival {
    /// As if every block were clean.
    pub fn unharmed(transmission: &Transmission) -> Self {
        let (message, total) = (transmission.message.as_bytes(), transmission.block_count());
        Self {
            output: message.to_vec(),
            uncoded: message.to_vec(),
            counts: Counts { clean: total as u64, ..Counts::default() },
            flips: transmission.pattern.weight(),
            worst: (Outcome::Clean, 0),
            overview: vec![Outcome::Clean; total.min(OVERVIEW_LENGTH)],
        }
    }

    /// The blocks may come in any order.
    pub fn note_first_copy(&mut self, index: usize, outcome: Outcome, total: usize) {
        if outcome > self.worst.0 || outcome == self.worst.0 && index < self.worst.1 {
            self.worst = (outcome, index);
        }
        let stretch = (index as u64 * self.overview.len() as u64 / total as u64) as usize;
        self.overview[stretch] = self.overview[stretch].max(outcome);
    }
}

impl Transmission {
    /// Sends the whole message under a short code.
    pub fn arrive(&self) -> Arrival {
        let (message, total) = (self.message.as_bytes(), self.block_count());
        let (n, k) = (self.code.n(), self.code.k());
        let (mut output, mut uncoded) = (message.to_vec(), message.to_vec());
        let mut overview = vec![Outcome::Clean; total.min(OVERVIEW_LENGTH)];
        let mut known: Vec<Option<Effect<u16>>> = vec![None; if n <= SHORT_BLOCK { 1 << n } else { 0 }];
        let (mut tally, mut worst) = ([0; Outcome::ALL.len()], (Outcome::Clean, 0));
        let (mut stretch, mut stretch_end, mut next_report) = (0, 0, BLOCKS_BETWEEN_REPORTS);
        for index in self.damaged() {
            let outcome = if n <= SHORT_BLOCK {
                let slot = &mut known[self.pattern.read(index * n, n) as usize];
                let effect = *slot.get_or_insert_with(|| self.short_effect(index));
                packed::flip_short(&mut uncoded, index * k, effect.uncoded);
                packed::flip_short(&mut output, index * k, effect.decoded);
                effect.outcome
            } else {
                let effect = self.effect(index);
                packed::flip(&mut uncoded, (index * k) as u64, effect.uncoded);
                packed::flip(&mut output, (index * k) as u64, effect.decoded);
                effect.outcome
            };
            tally[outcome as usize] += 1;
            if outcome > worst.0 {
                worst = (outcome, index);
            }
            if index >= stretch_end {
                let (stretches, total) = (overview.len() as u64, total as u64);
                stretch = (index as u64 * stretches / total) as usize;
                stretch_end = ((stretch as u64 + 1) * total).div_ceil(stretches) as usize;
                if index >= next_report {
                    progress::report(index as u64, total);
                    next_report = index + BLOCKS_BETWEEN_REPORTS;
                }
            }
            overview[stretch] = overview[stretch].max(outcome);
        }
        let [_, corrected, detected, miscorrected, undetected] = tally;
        let clean = total as u64 - tally.iter().sum::<u64>();
        let counts = Counts { clean, corrected, detected, miscorrected, undetected };
        Arrival { output, uncoded, counts, flips: self.pattern.weight(), worst, overview }
    }

    fn effect(&self, index: usize) -> Effect<Bits> {
        let block = self.block(index, self.pattern.word(index * self.code.n(), self.code.n()));
        let [decoded, uncoded] =
            [block.decoded() ^ block.sent, block.error()].map(|wrong| self.code.binary().message(wrong));
        Effect { outcome: block.outcome, decoded, uncoded }
    }

    #[cold]
    fn short_effect(&self, index: usize) -> Effect<u16> {
        let Effect { outcome, decoded, uncoded } = self.effect(index);
        let [decoded, uncoded] =
            [decoded, uncoded].map(|mask| (mask.number() << (SHORT_BLOCK - mask.len())) as u16);
        Effect { outcome, decoded, uncoded }
    }
}
