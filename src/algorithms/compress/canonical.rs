//! Canonical codes, which follow from their lengths alone, so that a packed file need store no words.
//!
//! Shorter codewords come first, and those of one length count upwards in the order of the list.
//!
//! Follows Schwartz and Kallick, “Generating a Canonical Prefix Encoding”, 1964.

use std::fmt;

use super::bits::{BitReader, WIDEST};
use crate::sorting::Arrange;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Codeword {
    pub value: u64,
    pub width: u32,
}

impl fmt::Display for Codeword {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{:01$b}", self.value, self.width as usize)
    }
}

/// The codeword of each of these widths, which must keep Kraft's inequality.
pub fn codewords(widths: &[u32]) -> Vec<Codeword> {
    let mut codewords = vec![Codeword::default(); widths.len()];
    let mut next = Codeword::default();
    for number in shortest_first(widths) {
        let width = widths[number];
        codewords[number] = Codeword { value: next.value << (width - next.width), width };
        next = Codeword { value: codewords[number].value + 1, width };
    }
    codewords
}

fn shortest_first(widths: &[u32]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..widths.len()).collect();
    order.arrange_by_key(|&number| widths[number]);
    order
}

/// Reads codewords back as their places in the list.
pub struct Lookup {
    order: Vec<usize>,
    /// Each width in use, with how many codewords have it.
    groups: Vec<(u32, u64)>,
}

impl Lookup {
    /// `None` unless the widths are from 1 to [`WIDEST`] and keep Kraft's inequality.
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

    /// The place and the width of the codeword that begins the [`WIDEST`] bits `ahead`.
    pub fn find(&self, mut ahead: u64) -> Option<(usize, u32)> {
        let mut passed = 0;
        for &(width, count) in &self.groups {
            let rank = ahead >> (WIDEST - width);
            if rank < count {
                return Some((self.order[(passed + rank) as usize], width));
            }
            ahead -= count << (WIDEST - width);
            passed += count;
        }
        None
    }

    pub fn read(&self, reader: &mut BitReader) -> Option<usize> {
        let (place, width) = self.find(reader.peek(WIDEST))?;
        reader.skip(width).map(|()| place)
    }
}
