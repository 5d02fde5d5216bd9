//! Amounts that need not be whole: exact, rounded or left as arithmetic, with or without their unit.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::paper::without_ending;
use super::{Finding, Key, expression, spelt, unnamed};
use crate::input::number::{self, NumberError};
use crate::input::text::{is_blank, quoted, trim};
use crate::text;

const UNITS: &str = "bit bits b binary ternary digit digits trit trits sh shannon shannons bps per a each on average \
    symbol symbols sym symb source code letter letters character characters char message word codeword \
    efficient efficiency redundant redundancy approx approximately rounded / ( ) [ ] .";

/// The first is how it is written.
const INFINITE: [&str; 5] = ["∞", "inf", "infinite", "infinity", "infty"];

/// How near floating point must come, relative to the value, to count as equal.
const PRECISION: f64 = 1e-12;
/// Floating point tells apart fractions whose denominators stay below this.
const FINEST: u32 = 1 << 30;

/// What is asked for.
#[derive(Clone)]
struct Amount {
    value: BigRational,
    /// Whether `value` is the true one, and not the nearest that floating point has.
    is_exact: bool,
    /// Whether it lies between 0 and 1, so that a greater number must be a percentage.
    is_share: bool,
    written: String,
}

impl Key {
    /// A fraction, which may also be given as a decimal rounded to two places or more.
    pub fn fraction(exact: BigRational) -> Self {
        Amount { written: exact.to_string(), value: exact, is_exact: true, is_share: false }.key()
    }

    /// The same, whose solution is written as a decimal if that ends.
    pub fn decimal(exact: BigRational) -> Self {
        Amount { written: number::write(&exact, true), value: exact, is_exact: true, is_share: false }.key()
    }

    /// A number that has no exact form, such as an entropy.
    pub fn real(value: f64) -> Self {
        Amount::real(value).key()
    }

    /// The same, from 0 to 1, such as an efficiency.
    pub fn share(value: f64) -> Self {
        Amount { is_share: true, ..Amount::real(value) }.key()
    }

    /// A sum of terms that are each rounded on paper, so that its last place may be a little off. It may be infinite.
    pub fn sum(value: f64) -> Self {
        if value.is_infinite() {
            let infinite = |typed: &str| {
                let typed = without_ending(unnamed(typed), UNITS).trim_start_matches(['+', '\\']);
                let is_infinite = INFINITE.contains(&&*typed.to_lowercase());
                Ok::<_, NumberError>(spelt([if is_infinite { INFINITE[0] } else { typed }]))
            };
            return Self::new("", spelt([INFINITE[0]]), INFINITE[0].into(), infinite);
        }
        let amount = Amount::real(value);
        let judge = move |given: &[String]| {
            let is_near = |(read, places): (f64, usize)| {
                let slack = if places == 2 { 1.2 } else { 2.5 } / 10f64.powi(places as i32);
                places >= 2 && (read - value).abs() <= slack.min(value.abs() / 20.0)
            };
            match with_places(&given[0]).is_some_and(is_near) {
                true => Some(Finding::Valid(text!("rounded-on-the-way", value = amount.written))),
                false => amount.near_miss(&given[0]),
            }
        };
        Self::real(value).judged_by(judge)
    }

    /// So many times an amount, such as the bits in a second, which is rounded by its figures: `29.9 kbit/s`.
    pub fn rate(times: f64, each: f64) -> Self {
        let value = times * each;
        let places = (5.0 - value.max(1e-3).log10().floor()).clamp(0.0, 4.0) as usize;
        let (exact, written) = (Amount::real(value), format!("{value:.places$}"));
        let (solution, unrounded) = (written.clone(), written.clone());
        let reader = move |typed: &str| match exact.read(typed) {
            read if has_figures_of(typed, value, 3)
                || read.as_ref().is_ok_and(|read| read[0] == exact.written) =>
            {
                Ok(spelt([&solution]))
            }
            _ if typed == solution || !scaled(unnamed(typed)).is_empty() => Ok(spelt([typed])),
            read => read,
        };
        let judge = move |given: &[String]| {
            let mut ways = [100.0, 1e3, 1e4].into_iter().map(|scale| times * (each * scale).round() / scale);
            let is_near = has_figures_of(&given[0], value, 2)
                || ways.any(|way| way > 0.0 && has_figures_of(&given[0], way, 3));
            is_near.then(|| Finding::Valid(text!("rounded-on-the-way", value = unrounded)))
        };
        Self::new("", spelt([&written]), written, reader)
            .in_units("s sec second seconds nat nats hartley hartleys")
            .judged_by(judge)
    }

    /// Lets the unit have these words too.
    pub fn in_units(self, words: &'static str) -> Self {
        self.or_written(move |typed| Some(without_ending(typed, &format!("{UNITS} {words}")).into()))
    }
}

impl Amount {
    fn real(value: f64) -> Self {
        let value = if value.abs() < PRECISION { 0.0 } else { value };
        // Four places, or more where they would all be zeros.
        let places = if value == 0.0 { 4 } else { (1.0 - value.abs().log10().floor()).max(4.0) as usize };
        let written = format!("{value:.places$}");
        Self {
            value: BigRational::from_float(value).unwrap_or_default(),
            is_exact: false,
            is_share: false,
            written,
        }
    }

    fn key(self) -> Key {
        let (reader, written) = (self.clone(), self.written.clone());
        let key = Key::new("", spelt([&written]), written, move |typed| reader.read(typed));
        key.in_units("").judged_by(move |given| self.near_miss(&given[0]))
    }

    fn read(&self, typed: &str) -> Result<Vec<String>, NumberError> {
        let uncompared = without_bound(typed);
        let typed = unnamed(uncompared.as_deref().unwrap_or(typed)).trim_start_matches('~');
        let units = |sign: char| self.is_exact && sign.is_alphabetic() || is_blank(sign);
        let typed = Some(typed.trim_end_matches(units)).filter(|bare| !bare.is_empty()).unwrap_or(typed);
        let is_right = match self.number(typed) {
            Ok((read, places)) => {
                self.is(&read) || places.is_some_and(|places| places >= 2 && self.rounds_to(&read, places))
            }
            Err(cause) => {
                let value =
                    mixed_number(typed).or_else(|| BigRational::from_float(expression::value(typed)?));
                let is_told_apart = !self.is_exact || *self.value.denom() < FINEST.into();
                self.is_within(&value.filter(|_| is_told_apart).ok_or(cause)?, PRECISION)
            }
        };
        Ok(vec![if is_right { self.written.clone() } else { typed.into() }])
    }

    /// With its decimal places, unless it is a fraction. A percentage has two more than it shows.
    fn number(&self, typed: &str) -> Result<(BigRational, Option<usize>), NumberError> {
        let (read, digits) = (number::read(typed)?, typed.trim_end_matches(['%', '％']));
        let lacks_its_sign =
            self.is_share && digits == typed && read > BigRational::one() && !typed.contains('/');
        let is_decimal = trim(digits).chars().all(|sign| sign.is_ascii_digit() || "+.,".contains(sign));
        let places = trim(digits).split_once(['.', ',']).map_or(0, |(_, places)| places.len());
        let places = places + if digits != typed || lacks_its_sign { 2 } else { 0 };
        Ok((if lacks_its_sign { read / BigInt::from(100) } else { read }, is_decimal.then_some(places)))
    }

    fn is(&self, read: &BigRational) -> bool {
        if self.is_exact { *read == self.value } else { self.is_within(read, PRECISION) }
    }

    fn is_within(&self, read: &BigRational, share: f64) -> bool {
        let scale = if self.is_exact { self.value.abs() } else { self.value.abs().max(BigRational::one()) };
        (read - &self.value).abs().to_f64() <= scale.to_f64().map(|scale| scale * share)
    }

    fn rounds_to(&self, read: &BigRational, places: usize) -> bool {
        let half = BigRational::new(1.into(), BigInt::from(10).pow(places as u32) * 2);
        match self.is_exact {
            true => !read.is_zero() && (read - &self.value).abs() <= half,
            false => {
                !read.is_zero()
                    && (read - &self.value).abs().to_f64() <= half.to_f64().map(|half| half + PRECISION)
            }
        }
    }

    /// A slip in rounding needs other advice than a slip in method.
    fn near_miss(&self, given: &str) -> Option<Finding> {
        let (read, places) = self.number(given).ok()?;
        let given = quoted(given);
        let advice = match places? {
            1 if self.rounds_to(&read, 1) => text!("too-rough", given),
            places @ 2.. if self.rounds_to(&read, places - 1) && self.is_within(&read, 0.01) => {
                text!("last-digit-off", given)
            }
            _ => return None,
        };
        Some(Finding::Wrong(None, advice))
    }
}

/// The value of a decimal, or of arithmetic on decimals, and the most places that any of them has.
fn with_places(typed: &str) -> Option<(f64, usize)> {
    let places =
        typed.split(['.', ',']).skip(1).map(|rest| rest.bytes().take_while(u8::is_ascii_digit).count());
    Some((expression::value(typed)?, places.max()?))
}

/// Whether it is `value`, rounded to at least so many figures.
fn has_figures_of(typed: &str, value: f64, least: i32) -> bool {
    let rounded = |figures: i32| {
        let unit = 10f64.powi(value.log10().floor() as i32 + 1 - figures);
        (value / unit).round() * unit
    };
    let is_rounded =
        |read: f64| (least..12).any(|figures| (read - rounded(figures)).abs() <= value * PRECISION);
    value > 0.0 && scaled(unnamed(typed)).into_iter().any(is_rounded)
}

/// What `29.9 kbit/s`, `29,902` or `2.99 × 10^4` may mean.
fn scaled(typed: &str) -> Vec<f64> {
    let is_unit = |sign: char| sign.is_alphabetic() || is_blank(sign) || sign == '/';
    let (digits, unit) = typed.split_at(typed.trim_end_matches(is_unit).len());
    let power = ["k", "K", "M", "G"].iter().position(|prefix| trim(unit).starts_with(prefix));
    let scale = 1e3f64.powi(power.map_or(0, |index| index.max(1) as i32));
    let is_in_bytes = unit.to_lowercase().contains("byte")
        || trim(unit).trim_start_matches(['k', 'K', 'M', 'G']).split('/').next() == Some("B");
    let scale = if is_in_bytes { 8.0 * scale } else { scale };
    let digits = digits.replace(is_blank, "").replace('x', "×");
    let value =
        |digits: &str| number::read(digits).ok().and_then(|read| read.to_f64()).or(expression::value(digits));
    [&digits, &digits.replace(',', "")]
        .into_iter()
        .filter_map(|digits| Some(value(digits)? * scale))
        .collect()
}

/// `1 9/10`.
fn mixed_number(typed: &str) -> Option<BigRational> {
    let (whole, part) = typed.split_at(typed.find(|sign: char| !sign.is_ascii_digit())?);
    let part = match trim(part) {
        vulgar if vulgar.chars().count() == 1 && !vulgar.is_ascii() => {
            BigRational::from_float(expression::value(vulgar)?)?
        }
        fraction
            if part.starts_with(is_blank)
                && fraction.starts_with(char::is_numeric)
                && fraction.contains('/') =>
        {
            number::read(fraction).ok()?
        }
        _ => return None,
    };
    Some(number::read(whole).ok()? + part)
}

/// The sum in `K = 7/8 ≤ 1`, provided that the comparison is true.
fn without_bound(typed: &str) -> Option<String> {
    let (rest, bound) = trim(typed).split_at(trim(typed).rfind(['<', '>', '≤', '≥'])?);
    let sum = number::read(unnamed(rest)).ok()?;
    let order = sum.cmp(&BigRational::one());
    let holds = match bound.replace(is_blank, "").as_str() {
        "<1" => order.is_lt(),
        "≤1" | "<=1" => order.is_le(),
        ">1" => order.is_gt(),
        "≥1" | ">=1" => order.is_ge(),
        _ => false,
    };
    holds.then(|| rest.into())
}
