//! Filling in erasures: a check with one unknown bit gives it away. This is what belief propagation does with them.

use super::Graph;
use crate::correct::Pattern;

/// A bit, and the check that gave it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Peel {
    pub check: usize,
    pub bit: usize,
    pub value: bool,
}

/// Fills in what it can in so many iterations, clears those bits of `erased`, and lists them by iteration.
pub fn peel(graph: &Graph, word: &mut Pattern, erased: &mut Pattern, iterations: usize) -> Vec<Vec<Peel>> {
    let mut unknown = vec![0; graph.checks()];
    erased.for_each_one(|bit| graph.links(bit).iter().for_each(|link| unknown[link.0] += 1));
    let mut ready: Vec<usize> = (0..graph.checks()).filter(|&check| unknown[check] == 1).collect();
    let mut rounds = Vec::new();
    while !ready.is_empty() && rounds.len() < iterations {
        let mut round = Vec::new();
        for check in std::mem::take(&mut ready) {
            let Some(bit) = graph.bits_of(check).find(|&bit| erased.get(bit)) else { continue };
            word.flip(bit, 1, graph.fails(check, word).into());
            erased.flip(bit, 1, 1);
            round.push(Peel { check, bit, value: word.get(bit) });
            for &(other, _) in graph.links(bit) {
                unknown[other] -= 1;
                ready.extend((unknown[other] == 1).then_some(other));
            }
        }
        ready.retain(|&check| unknown[check] == 1);
        rounds.push(round);
    }
    rounds
}
