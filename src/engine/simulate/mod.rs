//! Error rates by experiment: draw the noise, decode every block, and count.
//!
//! Only the zero codeword is sent. For a linear code that loses nothing: the syndrome, and so the
//! repair, depends on the damage alone, and the same bits end up wrong whatever was sent.

mod tally;

use std::ops::Range;

use num_rational::BigRational;

use crate::channel::Noise;
use crate::correct::{Bits, Decoder, NamedCode, Outcome};
pub use tally::Tally;

/// An endless numbered sequence of blocks, each sent through a binary symmetric channel.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Experiment {
    pub code: NamedCode,
    pub decoder: Decoder,
    /// The chance that a bit flips.
    pub probability: BigRational,
    pub seed: u64,
}

impl Experiment {
    /// A block's fate depends only on the seed and its index, so a range can be split at will.
    pub fn run(&self, blocks: Range<u64>) -> Tally {
        let (noise, n) = (Noise::new(self.seed, &self.probability), self.code.n());
        let fate = |block: u64| {
            let mut received = Bits::zeros(n);
            for start in (0..n).step_by(64) {
                let (count, index) = ((n - start).min(64), block.wrapping_mul(4) + start as u64 / 64);
                received.write(start, count, noise.word(index) >> (64 - count));
            }
            let decision = self.code.decide(received, self.decoder);
            let failed = Outcome::of(Bits::zeros(n), received, decision) > Outcome::Corrected;
            let wrong = self.code.message(decision.word(received)).weight();
            Tally { blocks: 1, failed: failed.into(), bit_errors: wrong as u64 }
        };
        blocks.map(fate).sum()
    }
}
