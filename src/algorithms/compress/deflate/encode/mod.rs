//! Packs bytes as a `.gz` file: LZ77 finds the copies, and each block takes whichever kind is shortest.

use super::BlockKind;
use super::wrapper::gzip::HEADER;
use crate::compress::size::{Packed, Size};
use crate::crc::crc32;
use crate::progress;

mod block;
mod lengths;
mod matcher;
mod writer;

use matcher::Matcher;
use writer::Writer;

/// After so many literals and copies a block ends, and the next gets codes of its own.
const BLOCK_TOKENS: usize = 12_288;

/// A literal has the distance 0, and its byte in place of a length.
#[derive(Clone, Copy)]
struct Token {
    length: u16,
    distance: u16,
}

/// With blocks of one `kind`, if that is given. The size's table is all but the literals and copies.
pub fn pack(data: &[u8], kind: Option<BlockKind>) -> Packed {
    let mut writer = Writer::after(HEADER.into());
    let (mut matcher, mut tokens, mut payload_bits) = (Matcher::new(data), Vec::new(), 0);
    if kind == Some(BlockKind::Stored) {
        payload_bits = block::stored(&mut writer, data, true);
    } else {
        loop {
            let bytes = matcher.fill(&mut tokens, BLOCK_TOKENS);
            let is_last = bytes.end == data.len();
            payload_bits += block::write(&mut writer, &tokens, &data[bytes.clone()], kind, is_last);
            if is_last {
                break;
            }
            progress::report(bytes.end as u64, data.len() as u64);
        }
    }
    let mut bytes = writer.finish();
    bytes.extend([crc32(data), data.len() as u32].into_iter().flat_map(u32::to_le_bytes));
    Packed { size: Size { payload_bits, table_bits: 8 * bytes.len() as u64 - payload_bits }, bytes }
}
