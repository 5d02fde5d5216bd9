//! Codes that make the average length short: Shannon's, Fano's and Huffman's.

pub mod huffman;
