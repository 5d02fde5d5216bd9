//! The detours from the path of zeros: the lightest, how many there are, and whether one can go on for ever.

use super::Convolutional;
use crate::algebra::{Field, Polynomial};

/// How many weights a spectrum counts.
const TERMS: usize = 5;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Spectrum {
    pub free_distance: usize,
    /// The paths that leave state 0 and first come back with that weight, and with each of the next four.
    pub counts: [u64; TERMS],
    /// The branches of a shortest path among the lightest.
    pub lightest: Vec<usize>,
}

impl Convolutional {
    /// A generator in powers of the delay D.
    pub fn polynomial(&self, generator: usize) -> Polynomial {
        Polynomial::new((0..self.length()).map(|delay| self.has_tap(generator, delay).into()).collect())
    }

    /// The generators' common factor, less any power of D. The code is catastrophic if there is one
    /// (Massey and Sain, 1968): the endless message 1 / factor has a codeword of finite weight.
    pub fn common_factor(&self) -> Option<Polynomial> {
        let field = Field::binary();
        let polynomials = (0..self.n()).map(|generator| self.polynomial(generator));
        let common = polynomials.reduce(|common, next| common.gcd(&next, &field))?;
        let delay = common.coefficients().iter().position(|&coefficient| coefficient != 0)?;
        Some(Polynomial::new(common.coefficients()[delay..].to_vec())).filter(|rest| rest.degree() > Some(0))
    }

    pub fn weight(&self, register: usize) -> usize {
        self.output(register).count_ones() as usize
    }

    /// `None` if the code is catastrophic.
    pub fn spectrum(&self) -> Option<Spectrum> {
        if self.common_factor().is_some() {
            return None;
        }
        let lightest = self.lightest_paths().pop()?;
        let free_distance = lightest.iter().map(|&register| self.weight(register)).sum();
        let (weights, start) = (free_distance + TERMS, self.register(0, true));
        // The paths that are still away, by state and weight. Every loop adds weight, so they run out.
        let (mut away, mut counts) = (vec![0u64; self.states() * weights], [0; TERMS]);
        away[self.target(start) * weights + self.weight(start)] = 1;
        while away.iter().any(|&count| count > 0) {
            let mut next = vec![0u64; away.len()];
            for (index, &count) in away.iter().enumerate().filter(|(_, count)| **count > 0) {
                for register in [false, true].map(|input| self.register(index / weights, input)) {
                    match (self.target(register), index % weights + self.weight(register)) {
                        (_, weight) if weight >= weights => {}
                        (0, weight) => counts[weight - free_distance] += count,
                        (state, weight) => next[state * weights + weight] += count,
                    }
                }
            }
            away = next;
        }
        Some(Spectrum { free_distance, counts, lightest })
    }

    /// The lightest path to each state that starts by leaving state 0, lightest first, as far as the one that comes
    /// back. It is found by Dijkstra's method, and of two that tie it is the shorter.
    pub fn lightest_paths(&self) -> Vec<Vec<usize>> {
        let start = self.register(0, true);
        let (mut open, mut found) = (vec![(self.weight(start), vec![start])], Vec::new());
        let mut is_settled = vec![false; self.states()];
        while !is_settled[0] {
            let best = (0..open.len()).min_by_key(|&index| (open[index].0, open[index].1.len()));
            let (weight, path) = open.swap_remove(best.expect("zeros lead back to state 0"));
            let state = self.target(path[path.len() - 1]);
            if !std::mem::replace(&mut is_settled[state], true) {
                open.extend([false, true].map(|input| {
                    let register = self.register(state, input);
                    (weight + self.weight(register), [&path[..], &[register]].concat())
                }));
                found.push(path);
            }
        }
        found
    }
}
