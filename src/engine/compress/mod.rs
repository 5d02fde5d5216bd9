//! Compression: methods that really pack bytes, and unpack them again.

pub mod bits;
pub mod huffman;
pub mod size;
