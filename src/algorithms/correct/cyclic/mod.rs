//! Cyclic codes: the multiples, of degree below n, of a polynomial g that divides x^n − 1.
//!
//! Follows Peterson and Weldon, “Error-Correcting Codes”, 1972, chapters 8 and 9.
//!
//! ```
//! use algorithms::algebra::{Field, Polynomial};
//! use algorithms::correct::cyclic::CyclicCode;
//!
//! let code = CyclicCode::new(Field::binary(), 7, &Polynomial::from_value(0b1011, 2)).unwrap();
//! assert_eq!(code.check.to_string(), "x^4+x^2+x+1");
//! assert_eq!(code.encode(&Polynomial::one(), true), code.generator);
//! ```

mod bch;
mod tables;

pub use bch::{Bch, BchError, Diagnosis, Locating, Method, Trial};

use super::linear::{LinearCode, Size};
use crate::algebra::{Field, Matrix, Polynomial, Side};

#[derive(Clone, Debug)]
pub struct CyclicCode {
    pub field: Field,
    pub n: usize,
    /// Monic, as is `check`. Their product is x^n − 1.
    pub generator: Polynomial,
    pub check: Polynomial,
}

impl CyclicCode {
    /// Or else what is left when x^n − 1 is divided by `generator`, which is not 0.
    pub fn new(field: Field, n: usize, generator: &Polynomial) -> Result<Self, Polynomial> {
        let generator = generator.monic(&field);
        let (check, remainder) = Polynomial::cycle(n, &field).divided(&generator, &field);
        if remainder.is_zero() { Ok(Self { field, n, generator, check }) } else { Err(remainder) }
    }

    /// The least one that holds a word.
    pub fn containing(field: Field, n: usize, word: &Polynomial) -> Self {
        let generator = Polynomial::cycle(n, &field).gcd(word, &field);
        Self::new(field, n, &generator).expect("a common divisor divides")
    }

    pub fn k(&self) -> usize {
        self.check.coefficients().len() - 1
    }

    pub fn checks(&self) -> usize {
        self.n - self.k()
    }

    pub fn size(&self) -> Size {
        Size { q: self.field.order(), n: self.n, k: self.k() }
    }

    /// x^(n − k) m(x) less its remainder, or else m(x) g(x).
    pub fn encode(&self, message: &Polynomial, is_systematic: bool) -> Polynomial {
        if !is_systematic {
            return message.times(&self.generator, &self.field);
        }
        let raised = message.shifted(self.checks());
        raised.minus(&self.syndrome(&raised), &self.field)
    }

    pub fn message(&self, codeword: &Polynomial, is_systematic: bool) -> Polynomial {
        let raising = Polynomial::term(1, self.checks());
        codeword.quotient(if is_systematic { &raising } else { &self.generator }, &self.field)
    }

    pub fn syndrome(&self, word: &Polynomial) -> Polynomial {
        word.remainder(&self.generator, &self.field)
    }

    /// Times x^`places`, modulo x^n − 1.
    pub fn turned(&self, word: &Polynomial, places: usize) -> Polynomial {
        let mut coefficients = word.padded(self.n);
        coefficients.rotate_right(places % self.n);
        Polynomial::new(coefficients)
    }

    /// The words at right angles to it are the multiples of h reversed.
    pub fn dual(&self) -> Self {
        Self::new(self.field.clone(), self.n, &self.check.reversed(self.k()))
            .expect("x^n − 1 reversed is its negative")
    }

    /// Its words have their constant term first.
    pub fn linear(&self) -> LinearCode {
        let rows = (0..self.k()).map(|shift| self.generator.shifted(shift).padded(self.n));
        LinearCode::generated(self.field.clone(), Matrix::new(rows.collect(), self.n), Side::Left)
    }
}
