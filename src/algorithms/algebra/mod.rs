//! Finite fields, and the polynomials and matrices over them.
//!
//! An element is a plain number, so whatever computes with elements is handed their field.
//!
//! Follows Lidl and Niederreiter, “Introduction to Finite Fields and Their Applications”, 1986.
//!
//! ```
//! use algorithms::algebra::{Field, Polynomial};
//!
//! let field = Field::of_order(16).unwrap();
//! assert_eq!(field.modulus().to_string(), "x^4+x+1");
//! assert_eq!(field.multiply(5, 13), field.alpha_to(6));
//! assert_eq!(Polynomial::new(vec![1, 1, 0, 0, 1]).at(field.alpha_to(2), &field), 0);
//! ```

mod division;
pub mod factors;
mod field;
mod matrix;
mod polynomial;
pub mod recurrence;
pub mod register;

pub use division::{EuclidRow, LongDivision, Subtraction, euclid};
pub use field::{Element, Field, FieldError, LARGEST_ORDER, Word, prime_power, weight};
pub use matrix::{Matrix, Reduction, RowOperation, Side};
pub use polynomial::Polynomial;
