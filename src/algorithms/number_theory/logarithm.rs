//! Discrete logarithms modulo p: given g and g^x, find x.
//!
//! Trying each exponent in turn takes up to p steps. Shanks's method writes x = im + j with m just
//! past √p, lists the baby steps g^j, and takes giant steps of g^−m until it lands in the list.
//!
//! Follows Shanks, “Class Number, a Theory of Factorization, and Genera”, 1971.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use super::congruence::inverse;
use super::factor::trial_division;

/// The longest prime for [`order`] and [`giant_steps`], whose work grows as its square root.
pub const SEARCH_BITS: u64 = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Search {
    /// The least that fits.
    pub exponent: Option<u64>,
    pub steps: u64,
}

/// Tries the exponents from 1 to `limit`.
pub fn one_by_one(base: &BigUint, target: &BigUint, prime: &BigUint, limit: u64) -> Search {
    let powers = std::iter::successors(Some(base % prime), |power| Some(power * base % prime));
    let exponent = (1..=limit).zip(powers).find(|(_, power)| power == target).map(|(exponent, _)| exponent);
    Search { exponent, steps: exponent.unwrap_or(limit) }
}

/// Shanks's method, for the least positive exponent. The base shares no factor with the modulus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shanks {
    pub base: u64,
    pub target: u64,
    pub modulus: u64,
    /// m.
    pub stride: u64,
    /// g^−m.
    pub back: u64,
    /// The i and j for which so many giant steps from the target reach g^j.
    pub landing: Option<(u64, u64)>,
}

fn times(one: u64, other: u64, modulus: u64) -> u64 {
    (u128::from(one) * u128::from(other) % u128::from(modulus)) as u64
}

/// `first`, and each one `ratio` times the last.
pub fn powers(first: u64, ratio: u64, modulus: u64) -> impl Iterator<Item = u64> + Clone {
    std::iter::successors(Some(first % modulus), move |&power| Some(times(power, ratio, modulus)))
}

impl Shanks {
    fn new(base: u64, target: u64, modulus: u64) -> Option<Self> {
        let stride = (modulus - 1).isqrt() + 1;
        let mut babies: Vec<(u64, u64)> = powers(base, base, modulus).zip(1..=stride).collect();
        let back = inverse(&babies.last()?.0.into(), &modulus.into())?.to_u64()?;
        babies.sort_unstable();
        let landing = powers(target, back, modulus).zip(0..stride).find_map(|(value, giant)| {
            let &(found, baby) = babies.get(babies.partition_point(|&(power, _)| power < value))?;
            (found == value).then_some((giant, baby))
        });
        Some(Self { base: base % modulus, target: target % modulus, modulus, stride, back, landing })
    }

    pub fn exponent(self) -> Option<u64> {
        self.landing.map(|(giant, baby)| giant * self.stride + baby)
    }
}

/// [`Shanks`] modulo a prime. `None` if that is too long.
pub fn giant_steps(base: &BigUint, target: &BigUint, prime: &BigUint) -> Option<Search> {
    let modulus = prime.to_u64().filter(|_| prime.bits() <= SEARCH_BITS)?;
    let found = Shanks::new((base % prime).to_u64()?, target.to_u64()?, modulus)?;
    let giants = found.landing.map_or(found.stride, |(giant, _)| giant);
    Some(Search { exponent: found.exponent(), steps: found.stride + giants })
}

/// The least exponent from 0 up, under any modulus of up to [`SEARCH_BITS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Least {
    pub exponent: Option<u64>,
    /// From this exponent on, every power is a multiple of the part of the modulus whose primes divide the base.
    pub settled: u64,
    /// Modulo the other part, for what the exponent has beyond `settled`. There is none if the search ended sooner.
    pub search: Option<Shanks>,
}

pub fn least(base: u64, target: u64, modulus: u64) -> Least {
    let (target, mut coprime, mut settled) = (target % modulus, modulus, 0);
    while base.gcd(&coprime) > 1 {
        (coprime, settled) = (coprime / base.gcd(&coprime), settled + 1);
    }
    let early: Vec<u64> = powers(1, base, modulus).take(settled as usize + 1).collect();
    let exponent = early.iter().position(|&power| power == target).map(|exponent| exponent as u64);
    let searched = || {
        let undoing = inverse(&early[settled as usize].into(), &coprime.into())?.to_u64()?;
        Shanks::new(base, times(target, undoing, coprime), coprime)
    };
    let search = (exponent.is_none() && target % (modulus / coprime) == 0).then(searched).flatten();
    Least { exponent: exponent.or_else(|| Some(settled + search?.exponent()?)), settled, search }
}

/// How many different powers a `base` coprime to the prime has. `None` if the prime is too long.
pub fn order(base: &BigUint, prime: &BigUint) -> Option<u64> {
    if prime.bits() > SEARCH_BITS {
        return None;
    }
    // The order divides p − 1, so take out each prime factor that can be spared.
    let (mut order, mut rest) = (prime - 1u8, prime - 1u8);
    while !rest.is_one() {
        let factor = trial_division(&rest, u32::MAX).factor.unwrap_or_else(|| rest.clone());
        rest /= &factor;
        if base.modpow(&(&order / &factor), prime).is_one() {
            order /= factor;
        }
    }
    order.to_u64()
}
