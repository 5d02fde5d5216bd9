//! The page of the `modular` lab, which has a file for each of its four questions.

use kit::figures::dial::{Dial, Hour, MOST_FACES};
use kit::lesson::View;
use kit::scene::{CardId, Mark, Scene, Steps, Tone};
use kit::text;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::report::Working;
use super::{Input, Report};

pub mod arithmetic;
pub mod congruences;
pub mod factors;
pub mod logarithm;

/// The card that holds the table that would be written by hand.
pub const TABLE: CardId = CardId("table");
const FIRST_ROW: &str = "row";
pub const VIEW: &[&str] = &[FIRST_ROW];

/// A larger clock has so many places, of which the hand takes the nearest.
const PLACES: u64 = 3_600;

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    match &report.working {
        Working::Arithmetic(working) => arithmetic::steps(working, view),
        Working::Logarithm(working) => logarithm::steps(working, view),
        Working::Congruences(system) => congruences::steps(congruences::given(input), system, view),
        Working::Factoring(primes) => factors::steps(primes, view),
    }
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    match &report.working {
        Working::Arithmetic(working) => arithmetic::scene(working, view),
        Working::Logarithm(working) => logarithm::scene(working, view),
        Working::Congruences(system) => congruences::scene(congruences::given(input), system, view),
        Working::Factoring(primes) => factors::scene(primes, view),
    }
}

/// The modulus, if its clock has room for every hour.
fn hours(modulus: &BigUint) -> Option<u64> {
    modulus.to_u64().filter(|&count| count <= MOST_FACES as u64)
}

/// A walk round the clock, whose last arrow is the newest. A large clock shows only where the walk ends.
fn clock(modulus: &BigUint, walk: &[BigUint], mark: &dyn Fn(u64) -> Mark) -> Dial {
    let label = text!("clock-label", modulus = kit::input::natural::brief(modulus));
    let Some(count) = hours(modulus) else {
        let place = |number: &BigUint| (number * PLACES / modulus).to_u64().unwrap_or(0);
        let face = |number: &BigUint| {
            Some(number.to_string()).filter(|digits| digits.len() <= 5).unwrap_or("…".into())
        };
        let reached = walk.last().map(|last| Hour::new(place(last), face(last), Tone::Focus));
        let hours = [Hour::new(0, 0, Tone::Muted)].into_iter().chain(reached).collect();
        return Dial { label, count: PLACES, hours, hand: walk.last().map(place), ..Dial::default() };
    };
    let walk: Vec<u64> = walk.iter().filter_map(ToPrimitive::to_u64).collect();
    let arrow = |(index, pair): (usize, &[u64])| {
        (pair[0], pair[1], if index + 2 == walk.len() { Tone::Focus } else { Tone::Muted }.into())
    };
    let hours = (0..count).map(|hour| Hour::new(hour, hour, mark(hour))).collect();
    Dial {
        label,
        count,
        hours,
        arrows: walk.windows(2).enumerate().map(arrow).collect(),
        hand: walk.last().copied(),
        ..Dial::default()
    }
}
