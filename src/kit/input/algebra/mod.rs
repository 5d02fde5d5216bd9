//! Readers for a finite field, and for the elements, words and polynomials over it.

pub mod element;
pub mod field;
pub mod polynomial;
pub mod word;
