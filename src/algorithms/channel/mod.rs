//! A message's journey across a noisy channel.
//!
//! The sender may compress and encrypt ([`stages`]), then cuts the bytes into blocks and encodes
//! them ([`Transmission`]). The wire ([`Interleaver`], [`Fault`], [`Scratch`]) knows only how long
//! the blocks are, and yields a [`Pattern`] of errors, from which the code works out what arrives.
//!
//! The stages are those of Shannon, “A Mathematical Theory of Communication”, 1948.

mod arrival;
mod bytewise;
mod error_vector;
mod fault;
mod healing;
mod interleave;
mod noise;
mod outline;
mod packed;
mod resend;
mod scratch;
pub mod stages;
mod transmission;

pub use crate::correct::Pattern;
pub use crate::split_mix::split_mix;
pub use arrival::{Arrival, Counts};
pub use bytewise::{ByteBlock, ByteCode, ByteCodec};
pub use error_vector::ErrorVector;
pub use fault::{Fault, Slip};
pub use healing::healing_depth;
pub use interleave::Interleaver;
pub use noise::Noise;
pub use outline::Outline;
pub use resend::Resender;
pub use scratch::Scratch;
pub use transmission::{Block, Transmission};
