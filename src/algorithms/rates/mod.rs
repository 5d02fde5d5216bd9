//! Channels, their capacity, and how often a code fails on them in theory.
//!
//! Capacity is as in Shannon, “A Mathematical Theory of Communication”, 1948.

mod chance;
mod channel;
mod erasure;
mod estimate;
mod theory;

pub use chance::Chance;
pub use channel::{Channel, Medium};
pub use estimate::Estimate;
pub use theory::{Knowledge, Theory};

/// Something known of both kinds of error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rates<T> {
    /// Of blocks that are neither clean nor corrected.
    pub block: T,
    /// Of message bits that are wrong after decoding. A block that is only detected is passed on as it is.
    pub bit: T,
}
