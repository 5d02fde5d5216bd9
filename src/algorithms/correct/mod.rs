//! Error-control codes.
//!
//! Indices count from 0 at the left, as in a slice; what a person reads is a *position*, from 1.

pub mod block;
pub mod convolutional;
pub mod cyclic;
pub mod disc;
pub mod hamming;
pub mod ldpc;
pub mod linear;
pub mod named;
pub mod plain_reed_solomon;
pub mod reed_solomon;

mod bits;
mod checks;
mod outcome;
mod pattern;
mod received;

pub use bits::Bits;
pub use checks::{Check, ParityChecks};
pub use named::NamedCode;
pub use outcome::{Decision, Decoder, Outcome};
pub use pattern::Pattern;
pub use received::Received;
