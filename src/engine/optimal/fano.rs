//! Fano's code: the tree built from the root down.
//!
//! Cut the sorted list where the sums of the two parts differ least. The top part gets 0 and the
//! bottom part 1, and each is cut again until it is a single symbol.
//!
//! ```
//! use codeword::optimal::fano::{Split, Table};
//!
//! let weights = [8u32, 3, 3, 3, 3].map(Into::into);
//! assert_eq!(Table::build(&weights, Split::Early).codewords(), ["00", "01", "10", "110", "111"]);
//! assert_eq!(Table::build(&weights, Split::Late).codewords(), ["00", "01", "100", "101", "11"]);
//! ```

use std::collections::VecDeque;
use std::ops::Range;

use num_bigint::BigUint;

use super::ranking::Ranking;

/// Which of equally good cuts is taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Split {
    #[default]
    Early,
    Late,
}

/// One group of ranks, cut in two.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cut {
    pub ranks: Range<usize>,
    /// The first rank of the bottom part.
    pub at: usize,
    /// How many digits the group had before.
    pub depth: usize,
    /// Where the other [`Split`] would have cut, if elsewhere.
    pub tied_with: Option<usize>,
}

impl Cut {
    /// The ranks that get 0, and those that get 1.
    pub fn parts(&self) -> [Range<usize>; 2] {
        [self.ranks.start..self.at, self.at..self.ranks.end]
    }
}

#[derive(Clone, Debug)]
pub struct Table {
    pub ranking: Ranking,
    /// Digit by digit, and for each digit from the top down.
    pub cuts: Vec<Cut>,
}

impl Table {
    pub fn build(weights: &[BigUint], split: Split) -> Self {
        let ranking = Ranking::new(weights);
        let mut cuts = Vec::new();
        let mut groups = VecDeque::from([(0..weights.len(), 0)]);
        while let Some((ranks, depth)) = groups.pop_front() {
            if ranks.len() > 1 {
                let (early, late) = best_cuts(ranking.sums(), &ranks);
                let (at, other) = if split == Split::Early { (early, late) } else { (late, early) };
                let cut = Cut { ranks, at, depth, tied_with: (other != at).then_some(other) };
                groups.extend(cut.parts().map(|part| (part, depth + 1)));
                cuts.push(cut);
            }
        }
        Self { ranking, cuts }
    }

    /// In the order of the input. A lone symbol is never cut off, and gets one digit.
    pub fn lengths(&self) -> Vec<usize> {
        let mut lengths = vec![1; self.ranking.symbols().len()];
        for cut in &self.cuts {
            for part in cut.parts().into_iter().filter(|part| part.len() == 1) {
                lengths[part.start] = cut.depth + 1;
            }
        }
        self.ranking.unsort(lengths)
    }

    /// In the order of the input.
    pub fn codewords(&self) -> Vec<String> {
        let count = self.ranking.symbols().len();
        let mut words = vec![String::from(if count == 1 { "0" } else { "" }); count];
        for cut in &self.cuts {
            for (part, digit) in cut.parts().into_iter().zip(['0', '1']) {
                words[part].iter_mut().for_each(|word| word.push(digit));
            }
        }
        self.ranking.unsort(words)
    }
}

/// The first and the last of the best cuts of two or more ranks.
fn best_cuts(sums: &[BigUint], ranks: &Range<usize>) -> (usize, usize) {
    let (first, last) = (ranks.start + 1, ranks.end - 1);
    if sums[first] == sums[ranks.end] {
        // Only zeros follow the first symbol, so every cut is as good as any other.
        return (first, last);
    }
    // The top part only grows as the cut moves down, so the best cut is beside the halfway mark.
    let ends = &sums[ranks.start] + &sums[ranks.end];
    let past = first + sums[first..last].partition_point(|sum| sum * 2u32 < ends);
    if past == first {
        return (first, first);
    }
    match (&sums[past - 1] + &sums[past]).cmp(&ends) {
        std::cmp::Ordering::Less => (past, past),
        std::cmp::Ordering::Equal => (past - 1, past),
        std::cmp::Ordering::Greater => (past - 1, past - 1),
    }
}
