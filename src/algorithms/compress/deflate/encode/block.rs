//! One block: what each kind would cost, and the writing of the one that is chosen.

use super::lengths::limited;
use super::{Token, Writer};
use crate::compress::deflate::BlockKind;
use crate::compress::deflate::alphabet::{
    DISTANCE_SYMBOLS, END_OF_BLOCK, FIRST_LENGTH, FIXED_DISTANCES, HELPER_ORDER, LITERAL_SYMBOLS,
    LONGEST_COPY, SHORTEST_COPY, Span, codewords, distance_symbol, fixed_literals, length_symbol, turned,
};

const LONGEST_STORED: usize = 65_535;
/// A stored block's kind, its padding at most, and its length twice.
const STORED_HEADER_BITS: u64 = 42;

/// A value, lowest bit first, and its width.
type Field = (u64, u32);

/// Gives the bits that its literals and copies took. `bytes` are what the tokens stand for.
pub fn write(
    writer: &mut Writer,
    tokens: &[Token],
    bytes: &[u8],
    kind: Option<BlockKind>,
    is_last: bool,
) -> u64 {
    let counts = Counts::of(tokens);
    let fixed = Codes { literals: fixed_literals(), distances: FIXED_DISTANCES.into() };
    let own = Codes { literals: limited(&counts.literals, 15), distances: limited(&counts.distances, 15) };
    let description = own.description();
    let fixed_bits = counts.bits(&fixed);
    let own_bits = counts.bits(&own) + description.iter().map(|field| u64::from(field.1)).sum::<u64>();
    let kind = kind.unwrap_or(match fixed_bits.min(own_bits) {
        least if least > 8 * bytes.len() as u64 + STORED_HEADER_BITS => BlockKind::Stored,
        least if least == fixed_bits => BlockKind::Fixed,
        _ => BlockKind::Dynamic,
    });
    let (codes, description) = match kind {
        BlockKind::Stored => return stored(writer, bytes, is_last),
        BlockKind::Fixed => (fixed, Vec::new()),
        BlockKind::Dynamic => (own, description),
    };
    writer.write(u64::from(is_last) | (kind as u64) << 1, 3);
    description.into_iter().for_each(|(value, width)| writer.write(value, width));
    codes.write(writer, tokens);
    counts.bits(&codes) - u64::from(codes.literals[END_OF_BLOCK])
}

/// As many stored blocks as it takes, and one for no bytes.
pub fn stored(writer: &mut Writer, bytes: &[u8], is_last: bool) -> u64 {
    let mut rest = bytes;
    loop {
        let (part, after) = rest.split_at(rest.len().min(LONGEST_STORED));
        writer.write((is_last && after.is_empty()).into(), 3);
        writer.write_bytes([part.len() as u16, !(part.len() as u16)].map(u16::to_le_bytes).as_flattened());
        writer.write_bytes(part);
        rest = after;
        if rest.is_empty() {
            return 8 * bytes.len() as u64;
        }
    }
}

struct Counts {
    literals: [u32; LITERAL_SYMBOLS],
    distances: [u32; DISTANCE_SYMBOLS],
}

impl Counts {
    fn of(tokens: &[Token]) -> Self {
        let mut counts = Self { literals: [0; LITERAL_SYMBOLS], distances: [0; DISTANCE_SYMBOLS] };
        counts.literals[END_OF_BLOCK] = 1;
        for &Token { length, distance } in tokens {
            if distance == 0 {
                counts.literals[usize::from(length)] += 1;
            } else {
                counts.literals[length_symbol(length.into())] += 1;
                counts.distances[distance_symbol(distance.into())] += 1;
            }
        }
        counts
    }

    /// With the extra bits, and the end of the block.
    fn bits(&self, codes: &Codes) -> u64 {
        let sum = |counts: &[u32], lengths: &[u8], span: fn(usize) -> Option<Span>| -> u64 {
            let width =
                |symbol: usize| u32::from(lengths[symbol]) + span(symbol).map_or(0, |span| span.extra);
            counts.iter().enumerate().map(|(symbol, &count)| u64::from(count * width(symbol))).sum()
        };
        sum(&self.literals, &codes.literals, Span::of_length)
            + sum(&self.distances, &codes.distances, Span::of_distance)
    }
}

/// By the lengths of their words.
struct Codes {
    literals: Vec<u8>,
    distances: Vec<u8>,
}

impl Codes {
    /// The fields that tell a decoder these codes.
    fn description(&self) -> Vec<Field> {
        let (literals, distances) = (trimmed(&self.literals, FIRST_LENGTH), trimmed(&self.distances, 1));
        let runs = runs(&[literals, distances].concat());
        let mut counts = [0; HELPER_ORDER.len()];
        runs.iter().for_each(|&(symbol, _)| counts[symbol] += 1);
        let helper = limited(&counts, 7);
        let (words, reordered) = (words(&helper), HELPER_ORDER.map(|symbol| helper[symbol]));
        let sent = trimmed(&reordered, 4);

        let sizes = [(literals.len() - FIRST_LENGTH, 5), (distances.len() - 1, 5), (sent.len() - 4, 4)];
        let sizes = sizes.into_iter().map(|(size, width)| (size as u64, width));
        let runs =
            runs.into_iter().map(|(symbol, count)| with_extra(words[symbol], Span::of_helper(symbol), count));
        sizes.chain(sent.iter().map(|&length| (length.into(), 3))).chain(runs).collect()
    }

    fn write(&self, writer: &mut Writer, tokens: &[Token]) {
        let (literals, distances) = (words(&self.literals), words(&self.distances));
        let lengths: [Field; LONGEST_COPY + 1] = std::array::from_fn(|length| {
            let (length, symbol) = (length.max(SHORTEST_COPY), length_symbol(length.max(SHORTEST_COPY)));
            with_extra(literals[symbol], Span::of_length(symbol).expect("a length has a span"), length)
        });
        let spans: Vec<Span> = (0..DISTANCE_SYMBOLS).filter_map(Span::of_distance).collect();
        for &Token { length, distance } in tokens {
            let (value, width) = if distance == 0 {
                literals[usize::from(length)]
            } else {
                let (first, symbol) = (lengths[usize::from(length)], distance_symbol(distance.into()));
                let second = with_extra(distances[symbol], spans[symbol], distance.into());
                (first.0 | second.0 << first.1, first.1 + second.1)
            };
            writer.write(value, width);
        }
        writer.write(literals[END_OF_BLOCK].0, literals[END_OF_BLOCK].1);
    }
}

fn words(lengths: &[u8]) -> Vec<Field> {
    codewords(lengths).into_iter().map(|word| (turned(word), word.width)).collect()
}

#[inline]
fn with_extra((word, width): Field, span: Span, number: usize) -> Field {
    (word | ((number - span.first) as u64) << width, width + span.extra)
}

/// Without the zeros at its end, down to `least`.
fn trimmed(lengths: &[u8], least: usize) -> &[u8] {
    &lengths[..lengths.iter().rposition(|&length| length > 0).map_or(0, |last| last + 1).max(least)]
}

/// The lengths as the helper's symbols, each with how many lengths it gives.
fn runs(lengths: &[u8]) -> Vec<(usize, usize)> {
    let mut symbols = Vec::new();
    for run in lengths.chunk_by(u8::eq) {
        let (length, mut left) = (usize::from(run[0]), run.len());
        while left > 0 {
            let symbol = match (length, left) {
                (0, 11..) => 18,
                (0, 3..) => 17,
                (1.., 3..) if left < run.len() => 16,
                _ => length,
            };
            let count = left.min(Span::of_helper(symbol).last());
            symbols.push((symbol, count));
            left -= count;
        }
    }
    symbols
}
