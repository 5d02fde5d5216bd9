//! Compression: methods that really pack bytes, and unpack them again.

pub mod adaptive_huffman;
pub mod arithmetic;
pub mod bits;
pub mod canonical;
pub mod container;
pub mod deflate;
pub mod huffman;
pub mod lz77;
pub mod lz78;
pub mod lzw;
pub mod method;
#[cfg(test)]
mod samples;
pub mod size;
pub mod symbols;
pub mod words;

/// No decoder gives more bytes than this, since a few kilobytes of codes can stand for gigabytes.
pub const OUTPUT_LIMIT: usize = 256 << 20;
