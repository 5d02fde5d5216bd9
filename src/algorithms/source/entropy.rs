//! Entropy, H = −Σ p log₂ p: the least average number of bits a symbol that any code can reach.

use std::f64::consts::LN_2;

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::Source;

impl Source {
    /// In bits a symbol. A symbol that never occurs adds nothing.
    pub fn entropy(&self) -> f64 {
        let occurring = self.weights.iter().filter(|weight| !weight.is_zero());
        occurring.fold(0.0, |sum, weight| sum + share(weight, &self.total))
    }
}

/// −p log₂ p for p = weight / total.
fn share(weight: &BigUint, total: &BigUint) -> f64 {
    let (mantissa, exponent) = quotient(weight, total);
    let probability = mantissa * exponent.exp2();
    if probability < 0.999 {
        return -probability * (mantissa.log2() + exponent);
    }
    // Next to 1, a float holds the distance from 1 far better than it holds p.
    let (mantissa, exponent) = quotient(&(total - weight), total);
    -probability * (-mantissa * exponent.exp2()).ln_1p() / LN_2
}

/// The quotient as m × 2^e, since either number may be too large for a float.
pub(crate) fn quotient(above: &BigUint, below: &BigUint) -> (f64, f64) {
    let leading = |number: &BigUint| {
        let dropped = number.bits().saturating_sub(64);
        ((number >> dropped).to_f64().unwrap_or_default(), dropped as f64)
    };
    let ((above, raised), (below, lowered)) = (leading(above), leading(below));
    (above / below, raised - lowered)
}
