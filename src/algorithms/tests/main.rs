//! The algorithms' own tests, as one program so that they are linked once. Most are tested through their labs.

mod algebra;
mod algebraic_codes;
mod channel_codes;
mod container;
mod convolutional;
mod deflate_peers;
mod huffman_bytes;
mod information;
mod ldpc;
mod lossy;
mod lzw_peers;
mod named_codes;
mod number_theory;
mod shannon_fano;
