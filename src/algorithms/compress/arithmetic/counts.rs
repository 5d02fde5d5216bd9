//! A model in whole numbers, whose running sums are quick to find and to change.
//!
//! Follows Fenwick, “A New Data Structure for Cumulative Frequency Tables”, 1994.

/// A symbol's part of the interval: from `start` to `end`, out of `total`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Share {
    pub start: u64,
    pub end: u64,
    pub total: u64,
}

#[derive(Clone, Debug)]
pub struct Counts {
    counts: Vec<u64>,
    /// Entry i adds up the counts before i, as many of them as i's lowest bit is worth.
    sums: Vec<u64>,
    total: u64,
    is_adaptive: bool,
}

impl Counts {
    pub fn fixed(counts: &[u64]) -> Self {
        let mut model = Self {
            counts: vec![0; counts.len()],
            sums: vec![0; counts.len() + 1],
            total: 0,
            is_adaptive: false,
        };
        counts.iter().enumerate().for_each(|(symbol, &count)| model.add(symbol, count));
        model
    }

    /// Every count starts at 1, and rises with each use.
    pub fn adaptive(symbols: usize) -> Self {
        Self { is_adaptive: true, ..Self::fixed(&vec![1; symbols]) }
    }

    pub fn total(&self) -> u64 {
        self.total
    }

    pub fn share(&self, symbol: usize) -> Share {
        let (mut start, mut index) = (0, symbol);
        while index > 0 {
            start += self.sums[index];
            index &= index - 1;
        }
        Share { start, end: start + self.counts[symbol], total: self.total }
    }

    /// The symbol whose share holds `target`, which is below the total.
    pub fn find(&self, mut target: u64) -> usize {
        let mut symbol = 0;
        for power in (0..=self.counts.len().ilog2()).rev() {
            if let Some(&sum) = self.sums.get(symbol + (1 << power)).filter(|&&sum| sum <= target) {
                target -= sum;
                symbol += 1 << power;
            }
        }
        symbol
    }

    pub fn learn(&mut self, symbol: usize) {
        if self.is_adaptive {
            self.add(symbol, 1);
        }
    }

    fn add(&mut self, symbol: usize, count: u64) {
        self.counts[symbol] += count;
        self.total += count;
        let mut index = symbol + 1;
        while let Some(sum) = self.sums.get_mut(index) {
            *sum += count;
            index += index & index.wrapping_neg();
        }
    }
}
