//! Readers for what people type, paste and drop.
//!
//! Each takes a string and gives a typed value, or a typed error that converts to a message.

pub mod algebra;
pub mod alist;
pub mod bits;
pub mod characters;
pub mod code_table;
pub mod codes;
pub mod digits;
pub mod expression;
pub(crate) mod float;
pub mod graph;
pub mod hex;
pub mod labels;
pub mod lengths;
pub mod list;
pub mod matrix;
pub mod media;
pub mod natural;
pub mod number;
pub mod pairs;
pub mod polynomial;
pub mod positions;
pub mod reals;
pub mod samples;
pub mod source;
pub mod symbols;
mod table;
pub mod tokens;

pub use crate::basic_input::{text, whole};
