//! A `.gz` file: one or more members, each a header, a stream, a CRC-32 and a length.

use super::DEFLATE;
use crate::compress::deflate::decode::Decoder;
use crate::compress::deflate::{CheckKind, Fault, Part};
use crate::crc::crc32;

const SIGNATURE: [u8; 2] = [0x1F, 0x8B];
/// With no name, time or system, so that equal contents give equal files.
pub const HEADER: [u8; 10] = [SIGNATURE[0], SIGNATURE[1], DEFLATE as u8, 0, 0, 0, 0, 0, 0, 0xFF];

const HAS_CHECK: u32 = 2;
const HAS_EXTRA: u32 = 4;
const HAS_NAME: u32 = 8;
const HAS_COMMENT: u32 = 16;
const RESERVED: u32 = 0xE0;

pub fn read(decoder: &mut Decoder) -> Result<(), Fault> {
    loop {
        header(decoder)?;
        let start = decoder.output().len();
        decoder.stream()?;
        let (stored, found) = (decoder.take(32)?, crc32(&decoder.output()[start..]));
        decoder.check(CheckKind::Crc, stored, found);
        let (stored, found) = (decoder.take(32)?, decoder.output().len() - start);
        decoder.check(CheckKind::Length, stored, found as u32);
        if !decoder.rest().starts_with(&SIGNATURE) && decoder.rest() != &SIGNATURE[..1] {
            return decoder.left_over();
        }
    }
}

fn header(decoder: &mut Decoder) -> Result<(), Fault> {
    let start = decoder.offset();
    decoder.signature(&SIGNATURE)?;
    decoder.checked_field(Part::Method, 8, |method| (method != DEFLATE).then_some(Fault::Header))?;
    let flags =
        decoder.checked_field(Part::Flags, 8, |flags| (flags & RESERVED != 0).then_some(Fault::Header))?;
    decoder.field(Part::Time, 32)?;
    decoder.field(Part::Maker, 16)?;
    if flags & HAS_EXTRA != 0 {
        let length = decoder.field(Part::Size, 16)?;
        decoder.long_field(Part::Extra, length as usize)?;
    }
    for (_, part) in
        [(HAS_NAME, Part::Name), (HAS_COMMENT, Part::Comment)].into_iter().filter(|has| flags & has.0 != 0)
    {
        let length = decoder.rest().iter().position(|&byte| byte == 0).ok_or(Fault::Cut)?;
        let text = &decoder.long_field(part, length + 1)?[..length];
        if part == Part::Name && start == 0 {
            decoder.opened.name = text.into();
        }
    }
    if flags & HAS_CHECK != 0 {
        let (found, stored) = (crc32(&decoder.input[start..decoder.offset()]), decoder.take(16)?);
        decoder.check(CheckKind::Header, stored, found & 0xFFFF);
    }
    Ok(())
}
