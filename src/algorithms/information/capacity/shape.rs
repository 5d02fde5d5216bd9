//! The channels whose capacity has a closed form. Symmetry is as in Gallager, “Information Theory and Reliable
//! Communication”, 1968, section 4.5, and the form for two inputs is Muroga's, 1953.

use num_bigint::BigUint;
use num_traits::Zero;

use crate::information::{Channel, Distribution, transposed};
use crate::sorting::Arrange;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Every row is the same, so C = 0.
    Useless,
    /// Each output comes from one input only, so C = log of the inputs.
    Lossless,
    /// Each input gives one output only, so C = log of the outputs that are reached, which it holds.
    Deterministic(usize),
    /// The rows are rearrangements of each other, and a uniform input gives a uniform output: C = log |Y| − H(row).
    Symmetric,
    /// The outputs fall into groups that are each so, as with erasures: C = H(Y) − H(row), at the uniform input.
    SymmetricInGroups,
    /// Two inputs and two outputs: see [`exponents`].
    Binary,
}

impl Shape {
    pub fn of(channel: &Channel) -> Option<Self> {
        let rows = channel.rows();
        let senders = |y: usize| rows.iter().filter(|row| row.is_possible(y)).count();
        if rows.iter().all(|row| *row == rows[0]) {
            return Some(Self::Useless);
        }
        if (0..channel.outputs()).all(|y| senders(y) <= 1) {
            return Some(Self::Lossless);
        }
        if rows.iter().all(|row| row.support().count() == 1) {
            return Some(Self::Deterministic((0..channel.outputs()).filter(|&y| senders(y) > 0).count()));
        }
        symmetry(channel).or((rows.len() == 2 && channel.outputs() == 2).then_some(Self::Binary))
    }
}

fn symmetry(channel: &Channel) -> Option<Shape> {
    let sorted = |mut weights: Vec<BigUint>| {
        weights.arrange();
        weights
    };
    let in_order = |row: &Distribution| Distribution::derived(sorted(row.weights().to_vec()));
    let first = in_order(&channel.rows()[0]);
    if !channel.rows().iter().all(|row| in_order(row) == first) {
        return None;
    }
    let output = channel.output(&Distribution::uniform(channel.inputs()));
    let mut sums = sorted(output.weights().to_vec());
    sums.dedup();
    // Outputs that are equally likely form a group, of which each row must put as much into it as any other.
    let is_even = |sum: &BigUint| {
        let within = |row: &Distribution| {
            row.probability_of_any((0..row.len()).filter(|&y| output.weights()[y] == *sum))
        };
        let share = within(&channel.rows()[0]);
        sum.is_zero() || channel.rows().iter().all(|row| within(row) == share)
    };
    match sums.len() {
        1 => Some(Shape::Symmetric),
        _ => sums.iter().all(is_even).then_some(Shape::SymmetricInGroups),
    }
}

/// For a [`Shape::Binary`] channel, the c₁ and c₂ for which each row has P(y₁|x) c₁ + P(y₂|x) c₂ = −H(row).
/// Then C = log₂(2^c₁ + 2^c₂).
pub fn exponents(channel: &Channel) -> [f64; 2] {
    let columns = transposed(&channel.floats());
    let [first, second] = [0, 1].map(|x| channel.rows()[x].entropy());
    let determinant = columns[0][0] - columns[0][1];
    [
        (columns[1][0] * second - columns[1][1] * first) / determinant + 0.0,
        (columns[0][1] * first - columns[0][0] * second) / determinant + 0.0,
    ]
}
