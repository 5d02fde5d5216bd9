//! What the searches cost, and the lightest words of a coset by whichever is within reach.

use std::cmp::Reverse;

use super::span::Span;
use super::{Cosets, LinearCode};
use crate::algebra::{Element, Word, weight};
use crate::sorting::Arrange;

/// The most steps in any one search: a few seconds.
const MOST_WORK: u64 = 1 << 29;
const MOST_COSETS: u64 = 1 << 22;
/// So many of the words that tie are listed.
pub const MOST_TIES: usize = 256;

/// Each method gives the steps that a search takes, or `None` past the limit.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub q: usize,
    pub n: usize,
    pub k: usize,
}

impl Size {
    fn count(self, dimension: usize) -> Option<u64> {
        (self.q as u64).checked_pow(dimension as u32)
    }

    fn walk(self, dimension: usize) -> Option<u64> {
        let each = if self.q == 2 { self.n.div_ceil(64) } else { self.n };
        self.count(dimension)?.checked_mul(each as u64).filter(|&work| work <= MOST_WORK)
    }

    /// Through every codeword.
    pub fn listing(self) -> Option<u64> {
        self.walk(self.k)
    }

    /// Through the smaller of the code and its dual.
    pub fn weighing(self) -> Option<u64> {
        self.walk(self.k.min(self.n - self.k))
    }

    /// Through every coset.
    pub fn tabling(self) -> Option<u64> {
        let cosets = self.count(self.n - self.k).filter(|&cosets| cosets <= MOST_COSETS)?;
        let digits = if self.q.is_multiple_of(2) { 1 } else { cosets.ilog(3).max(1).into() };
        Some(cosets * (self.n * (self.q - 1)) as u64 * digits).filter(|&work| work <= MOST_WORK)
    }

    /// All that a code of this size is searched for.
    pub fn work(self) -> u64 {
        self.weighing().unwrap_or(0) + self.tabling().or(self.listing()).unwrap_or(0)
    }
}

/// The lightest words of a coset, those with errors farthest to the left first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lightest {
    /// At least one.
    pub words: Vec<Word>,
    /// Whether there are more than [`MOST_TIES`].
    pub has_more: bool,
}

impl Lightest {
    fn of(mut words: Vec<Word>) -> Self {
        let has_more = words.len() > MOST_TIES;
        words.truncate(MOST_TIES);
        Self { words, has_more }
    }

    pub fn weight(&self) -> usize {
        weight(&self.words[0])
    }

    pub fn only(&self) -> Option<&Word> {
        self.words.first().filter(|_| self.words.len() == 1)
    }
}

impl LinearCode {
    /// In a code too large to search, only an error of one symbol is found.
    pub fn lightest(&self, word: &[Element], cosets: Option<&Cosets>) -> Option<Lightest> {
        let words = match cosets {
            Some(cosets) => cosets.leaders(self.coset_of(word), MOST_TIES + 1),
            None => self.single_errors(word).or_else(|| self.lightest_listed(word, 0))?,
        };
        Some(Lightest::of(words))
    }

    /// One of weight `distance`, whose symbols show that so many columns of H are dependent.
    pub fn lightest_codeword(&self, distance: usize, cosets: Option<&Cosets>) -> Option<Word> {
        let is_row = |row: &&Word| weight(row) == distance;
        let searched = || match cosets {
            Some(cosets) if self.size().listing().is_none_or(|work| work > cosets.count() as u64) => {
                cosets.words(0, distance, 1).pop()
            }
            _ => self.lightest_listed(&vec![0; self.n()], 1)?.into_iter().next(),
        };
        self.standard.reduced.rows.iter().find(is_row).cloned().or_else(searched)
    }

    fn single_errors(&self, word: &[Element]) -> Option<Vec<Word>> {
        let (field, syndrome) = (&self.field, self.syndrome(word));
        let Some(row) = syndrome.iter().position(|&symbol| symbol != 0) else {
            return Some(vec![vec![0; self.n()]]);
        };
        let error = |position: usize| {
            let column = Some(self.checks.column(position)).filter(|column| column[row] != 0)?;
            let mut error = vec![0; self.n()];
            error[position] = field.divide(syndrome[row], column[row]);
            (field.scaled(&column, error[position]) == syndrome).then_some(error)
        };
        Some((0..self.n()).filter_map(error).collect::<Vec<_>>()).filter(|errors| !errors.is_empty())
    }

    /// Among the words of the coset that weigh at least `floor`.
    fn lightest_listed(&self, word: &[Element], floor: usize) -> Option<Vec<Word>> {
        self.size().listing()?;
        let (span, mut turns, mut least) =
            (Span::new(&self.field, word, &self.generator.rows), Vec::new(), usize::MAX);
        span.walk(|turn, weight| {
            if (floor..=least).contains(&weight) {
                if weight < least {
                    turns.clear();
                    least = weight;
                }
                turns.extend((turns.len() <= MOST_TIES).then_some(turn));
            }
        });
        let mut words: Vec<Word> = turns.into_iter().map(|turn| span.word(turn)).collect();
        words.arrange_by_key(|word| Reverse(word.iter().map(|&symbol| symbol != 0).collect::<Vec<_>>()));
        Some(words)
    }
}
