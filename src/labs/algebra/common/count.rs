//! A count that may be too large for JavaScript, or to read.

use kit::language::number::{Number, grouped};
use kit::prose;
use kit::prose::Prose;
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::{Serialize, Serializer};

/// A number while a float holds it exactly, and past that a string of digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Count(pub BigUint);

impl Serialize for Count {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.to_u64().filter(|&count| count < 1 << 53) {
            Some(count) => serializer.serialize_u64(count),
            None => serializer.collect_str(&self.0),
        }
    }
}

pub fn counts(numbers: &[BigUint]) -> Vec<Count> {
    numbers.iter().cloned().map(Count).collect()
}

/// Exact while it is short enough to read.
pub fn amount(number: &BigUint) -> Prose {
    let digits = number.to_string();
    match number.to_u128().filter(|_| digits.len() <= 20) {
        Some(small) => grouped(small).into(),
        None => {
            let rounded = (digits[..4].parse::<u32>().unwrap_or(0) + 5) / 10;
            let (rounded, exponent) =
                if rounded < 1000 { (rounded, digits.len() - 1) } else { (100, digits.len()) };
            prose!(
                "about",
                mantissa = Number::bare(&format!("{}.{:02}", rounded / 100, rounded % 100)),
                exponent
            )
        }
    }
}

/// Its logarithm to the base 2, however large it is.
pub fn bits(number: &BigUint) -> f64 {
    let dropped = number.bits().saturating_sub(53);
    (number >> dropped).to_f64().unwrap_or(1.0).log2() + dropped as f64
}
