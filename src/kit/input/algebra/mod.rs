//! Readers for a finite field, and for the elements, words, matrices and polynomials over it.

pub mod element;
pub mod field;
pub mod matrix;
pub mod polynomial;
pub mod word;
