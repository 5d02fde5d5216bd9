//! Codes given by sparse parity checks, and decoded by passing messages along their Tanner graph.
//!
//! A *ratio* is ln (P(0) / P(1)): its sign is a guess at a bit, and its size is how sure that is.
//!
//! Follows Gallager, “Low-Density Parity-Check Codes”, 1962, and Tanner, “A Recursive Approach to Low Complexity
//! Codes”, 1981.

pub mod belief;
pub mod construction;
mod encoder;
pub mod flipping;
mod lanes;
pub mod peeling;

use std::collections::{BTreeMap, VecDeque};
use std::ops::Range;

pub use encoder::Encoder;

use super::Pattern;
use crate::sorting::Arrange;

/// The chance of a flip that a decoder supposes where the channel's own is of no use to it.
pub const USUAL_CHANCE: f64 = 0.05;

/// The chance of a flip that a decoder works with. It trusts its bits, but not wholly, so this lies between 0 and 1/2.
pub fn supposed_chance(flips: f64) -> f64 {
    if 0.0 < flips && flips < 0.5 { flips } else { USUAL_CHANCE }
}

/// The ratio of a bit that arrives as 0.
pub fn ratio_of_zero(flips: f64) -> f64 {
    let flips = supposed_chance(flips);
    (-flips).ln_1p() - flips.ln()
}

/// The Tanner graph. Its edges are numbered check after check, which is the order of the ones of H.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Graph {
    /// The bit of each edge.
    bits: Vec<u32>,
    /// Where each check's edges start, and where the last end.
    starts: Vec<usize>,
    /// For each bit, its checks, each with the edge to it.
    links: Vec<Vec<(usize, usize)>>,
}

impl Graph {
    /// Each check lists different bits, below `n`.
    pub fn new(n: usize, checks: impl IntoIterator<Item = Vec<usize>>) -> Self {
        let mut graph = Self { bits: Vec::new(), starts: vec![0], links: vec![Vec::new(); n] };
        for (check, mut bits) in checks.into_iter().enumerate() {
            bits.arrange();
            for bit in bits {
                graph.links[bit].push((check, graph.bits.len()));
                graph.bits.push(bit as u32);
            }
            graph.starts.push(graph.bits.len());
        }
        graph
    }

    /// From the rows of H, of which any entry but 0 is a 1.
    pub fn of_rows<T: Default + PartialEq>(n: usize, rows: &[impl AsRef<[T]>]) -> Self {
        Self::new(n, rows.iter().map(|row| (0..n).filter(|&bit| row.as_ref()[bit] != T::default()).collect()))
    }

    pub fn n(&self) -> usize {
        self.links.len()
    }

    pub fn checks(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn edges(&self) -> usize {
        self.bits.len()
    }

    pub fn edges_of(&self, check: usize) -> Range<usize> {
        self.starts[check]..self.starts[check + 1]
    }

    pub fn bit_of(&self, edge: usize) -> usize {
        self.bits[edge] as usize
    }

    pub fn bits_of(&self, check: usize) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.bits[self.edges_of(check)].iter().map(|&bit| bit as usize)
    }

    /// A bit's checks, each with the edge to it.
    pub fn links(&self, bit: usize) -> &[(usize, usize)] {
        &self.links[bit]
    }

    pub fn row(&self, check: usize) -> Pattern {
        Pattern::with_ones(self.n(), self.bits_of(check))
    }

    pub fn fails(&self, check: usize, word: &Pattern) -> bool {
        self.bits_of(check).fold(false, |sum, bit| sum ^ word.get(bit))
    }

    pub fn syndrome(&self, word: &Pattern) -> Pattern {
        Pattern::from_fn(self.checks(), |check| self.fails(check, word))
    }

    pub fn accepts(&self, word: &Pattern) -> bool {
        !(0..self.checks()).any(|check| self.fails(check, word))
    }

    /// The length of its shortest cycle, if it has one. This searches from every bit.
    pub fn girth(&self) -> Option<usize> {
        let (n, mut shortest) = (self.n(), None);
        for root in 0..n {
            // Checks are numbered after the bits. Each node has its depth, and the node that it was reached from.
            let mut reached = BTreeMap::from([(root, (0, root))]);
            let mut queue = VecDeque::from([root]);
            while let Some(node) = queue.pop_front() {
                let (depth, parent) = reached[&node];
                if shortest.is_some_and(|length| length <= (2 * depth + 2).max(4)) {
                    break;
                }
                let neighbours: Vec<usize> = match node.checked_sub(n) {
                    Some(check) => self.bits_of(check).collect(),
                    None => self.links(node).iter().map(|link| n + link.0).collect(),
                };
                for next in neighbours.into_iter().filter(|&next| next != parent) {
                    match reached.get(&next) {
                        Some(&(other, _)) => {
                            shortest = Some(shortest.unwrap_or(usize::MAX).min(depth + other + 1))
                        }
                        None => {
                            reached.insert(next, (depth + 1, node));
                            queue.push_back(next);
                        }
                    }
                }
            }
        }
        shortest
    }
}
