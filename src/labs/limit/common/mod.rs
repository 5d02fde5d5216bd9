//! What both labs share.

pub mod questions;
pub mod tags;
pub mod word;
