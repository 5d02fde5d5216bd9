//! A zip's first file. It is found by the headers in front of the files, so that one whose end is lost still opens.

use super::DEFLATE;
use crate::compress::deflate::decode::Decoder;
use crate::compress::deflate::{CheckKind, Fault, Meaning, Part};
use crate::crc::crc32;

const ENTRY: &[u8] = b"PK\x03\x04";
const DIRECTORY_END: &[u8] = b"PK\x05\x06";
/// Before the sizes that follow a file, and at the start of a zip that might have been split.
const DESCRIPTOR: &[u8] = b"PK\x07\x08";
const HEADER_LENGTH: usize = 30;

const STORED: u32 = 0;
const IS_ENCRYPTED: u32 = 1;
/// Its writer could not go back, so the checksum and the sizes come after the file.
const HAS_DESCRIPTOR: u32 = 8;

pub fn read(decoder: &mut Decoder) -> Result<(), Fault> {
    if decoder.rest().starts_with(DESCRIPTOR) {
        decoder.signature(DESCRIPTOR)?;
    }
    skip_folders(decoder)?;
    decoder.signature(ENTRY)?;
    decoder.field(Part::Maker, 16)?;
    let flags = decoder
        .checked_field(Part::Flags, 16, |flags| (flags & IS_ENCRYPTED != 0).then_some(Fault::Encrypted))?;
    let is_known = |method| method == STORED || method == DEFLATE;
    let method = decoder
        .checked_field(Part::Method, 16, |method| (!is_known(method)).then_some(Fault::Method(method)))?;
    decoder.field(Part::Time, 32)?;
    let (has_descriptor, promised) = (flags & HAS_DESCRIPTOR != 0, decoder.take(32)?);
    decoder.note(if has_descriptor { Meaning::Wrapping(Part::Extra, 0) } else { Meaning::Promise(promised) });
    let (packed_size, size) = (decoder.field(Part::Size, 32)?, decoder.field(Part::Size, 32)?);
    let (name_length, extra_length) = (decoder.field(Part::Size, 16)?, decoder.field(Part::Size, 16)?);
    decoder.opened.name = decoder.long_field(Part::Name, name_length as usize)?.into();
    let extra = decoder.long_field(Part::Extra, extra_length as usize)?;
    let size = if size == u32::MAX { long_size(extra).unwrap_or(size) } else { size };

    match method {
        STORED if has_descriptor && (packed_size == 0 || size == 0) => {
            decoder.stored(stored_length(decoder.rest()))?
        }
        STORED => decoder.stored(size as usize)?,
        _ => decoder.stream()?,
    }
    if has_descriptor && decoder.rest().starts_with(DESCRIPTOR) {
        decoder.signature(DESCRIPTOR)?;
    }
    let (stored, found) =
        (if has_descriptor { decoder.take(32)? } else { promised }, crc32(decoder.output()));
    decoder.check(CheckKind::Crc, stored, found);
    if !has_descriptor {
        decoder.check(CheckKind::Length, size, decoder.output().len() as u32);
    }
    decoder.long_field(Part::Rest, decoder.rest().len()).map(drop)
}

/// Passes over folders, and over the notes on each file that macOS keeps in one.
fn skip_folders(decoder: &mut Decoder) -> Result<(), Fault> {
    if decoder.rest().starts_with(DIRECTORY_END) {
        return Err(Fault::Empty);
    }
    loop {
        let rest = decoder.rest();
        let length = rest.get(26..28).map(|length| usize::from(u16::from_le_bytes([length[0], length[1]])));
        let Some(name) = length.and_then(|length| rest.get(HEADER_LENGTH..HEADER_LENGTH + length)) else {
            return Ok(());
        };
        if !matches!(name.last(), Some(b'/' | b'\\')) && !name.starts_with(b"__MACOSX/") {
            return Ok(());
        }
        let next = rest[HEADER_LENGTH..]
            .windows(ENTRY.len())
            .position(|start| start == ENTRY)
            .ok_or(Fault::Empty)?;
        decoder.long_field(Part::Folder, HEADER_LENGTH + next)?;
    }
}

/// The low half of the file's size, from the extra field that Zip64 keeps it in.
fn long_size(mut extra: &[u8]) -> Option<u32> {
    loop {
        let (&[kind, kind_high, low, high], rest) = extra.split_first_chunk()?;
        if (kind, kind_high) == (1, 0) {
            return Some(u32::from_le_bytes(*rest.first_chunk()?));
        }
        extra = rest.get(usize::from(u16::from_le_bytes([low, high]))..)?;
    }
}

/// A stored file of no stated size ends at the descriptor that gives its length. A cut one runs to the end.
fn stored_length(rest: &[u8]) -> usize {
    let is_end = |(length, ahead): &(usize, &[u8])| {
        ahead.starts_with(DESCRIPTOR) && ahead[8..] == (*length as u32).to_le_bytes()
    };
    rest.windows(12).enumerate().find(is_end).map_or(rest.len(), |(length, _)| length)
}
