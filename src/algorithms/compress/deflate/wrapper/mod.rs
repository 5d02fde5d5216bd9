//! The files that hold a stream, with a name and a checksum round it.

use super::decode::Decoder;
use super::{Fault, Meaning, Observer, Opened, Part};

pub mod gzip;
mod png;
mod zip;
mod zlib;

pub use png::MOST_CHUNKS;

const DEFLATE: u32 = 8;
/// Two bits can stand for 258 bytes.
const MOST_GROWTH: usize = 1_032;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wrapper {
    Gzip,
    /// Its first file.
    Zip,
    /// Its rows of pixels, as they were filtered.
    Png,
    Zlib,
    /// The stream alone, which has no signature and no checksum.
    Bare,
}

impl Wrapper {
    /// By the file's first bytes.
    pub fn of(file: &[u8]) -> Option<Self> {
        match file {
            [0x1F, 0x8B, ..] => Some(Self::Gzip),
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] | [b'P', b'K', 7, 8, ..] => Some(Self::Zip),
            [0x89, b'P', b'N', b'G', ..] => Some(Self::Png),
            // Many a text would pass for a stream with a smaller window.
            [0x78, 0x01 | 0x5E | 0x9C | 0xDA, ..] => Some(Self::Zlib),
            _ => None,
        }
    }
}

/// Decodes as much as it can, and no more than `limit` bytes.
///
/// Inlined, so that a caller with one wrapper links no other.
#[inline(always)]
pub fn open(wrapper: Wrapper, file: &[u8], limit: usize, observer: &mut dyn Observer) -> Opened {
    let read = match wrapper {
        Wrapper::Png => return png::open(file, limit, observer),
        Wrapper::Gzip => gzip::read,
        Wrapper::Zip => zip::read,
        Wrapper::Zlib => zlib::read,
        Wrapper::Bare => bare,
    };
    let promised =
        file.last_chunk().filter(|_| wrapper == Wrapper::Gzip).map(|&end| u32::from_le_bytes(end) as usize);
    let expected = promised.filter(|&length| length <= limit && length / MOST_GROWTH <= file.len());
    let mut decoder = Decoder::new(file, limit, expected.unwrap_or(file.len()), observer);
    let outcome = read(&mut decoder);
    decoder.finish(outcome)
}

fn bare(decoder: &mut Decoder) -> Result<(), Fault> {
    decoder.stream()?;
    decoder.left_over()
}

impl<'a> Decoder<'a> {
    fn field(&mut self, part: Part, width: u32) -> Result<u32, Fault> {
        self.checked_field(part, width, |_| None)
    }

    /// A field at which reading stops, if `fault` finds one in its value.
    fn checked_field(
        &mut self,
        part: Part,
        width: u32,
        fault: impl Fn(u32) -> Option<Fault>,
    ) -> Result<u32, Fault> {
        let value = self.take(width)?;
        fault(value).map_or(Ok(()), Err)?;
        self.note(Meaning::Wrapping(part, value));
        Ok(value)
    }

    fn long_field(&mut self, part: Part, length: usize) -> Result<&'a [u8], Fault> {
        let bytes = self.take_bytes(length)?;
        self.note(Meaning::Wrapping(part, 0));
        Ok(bytes)
    }

    fn signature(&mut self, expected: &[u8]) -> Result<(), Fault> {
        if self.rest().iter().zip(expected).any(|(found, expected)| found != expected) {
            return Err(Fault::Signature);
        }
        self.long_field(Part::Signature, expected.len()).map(drop)
    }

    fn left_over(&mut self) -> Result<(), Fault> {
        let rest = self.long_field(Part::Rest, self.rest().len())?;
        self.opened.left_over = if rest.iter().any(|&byte| byte != 0) { rest.len() } else { 0 };
        Ok(())
    }
}
