//! The chapter on compression in use: arithmetic coding, adaptive Huffman, LZ77, and DEFLATE in real files.

pub mod adaptive_huffman;
pub mod arithmetic;
mod common;
pub mod deflate;
pub mod lz77;
