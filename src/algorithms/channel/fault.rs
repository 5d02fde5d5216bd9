//! The kinds of noise. Like [`Noise`], they are functions of the seed, on which shared links depend.

use super::{Interleaver, Noise, Pattern, split_mix};

/// Positions are on the wire, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// Each bit flips with the same chance.
    Random(Noise),
    /// Every bit of a stretch flips.
    Burst {
        start: usize,
        length: usize,
    },
    /// So many bits of every block flip, no more than it has.
    Exact {
        errors: usize,
        seed: u64,
    },
    Slip {
        kind: Slip,
        position: usize,
    },
}

/// The receiver still reads as many bits as were sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    /// A bit goes missing, and a 0 makes up the length.
    Lost,
    /// An extra 0 comes before a bit, and the last bit is never read.
    Inserted,
}

impl Fault {
    /// One of `count` places, for a burst or slip that was given none.
    pub fn place(seed: u64, count: usize) -> usize {
        below(split_mix(seed, 1), count)
    }

    /// The errors, block after block, with `marks` on the wire added. `sent` gives the codewords
    /// one after another, and only a slip asks for them.
    pub fn errors(self, layout: &Interleaver, mut marks: Pattern, sent: impl FnOnce() -> Pattern) -> Pattern {
        let end = layout.wire_length();
        match self {
            Self::Random(noise) => marks.flip_words(|index| noise.word(index)),
            Self::Burst { start, length } => marks.flip_all(start..end.min(start.saturating_add(length))),
            Self::Slip { kind, position } if position < end => {
                let sent = layout.spread(sent());
                marks.flip_from(position, &sent, position..end);
                match kind {
                    Slip::Lost => marks.flip_from(position, &sent, position + 1..end),
                    Slip::Inserted => marks.flip_from(position + 1, &sent, position..end - 1),
                }
            }
            Self::Slip { .. } => {}
            Self::Exact { errors, seed } => {
                let mut chosen = Pattern::zeros(end);
                for block in 0..layout.blocks {
                    choose(&mut chosen, block * layout.length, layout.length, errors, seed, block as u64);
                }
                chosen ^= &layout.gather(marks);
                return chosen;
            }
        }
        layout.gather(marks)
    }

    /// The errors in a block that is sent again, for the `repeat`-th time from 1. It meets the
    /// noise of a later stretch of wire, by when a burst or slip is over.
    pub fn errors_again(self, layout: &Interleaver, block: usize, repeat: u64) -> Pattern {
        let (length, turn) = (layout.length, repeat * layout.blocks as u64 + block as u64);
        let mut pattern = Pattern::zeros(length);
        match self {
            Self::Random(noise) => {
                let start = turn * length as u64;
                let skipped = (start % 64) as usize;
                let around = Pattern::from_words(skipped + length, |index| noise.word(start / 64 + index));
                pattern.flip_from(0, &around, skipped..skipped + length);
            }
            Self::Exact { errors, seed } => choose(&mut pattern, 0, length, errors, seed, turn),
            Self::Burst { .. } | Self::Slip { .. } => {}
        }
        pattern
    }
}

/// Sets `count` of the `length` zeros from `start`, every choice equally likely, by Floyd's method.
fn choose(pattern: &mut Pattern, start: usize, length: usize, count: usize, seed: u64, turn: u64) {
    let seed = split_mix(split_mix(seed, 2), turn);
    for last in length - count..length {
        let drawn = below(split_mix(seed, last as u64), last + 1);
        pattern.flip(start + if pattern.read(start + drawn, 1) == 0 { drawn } else { last }, 1, 1);
    }
}

fn below(draw: u64, count: usize) -> usize {
    (((draw >> 32) * count as u64) >> 32) as usize
}
