//! Packs bytes one by one with a fixed-length code, Shannon's or Fano's.
//!
//! Only the lengths are stored, and the words are handed out from them in counting order. The header
//! holds what [`super::huffman`]'s does, in as many bytes, so that the sizes differ by the codes alone:
//! a signature, the count, the values that occur, and their lengths unless these are fixed.

use num_bigint::BigUint;

use super::bits::{BitReader, BitWriter, WIDEST, width_for};
use super::huffman::histogram;
use super::size::{Packed, Size};
use crate::optimal::construction::Construction;
use crate::optimal::fano::Split;

const SIGNATURE: u64 = u32::from_be_bytes(*b"\0CWS") as u64;
/// From this many values on, a map of all 256 is no longer than a list.
const MAPPED: usize = 32;
/// How many leading digits choose where the search for a word begins.
const INDEX_BITS: u32 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    Fixed,
    Shannon,
    Fano,
}

impl Code {
    /// Each byte value that occurs, with the length of its word. A lone value gets one bit.
    fn lengths(self, counts: &[u64; 256]) -> Vec<(u8, u32)> {
        let values: Vec<u8> = (0..=255).filter(|&value| counts[usize::from(value)] > 0).collect();
        let weights: Vec<BigUint> = values.iter().map(|&value| counts[usize::from(value)].into()).collect();
        let built = match self {
            Self::Shannon if values.len() > 1 => Construction::Shannon { radix: 2 }.lengths(&weights),
            Self::Fano if values.len() > 1 => Construction::Fano(Split::Early).lengths(&weights),
            _ => None,
        };
        let length =
            |index: usize| built.as_ref().map_or(fixed_width(values.len()), |built| built[index] as u32);
        values.iter().enumerate().map(|(index, &value)| (value, length(index))).collect()
    }
}

fn fixed_width(values: usize) -> u32 {
    width_for(values as u64).max(1)
}

/// Each value with its length and its word, padded with zeros to [`WIDEST`] digits. The words rise.
fn words(mut lengths: Vec<(u8, u32)>) -> Vec<(u8, u32, u64)> {
    lengths.sort_by_key(|&(_, length)| length);
    let mut sum = 0;
    let word = |(value, length): (u8, u32)| {
        let start = sum;
        sum += 1 << (WIDEST - length);
        (value, length, start)
    };
    lengths.into_iter().map(word).collect()
}

pub fn pack(data: &[u8], code: Code) -> Packed {
    let counts = histogram(data);
    let lengths = code.lengths(&counts);
    let mut writer = BitWriter::new();
    writer.write(SIGNATURE << 8 | u64::from(code == Code::Fixed), 32);
    writer.write_count(data.len() as u64);
    if !data.is_empty() {
        writer.write(lengths.len() as u64 - 1, 8);
    }
    if lengths.len() < MAPPED {
        lengths.iter().for_each(|&(value, _)| writer.write(value.into(), 8));
    } else {
        counts.iter().for_each(|&count| writer.write((count > 0).into(), 1));
    }
    if code != Code::Fixed {
        lengths.iter().for_each(|&(_, length)| writer.write(length.into(), 8));
    }
    let table_bits = writer.bit_length();

    let mut table = [(0, 0); 256];
    for (value, length, start) in words(lengths) {
        table[usize::from(value)] = (start >> (WIDEST - length), length);
    }
    data.iter().map(|&byte| table[usize::from(byte)]).for_each(|(word, length)| writer.write(word, length));
    let size = Size { payload_bits: writer.bit_length() - table_bits, table_bits };
    Packed { bytes: writer.finish(), size }
}

/// `None` unless the bytes are whole and make sense. No more than eight bytes come out for each that goes in.
pub fn unpack(packed: &[u8]) -> Option<Vec<u8>> {
    let mut reader = BitReader::new(packed);
    let (count, lengths) = read_header(&mut reader)?;
    let words = words(lengths);
    let last_from = |window: u64| words.partition_point(|word| word.2 <= window).saturating_sub(1);
    let index: Vec<_> =
        (0..1 << INDEX_BITS).map(|digits| last_from(digits << (WIDEST - INDEX_BITS))).collect();
    let mut read = || {
        let window = reader.peek(WIDEST);
        let candidates = &words[index[(window >> (WIDEST - INDEX_BITS)) as usize]..];
        let &(value, length, _) =
            candidates.iter().find(|(_, length, start)| (window ^ start) >> (WIDEST - length) == 0)?;
        reader.skip(length).map(|()| value)
    };
    (0..count).map(|_| read()).collect()
}

/// The length of each byte value's word; 0 for one that does not occur.
pub fn stored_lengths(packed: &[u8]) -> Option<[u8; 256]> {
    let mut lengths = [0; 256];
    for (value, length) in read_header(&mut BitReader::new(packed))?.1 {
        lengths[usize::from(value)] = length as u8;
    }
    Some(lengths)
}

fn read_header(reader: &mut BitReader) -> Option<(u64, Vec<(u8, u32)>)> {
    reader.read(24).filter(|&signature| signature == SIGNATURE)?;
    let is_fixed = reader.read(8)? == 1;
    let count = reader.read_count()?;
    let distinct = if count == 0 { 0 } else { reader.read(8)? as usize + 1 };
    let values: Vec<u8> = if distinct < MAPPED {
        (0..distinct).map(|_| Some(reader.read(8)? as u8)).collect::<Option<_>>()?
    } else {
        (0..=255).filter(|_| reader.read(1) == Some(1)).collect()
    };
    let with_length = |value| {
        let length = if is_fixed { fixed_width(distinct) } else { reader.read(8)? as u32 };
        (1..=WIDEST).contains(&length).then_some((value, length))
    };
    Some((count, values.into_iter().map(with_length).collect::<Option<_>>()?))
}
