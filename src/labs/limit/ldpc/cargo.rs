//! What a codeword carries when no message is typed, and how a long one is laid out as a picture.

use algorithms::channel::split_mix;
use algorithms::correct::Pattern;
use kit::input::alist::LONGEST;
use kit::input::positions;
use kit::words::joined;

/// A longer code is shown as a picture.
pub const LONGEST_IN_BITS: usize = 256;
/// Between the message and the checks.
const GAP: usize = 2;

/// The message on the left, as near a square as may be, and the check bits to its right. Both go row by row.
pub struct Layout {
    pub height: usize,
    data: Vec<usize>,
    checks: Vec<usize>,
}

impl Layout {
    /// `data` has the message's positions, rising.
    pub fn new(n: usize, data: &[usize]) -> Self {
        let checks: Vec<usize> = (0..n).filter(|bit| data.binary_search(bit).is_err()).collect();
        Self { height: side(data.len().max(n / 4)), data: data.into(), checks }
    }

    /// All that [`Self::read`] needs: the length, and the stretches that hold the message. Finding those again from
    /// the checks could take seconds.
    pub fn written(&self) -> String {
        let runs = self
            .data
            .chunk_by(|one, other| one + 1 == *other)
            .map(|run| format!("{}-{}", run[0] + 1, run[run.len() - 1] + 1));
        format!("{}:{}", self.data.len() + self.checks.len(), joined(runs, ","))
    }

    pub fn read(written: &str) -> Option<Self> {
        let (n, runs) = written.split_once(':')?;
        let n = n.parse().ok().filter(|&n| n <= LONGEST)?;
        let data = positions::read(runs).unwrap_or_default();
        Some(Self::new(
            n,
            &data.iter().map(|position| position as usize - 1).take_while(|&bit| bit < n).collect::<Vec<_>>(),
        ))
    }

    fn data_width(&self) -> usize {
        self.data.len().div_ceil(self.height)
    }

    pub fn width(&self) -> usize {
        self.data_width() + GAP + self.checks.len().div_ceil(self.height)
    }

    /// The position that a pixel shows, if any.
    pub fn bit_at(&self, column: usize, row: usize) -> Option<usize> {
        let (left, width) = (self.data_width(), self.width());
        match column.checked_sub(left + GAP) {
            _ if row >= self.height || column >= width => None,
            Some(column) => self.checks.get(row * (width - left - GAP) + column).copied(),
            None => self.data.get(row * left + column).copied().filter(|_| column < left),
        }
    }
}

fn side(count: usize) -> usize {
    count.max(1).saturating_sub(1).isqrt() + 1
}

/// A ringed planet for a long code, and else some fixed bits.
pub fn message(n: usize, data: &[usize]) -> Pattern {
    if n <= LONGEST_IN_BITS {
        return Pattern::from_words(data.len(), |index| split_mix(3, index));
    }
    let layout = Layout::new(n, data);
    let (width, scale) =
        (layout.data_width().max(1), layout.data_width().min(layout.height).max(1) as f32 / 2.0);
    let place = |index: usize, count: usize| (index as f32 + 0.5 - count as f32 / 2.0) / scale;
    Pattern::from_fn(data.len(), |index| {
        planet(place(index % width, width), place(index / width, layout.height))
    })
}

fn planet(across: f32, down: f32) -> bool {
    let (along, aside) = (0.92 * across - 0.39 * down, 0.39 * across + 0.92 * down);
    let ring = along * along + 9.0 * aside * aside;
    let is_globe = across * across + down * down < 0.26;
    let is_moon = (across + 0.66).powi(2) + (down + 0.66).powi(2) < 0.016;
    // The near side of the ring passes before the globe.
    match is_globe {
        true => aside < 0.0 || !(0.38..1.05).contains(&ring) || (0.52..0.88).contains(&ring),
        false => is_moon || (0.52..0.88).contains(&ring),
    }
}
