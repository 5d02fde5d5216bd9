//! A memoryless source: named symbols, each drawn with a fixed probability.
//!
//! Probabilities are kept as whole *weights* over one common denominator, so that adding and
//! comparing them is exact and cheap: 0.4, 0.3, 0.2, 0.1 are 4, 3, 2, 1 out of 10, and 2 + 1 ties with 3.
//!
//! Entropy is as in Shannon, “A Mathematical Theory of Communication”, 1948.
//!
//! ```
//! use algorithms::source::Source;
//!
//! let source = Source::of_text("abac")?;
//! assert_eq!(source.symbols(), ["a", "b", "c"]);
//! assert_eq!(source.entropy(), 1.5);
//! assert_eq!(source.extension(2)?.probability(1).to_string(), "1/8");
//! # Ok::<(), algorithms::source::ModelError>(())
//! ```

mod entropy;
mod error;
mod extension;
mod notation;

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::Zero;

pub(crate) use entropy::quotient;
pub use error::ModelError;
pub use notation::Notation;

/// The most symbols in a source, blocks included.
pub const SYMBOL_LIMIT: usize = 65_536;
/// The longest block: two symbols reach [`SYMBOL_LIMIT`] there.
pub const ORDER_LIMIT: u32 = 16;
/// The most bits in the common denominator.
const TOTAL_BITS_LIMIT: u64 = 8_192;
/// The most bits in all the weights together, each counted as long as their total.
const TABLE_BITS_LIMIT: u64 = 1 << 25;

/// At least one symbol, no two alike, and weights that are not all zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    symbols: Vec<String>,
    weights: Vec<BigUint>,
    total: BigUint,
    notation: Notation,
}

impl Source {
    /// A source of counts, one for each symbol.
    pub fn new(symbols: Vec<String>, weights: Vec<BigUint>) -> Result<Self, ModelError> {
        if symbols.len() != weights.len() {
            return Err(ModelError::Unpaired { symbols: symbols.len(), weights: weights.len() });
        }
        if symbols.is_empty() {
            return Err(ModelError::NoSymbols);
        }
        let total: BigUint = weights.iter().sum();
        check_size(symbols.len(), total.bits())?;
        let mut seen = BTreeSet::new();
        if let Some(twice) = symbols.iter().find(|symbol| !seen.insert(symbol.as_str())) {
            return Err(ModelError::Repeated(twice.clone()));
        }
        if total.is_zero() {
            return Err(ModelError::AllZero);
        }
        Ok(Self { symbols, weights, total, notation: Notation::Counts })
    }

    /// Counts the characters of a text, in order of first appearance.
    pub fn of_text(text: &str) -> Result<Self, ModelError> {
        let mut ascii = [0u64; 128];
        let mut others = BTreeMap::new();
        let mut order = Vec::new();
        for character in text.chars() {
            let count =
                ascii.get_mut(character as usize).unwrap_or_else(|| others.entry(character).or_insert(0));
            if *count == 0 {
                order.push(character);
                check_size(order.len(), 0)?;
            }
            *count += 1;
        }
        let count = |character: &char| *ascii.get(*character as usize).unwrap_or_else(|| &others[character]);
        Self::new(
            order.iter().map(char::to_string).collect(),
            order.iter().map(count).map(BigUint::from).collect(),
        )
    }

    /// The same source, with its weights shown another way.
    pub fn written_as(self, notation: Notation) -> Self {
        Self { notation: notation.suited_to(&self.total), ..self }
    }

    pub fn symbols(&self) -> &[String] {
        &self.symbols
    }

    /// Each symbol's probability times [`Self::total`].
    pub fn weights(&self) -> &[BigUint] {
        &self.weights
    }

    /// The sum of the weights.
    pub fn total(&self) -> &BigUint {
        &self.total
    }

    pub fn notation(&self) -> Notation {
        self.notation
    }

    #[allow(clippy::len_without_is_empty, reason = "a source is never empty")]
    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    /// The probability of the symbol at `index`, in lowest terms.
    pub fn probability(&self, index: usize) -> BigRational {
        BigRational::new(self.weights[index].clone().into(), self.total.clone().into())
    }

    /// A weight, or a sum of weights, as the source was written: `45`, `0.45`, `45%` or `9/20`.
    /// It is exact unless very long, when it is rounded and marked with `≈`.
    pub fn show(&self, weight: &BigUint) -> String {
        self.notation.show(weight, &self.total)
    }
}

/// Whether a source of so many symbols, whose total has so many bits, is within the limits.
pub fn check_size(symbols: usize, total_bits: u64) -> Result<(), ModelError> {
    if symbols > SYMBOL_LIMIT {
        return Err(ModelError::TooManySymbols);
    }
    let limit = TOTAL_BITS_LIMIT.min(TABLE_BITS_LIMIT / symbols.max(1) as u64);
    if total_bits > limit {
        // A digit is worth a little under 10/3 bits.
        return Err(ModelError::NumbersTooLong { digits: limit * 3 / 10 });
    }
    Ok(())
}

/// The name of an unnamed symbol, counting from 0: A, B, ..., Z, AA, AB, ...
pub fn letter_name(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    match index / 26 {
        0 => letter.into(),
        rounds => format!("{}{letter}", letter_name(rounds - 1)),
    }
}
