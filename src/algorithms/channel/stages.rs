//! What the sender does to the bytes before they are encoded, and the receiver undoes last.

use crate::compress::method::Method;
use crate::compress::size::Packed;
use crate::compress::{arithmetic, deflate, huffman, lz78, lzw};

/// The packed bytes hold their own header and table, which cross the wire with the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    Huffman,
    Lz78,
    /// As a `.Z` file.
    Lzw,
    Arithmetic,
    /// As a `.gz` file.
    Deflate,
}

/// Vigenère's cipher on bytes: the key's bytes, over and over, are added modulo 256.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Vigenere {
    /// Not empty.
    pub key: Vec<u8>,
}

impl Compression {
    pub fn pack(self, bytes: &[u8]) -> Packed {
        match self {
            Self::Huffman => Method::Huffman.pack(bytes),
            Self::Lz78 => Method::Lz78.pack(bytes),
            Self::Lzw => Method::Lzw.pack(bytes),
            Self::Arithmetic => Method::Arithmetic.pack(bytes),
            Self::Deflate => Method::Deflate.pack(bytes),
        }
    }

    /// As much as can be made of bytes that may be damaged, up to the message's `length`.
    pub fn unpack(self, packed: &[u8], length: usize) -> Vec<u8> {
        let mut bytes = match self {
            Self::Huffman => huffman::unpack(packed, length).bytes,
            Self::Lz78 => lz78::unpack(packed, length).bytes,
            Self::Lzw => unpack_lzw(packed, length),
            Self::Arithmetic => arithmetic::file::unpack(packed, length).bytes,
            Self::Deflate => deflate::open(deflate::Wrapper::Gzip, packed, length, &mut ()).bytes,
        };
        bytes.truncate(length);
        bytes
    }
}

/// The decoder refuses a stream that swells too far, so this searches for a beginning that does not.
fn unpack_lzw(packed: &[u8], length: usize) -> Vec<u8> {
    const LONGEST_PHRASE: usize = 1 << 16;
    let limit = length + length / 4 + LONGEST_PHRASE;
    let (mut too_short, mut too_long, mut taken) = (0, packed.len(), packed.len());
    loop {
        match lzw::decode_bytes(&packed[..taken], &lzw::Dialect::compress(), limit) {
            Ok(decoded) if decoded.bytes.len() >= length || too_long - taken <= 1 => return decoded.bytes,
            Ok(_) => too_short = taken,
            Err(lzw::LzwError::TooLong { .. }) => too_long = taken,
            Err(_) => return Vec::new(),
        }
        taken = too_short.midpoint(too_long);
    }
}

impl Vigenere {
    pub fn encrypt(&self, bytes: &[u8]) -> Vec<u8> {
        bytes.iter().zip(self.key.iter().cycle()).map(|(byte, &key)| byte.wrapping_add(key)).collect()
    }

    pub fn decrypt(&self, bytes: &[u8]) -> Vec<u8> {
        bytes.iter().zip(self.key.iter().cycle()).map(|(byte, &key)| byte.wrapping_sub(key)).collect()
    }
}
