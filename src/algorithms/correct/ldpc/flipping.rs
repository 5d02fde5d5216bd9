//! Gallager's bit flipping.

use super::Graph;
use crate::correct::Pattern;

/// How many failing checks each bit is in.
pub fn votes(graph: &Graph, word: &Pattern) -> Vec<usize> {
    let syndrome = graph.syndrome(word);
    (0..graph.n()).map(|bit| graph.links(bit).iter().filter(|link| syndrome.get(link.0)).count()).collect()
}

/// The bits that one iteration flips: all those that are in the most failing checks.
pub fn suspects(graph: &Graph, word: &Pattern) -> Pattern {
    let votes = votes(graph, word);
    let most = votes.iter().copied().max().unwrap_or(0).max(1);
    Pattern::from_fn(graph.n(), |bit| votes[bit] == most)
}
