//! The bits that stand for an entry. They follow from the lengths alone: shorter codewords come
//! first, and those of one length count upwards in the order of the list.

use super::{Entry, Numbering};
use crate::compress::bits::{BitReader, WIDEST, width_for};
use crate::optimal::huffman::{Options, Tree};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Codeword {
    pub value: u64,
    pub width: u32,
}

/// The width of a fixed number in a list of `entries`.
pub(super) fn fixed_width(entries: usize) -> u32 {
    width_for(entries as u64).max(16)
}

/// Each entry's codeword.
pub fn codewords(list: &[Entry], numbering: Numbering) -> Vec<Codeword> {
    let widths: Vec<u32> = match numbering {
        Numbering::Fixed => vec![fixed_width(list.len()); list.len()],
        // A codeword past `WIDEST` bits would take a text of some 10^12 words.
        Numbering::Huffman => {
            let counts: Vec<u64> = list.iter().map(|entry| entry.count).collect();
            Tree::build(&counts, Options::default()).lengths().into_iter().map(|width| width as u32).collect()
        }
    };
    let mut codewords = vec![Codeword::default(); list.len()];
    let mut next = Codeword::default();
    for number in shortest_first(&widths) {
        let width = widths[number];
        codewords[number] = Codeword { value: next.value << (width - next.width), width };
        next = Codeword { value: codewords[number].value + 1, width };
    }
    codewords
}

fn shortest_first(widths: &[u32]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..widths.len()).collect();
    order.sort_by_key(|&number| widths[number]);
    order
}

/// Reads codewords back as numbers.
pub(super) struct Lookup {
    order: Vec<usize>,
    /// Each width in use, with how many codewords have it.
    groups: Vec<(u32, u64)>,
}

impl Lookup {
    /// `None` unless the widths keep Kraft's inequality.
    pub fn new(widths: &[u32]) -> Option<Self> {
        let mut free = 1u64 << WIDEST;
        for &width in widths {
            free = free.checked_sub(1 << WIDEST.checked_sub(width).filter(|_| width > 0)?)?;
        }
        let order = shortest_first(widths);
        let groups = order.chunk_by(|&one, &other| widths[one] == widths[other]);
        let groups = groups.map(|group| (widths[group[0]], group.len() as u64)).collect();
        Some(Self { order, groups })
    }

    pub fn read(&self, reader: &mut BitReader) -> Option<usize> {
        let (mut ahead, mut passed) = (reader.peek(WIDEST), 0);
        for &(width, count) in &self.groups {
            let place = ahead >> (WIDEST - width);
            if place < count {
                return reader.skip(width).map(|()| self.order[(passed + place) as usize]);
            }
            ahead -= count << (WIDEST - width);
            passed += count;
        }
        None
    }
}
