//! The extended Euclidean algorithm.
//!
//! Every remainder is kept in the form s·a + t·b. The last one above zero is gcd(a, b), and if
//! that is 1, then t·b ≡ 1 (mod a): t is the inverse of b.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Zero};

/// `remainder` = `s`·a + `t`·b.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EuclidRow {
    /// How many times the row above was taken from the one above that. The first two rows have none.
    pub quotient: Option<BigUint>,
    pub remainder: BigUint,
    pub s: BigInt,
    pub t: BigInt,
}

/// The table: a row for a, a row for b, and one for each remainder down to the gcd.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Euclid {
    pub rows: Vec<EuclidRow>,
}

impl Euclid {
    /// # Panics
    /// If `b` is zero.
    pub fn new(a: &BigUint, b: &BigUint) -> Self {
        let given = |remainder: &BigUint, s: u8, t: u8| EuclidRow {
            quotient: None,
            remainder: remainder.clone(),
            s: s.into(),
            t: t.into(),
        };
        let mut rows = vec![given(a, 1, 0), given(b, 0, 1)];
        loop {
            let (upper, lower) = (&rows[rows.len() - 2], &rows[rows.len() - 1]);
            let (quotient, remainder) = upper.remainder.div_rem(&lower.remainder);
            if remainder.is_zero() {
                return Self { rows };
            }
            let times = BigInt::from(quotient.clone());
            let (s, t) = (&upper.s - &times * &lower.s, &upper.t - &times * &lower.t);
            rows.push(EuclidRow { quotient: Some(quotient), remainder, s, t });
        }
    }

    pub fn last(&self) -> &EuclidRow {
        &self.rows[self.rows.len() - 1]
    }

    pub fn gcd(&self) -> &BigUint {
        &self.last().remainder
    }

    /// The inverse of b modulo a, from 0 to a − 1.
    pub fn inverse(&self) -> Option<BigUint> {
        let modulus = BigInt::from(self.rows[0].remainder.clone());
        (self.gcd().is_one() && !modulus.is_zero()).then(|| self.last().t.mod_floor(&modulus).into_parts().1)
    }
}
