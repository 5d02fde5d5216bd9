//! One number, read exactly: `0.25`, `0,25`, `2.5e-1`, `1/4` and `25%` are all the same fraction.
//!
//! A comma is always a decimal comma here. Whoever reads a list splits it first.
//!
//! ```
//! use crate::input::number::read;
//!
//! assert_eq!(read("0.1")? + read("20%")?, read("3/10")?);
//! # Ok::<(), crate::input::number::NumberError>(())
//! ```

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::text::{is_dash, quoted, trim, with_e};
use crate::language::Message;
use crate::language::number::grouped;
use crate::message;

/// The most digits in a decimal, or on either side of a fraction's bar.
pub const DIGIT_LIMIT: usize = 1_000;
/// The largest power of ten, either way, that may follow an `e`.
pub const EXPONENT_LIMIT: u32 = 1_000;

/// Each holds what was typed, in quotes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NumberError {
    NotANumber(String),
    DividesByZero(String),
    TooManyDigits(String),
    ExponentTooLarge(String),
    NotAProbability(String),
}

impl From<NumberError> for Message {
    fn from(error: NumberError) -> Self {
        match error {
            NumberError::NotANumber(typed) => message!("not-a-number", typed),
            NumberError::DividesByZero(typed) => message!("divides-by-zero", typed),
            NumberError::TooManyDigits(typed) => {
                message!("too-many-digits", typed, limit = grouped(DIGIT_LIMIT))
            }
            NumberError::ExponentTooLarge(typed) => {
                message!("exponent-too-large", typed, limit = grouped(EXPONENT_LIMIT))
            }
            NumberError::NotAProbability(typed) => message!("not-a-probability", typed),
        }
    }
}

/// The variant of [`NumberError`] to raise, once the whole of what was typed is at hand.
type Fault = fn(String) -> NumberError;

/// Reads a decimal, a fraction of two decimals, or either as a percentage.
pub fn read(typed: &str) -> Result<BigRational, NumberError> {
    let typed = trim(typed);
    signed(typed).map_err(|fault| fault(quoted(typed)))
}

/// Reads a number from 0 to 1, which may also have a power of ten: `10^-3`, `5×10⁻⁴`.
///
/// In a list, `5 x 10^-1` could be five numbers, so only a lone one is read so.
pub fn read_probability(typed: &str) -> Result<BigRational, NumberError> {
    let typed = trim(typed);
    let number = signed(with_e(typed).as_deref().unwrap_or(typed)).map_err(|fault| fault(quoted(typed)))?;
    if number.is_negative() || number.numer() > number.denom() {
        return Err(NumberError::NotAProbability(quoted(typed)));
    }
    Ok(number)
}

/// Text that reads back as exactly this number: a decimal, if that is wanted and ends, and else a fraction.
pub fn write(value: &BigRational, as_decimal: bool) -> String {
    let (twos, denominator) = (value.denom().trailing_zeros().unwrap_or(0) as usize, value.denom());
    // 5 takes more than two bits.
    let places = twos.max(denominator.bits() as usize / 2);
    let scale = BigInt::from(10).pow(places as u32);
    if !as_decimal || value.is_integer() || !(&scale % denominator).is_zero() {
        return value.to_string();
    }
    let digits = format!("{:0>width$}", value.numer().abs() * (scale / denominator), width = places + 1);
    let (units, part) = digits.split_at(digits.len() - places);
    format!("{}{units}.{}", if value.is_negative() { "-" } else { "" }, part.trim_end_matches('0'))
}

fn signed(typed: &str) -> Result<BigRational, Fault> {
    let (negative, unsigned) = split_sign(typed);
    let (fraction, percent) = unsigned.strip_suffix(['%', '％']).map_or((unsigned, 0), |rest| (rest, 2));
    let (above, below) = fraction.split_once(['/', '⁄', '∕']).unwrap_or((fraction, "1"));
    let (mut numerator, raised) = decimal(trim(above))?;
    let (mut denominator, sunk) = decimal(trim(below))?;
    if denominator.is_zero() {
        return Err(NumberError::DividesByZero);
    }
    let exponent = raised - sunk - percent;
    let scaled = if exponent < 0 { &mut denominator } else { &mut numerator };
    *scaled *= BigInt::from(10).pow(exponent.unsigned_abs());
    Ok(BigRational::new(if negative { -numerator } else { numerator }, denominator))
}

/// A decimal as a whole number and the power of ten to multiply it by.
fn decimal(typed: &str) -> Result<(BigInt, i32), Fault> {
    let (mantissa, exponent) = typed.split_once(['e', 'E']).unwrap_or((typed, "0"));
    let (whole, places) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let (negative, exponent) = split_sign(exponent);
    let all_digits =
        [whole, places, exponent].iter().all(|part| part.bytes().all(|byte| byte.is_ascii_digit()));
    let length = whole.len() + places.len();
    if !all_digits || length == 0 || exponent.is_empty() {
        return Err(NumberError::NotANumber);
    }
    if length > DIGIT_LIMIT {
        return Err(NumberError::TooManyDigits);
    }
    let Ok(exponent @ ..=EXPONENT_LIMIT) = exponent.parse() else {
        return Err(NumberError::ExponentTooLarge);
    };
    let exponent = if negative { -(exponent as i32) } else { exponent as i32 };
    let digits = whole.bytes().chain(places.bytes());
    let value = digits.fold(BigInt::zero(), |value, digit| value * 10u32 + u32::from(digit - b'0'));
    Ok((value, exponent - places.len() as i32))
}

/// Whether there is a minus sign, and what follows any sign.
fn split_sign(typed: &str) -> (bool, &str) {
    match typed.strip_prefix(is_dash) {
        Some(rest) => (true, rest),
        None => (false, typed.strip_prefix('+').unwrap_or(typed)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_gives_the_same_fraction() {
        let spellings = [
            "0.025",
            "0,025",
            ".025",
            "+0.0250",
            "25e-3",
            "2,5E−2",
            "0.0025e+1",
            "1/40",
            " 1 / 40 ",
            "1⁄40",
            "0.1/4",
            "2.5%",
            "2,5\u{A0}%",
            "5/2%",
        ];
        for typed in spellings {
            assert_eq!(read(typed).unwrap().to_string(), "1/40", "{typed}");
        }
        for (typed, value) in [("−1,5", "-3/2"), ("-0", "0"), ("45", "45"), ("3.", "3"), ("1e3", "1000")] {
            assert_eq!(read(typed).unwrap().to_string(), value);
        }
    }

    #[test]
    fn each_fault_is_named() {
        for typed in ["", ".", "e5", "1e", "1.2.3", "1,2.3", "1 2", "1/2/3", "1/", "--1", "%", "NaN", "0x1"] {
            assert!(matches!(read(typed), Err(NumberError::NotANumber(_))), "{typed}");
        }
        assert_eq!(read("1/0.0"), Err(NumberError::DividesByZero("“1/0.0”".into())));
        assert!(matches!(read(&"7".repeat(1 << 20)), Err(NumberError::TooManyDigits(_))));
        for typed in ["1e1001", "1e-99999999999999999999"] {
            assert!(matches!(read(typed), Err(NumberError::ExponentTooLarge(_))), "{typed}");
        }
    }

    #[test]
    fn a_lone_probability_may_have_a_power_of_ten() {
        for typed in ["10^-3", "10⁻³", "10^(−3)", "10^{-3}", "10 × 10^-4", "0,1·10⁻²", "1*10^-3", "1x10^-3"]
        {
            assert_eq!(read_probability(typed).unwrap().to_string(), "1/1000", "{typed}");
        }
        for typed in [
            "110^-3",
            "1 10^-3",
            "10^",
            "10^-3^2",
            "1/2×10^-3",
            "×10^-3",
            "1e1×10^-3",
            "1 0×10^-3",
            "10^-1 2",
        ] {
            assert_eq!(read_probability(typed), Err(NumberError::NotANumber(format!("“{typed}”"))));
        }
        assert!(matches!(read_probability("10^3"), Err(NumberError::NotAProbability(_))));
    }

    #[test]
    fn a_probability_is_bounded_exactly() {
        for typed in ["0", "1", "100%", "1e-1000"] {
            assert!(read_probability(typed).is_ok(), "{typed}");
        }
        for typed in ["2", "1.00000000000000000000001", "-1e-1000"] {
            assert!(matches!(read_probability(typed), Err(NumberError::NotAProbability(_))), "{typed}");
        }
    }
}
