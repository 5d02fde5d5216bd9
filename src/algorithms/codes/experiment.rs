//! Error rates by experiment, for any code on any channel.
//!
//! A block's message and noise depend only on the seed and its index, so a range can be split at will.

use std::cell::RefCell;
use std::ops::Range;

use num_rational::BigRational;
use rand_distr::{Distribution, StandardNormal};
use rand_pcg::Pcg32;

use super::{Code, Receiver};
use crate::channel::{Noise, split_mix};
use crate::correct::{Decoder, Pattern, Received};
use crate::rates::{Channel, Estimate, Medium, Rates};
use crate::simulate::Tally;

#[derive(Clone, Debug, PartialEq)]
pub struct Trial {
    pub channel: Channel,
    pub decoder: Decoder,
    pub iterations: usize,
    pub seed: u64,
}

/// The seed's streams, other than that of the flips.
#[derive(Clone, Copy)]
enum Stream {
    Messages = 1,
    Guesses,
    Gaussian,
}

impl Trial {
    /// The chance of a flip for a code of this rate, if the receiver gets nothing but bits.
    pub(super) fn flipping(&self, rate: f64) -> Option<BigRational> {
        matches!(self.channel.medium, Medium::Symmetric | Medium::Hard)
            .then(|| self.channel.probability(rate))
    }

    fn key(&self, stream: Stream, block: u64) -> u64 {
        split_mix(split_mix(self.seed, stream as u64), block)
    }

    fn coins(&self, stream: Stream, block: u64, length: usize) -> Pattern {
        let key = self.key(stream, block);
        Pattern::from_words(length, |index| split_mix(key, index))
    }

    /// What becomes of the codeword of each block.
    fn wire(&self, rate: f64) -> impl Fn(u64, Pattern) -> Received {
        let (noise, deviation) =
            (Noise::new(self.seed, &self.channel.probability(rate)), self.channel.deviation(rate) as f32);
        move |block, mut bits| {
            let (n, words) = (bits.length(), bits.words().len() as u64);
            let hits = |index| noise.word(block * words + index);
            match self.channel.medium {
                Medium::Symmetric | Medium::Hard => {
                    bits.flip_words(hits);
                    Received::Hard(bits)
                }
                Medium::Erasure => {
                    let (erased, key) = (Pattern::from_words(n, hits), self.key(Stream::Guesses, block));
                    bits.flip_words(|index| erased.words()[index as usize] & split_mix(key, index));
                    Received::Erased { bits, erased }
                }
                Medium::Soft => {
                    let mut random = Pcg32::new(self.key(Stream::Gaussian, block), 0);
                    let ratio = |bit: bool| {
                        let noise: f32 = StandardNormal.sample(&mut random);
                        (1.0 - 2.0 * f32::from(bit) + deviation * noise) * 2.0 / (deviation * deviation)
                    };
                    Received::Soft(bits.iter().map(ratio).collect())
                }
            }
        }
    }
}

impl Code {
    /// Sends these blocks of the seed's endless sequence, and decodes each.
    pub fn simulate(&self, trial: &Trial, blocks: Range<u64>) -> Tally {
        let mut trial = trial.clone();
        trial.channel.medium = self.hears(trial.channel.medium, trial.decoder);
        self.tuned_simulation(&trial, blocks.clone()).unwrap_or_else(|| self.simulate_plainly(&trial, blocks))
    }

    /// The same, block by block through the trait.
    fn simulate_plainly(&self, trial: &Trial, mut blocks: Range<u64>) -> Tally {
        let (wire, flips) = (trial.wire(self.rate()), trial.channel.chance(self.rate()).flips);
        let receiver = Receiver { decoder: trial.decoder, iterations: trial.iterations, flips };
        // The messages on their way, by their numbers. A symmetric code sends only zeros.
        let (messages, mut number) = (RefCell::new(Vec::new()), 0usize);
        let mut tally = Tally::default();
        let mut next = || {
            let block = blocks.next()?;
            number = number.wrapping_add(1);
            if self.is_symmetric() {
                return Some((number, wire(block, Pattern::zeros(self.n()))));
            }
            let message = trial.coins(Stream::Messages, block, self.k());
            let received = wire(block, self.encode(&message));
            messages.borrow_mut().push((number, message));
            Some((number, received))
        };
        self.decode_all(&receiver, &mut next, &mut |number, mut decoded| {
            let mut messages = messages.borrow_mut();
            if let Some(place) = messages.iter().position(|sent| sent.0 == number) {
                decoded.message ^= &messages.swap_remove(place).1;
            }
            // A word that is not rejected is a codeword, and so is right if its message is.
            let bit_errors = decoded.message.weight();
            tally +=
                Tally { blocks: 1, failed: u64::from(decoded.is_rejected || bit_errors > 0), bit_errors };
        });
        tally
    }

    /// What a tally says of the true rates, at 95% confidence.
    pub fn estimate(&self, tally: Tally) -> Rates<Estimate> {
        // The bits of a block fail together, so the independent trials are the blocks in both cases.
        let estimate = |total| Estimate::new(total, tally.blocks, 0.05);
        Rates {
            block: estimate(tally.failed as f64),
            bit: estimate(tally.bit_errors as f64 / self.k() as f64),
        }
    }
}
