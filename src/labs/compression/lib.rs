//! The chapter on compression.

pub mod common;
pub mod compare;
pub mod lz78;
pub mod lzw;
pub mod predict;
pub mod prufer;
pub mod quantise;
pub mod words;
