//! What the two ciphers that shift letters share.
//!
//! A plain letter's topic is its place in the alphabet, and lights whatever it is encrypted to.

pub mod alphabets;
pub mod by_hand;
pub mod frequencies;
pub mod input;
pub mod outputs;
pub mod phrases;
pub mod practice;
pub mod tape;
pub mod text;
pub mod verdict;
