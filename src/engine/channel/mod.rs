//! The binary symmetric channel, and a message's journey across it.

mod noise;

pub use noise::Noise;
