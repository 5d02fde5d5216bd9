//! Linear congruences, and the Chinese remainder theorem.
//!
//! See Knuth, “The Art of Computer Programming”, volume 2, section 4.3.2.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Zero};

use super::Euclid;

/// The numbers that leave `residue` when divided by `modulus`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Congruence {
    pub residue: BigUint,
    pub modulus: BigUint,
}

/// One congruence's share of the sum that solves them all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term {
    /// The product of the other moduli.
    pub others: BigUint,
    /// Of that, modulo its own.
    pub inverse: BigUint,
    /// The residue times both.
    pub product: BigUint,
}

/// From 0 to `modulus` − 1.
pub fn reduced(number: &BigInt, modulus: &BigUint) -> BigUint {
    number.mod_floor(&modulus.clone().into()).into_parts().1
}

pub fn inverse(number: &BigUint, modulus: &BigUint) -> Option<BigUint> {
    match number % modulus {
        rest if rest.is_zero() => modulus.is_one().then_some(rest),
        rest => Euclid::new(modulus, &rest).inverse(),
    }
}

impl Congruence {
    /// The x for which `factor` x ≡ `value`, if there are any. `modulus` is not 0.
    pub fn solving(factor: &BigInt, value: &BigInt, modulus: &BigUint) -> Option<Self> {
        let (factor, value) = (reduced(factor, modulus), reduced(value, modulus));
        let common = factor.gcd(modulus);
        value.is_multiple_of(&common).then_some(())?;
        let modulus = modulus / &common;
        Some(Self {
            residue: inverse(&(factor / &common), &modulus)? * (value / &common) % &modulus,
            modulus,
        })
    }

    /// The numbers that keep both, if there are any. They are this residue plus a multiple of this modulus.
    pub fn and(&self, other: &Self) -> Option<Self> {
        let gap = BigInt::from(other.residue.clone()) - BigInt::from(self.residue.clone());
        let times = Self::solving(&self.modulus.clone().into(), &gap, &other.modulus)?;
        Some(Self {
            residue: &self.residue + &self.modulus * times.residue,
            modulus: &self.modulus * times.modulus,
        })
    }

    /// `None` if two of the moduli have a common factor.
    pub fn terms(all: &[Self]) -> Option<Vec<Term>> {
        let whole: BigUint = all.iter().map(|congruence| &congruence.modulus).product();
        let term = |Self { residue, modulus }: &Self| {
            let others = &whole / modulus;
            let inverse = inverse(&others, modulus)?;
            Some(Term { product: residue * &others * &inverse, others, inverse })
        };
        all.iter().map(term).collect()
    }
}
