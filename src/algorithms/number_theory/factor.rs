//! Two ways to split a number, each counting its steps.
//!
//! Trial division reaches the smallest factor p in about p/2 steps. Pollard's rho iterates
//! x → x² + c modulo n. Seen modulo p the walk must repeat, by the birthday paradox after about √p
//! steps, and then p divides the difference of two of its values, which a gcd with n reveals.
//!
//! Follows Pollard, “A Monte Carlo Method for Factorization”, 1975, and Brent, “An Improved Monte Carlo
//! Factorization Algorithm”, 1980.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::is_prime;
use crate::sorting::Arrange;

/// Differences multiplied together for each gcd, which costs far more than a step.
const BATCH: u64 = 128;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Attempt {
    /// Neither 1 nor the number itself.
    pub factor: Option<BigUint>,
    pub steps: u64,
}

/// The prime factors of a positive number, rising, and as often as they divide it.
/// It takes about as many steps as the square root of the second largest.
pub fn primes(number: &BigUint) -> Vec<BigUint> {
    let (mut unsplit, mut primes) = (vec![number.clone()], Vec::new());
    while let Some(part) = unsplit.pop() {
        let walked = || (!part.is_one() && !is_prime(&part)).then(|| rho(&part, u64::MAX, |_| {}).factor)?;
        match trial_division(&part, 1_000).factor.or_else(walked) {
            Some(factor) => unsplit.extend([&part / &factor, factor]),
            None => primes.extend((!part.is_one()).then_some(part)),
        }
    }
    primes.arrange();
    primes
}

/// Euler's φ of the product of these rising primes: how many numbers up to it share no factor with it.
pub fn totient(primes: &[BigUint]) -> BigUint {
    primes.chunk_by(PartialEq::eq).map(|run| run[0].pow(run.len() as u32 - 1) * (&run[0] - 1u8)).product()
}

/// Tries 2 and the odd numbers, up to `limit` or the square root.
pub fn trial_division(number: &BigUint, limit: u32) -> Attempt {
    let last = number.sqrt().to_u32().map_or(limit, |root| root.min(limit));
    let mut steps = 0;
    let mut divisors = (2..=last.min(2)).chain((3..=last).step_by(2)).inspect(|_| steps += 1);
    let factor = divisors.find(|&divisor| (number % divisor).is_zero()).map(BigUint::from);
    Attempt { factor, steps }
}

/// Pollard's rho with Brent's way of finding the cycle, for about `limit` steps at most.
/// `on_batch` hears the steps taken so far.
///
/// # Panics
/// If `number` is zero.
pub fn rho(number: &BigUint, limit: u64, mut on_batch: impl FnMut(u64)) -> Attempt {
    let (mut steps, mut constant) = (0, 1);
    let mut walk = Walk::new(constant);
    // A short walk would overshoot by most of a batch.
    let full_batch = if number.bits() <= 32 { 1 } else { BATCH };
    let mut batch = full_batch;
    while steps < limit {
        let before = walk.clone();
        let product = (0..batch).fold(BigUint::one(), |product, _| product * walk.step(number) % number);
        steps += batch;
        on_batch(steps);
        match product.gcd(number) {
            common if common.is_one() => {}
            common if common != *number => return Attempt { factor: Some(common), steps },
            // Every factor turned up in one batch: go over it again, singly.
            _ if batch > 1 => (walk, batch) = (before, 1),
            // They turned up at the very same step: try another walk.
            _ => {
                constant += 1;
                (walk, batch) = (Walk::new(constant), full_batch);
            }
        }
    }
    Attempt { factor: None, steps }
}

#[derive(Clone)]
struct Walk {
    constant: u64,
    value: BigUint,
    /// The value at the last step whose number was a power of two.
    landmark: BigUint,
    length: u64,
}

impl Walk {
    fn new(constant: u64) -> Self {
        Self { constant, value: 2u8.into(), landmark: 2u8.into(), length: 0 }
    }

    /// Moves on, and gives the distance from the landmark.
    fn step(&mut self, modulus: &BigUint) -> BigUint {
        if self.length.is_power_of_two() {
            self.landmark.clone_from(&self.value);
        }
        self.length += 1;
        self.value = (&self.value * &self.value + self.constant) % modulus;
        if self.value > self.landmark { &self.value - &self.landmark } else { &self.landmark - &self.value }
    }
}
