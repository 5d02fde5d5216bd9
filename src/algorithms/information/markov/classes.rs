//! Which states lead to which.

use num_integer::Integer;

use crate::information::Channel;

/// States that all lead to each other, and to no other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Class {
    /// Rising.
    pub states: Vec<usize>,
    /// Every return to a state takes a multiple of this many steps.
    pub period: usize,
}

/// There is at least one. A state that is in none is transient: the chain leaves it for good.
pub fn closed_classes(chain: &Channel) -> Vec<Class> {
    let count = chain.inputs();
    let steps: Vec<Vec<Option<usize>>> = (0..count).map(|state| distances(chain, state)).collect();
    let class = |first: usize| {
        let states: Vec<usize> = (0..count).filter(|&other| steps[first][other].is_some()).collect();
        if states[0] != first || states.iter().any(|&other| steps[other][first].is_none()) {
            return None;
        }
        let depth = |state: usize| steps[first][state].unwrap_or_default();
        let edges = states.iter().flat_map(|&from| chain.rows()[from].support().map(move |to| (from, to)));
        let period = edges.fold(0, |period: usize, (from, to)| period.gcd(&(depth(from) + 1 - depth(to))));
        Some(Class { states, period })
    };
    (0..count).filter_map(class).collect()
}

/// The fewest steps to each state, by a search in breadth.
fn distances(chain: &Channel, start: usize) -> Vec<Option<usize>> {
    let mut steps = vec![None; chain.inputs()];
    steps[start] = Some(0);
    let (mut found, mut next) = (vec![(start, 0)], 0);
    while let Some(&(from, taken)) = found.get(next) {
        for to in chain.rows()[from].support() {
            if steps[to].is_none() {
                steps[to] = Some(taken + 1);
                found.push((to, taken + 1));
            }
        }
        next += 1;
    }
    steps
}
