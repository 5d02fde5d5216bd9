//! Linear recurrences: the shift register that runs one, and the shortest one that gives a sequence.
//!
//! Follows Golomb, “Shift Register Sequences”, 1967, and Massey, “Shift-Register Synthesis and BCH Decoding”, 1969.

use num_bigint::BigUint;

use super::{Element, Field, Polynomial, Word, factors};

/// s[i] + c₁ s[i − 1] + … + c_L s[i − L] = 0, as 1, c₁, …, c_L. The last may be 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recurrence(pub Word);

/// One term taken in by Berlekamp and Massey's algorithm.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Round {
    pub index: usize,
    /// The term, less what the recurrence so far predicted.
    pub discrepancy: Element,
    pub after: Recurrence,
}

impl Recurrence {
    /// L, the number of cells in its register.
    pub fn length(&self) -> usize {
        self.0.len() - 1
    }

    pub fn connection(&self) -> Polynomial {
        Polynomial::new(self.0.clone())
    }

    pub fn characteristic(&self) -> Polynomial {
        Polynomial::from_highest(&self.0)
    }

    /// What each cell is multiplied by in the next term, the oldest cell first.
    pub fn taps(&self, field: &Field) -> Word {
        self.0[1..].iter().rev().map(|&coefficient| field.negate(coefficient)).collect()
    }

    /// The first `count` terms, which begin with `state`.
    pub fn stream(&self, state: &[Element], count: usize, field: &Field) -> Word {
        let (mut terms, taps) = (state.to_vec(), self.taps(field));
        while terms.len() < count {
            terms.push(field.dot(&taps, &terms[terms.len() - taps.len()..]));
        }
        terms.truncate(count);
        terms
    }

    /// Of the stream from `state`, once any terms that never come back have passed.
    pub fn period(&self, state: &[Element], field: &Field) -> BigUint {
        let own = Self::shortest(&self.stream(state, 2 * self.length(), field), field);
        factors::period(&own.characteristic(), field)
    }

    /// The least state and the length of every cycle, shortest first. It visits all q^L states.
    pub fn cycles(&self, field: &Field) -> Vec<(Word, usize)> {
        let (q, length, taps) = (field.order(), self.length(), self.taps(field));
        let count = q.pow(length as u32);
        let digits = |state: usize| Polynomial::from_value(state, q).highest_first(length);
        // When each state was reached, from 1.
        let (mut times, mut time, mut cycles) = (vec![0; count], 0, Vec::new());
        for first in 0..count {
            if times[first] != 0 {
                continue;
            }
            let (mut state, mut cells, start) = (first, digits(first), time + 1);
            while times[state] == 0 {
                time += 1;
                times[state] = time;
                let next = field.dot(&taps, &cells);
                cells.push(next);
                cells.remove(0);
                state = (state * q + usize::from(next)) % count;
            }
            if times[state] >= start {
                cycles.push((cells, time + 1 - times[state]));
            }
        }
        crate::sorting::Arrange::arrange_by_key(&mut cycles[..], |cycle| cycle.1);
        cycles
    }

    pub fn shortest(terms: &[Element], field: &Field) -> Self {
        Self(vec![1]).fitted(terms, field, |_, _, _| {})
    }

    /// The shortest multiple of this one that gives the terms, round by round.
    pub fn rounds(self, terms: &[Element], field: &Field) -> Vec<Round> {
        let mut rounds = Vec::new();
        self.fitted(terms, field, |index, discrepancy, after| {
            rounds.push(Round { index, discrepancy, after: Self(after.to_vec()) })
        });
        rounds
    }

    fn fitted(
        self,
        terms: &[Element],
        field: &Field,
        mut hear: impl FnMut(usize, Element, &[Element]),
    ) -> Self {
        let room = || Word::with_capacity(terms.len() + 2);
        let (mut current, mut earlier, mut spare) = (room(), room(), room());
        current.extend(&self.0);
        earlier.extend(&self.0);
        // `earlier` is the recurrence before it last grew. These are what made it grow, and how many rounds ago.
        let (mut earlier_discrepancy, mut shift) = (1, 1);
        for index in self.length()..terms.len() {
            let pairs = current.iter().zip(terms[..=index].iter().rev());
            let discrepancy = field.sum(pairs.map(|(&coefficient, &term)| field.multiply(coefficient, term)));
            if discrepancy != 0 {
                let grows = earlier.len() + shift > current.len();
                if grows {
                    spare.clone_from(&current);
                    current.resize(earlier.len() + shift, 0);
                }
                let factor = field.negate(field.divide(discrepancy, earlier_discrepancy));
                field.add_multiple(&mut current[shift..], factor, &earlier);
                if grows {
                    std::mem::swap(&mut earlier, &mut spare);
                    (earlier_discrepancy, shift) = (discrepancy, 0);
                }
            }
            shift += 1;
            hear(index, discrepancy, &current);
        }
        Self(current)
    }
}
