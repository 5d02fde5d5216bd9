//! A point of the interval, written exactly if that is short, and else to as many places as tell the ends apart.

use algorithms::compress::arithmetic::exact::{Interval, Model};
use algorithms::source::Notation;
use kit::input::number;
use kit::language::number::Number;
use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::Zero;

use super::input::Coding;

/// The most characters of an exact number, and the most places of a rounded one.
const LONGEST: usize = 15;
const MOST_PLACES: usize = 12;
/// Of a longer one, so many of the first and of the last are shown.
const FIRST_PLACES: usize = 4;
const LAST_PLACES: usize = 6;
/// A longer denominator is not worth reducing.
const REDUCED_BITS: u64 = 200;

#[derive(Clone, Copy)]
pub struct Writer {
    /// Whether a number that ends is written as a decimal.
    pub as_decimals: bool,
}

impl Writer {
    pub fn of(coding: &Coding) -> Self {
        let share = BigRational::new(1.into(), coding.source.total().clone().into());
        let ends = !number::write(&share, true).contains('/');
        Self { as_decimals: ends && !coding.is_adaptive && coding.source.notation() != Notation::Fraction }
    }

    pub fn exact(self, above: &BigUint, below: &BigUint) -> Option<String> {
        let is_whole = above.is_zero() || above == below;
        let value = (is_whole || below.bits() <= REDUCED_BITS)
            .then(|| BigRational::new(above.clone().into(), below.clone().into()))?;
        Some(number::write(&value, self.as_decimals))
            .filter(|written| written.len() <= LONGEST)
            .map(|written| Number::bare(&written).into())
    }

    /// With enough places for an interval of this width.
    pub fn point(self, above: &BigUint, below: &BigUint, within: &Interval) -> String {
        self.exact(above, below).unwrap_or_else(|| {
            let places = places(within);
            let scaled = above * BigUint::from(10u8).pow(places as u32);
            if places > MOST_PLACES {
                let last = scaled / below % 10u32.pow(LAST_PLACES as u32);
                let first = above * 10u32.pow(FIRST_PLACES as u32) / below;
                return Number::bare(&format!("0.{first:0>FIRST_PLACES$}…{last:0>LAST_PLACES$}")).into();
            }
            let digits = format!("{:0>width$}", (scaled + (below >> 1)) / below, width = places + 1);
            Number::bare(&format!("≈{}.{}", &digits[..1], &digits[1..])).into()
        })
    }

    /// Whether some places of its points are left out.
    pub fn elides(interval: &Interval) -> bool {
        places(interval) > MOST_PLACES
    }

    pub fn ends(self, interval: &Interval) -> [String; 2] {
        [&interval.start, &interval.end()].map(|end| self.point(end, &interval.scale, interval))
    }

    pub fn share(self, above: &BigUint, below: &BigUint) -> String {
        self.point(above, below, &Interval::default())
    }

    /// Where a symbol's share of any interval starts and ends. An adaptive model's counts are left unreduced.
    pub fn shares(self, coding: &Coding, model: &Model, symbol: usize) -> [String; 2] {
        [symbol, symbol + 1].map(|edge| match model.start(edge) {
            start if coding.is_adaptive => format!("{start}/{}", model.total()),
            start => self.share(start, model.total()),
        })
    }

    /// A number's place in an interval that holds it, from 0 to 1.
    pub fn stretched(self, (above, below): &(BigUint, BigUint), interval: &Interval) -> String {
        let (above, below) = (above * &interval.scale - &interval.start * below, &interval.width * below);
        Self { as_decimals: true }
            .exact(&above, &below)
            .filter(|exact| !self.as_decimals || !exact.contains('/'))
            .unwrap_or_else(|| {
                // Cut and not rounded, since it never reaches the end of its share.
                Number::bare(&format!("0.{:0>4}…", above * 10_000u16 / below)).into()
            })
    }
}

/// Three or four past those that the interval's ends may share.
fn places(interval: &Interval) -> usize {
    4 + (interval.least_bits() as f64 * std::f64::consts::LOG10_2) as usize
}
