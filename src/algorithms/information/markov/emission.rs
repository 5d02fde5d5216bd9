//! The symbols that a chain gives out as it moves, and their entropies.
//!
//! The bounds on the rate are those of Cover and Thomas, “Elements of Information Theory”, theorem 4.5.1.

use num_bigint::BigUint;
use num_traits::Zero;

use crate::information::capacity::{entropy, mean, mixture};
use crate::information::{Channel, Distribution};

/// Bounds that are this near have met.
const ROUNDING: f64 = 1e-12;

/// The symbol on each edge, by its number. That of an edge which cannot be taken is never looked at.
#[derive(Clone, Debug)]
pub struct Emission {
    pub symbols: Vec<Vec<usize>>,
    pub count: usize,
}

/// Those of a stationary source.
#[derive(Clone, Debug, PartialEq)]
pub struct Entropies {
    /// Of blocks of 1, 2 and 3 symbols, each for the whole block.
    pub blocks: [f64; 3],
    /// `None` where the symbols hide the path, and it has no closed form.
    pub rate: Option<f64>,
    /// What it lies between.
    pub bounds: [f64; 2],
}

impl Entropies {
    pub fn per_symbol(&self) -> [f64; 3] {
        [self.blocks[0], self.blocks[1] / 2.0, self.blocks[2] / 3.0]
    }
}

impl Emission {
    /// Each move gives out the name of the state that it reaches.
    pub fn of_states(count: usize) -> Self {
        Self { symbols: vec![(0..count).collect(); count], count }
    }

    /// From each state, the distribution of the next symbol.
    pub fn rows(&self, chain: &Channel) -> Vec<Distribution> {
        let row = |(row, symbols): (&Distribution, &Vec<usize>)| {
            let mut weights = vec![BigUint::zero(); self.count];
            row.support().for_each(|to| weights[symbols[to]] += &row.weights()[to]);
            Distribution::derived(weights)
        };
        chain.rows().iter().zip(&self.symbols).map(row).collect()
    }

    /// The exact probability of every block of `length` symbols, in dictionary order. It follows every path.
    pub fn blocks(&self, chain: &Channel, start: &Distribution, length: usize) -> Distribution {
        let (mut weights, paths) = (vec![BigUint::zero(); self.count.pow(length as u32)], start.support());
        let mut paths: Vec<_> = paths.map(|state| (0, state, start.weights()[state].clone())).collect();
        for _ in 0..length {
            let onward = |(block, from, weight): &(usize, usize, BigUint)| {
                let edge =
                    |to| (block * self.count + self.symbols[*from][to], to, weight * chain.weight(*from, to));
                chain.rows()[*from].support().map(edge).collect::<Vec<_>>()
            };
            paths = paths.iter().flat_map(onward).collect();
        }
        paths.into_iter().for_each(|(block, _, weight)| weights[block] += weight);
        Distribution::derived(weights)
    }

    pub fn entropies(&self, chain: &Channel, stationary: &Distribution) -> Entropies {
        let (rows, shares) = (self.rows(chain), stationary.floats());
        let known_state = mean(&shares, &rows.iter().map(Distribution::entropy).collect::<Vec<_>>());
        let exact = |blocks| Entropies { blocks, rate: Some(known_state), bounds: [known_state; 2] };
        if self.symbols == Self::of_states(chain.inputs()).symbols {
            return exact([0.0, 1.0, 2.0].map(|more| stationary.entropy() + more * known_state));
        }
        let tables =
            Tables { moves: chain.floats(), symbols: rows.iter().map(Distribution::floats).collect() };
        let blocks = [1, 2, 3].map(|length| self.block_entropy(&tables, &shares, length));
        // Then a state and a symbol tell the next state, and the source is called unifilar.
        if stationary
            .support()
            .all(|state| rows[state].support().count() == chain.rows()[state].support().count())
        {
            return exact(blocks);
        }
        let from_state = |state: usize| {
            let start = Distribution::certain(state, shares.len()).floats();
            shares[state] * (self.block_entropy(&tables, &start, 2) - self.block_entropy(&tables, &start, 1))
        };
        let bounds =
            [stationary.support().map(from_state).sum::<f64>().max(0.0), (blocks[2] - blocks[1]).max(0.0)];
        Entropies { blocks, rate: (bounds[1] - bounds[0] < ROUNDING).then_some(bounds[1]), bounds }
    }

    /// `shares` gives, for each state, the probability of some beginning that ends there. This sums p log 1/p over
    /// all the ways to go on for `length` symbols.
    fn block_entropy(&self, tables: &Tables, shares: &[f64], length: usize) -> f64 {
        if length == 1 {
            return entropy(&mixture(shares, &tables.symbols)).max(0.0);
        }
        let mut next = vec![vec![0.0; shares.len()]; self.count];
        for (from, share) in shares.iter().enumerate().filter(|(_, share)| **share > 0.0) {
            for (to, chance) in tables.moves[from].iter().enumerate().filter(|(_, chance)| **chance > 0.0) {
                next[self.symbols[from][to]][to] += share * chance;
            }
        }
        next.iter().map(|shares| self.block_entropy(tables, shares, length - 1)).sum()
    }
}

/// From each state, the chances of the next state and of the next symbol.
struct Tables {
    moves: Vec<Vec<f64>>,
    symbols: Vec<Vec<f64>>,
}
