//! The interval in exact fractions. Its ends share one denominator, which is reduced only when they are given out.

use num_bigint::BigUint;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use super::Counts;
use crate::source::quotient;

/// The symbols' weights, in the order in which they divide an interval.
#[derive(Clone, Debug)]
pub struct Model {
    /// Where each share starts, and last the total.
    starts: Vec<BigUint>,
    is_adaptive: bool,
}

impl Model {
    /// The weights are not all zero.
    pub fn fixed(weights: &[BigUint]) -> Self {
        let mut starts = vec![BigUint::ZERO];
        weights.iter().for_each(|weight| starts.push(&starts[starts.len() - 1] + weight));
        Self { starts, is_adaptive: false }
    }

    /// Every count starts at 1, and rises with each use.
    pub fn adaptive(symbols: usize) -> Self {
        Self { starts: (0..=symbols).map(BigUint::from).collect(), is_adaptive: true }
    }

    pub fn symbols(&self) -> usize {
        self.starts.len() - 1
    }

    /// The weight of all that come before. One past the last symbol gives the total.
    pub fn start(&self, symbol: usize) -> &BigUint {
        &self.starts[symbol]
    }

    pub fn weight(&self, symbol: usize) -> BigUint {
        &self.starts[symbol + 1] - &self.starts[symbol]
    }

    pub fn total(&self) -> &BigUint {
        &self.starts[self.symbols()]
    }

    /// The total that the last of so many symbols is coded under.
    pub fn last_total(&self, length: usize) -> BigUint {
        self.total() + if self.is_adaptive { length.saturating_sub(1) } else { 0 }
    }

    pub fn learn(&mut self, symbol: usize) {
        if self.is_adaptive {
            self.starts[symbol + 1..].iter_mut().for_each(|start| *start += 1u8);
        }
    }

    /// The same, before it has learnt anything, for the coder in whole numbers.
    pub fn counts(&self) -> Option<Counts> {
        let weights = (0..self.symbols()).map(|symbol| self.weight(symbol).to_u32().map(u64::from));
        Some(if self.is_adaptive {
            Counts::adaptive(self.symbols())
        } else {
            Counts::fixed(&weights.collect::<Option<Vec<_>>>()?)
        })
    }
}

/// From `start` up to, but without, `start + width`, both over `scale`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interval {
    pub start: BigUint,
    pub width: BigUint,
    pub scale: BigUint,
}

/// How an interval becomes bits. Under either rule, whatever follows them stays inside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finish {
    /// The midpoint's first ⌈log₂(1/width)⌉ + 1 bits.
    Midpoint,
    /// The first of the shortest strings.
    Shortest,
}

impl Default for Interval {
    fn default() -> Self {
        Self { start: BigUint::ZERO, width: BigUint::one(), scale: BigUint::one() }
    }
}

impl Interval {
    /// No symbol of the message may have the weight 0.
    pub fn of(mut model: Model, message: &[usize]) -> Self {
        message.iter().fold(Self::default(), |interval, &symbol| interval.advance(&mut model, symbol))
    }

    /// The symbol's share of it.
    pub fn narrowed(&self, model: &Model, symbol: usize) -> Self {
        Self {
            start: &self.start * model.total() + &self.width * model.start(symbol),
            width: &self.width * model.weight(symbol),
            scale: &self.scale * model.total(),
        }
    }

    /// The same, and the model learns of it.
    pub fn advance(&self, model: &mut Model, symbol: usize) -> Self {
        let narrowed = self.narrowed(model, symbol);
        model.learn(symbol);
        narrowed
    }

    pub fn end(&self) -> BigUint {
        &self.start + &self.width
    }

    pub fn low(&self) -> BigRational {
        BigRational::new(self.start.clone().into(), self.scale.clone().into())
    }

    pub fn high(&self) -> BigRational {
        BigRational::new(self.end().into(), self.scale.clone().into())
    }

    /// The midpoint, as a numerator and a denominator.
    pub fn middle(&self) -> (BigUint, BigUint) {
        (&self.start + self.end(), &self.scale << 1)
    }

    pub fn tag(&self) -> BigRational {
        let (above, below) = self.middle();
        BigRational::new(above.into(), below.into())
    }

    /// log₂(1/width): the bits that the model says the message is worth.
    pub fn information(&self) -> f64 {
        let (mantissa, exponent) = quotient(&self.scale, &self.width);
        mantissa.log2() + exponent
    }

    /// The same, rounded up exactly.
    pub fn least_bits(&self) -> u64 {
        let guess = self.scale.bits() - self.width.bits();
        guess + u64::from(&self.width << guess < self.scale)
    }

    /// As the digits 0 and 1.
    pub fn bits(&self, finish: Finish) -> String {
        let least = self.least_bits();
        let first = |length: u64| digits(&(&self.start << length).div_ceil(&self.scale), length);
        match finish {
            Finish::Midpoint => digits(&(((&self.start + self.end()) << least) / &self.scale), least + 1),
            // Two neighbours of half the width fit in the interval, so one that starts inside does.
            Finish::Shortest => {
                Some(first(least)).filter(|bits| self.holds_all(bits)).unwrap_or_else(|| first(least + 1))
            }
        }
    }

    /// The fewest bits that name a number inside when zeros follow them.
    pub fn fewest_before_zeros(&self) -> String {
        let length = self.least_bits();
        // Of the one or two multiples of 2^-length inside, an even one is the shorter.
        let first = (&self.start << length).div_ceil(&self.scale);
        let even = digits(&(&first + u8::from(first.is_odd())), length);
        let best =
            if even.len() as u64 == length && self.holds(&even) { even } else { digits(&first, length) };
        best.trim_end_matches('0').into()
    }

    /// Whether the bits, and then zeros, name a number inside.
    pub fn holds(&self, bits: &str) -> bool {
        let (number, length) = (whole_number(bits) * &self.scale, bits.len());
        &self.start << length <= number && number < self.end() << length
    }

    /// Whether they do, whatever follows them.
    pub fn holds_all(&self, bits: &str) -> bool {
        self.holds(bits) && (whole_number(bits) + 1u8) * &self.scale <= self.end() << bits.len()
    }

    /// Where a number lies, with 0 for the low end and 1 for the high. It is 0 for any below.
    pub fn place_of(&self, above: &BigUint, below: &BigUint) -> f64 {
        let (number, start) = (above * &self.scale, &self.start * below);
        if number <= start {
            return 0.0;
        }
        let (mantissa, exponent) = quotient(&(number - start), &(&self.width * below));
        mantissa * exponent.exp2()
    }
}

/// Of the digits 0 and 1.
pub fn whole_number(bits: &str) -> BigUint {
    BigUint::parse_bytes(bits.as_bytes(), 2).unwrap_or_default()
}

fn digits(number: &BigUint, length: u64) -> String {
    let digits = if number.is_zero() { String::new() } else { number.to_str_radix(2) };
    "0".repeat((length as usize).saturating_sub(digits.len())) + &digits
}

/// The first `count` symbols of the message that a number from 0 up to 1 stands for.
pub fn decode(mut model: Model, mut above: BigUint, mut below: BigUint, count: usize) -> Vec<usize> {
    let next = |_| {
        above *= model.total();
        let target = &above / &below;
        let symbol = model.starts.partition_point(|start| *start <= target) - 1;
        // The number's place within that share, stretched to run from 0 to 1 again.
        above -= model.start(symbol) * &below;
        below *= model.weight(symbol);
        model.learn(symbol);
        symbol
    };
    (0..count).map(next).collect()
}
