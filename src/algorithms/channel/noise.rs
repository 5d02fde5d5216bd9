//! The noise of a binary symmetric channel, as a function of seed, position and p alone.
//!
//! The seed gives each position a *draw*, a number from 0 up to 1, and the bit there flips when
//! its draw is below p. So any stretch can be had without those before it, and raising p only
//! adds flips.
//!
//! The draws of 64 neighbours are made together, a binary digit at a time: a *plane* is a word
//! holding one digit of each. Comparing a plane with p's digit settles half of the positions
//! still open, so about seven planes settle all 64.
//!
//! Planes come from SplitMix64, whose n-th output is a hash of its
//! seed and n. One such sequence gives each word of positions a seed, and that seed's sequence is
//! the word's planes. **Shared links depend on every detail of this, so it must never change.**
//!
//! ```
//! use algorithms::channel::Noise;
//!
//! let (light, heavy) = (Noise::new(1, &"1/10".parse().unwrap()), Noise::new(1, &"3/10".parse().unwrap()));
//! assert_eq!(light.word(1_000_000) & !heavy.word(1_000_000), 0);
//! ```

use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::split_mix;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Noise {
    key: u64,
    /// The first 64 binary digits of p after the point, or `None` for p = 1.
    digits: Option<u64>,
}

impl Noise {
    /// A `probability` outside 0 to 1 counts as the nearer of the two.
    pub fn new(seed: u64, probability: &BigRational) -> Self {
        let scaled = (probability.numer() << 64u32) / probability.denom();
        Self { key: split_mix(seed, 0), digits: if scaled.is_negative() { Some(0) } else { scaled.to_u64() } }
    }

    /// The flips at the 64 positions from `64 * index`, the first in the highest bit.
    pub fn word(&self, index: u64) -> u64 {
        let Some(mut digits) = self.digits else { return u64::MAX };
        let seed = split_mix(self.key, index);
        let (mut below, mut open, mut depth) = (0, u64::MAX, 0);
        // Once p has only zeros left, a draw that has matched it so far cannot be below it.
        while open != 0 && digits != 0 {
            let plane = split_mix(seed, depth);
            let digit = (digits >> 63).wrapping_neg();
            below |= open & digit & !plane;
            open &= !(plane ^ digit);
            digits <<= 1;
            depth += 1;
        }
        below
    }

    /// The draw at a position (from 0), as a multiple of 2⁻⁶⁴.
    pub fn draw(&self, position: u64) -> u64 {
        let seed = split_mix(self.key, position / 64);
        (0..64).fold(0, |draw, depth| draw << 1 | split_mix(seed, depth) >> (63 - position % 64) & 1)
    }
}
