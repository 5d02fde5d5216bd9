//! One term of a sum such as an entropy: a probability times the logarithm of an exact ratio.

use std::f64::consts::LN_2;

use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::Zero;

use crate::source::quotient;

/// `weight` × log₂ `ratio`. Neither need be in lowest terms, which would cost more than the whole sum.
#[derive(Clone, Debug)]
pub struct Term {
    pub weight: BigRational,
    /// `None` is infinite.
    pub ratio: Option<BigRational>,
}

impl Term {
    /// Each pair is a numerator and a denominator.
    pub fn new(weight: (&BigUint, &BigUint), (above, below): (&BigUint, &BigUint)) -> Self {
        Self {
            weight: fraction(weight.0, weight.1),
            ratio: (!below.is_zero()).then(|| fraction(above, below)),
        }
    }

    pub fn logarithm(&self) -> f64 {
        self.ratio.as_ref().map_or(f64::INFINITY, log2)
    }

    pub fn value(&self) -> f64 {
        self.ratio.as_ref().map_or(f64::INFINITY, |ratio| float(&self.weight) * log2(ratio))
    }
}

/// No measure here is negative, so a sum that rounding takes below 0 is 0.
pub fn total(terms: impl Iterator<Item = Term>) -> f64 {
    terms.fold(0.0, |sum, term| sum + term.value()).max(0.0)
}

pub(super) fn fraction(above: &BigUint, below: &BigUint) -> BigRational {
    BigRational::new_raw(above.clone().into(), below.clone().into())
}

/// Of a fraction that is not negative.
pub fn float(value: &BigRational) -> f64 {
    divided(value.numer().magnitude(), value.denom().magnitude())
}

pub(super) fn divided(above: &BigUint, below: &BigUint) -> f64 {
    let (mantissa, exponent) = quotient(above, below);
    mantissa * exponent.exp2()
}

/// Of a positive fraction, however large, small or near to 1.
pub fn log2(value: &BigRational) -> f64 {
    let (above, below) = (value.numer().magnitude(), value.denom().magnitude());
    let (mantissa, exponent) = quotient(above, below);
    match mantissa.log2() + exponent {
        rough if rough.abs() > 0.01 => rough,
        _ if above >= below => divided(&(above - below), below).ln_1p() / LN_2,
        _ => (-divided(&(below - above), below)).ln_1p() / LN_2,
    }
}
