//! The three channels: one that flips bits, one that erases them, and one that adds Gaussian noise to ±1.

use std::f64::consts::{LN_2, SQRT_2, TAU};

use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::Chance;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    Symmetric,
    Erasure,
    /// Gaussian noise, of which the receiver keeps only each value's sign.
    Hard,
    /// The same, with the whole value.
    Soft,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Channel {
    pub medium: Medium,
    /// The chance p, or Eb/N0 in decibels. With the energy of a message bit fixed, a lower rate meets more noise.
    pub level: BigRational,
}

impl Medium {
    pub fn is_gaussian(self) -> bool {
        matches!(self, Self::Hard | Self::Soft)
    }

    pub fn at(self, level: f64) -> Channel {
        Channel { medium: self, level: BigRational::from_float(level).unwrap_or_default() }
    }

    /// Shannon's limit: the level at which the capacity is this rate, which is below 1.
    pub fn limit(self, rate: f64) -> f64 {
        let (good, bad) = match self {
            Self::Symmetric => (0.0, 0.5),
            Self::Erasure => (0.0, 1.0),
            Self::Hard | Self::Soft => (20.0, -2.0),
        };
        boundary(good, bad, |level| self.at(level).capacity(rate) >= rate)
    }
}

impl Channel {
    pub fn level(&self) -> f64 {
        self.level.to_f64().unwrap_or_default()
    }

    /// Of the Gaussian noise, for a code of this rate.
    pub fn deviation(&self, rate: f64) -> f64 {
        (2.0 * rate * 10f64.powf(self.level() / 10.0)).sqrt().recip()
    }

    /// That a bit is erased, or that it arrives with the wrong sign.
    pub fn chance(&self, rate: f64) -> Chance {
        match self.medium.is_gaussian() {
            true => Chance::from(libm::erfc(1.0 / (self.deviation(rate) * SQRT_2)) / 2.0),
            false => Chance::from(&self.level),
        }
    }

    /// The same as a fraction, from which noise is drawn.
    pub fn probability(&self, rate: f64) -> BigRational {
        let of_signs = || BigRational::from_float(self.chance(rate).flips).unwrap_or_default();
        if self.medium.is_gaussian() { of_signs() } else { self.level.clone() }
    }

    /// In bits for each bit sent, as a code of this rate meets it.
    pub fn capacity(&self, rate: f64) -> f64 {
        match self.medium {
            Medium::Symmetric | Medium::Hard => self.chance(rate).capacity(),
            Medium::Erasure => self.chance(rate).stays,
            Medium::Soft => soft_capacity(self.deviation(rate)),
        }
    }

    /// The highest rate at which any code can have this bit error rate, which is below 1/2. On the Gaussian
    /// channel it is at most 2.
    pub fn highest_rate(&self, bit_error_rate: f64) -> f64 {
        let kept = Chance::from(bit_error_rate).capacity();
        match self.medium.is_gaussian() {
            true => boundary(0.0, 2.0, |rate| self.capacity(rate) >= rate * kept),
            false => self.capacity(1.0) / kept,
        }
    }
}

/// 1 − E log₂ (1 + e⁻ᴸ), where L is the ratio that a 0 arrives with. The trapezium rule is all but exact under a bell.
fn soft_capacity(deviation: f64) -> f64 {
    const STEP: f64 = 0.125;
    let term = |index: i32| {
        let noise = f64::from(index) * STEP;
        let ratio = 2.0 * (1.0 + deviation * noise) / (deviation * deviation);
        (-noise * noise / 2.0).exp() * ((-ratio).max(0.0) + (-ratio.abs()).exp().ln_1p())
    };
    1.0 - (-64..=64).map(term).sum::<f64>() * STEP / TAU.sqrt() / LN_2
}

/// Where `holds` stops holding, by halving.
fn boundary(mut inside: f64, mut outside: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..24 {
        let middle = (inside + outside) / 2.0;
        *(if holds(middle) { &mut inside } else { &mut outside }) = middle;
    }
    inside
}
