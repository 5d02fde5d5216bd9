//! The chapter on algebraic codes: linear and cyclic codes, their bounds, and the arithmetic under them.

pub mod bounds;
mod common;
pub mod cyclic;
pub mod field;
pub mod lfsr;
pub mod linear;
pub mod modular;
