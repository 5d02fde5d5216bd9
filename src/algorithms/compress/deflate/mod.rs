//! DEFLATE: LZ77's literals and copies in Huffman's codes, and the files that hold it with a checksum.
//!
//! A stream is a row of blocks. Each is stored as it is, or coded by a fixed pair of codes, or by a pair
//! that it describes first. Bytes fill from their lowest bit, and positions here count in that order.
//!
//! Both directions are tuned for speed. Read `plain.rs` first: it is the decoder as the standard gives it.
//!
//! Follows RFC 1951. The wrappers follow RFC 1952 (gzip), RFC 1950 (zlib), PKWARE's APPNOTE (zip) and ISO 15948 (PNG).
//!
//! ```
//! use algorithms::compress::deflate::{Wrapper, open, pack};
//!
//! let file = pack(b"to be or not to be", None).bytes;
//! let opened = open(Wrapper::Gzip, &file, 100, &mut ());
//! assert!(opened.is_sound() && opened.bytes == b"to be or not to be");
//! ```

pub mod alphabet;
mod decode;
mod encode;
mod opened;
mod piece;
#[cfg(test)]
mod plain;
#[cfg(test)]
mod tests;
mod wrapper;

pub use encode::pack;
pub use opened::{BlockKind, Check, CheckKind, Fault, MOST_BLOCKS, Opened, Stop};
pub use piece::{Meaning, Observer, Part, Piece};
pub use wrapper::{MOST_CHUNKS, Wrapper, open};
