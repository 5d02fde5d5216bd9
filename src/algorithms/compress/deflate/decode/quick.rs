//! The decoder's inner loop: literals and copies whose words are short, looked up whole.

use crate::compress::deflate::alphabet::{END_OF_BLOCK, LONGEST_COPY, Span, codewords, turned};

const LITERAL_BITS: u32 = 11;
const DISTANCE_BITS: u32 = 9;
/// A copy is made in strides, and may spill so far past its end.
const STRIDE: usize = 16;
/// What one round may write. The output has so much to spare, and so the loop never passes its limit.
pub const ROOM: usize = 2 + LONGEST_COPY + 2 * STRIDE;

const IS_LITERAL: u32 = 1 << 15;

/// By the next bits: the width with any extra bits in byte 0, that of the word alone in byte 1, and the value above.
/// An entry of 0 is left to the careful reader.
pub struct Tables {
    literals: [u32; 1 << LITERAL_BITS],
    distances: [u32; 1 << DISTANCE_BITS],
}

impl Tables {
    pub fn new(literals: &[u8], distances: &[u8]) -> Box<Self> {
        let mut tables =
            Box::new(Self { literals: [0; 1 << LITERAL_BITS], distances: [0; 1 << DISTANCE_BITS] });
        fill(&mut tables.literals, literals, |symbol| match symbol {
            0..END_OF_BLOCK => Some((Span { first: symbol, extra: 0 }, IS_LITERAL)),
            _ => Some((Span::of_length(symbol)?, 0)),
        });
        fill(&mut tables.distances, distances, |symbol| Some((Span::of_distance(symbol)?, 0)));
        tables
    }

    /// Goes on from this bit of the input and this byte of the output, and gives both as they are before anything unusual.
    pub fn decode(&self, input: &[u8], position: u64, output: &mut [u8], mut written: usize) -> (u64, usize) {
        let mut offset = (position / 8) as usize;
        let Some(&first) = input.get(offset) else { return (position, written) };
        let (mut buffer, mut held) = (u64::from(first) >> (position % 8), 8 - (position % 8) as u32);
        offset += 1;
        let literal = |buffer: u64| self.literals[buffer as usize % (1 << LITERAL_BITS)];
        let end = output.len().saturating_sub(2 * ROOM);
        while written < end
            && let Some(word) = input.get(offset..).and_then(<[u8]>::first_chunk)
        {
            // At least 56 bits: enough for three literals, or for a copy.
            buffer |= u64::from_le_bytes(*word) << held;
            offset += (63 - held as usize) / 8;
            held |= 56;

            let mut entry = literal(buffer);
            if entry & IS_LITERAL != 0 {
                for _ in 0..3 {
                    output[written] = (entry >> 16) as u8;
                    written += 1;
                    buffer >>= entry & 63;
                    held -= entry & 63;
                    entry = literal(buffer);
                    if entry & IS_LITERAL == 0 {
                        break;
                    }
                }
                continue;
            }
            let after = buffer >> (entry & 63);
            let second = self.distances[after as usize % (1 << DISTANCE_BITS)];
            let (length, distance) = (number(entry, buffer), number(second, after));
            if entry == 0 || distance.wrapping_sub(1) >= written {
                break;
            }
            buffer = after >> (second & 63);
            held -= (entry & 63) + (second & 63);
            copy(output, written, distance, length);
            written += length;
        }
        (8 * offset as u64 - u64::from(held), written)
    }
}

fn fill(table: &mut [u32], lengths: &[u8], meaning: fn(usize) -> Option<(Span, u32)>) {
    for (symbol, word) in codewords(lengths).into_iter().enumerate() {
        if let Some((span, flag)) =
            meaning(symbol).filter(|_| (1..=table.len().ilog2()).contains(&word.width))
        {
            let entry = (span.first as u32) << 16 | flag | word.width << 8 | (word.width + span.extra);
            table[turned(word) as usize..].iter_mut().step_by(1 << word.width).for_each(|slot| *slot = entry);
        }
    }
}

#[inline(always)]
fn number(entry: u32, buffer: u64) -> usize {
    let field = buffer as u32 & ((1 << (entry & 31)) - 1);
    ((entry >> 16) + (field >> (entry >> 8 & 31))) as usize
}

/// The output must have [`ROOM`] at `to`.
#[inline(always)]
pub fn copy(output: &mut [u8], to: usize, distance: usize, length: usize) {
    let from = to - distance;
    if distance >= STRIDE {
        let mut done = 0;
        loop {
            let stride: [u8; STRIDE] = *output[from + done..].first_chunk().expect("there is room");
            *output[to + done..].first_chunk_mut().expect("there is room") = stride;
            done += STRIDE;
            if done >= length {
                return;
            }
        }
    } else if distance == 1 {
        let byte = output[from];
        output[to..to + length].fill(byte);
    } else {
        // The copy runs on into itself.
        let both = &mut output[from..to + length];
        (distance..both.len()).for_each(|index| both[index] = both[index - distance]);
    }
}
