//! The binary symmetric channel, and a message's journey across it.

mod error_vector;
mod noise;
mod packed;
mod transmission;

pub use error_vector::ErrorVector;
pub use noise::Noise;
pub(crate) use noise::split_mix;
pub use transmission::{Arrival, Block, Counts, Transmission};
