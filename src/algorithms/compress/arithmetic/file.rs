//! Bytes packed by the coder in 32-bit whole numbers. `docs/formats.md` has the layout, which never changes without a new version.

use super::Counts;
use super::whole::{Decoder, Encoder, Ending, WIDEST};
use crate::compress::OUTPUT_LIMIT;
use crate::compress::bits::{BitReader, BitWriter};
use crate::compress::huffman::histogram;
use crate::compress::size::{Packed, Size, Unpacked};
use crate::crc::crc32;
use crate::progress;

pub const SIGNATURE: &[u8; 4] = b"CWA\x01";
/// Bytes between reports of progress.
const STRIDE: usize = 1 << 18;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Header {
    pub length: u64,
    pub checksum: u32,
    /// Of each byte value, unless the model is adaptive.
    pub counts: Option<[u64; 256]>,
}

impl Header {
    fn write(&self) -> BitWriter {
        let mut writer = BitWriter::after(SIGNATURE.into());
        writer.write(self.counts.is_none().into(), 8);
        writer.write_count(self.length);
        writer.write(self.checksum.into(), 32);
        for (value, &count) in (0..).zip(self.counts.iter().flatten()).filter(|entry| *entry.1 > 0) {
            writer.write(value, 8);
            writer.write_count(count);
        }
        writer
    }

    /// With a reader of what follows, unless it is cut off or makes no sense.
    pub fn read(packed: &[u8]) -> Option<(Self, BitReader<'_>)> {
        let mut reader = BitReader::new(packed);
        reader.skip(32).filter(|()| packed.starts_with(SIGNATURE))?;
        let is_adaptive = reader.read(8).filter(|&model| model <= 1)? == 1;
        let (length, checksum) = (reader.read_count()?, reader.read(32)? as u32);
        let (mut counts, mut left, mut least) = ([0; 256], if is_adaptive { 0 } else { length }, 0);
        while left > 0 {
            let value = reader.read(8).filter(|&value| value >= least)?;
            counts[value as usize] = reader.read_count().filter(|count| (1..=left).contains(count))?;
            (left, least) = (left - counts[value as usize], value + 1);
        }
        Some((Self { length, checksum, counts: (!is_adaptive).then_some(counts) }, reader))
    }

    pub fn model(&self) -> Counts {
        self.counts.map_or_else(|| Counts::adaptive(256), |counts| Counts::fixed(&counts))
    }
}

/// Up to [`OUTPUT_LIMIT`] bytes, so that no count ever has to be halved.
pub fn pack(data: &[u8], is_adaptive: bool) -> Packed {
    let header = Header {
        length: data.len() as u64,
        checksum: crc32(data),
        counts: (!is_adaptive).then(|| histogram(data)),
    };
    let (mut counts, mut encoder) = (header.model(), Encoder::new(WIDEST, header.write()));
    let table_bits = encoder.writer.bit_length();
    for (index, chunk) in data.chunks(STRIDE).enumerate() {
        progress::report((index * STRIDE) as u64, data.len() as u64);
        chunk.iter().for_each(|&byte| encoder.push(&mut counts, byte.into(), |_, _| ()));
    }
    let writer = encoder.finish(Ending::Quarter);
    Packed {
        size: Size { payload_bits: writer.bit_length() - table_bits, table_bits },
        bytes: writer.finish(),
    }
}

/// At most `limit` bytes. A cut file gives those that its bits leave in no doubt. Damage shows only in the checksum,
/// since any bits stand for some message.
pub fn unpack(packed: &[u8], limit: usize) -> Unpacked {
    let Some((header, reader)) =
        Header::read(packed).filter(|(header, _)| header.length <= OUTPUT_LIMIT as u64)
    else {
        return Unpacked { bytes: Vec::new(), stopped_at: Some(1) };
    };
    let (mut counts, mut decoder) = (header.model(), Decoder::new(WIDEST, reader));
    let mut bytes = Vec::new();
    while (bytes.len() as u64) < header.length {
        if bytes.len().is_multiple_of(STRIDE) {
            progress::report(bytes.len() as u64, header.length);
        }
        let (symbol, is_certain) = decoder.next(&mut counts, |_, _| ());
        if !is_certain || bytes.len() == limit {
            return Unpacked { bytes, stopped_at: Some(decoder.reader.position() + 1) };
        }
        bytes.push(symbol as u8);
    }
    Unpacked { bytes, stopped_at: None }
}
