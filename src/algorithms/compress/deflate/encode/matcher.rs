//! Finds copies along chains of the places that start with the same four bytes.
//!
//! It is lazy: a copy gives way to a literal if the next byte starts a better one.

use std::ops::Range;

use super::Token;
use crate::compress::deflate::alphabet::{LONGEST_COPY, SHORTEST_COPY, WINDOW};

const HASH_BITS: u32 = 16;
const SHORT_HASH_BITS: u32 = 13;
/// How many places are tried for a short copy. A long one covers more bytes, and so can afford more.
const PATIENCE: usize = 16;
/// A copy of so many bytes is taken without a look at the next place.
const GOOD_ENOUGH: usize = 16;
/// From farther back, three bytes cost less as literals.
const SHORT_REACH: usize = 4_096;

/// Places are kept modulo 2^16. A stale one only leads to bytes that do not match.
pub struct Matcher<'a> {
    data: &'a [u8],
    /// The first byte that has no token yet.
    position: usize,
    /// The first place that is not yet in the tables.
    entered: usize,
    /// The latest place for each hash of four bytes, and of three.
    latest: Box<[u16; 1 << HASH_BITS]>,
    latest_short: Box<[u16; 1 << SHORT_HASH_BITS]>,
    /// For each place in the window, the one before it with the same hash.
    earlier: Box<[u16; WINDOW]>,
}

#[derive(Clone, Copy)]
struct Found {
    length: usize,
    distance: usize,
}

impl Found {
    /// Whether it is worth a literal to have this in place of a copy that starts a byte sooner.
    fn beats(self, sooner: Self) -> bool {
        let worth = |found: Self| 4 * found.length as i32 - found.distance.ilog2() as i32;
        self.distance > 0 && worth(self) > worth(sooner) + 2
    }
}

fn table<const SIZE: usize>() -> Box<[u16; SIZE]> {
    vec![0; SIZE].try_into().expect("it has that size")
}

impl<'a> Matcher<'a> {
    pub fn new(data: &'a [u8]) -> Self {
        Self { data, position: 0, entered: 0, latest: table(), latest_short: table(), earlier: table() }
    }

    /// Replaces `tokens` by the next `count` or so, and gives the bytes that they stand for.
    pub fn fill(&mut self, tokens: &mut Vec<Token>, count: usize) -> Range<usize> {
        tokens.clear();
        let (start, data) = (self.position, self.data);
        let literal = |position: usize| Token { length: data[position].into(), distance: 0 };
        let mut position = start;
        while position < data.len() && tokens.len() < count {
            let mut best = self.search(position, SHORTEST_COPY - 1, PATIENCE);
            if best.distance == 0 {
                tokens.push(literal(position));
                position += 1;
                continue;
            }
            while best.length < GOOD_ENOUGH
                && let next = self.search(position + 1, best.length - 1, PATIENCE / 4)
                && next.beats(best)
            {
                tokens.push(literal(position));
                (position, best) = (position + 1, next);
            }
            tokens.push(Token { length: best.length as u16, distance: best.distance as u16 });
            position += best.length;
        }
        self.position = position;
        start..position
    }

    /// Puts a place in the tables, and gives the latest ones before it for four bytes and for three.
    #[inline(always)]
    fn enter(&mut self, place: usize, word: u32) -> (u16, u16) {
        let hash = |word: u32, bits: u32| (word.wrapping_mul(0x9E37_79B1) >> (u32::BITS - bits)) as usize;
        let long = std::mem::replace(&mut self.latest[hash(word, HASH_BITS)], place as u16);
        self.earlier[place % WINDOW] = long;
        (long, std::mem::replace(&mut self.latest_short[hash(word << 8, SHORT_HASH_BITS)], place as u16))
    }

    /// The longest copy of more than `length` bytes, or one with the distance 0.
    #[inline(always)]
    fn search(&mut self, position: usize, length: usize, patience: usize) -> Found {
        let data = self.data;
        let mut best = Found { length, distance: 0 };
        let (most, reach) = (LONGEST_COPY.min(data.len() - position), WINDOW.min(position));
        if most <= length {
            return best;
        }
        let word =
            |place: usize| u32::from_le_bytes(*data[place..].first_chunk().expect("four bytes are left"));
        for place in self.entered..position {
            self.enter(place, word(place));
        }
        // Only the last three bytes have no fourth.
        let own = if most > SHORTEST_COPY {
            word(position)
        } else {
            data[position..].iter().rfold(0, |word, &byte| word << 8 | u32::from(byte))
        };
        let (mut link, short) = self.enter(position, own);
        self.entered = position + 1;
        let back = |link: u16| usize::from((position as u16).wrapping_sub(link));

        if length < SHORTEST_COPY
            && (1..=reach.min(SHORT_REACH)).contains(&back(short))
            && (word(position - back(short)) ^ own) << 8 == 0
        {
            best = Found { length: SHORTEST_COPY, distance: back(short) };
        }
        if most == SHORTEST_COPY {
            return best;
        }
        // A longer copy must end in the same four bytes.
        let mut tail = best.length.max(SHORTEST_COPY) - 3;
        let (mut wanted, mut nearer) = (word(position + tail), 0);
        for tried in 0.. {
            let distance = back(link);
            if distance <= nearer
                || distance > reach
                || tried >= patience * best.length.saturating_sub(6).clamp(1, 12)
            {
                break;
            }
            let place = position - distance;
            if word(place + tail) == wanted {
                let length = agreement(&data[place..place + most], &data[position..position + most]);
                if length > best.length.max(SHORTEST_COPY) {
                    best = Found { length, distance };
                    if length == most {
                        break;
                    }
                    tail = length - 3;
                    wanted = word(position + tail);
                }
            }
            (link, nearer) = (self.earlier[place % WINDOW], distance);
        }
        best
    }
}

/// How many bytes two slices of one length start with in common.
#[inline(always)]
fn agreement(one: &[u8], other: &[u8]) -> usize {
    let mut length = 0;
    for (one, other) in one.as_chunks().0.iter().zip(other.as_chunks().0) {
        match u64::from_le_bytes(*one) ^ u64::from_le_bytes(*other) {
            0 => length += 8,
            difference => return length + difference.trailing_zeros() as usize / 8,
        }
    }
    length + one[length..].iter().zip(&other[length..]).take_while(|(one, other)| one == other).count()
}
