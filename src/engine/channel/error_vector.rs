//! The error vector: a 1 wherever the wire flips a bit, so that received = sent ⊕ error.
//!
//! It is the noise with the user's clicks on top, and is never stored: any stretch is worked out
//! when it is wanted.

use super::Noise;
use crate::correct::Bits;
use crate::input::positions::Positions;

#[derive(Clone, Debug)]
pub struct ErrorVector {
    pub noise: Noise,
    /// Counted from 1. A click on a bit that the noise flipped puts it back.
    pub clicks: Positions,
}

impl ErrorVector {
    /// The errors from bit `start` (from 0) on, `length` at a time.
    pub fn stretches(&self, start: u64, length: usize) -> impl Iterator<Item = Bits> {
        let mut position = start;
        let mut word = self.word(start / 64);
        std::iter::repeat_with(move || {
            let (mut stretch, mut filled) = (Bits::zeros(length), 0);
            while filled < length {
                let used = (position % 64) as usize;
                let count = (64 - used).min(length - filled);
                let piece = word << used >> (64 - count);
                if piece != 0 {
                    stretch.write(filled, count, piece);
                }
                filled += count;
                position += count as u64;
                if used + count == 64 {
                    word = self.word(position / 64);
                }
            }
            stretch
        })
    }

    fn word(&self, index: u64) -> u64 {
        let (first, last) = (64 * index + 1, 64 * index + 64);
        let ranges = self.clicks.ranges();
        let ahead = &ranges[ranges.partition_point(|range| *range.end() < first)..];
        ahead.iter().take_while(|range| *range.start() <= last).fold(self.noise.word(index), |word, range| {
            let (before, after) = (range.start().saturating_sub(first), last.saturating_sub(*range.end()));
            word ^ (u64::MAX >> before & u64::MAX << after)
        })
    }
}
