//! Encoding from the checks alone.

use super::Graph;
use crate::correct::Pattern;

/// The checks in echelon form: each ends at a bit of its own, which it sets from those before it. So the
/// message stands as far to the left as it can.
#[derive(Clone, Debug)]
pub struct Encoder {
    /// For each bit, the check that ends there, if it is no bit of the message.
    ending: Vec<Option<Pattern>>,
}

impl Encoder {
    pub fn new(graph: &Graph) -> Self {
        let mut ending: Vec<Option<Pattern>> = vec![None; graph.n()];
        for mut row in (0..graph.checks()).map(|check| graph.row(check)) {
            while let Some(last) = row.last_one() {
                let Some(other) = &ending[last] else {
                    ending[last] = Some(row);
                    break;
                };
                row ^= other;
            }
        }
        Self { ending }
    }

    /// Where a codeword holds its message.
    pub fn data_indices(&self) -> impl Iterator<Item = usize> {
        (0..self.ending.len()).filter(|&bit| self.ending[bit].is_none())
    }

    /// The checks, without any that follow from others.
    pub fn independent(&self) -> impl Iterator<Item = &Pattern> {
        self.ending.iter().flatten()
    }

    pub fn encode(&self, message: &Pattern) -> Pattern {
        let (mut word, mut bits) = (Pattern::zeros(self.ending.len()), message.iter());
        for (at, check) in self.ending.iter().enumerate() {
            let bit = check.as_ref().map_or_else(|| bits.next() == Some(true), |check| check.dot(&word));
            word.flip(at, 1, bit.into());
        }
        word
    }
}
