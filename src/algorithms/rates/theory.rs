//! Exact error rates.
//!
//! All error patterns of one weight are equally likely, so a rate is a sum over the weights: the
//! chance of that weight, times the harm that its patterns do on average. No term is negative,
//! so nothing cancels, and the sum is as accurate at p = 10⁻¹⁰⁰ as at p = 0.1.
//!
//! For a Reed-Solomon code the weight counts wrong bytes. Its block rate is exact too, but its bit
//! rate is an approximation: it takes a block that is past repair to be miscorrected as often as a
//! random word would be, and a miscorrection to put random values in t bytes.

use std::cmp::Ordering;

use super::{Chance, Channel, Medium, Rates};
use crate::channel::ByteCode;
use crate::correct::named::Family;
use crate::correct::{Decoder, NamedCode};

/// How well a bit error rate is known. A block error rate is always exact.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Knowledge {
    Exact,
    Approximate,
    Unknown,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Theory {
    /// The error rates given that exactly 0, 1, …, n symbols are hit. `bit` is the share of wrong symbols.
    pub(super) by_weight: Vec<Rates<f64>>,
    symbol_bits: i32,
    /// The share of a failed block that the decoder scrambles, where `by_weight` leaves that out.
    scrambled: f64,
    pub bits: Knowledge,
}

impl Theory {
    /// Of a binary code.
    pub fn by_weight(by_weight: Vec<Rates<f64>>, bits: Knowledge) -> Self {
        Self { by_weight, symbol_bits: 1, scrambled: 0.0, bits }
    }

    /// Of `n` bits in which nothing is repaired.
    pub fn unrepaired(n: usize) -> Self {
        let rates = |weight| Rates { block: f64::from(weight > 0), bit: weight as f64 / n as f64 };
        Self::by_weight((0..=n).map(rates).collect(), Knowledge::Exact)
    }

    /// The same where what is counted is symbols of so many bits.
    pub fn of_symbols(self, bits: usize) -> Self {
        Self { symbol_bits: bits as i32, ..self }
    }

    /// Of a decoder that repairs up to `reach` errors and no more, in a code that treats all its positions alike.
    /// `shares` has, for each weight, the share of the words of that weight that are codewords.
    pub fn bounded(shares: &[f64], reach: usize, bits: Knowledge) -> Self {
        let n = shares.len() - 1;
        let choices = |count: usize| {
            (0..=count.min(reach)).scan(1.0, move |ways: &mut f64, taken| {
                Some((taken, std::mem::replace(ways, *ways * (count - taken) as f64 / (taken + 1) as f64)))
            })
        };
        // A word moves to the codeword, if any, that has so many of its ones cleared and so many others set.
        let rates = |weight: usize| {
            let gain = choices(weight).flat_map(|(cleared, some)| {
                choices(n - weight).take(reach + 1 - cleared).map(move |(set, more)| {
                    some * shares[weight - cleared + set] * more * (set as f64 - cleared as f64)
                })
            });
            match weight <= reach {
                true => Rates { block: 0.0, bit: 0.0 },
                false => Rates { block: 1.0, bit: (weight as f64 + gain.sum::<f64>()) / n as f64 },
            }
        };
        Self::by_weight((0..=n).map(rates).collect(), bits)
    }

    pub fn of_named(code: &NamedCode, decoder: Decoder) -> Self {
        let n = code.n();
        let mends = if decoder == Decoder::Correct { (code.distance() - 1) / 2 } else { 0 };
        let weights = (0..=n).map(|weight| weight as f64);
        // The mean number of wrong bits after decoding. Each of these codes has a symmetry that takes
        // any position to any other, so the message bits get their fair share of them.
        let left: Vec<f64> = match code.family() {
            _ if mends == 0 => weights.collect(),
            Family::None | Family::Parity => weights.collect(),
            Family::Repetition => (0..=n).map(|weight| after_vote(n, weight) as f64).collect(),
            Family::Hamming => after_one_repair(&hamming_shares(n)),
            Family::Secded => after_one_repair(&extended(&hamming_shares(n - 1))),
        };
        let rates = |(weight, left): (usize, f64)| match weight <= mends {
            true => Rates { block: 0.0, bit: 0.0 },
            false => Rates { block: 1.0, bit: left / n as f64 },
        };
        Self::by_weight(left.into_iter().enumerate().map(rates).collect(), Knowledge::Exact)
    }

    pub fn of_bytes(code: ByteCode, decoder: Decoder) -> Self {
        let (n, mends) = (code.length(), if decoder == Decoder::Correct { code.reach() } else { 0 });
        let rates = |weight: usize| match weight <= mends {
            true => Rates { block: 0.0, bit: 0.0 },
            false => Rates { block: 1.0, bit: weight as f64 / n as f64 },
        };
        // The share of all words that lie t bytes from a codeword: C(n, t) 255^t out of 256^checks.
        let factors = (0..mends).map(|taken| (n - taken) as f64 / (taken + 1) as f64 * 255.0 / 65536.0);
        let fooled = factors.product::<f64>() / if code.checks() % 2 == 1 { 256.0 } else { 1.0 };
        let scrambled = fooled * mends as f64 / n as f64;
        let bits = if mends > 0 { Knowledge::Approximate } else { Knowledge::Exact };
        Self { by_weight: (0..=n).map(rates).collect(), symbol_bits: 8, scrambled, bits }
    }

    /// For a code of this rate. Soft decisions have a theory only where they are as good as sending no code.
    pub fn on(&self, channel: &Channel, rate: f64) -> Rates<f64> {
        self.at(channel.chance(if channel.medium == Medium::Soft { 1.0 } else { rate }))
    }

    pub fn at(&self, chance: Chance) -> Rates<f64> {
        let (mut block, mut bit) = (0.0, 0.0);
        // A symbol is wrong with chance 1 − (1 − p)^m = p (1 + (1 − p) + …), in which nothing cancels.
        let exposure: f64 = (0..self.symbol_bits).map(|power| chance.stays.powi(power)).sum();
        let symbol = Chance { flips: chance.flips * exposure, stays: chance.stays.powi(self.symbol_bits) };
        for (likelihood, harm) in symbol.binomial(self.by_weight.len() - 1).zip(&self.by_weight) {
            block += likelihood * harm.block;
            bit += likelihood * harm.bit / exposure;
        }
        bit += self.scrambled * (block / 2.0 - bit);
        Rates { block: block.min(1.0), bit: bit.min(1.0) }
    }
}

/// The wrong bits after a majority vote, in which a tie changes nothing.
fn after_vote(n: usize, weight: usize) -> usize {
    match (2 * weight).cmp(&n) {
        Ordering::Less => 0,
        Ordering::Equal => weight,
        Ordering::Greater => n,
    }
}

/// For each weight, the share of the words of that weight that are Hamming codewords.
fn hamming_shares(n: usize) -> Vec<f64> {
    let mut shares = vec![0.0; n + 1];
    shares[0] = 1.0;
    // The code is perfect: a word is a codeword, or is one flip above or below exactly one.
    for weight in 1..n / 2 {
        shares[weight + 1] =
            (1.0 - shares[weight] - weight as f64 * shares[weight - 1]) / (n - weight) as f64;
    }
    // Past the middle that rule magnifies rounding, but the complement of a codeword is a codeword.
    (0..=n).map(|weight| shares[weight.min(n - weight)]).collect()
}

/// The same shares once an overall parity bit is added, which is 1 in `weight` out of `n` words.
fn extended(shares: &[f64]) -> Vec<f64> {
    let n = shares.len();
    let share = |weight: usize| match weight {
        _ if weight % 2 == 1 => 0.0,
        _ if weight == 0 || weight == n => 1.0,
        _ => (shares[weight] * (n - weight) as f64 + shares[weight - 1] * weight as f64) / n as f64,
    };
    (0..=n).map(share).collect()
}

/// The mean weight of the words of each weight, after those next to a codeword have moved to it.
fn after_one_repair(shares: &[f64]) -> Vec<f64> {
    let n = shares.len() - 1;
    let mean = |weight: usize| {
        let gains = shares.get(weight + 1).map_or(0.0, |share| (n - weight) as f64 * share);
        let loses = weight.checked_sub(1).map_or(0.0, |lighter| weight as f64 * shares[lighter]);
        weight as f64 + gains - loses
    };
    (0..=n).map(mean).collect()
}
