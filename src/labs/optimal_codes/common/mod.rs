//! What the three constructions share: their input, a code's measures, its cards and its problems.

pub mod by_hand;
pub mod cards;
pub mod input;
pub mod practice;
pub mod report;
pub mod transcript;
