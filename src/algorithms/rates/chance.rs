//! The channel's one number, p, and what Shannon's theorem makes of it.

use std::f64::consts::LN_2;

use num_rational::BigRational;
use num_traits::{One, ToPrimitive};

/// The chances that a bit flips and that it stays. Both are kept, since a float next to 1 loses the other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Chance {
    pub flips: f64,
    pub stays: f64,
}

impl From<f64> for Chance {
    fn from(flips: f64) -> Self {
        Self { flips, stays: 1.0 - flips }
    }
}

impl From<&BigRational> for Chance {
    fn from(flips: &BigRational) -> Self {
        let float = |exact: &BigRational| exact.to_f64().unwrap_or_default();
        Self { flips: float(flips), stays: float(&(BigRational::one() - flips)) }
    }
}

impl Chance {
    /// 1 − H(p): the most message bits that one bit on the wire can carry reliably.
    pub fn capacity(self) -> f64 {
        let bias = self.stays - self.flips;
        // Near p = 1/2 the entropy is almost 1, and subtracting it would leave only rounding.
        if bias.abs() < 0.5 {
            return (bias * bias.atanh() + (-bias * bias).ln_1p() / 2.0) / LN_2;
        }
        let term = |chance: f64| if chance > 0.0 { chance * chance.log2() } else { 0.0 };
        1.0 + term(self.flips) + term(self.stays)
    }

    /// The chances of exactly 0, 1, …, `length` flips among `length` bits.
    pub fn binomial(self, length: usize) -> impl Iterator<Item = f64> {
        let length = length as i32;
        (0..=length).scan(1.0, move |ways: &mut f64, flips| {
            // The power goes in by halves, since it can underflow where the whole term does not.
            let half = *ways * self.flips.powi(flips / 2) * self.stays.powi(length - flips);
            *ways = *ways * f64::from(length - flips) / f64::from(flips + 1);
            Some(half * self.flips.powi(flips - flips / 2))
        })
    }
}
