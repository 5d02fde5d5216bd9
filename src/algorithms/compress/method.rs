//! The lossless methods behind one door, so that they can be compared on the same bytes.

use serde::Serialize;

use super::size::{Packed, Size};
use super::symbols::{self, Code};
use super::{adaptive_huffman, arithmetic, deflate, huffman, lz78, lzw, words};

/// Stands before packed words whose input was not UTF-8, and was read a byte to a character.
const NOT_TEXT: u8 = 0xFF;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Method {
    Fixed,
    Shannon,
    Fano,
    Huffman,
    /// With Huffman's code over the words.
    Words,
    Lz78,
    /// As a `.Z` file.
    Lzw,
    /// With the bytes' counts sent first.
    Arithmetic,
    AdaptiveHuffman,
    /// As a `.gz` file.
    Deflate,
}

impl Method {
    pub const ALL: [Self; 10] = [
        Self::Fixed,
        Self::Shannon,
        Self::Fano,
        Self::Huffman,
        Self::Words,
        Self::Lz78,
        Self::Lzw,
        Self::Arithmetic,
        Self::AdaptiveHuffman,
        Self::Deflate,
    ];

    /// The length of each byte value's word, as the packed table gives it, if the method goes byte by byte.
    pub fn lengths(self, packed: &[u8]) -> Option<[u8; 256]> {
        match self {
            Self::Fixed | Self::Shannon | Self::Fano => symbols::stored_lengths(packed),
            Self::Huffman => Some(huffman::Header::read(packed).ok()?.0.lengths),
            _ => None,
        }
    }

    /// Inlined, so that a caller with a few methods links no others.
    #[inline(always)]
    pub fn pack(self, data: &[u8]) -> Packed {
        match self {
            Self::Fixed => symbols::pack(data, Code::Fixed),
            Self::Shannon => symbols::pack(data, Code::Shannon),
            Self::Fano => symbols::pack(data, Code::Fano),
            Self::Huffman => huffman::pack(data),
            Self::Words => pack_words(data),
            Self::Lz78 => lz78::pack_sized(data, lz78::DEFAULT_LIMIT),
            Self::Arithmetic => arithmetic::file::pack(data, false),
            Self::AdaptiveHuffman => adaptive_huffman::pack(data),
            Self::Deflate => deflate::pack(data, None),
            Self::Lzw => {
                const HEADER_BITS: u64 = 24;
                let encoded =
                    lzw::encode(data, &lzw::Dialect::compress(), &mut ()).expect("every byte has a code");
                Packed {
                    size: Size { payload_bits: encoded.bit_length, table_bits: HEADER_BITS },
                    bytes: encoded.bytes,
                }
            }
        }
    }

    /// What the packed bytes alone stand for, if they are whole. `limit` bounds the methods that can expand far.
    pub fn unpack(self, packed: &[u8], limit: usize) -> Option<Vec<u8>> {
        let whole = |unpacked: super::size::Unpacked| unpacked.stopped_at.is_none().then_some(unpacked.bytes);
        match (self, packed) {
            (Self::Fixed | Self::Shannon | Self::Fano, _) => symbols::unpack(packed),
            (Self::Huffman, _) => whole(huffman::unpack(packed, limit)),
            (Self::Words, [NOT_TEXT, rest @ ..]) => {
                let text = String::from_utf8(whole(words::unpack(rest, limit.saturating_mul(2)))?).ok()?;
                text.chars().map(|character| u8::try_from(character).ok()).collect()
            }
            (Self::Words, _) => whole(words::unpack(packed, limit)),
            (Self::Lz78, _) => whole(lz78::unpack(packed, limit)),
            (Self::Arithmetic, _) => whole(arithmetic::file::unpack(packed, limit)),
            (Self::AdaptiveHuffman, _) => adaptive_huffman::unpack(packed),
            (Self::Deflate, _) => {
                let opened = deflate::open(deflate::Wrapper::Gzip, packed, limit, &mut ());
                opened.is_sound().then_some(opened.bytes)
            }
            (Self::Lzw, _) => {
                let decoded = lzw::decode_bytes(packed, &lzw::Dialect::compress(), limit).ok()?;
                decoded.stopped_at.is_none().then_some(decoded.bytes)
            }
        }
    }
}

fn pack_words(data: &[u8]) -> Packed {
    if let Ok(text) = str::from_utf8(data) {
        return words::pack(text, words::Numbering::Huffman);
    }
    let text: String = data.iter().map(|&byte| char::from(byte)).collect();
    let mut packed = words::pack(&text, words::Numbering::Huffman);
    packed.bytes.insert(0, NOT_TEXT);
    packed.size.table_bits += 8;
    packed
}
