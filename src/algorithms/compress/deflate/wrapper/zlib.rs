//! A zlib stream: two bytes, the stream, and its Adler-32.

use super::DEFLATE;
use crate::compress::deflate::decode::Decoder;
use crate::compress::deflate::{CheckKind, Fault, Part};

const HAS_DICTIONARY: u32 = 0x20;

pub fn read(decoder: &mut Decoder) -> Result<(), Fault> {
    // Its high half gives the window, of at most 2^(8 + 7) bytes.
    let method = decoder
        .checked_field(Part::Method, 8, |method| (method & 0x8F != DEFLATE).then_some(Fault::Header))?;
    decoder.checked_field(Part::Flags, 8, |flags| match (method << 8 | flags) % 31 {
        0 => (flags & HAS_DICTIONARY != 0).then_some(Fault::Dictionary),
        _ => Some(Fault::Header),
    })?;
    decoder.stream()?;
    let (stored, found) = (decoder.take(32)?.swap_bytes(), adler2::adler32_slice(decoder.output()));
    decoder.check(CheckKind::Adler, stored, found);
    decoder.left_over()
}
