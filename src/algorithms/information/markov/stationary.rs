//! The exact solution of πP = π, by the elimination of Bareiss, 1968, in which every number stays whole.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

use super::Class;
use crate::information::{Channel, Distribution, TooLong};
use crate::progress;

/// The most bits in the product of the rows' denominators, which bounds every number in the elimination.
const PRODUCT_BITS: u64 = 4_096;

/// The one stationary distribution that lies within a closed class.
pub fn stationary(chain: &Channel, class: &Class) -> Result<Distribution, TooLong> {
    let (rows, states) = (chain.rows(), &class.states);
    // The unknowns are π(state) over that row's denominator. One equation says that what enters a state leaves it.
    let equation = |&to: &usize| -> Vec<BigInt> {
        let entering = |from: usize| BigInt::from(rows[from].weights()[to].clone());
        let leaving = BigInt::from(rows[to].total().clone());
        states
            .iter()
            .map(|&from| if from == to { &leaving - entering(from) } else { -entering(from) })
            .collect()
    };
    let equations: Vec<Vec<BigInt>> = states[..states.len() - 1].iter().map(equation).collect();
    // So it is with counts that were taken round a ring.
    let is_balanced = equations.iter().all(|equation| equation.iter().sum::<BigInt>().is_zero());
    if !is_balanced && states.iter().map(|&state| rows[state].total().bits()).sum::<u64>() > PRODUCT_BITS {
        return Err(TooLong(PRODUCT_BITS));
    }
    let unknowns = if is_balanced { vec![BigInt::one(); states.len()] } else { solved(equations) };
    let mut weights = vec![BigUint::zero(); chain.inputs()];
    for (&state, unknown) in states.iter().zip(unknowns) {
        weights[state] = unknown.magnitude() * rows[state].total();
    }
    Ok(Distribution::derived(weights))
}

/// A whole solution, with one more unknown than there are equations. In a closed class no pivot is 0.
fn solved(mut equations: Vec<Vec<BigInt>>) -> Vec<BigInt> {
    let (count, mut divisor) = (equations.len(), BigInt::one());
    for index in 0..count {
        progress::report(index as u64, count as u64);
        let (done, rest) = equations.split_at_mut(index + 1);
        let pivots = &done[index];
        for row in rest {
            for column in index + 1..=count {
                row[column] = (&row[column] * &pivots[index] - &row[index] * &pivots[column]) / &divisor;
            }
        }
        divisor = pivots[index].clone();
    }
    let mut unknowns = vec![divisor; count + 1];
    for (index, row) in equations.iter().enumerate().rev() {
        let known: BigInt = (index + 1..=count).map(|column| &row[column] * &unknowns[column]).sum();
        unknowns[index] = -known / &row[index];
    }
    unknowns
}
