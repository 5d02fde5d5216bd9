//! Coding theory's mathematics, typed: no parameters, sentences or pictures.
//!
//! It is a part of the crate `codeword`, and no API of its own: it may change in any release.

pub mod algebra;
pub mod channel;
pub mod check_digit;
pub mod cipher;
pub mod classic;
pub mod codes;
pub mod compress;
pub mod correct;
pub mod crc;
pub mod information;
pub mod lossy;
pub mod media;
pub mod number_theory;
pub mod optimal;
pub mod positions;
pub mod prefix;
pub mod progress;
pub mod prufer;
pub mod rates;
pub mod simulate;
pub mod sorting;
pub mod source;
mod split_mix;
pub mod value;
