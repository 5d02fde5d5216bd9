//! Markov sources, as in Shannon, “A Mathematical Theory of Communication”, 1948, sections 2 to 7.
//!
//! A chain is a square [`Channel`]: from each state, the distribution of the next.

mod classes;
mod emission;
mod stationary;
pub mod text;

pub use classes::{Class, closed_classes};
pub use emission::{Emission, Entropies};
pub use stationary::stationary;

use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

use super::capacity::mixture;
use super::{Channel, Distribution, TooLong};
use crate::progress;

/// The most bits in the denominator of a distribution that [`after`] gives.
pub const TIME_BITS: u64 = 16_384;

/// The longest time for which [`after`] stays within its limit.
pub fn longest_time(chain: &Channel) -> u64 {
    TIME_BITS / chain.denominator_bits()
}

/// The distribution of the state after so many steps.
pub fn after(chain: &Channel, start: &Distribution, time: u64) -> Result<Distribution, TooLong> {
    if time > longest_time(chain) {
        return Err(TooLong(TIME_BITS));
    }
    Ok((0..time).fold(start.clone(), |now, done| {
        progress::report(done, time);
        chain.output(&now)
    }))
}

/// The same in floating point, at time 0 and then at every time after.
pub fn settling(chain: &Channel, start: &Distribution) -> impl Iterator<Item = Vec<f64>> + use<> {
    let rows = chain.floats();
    std::iter::successors(Some(start.floats()), move |now| Some(mixture(now, &rows)))
}

/// The states of one seeded walk, from time 0 on.
pub fn walk(chain: &Channel, start: &Distribution, seed: u64) -> impl Iterator<Item = usize> {
    let mut random = Pcg32::seed_from_u64(seed);
    let mut draw = move |among: &Distribution| {
        let mut left = f64::from(random.next_u32()) / 2f64.powi(32);
        let is_drawn = |&state: &usize| {
            left -= among.float(state);
            left < 0.0
        };
        among.support().find(is_drawn).or(among.support().last())
    };
    std::iter::successors(draw(start), move |&state| draw(&chain.rows()[state]))
}
