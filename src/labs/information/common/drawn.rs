//! Seeded distributions and matrices with round numbers, for problems.

use algorithms::information::transposed;
use algorithms::sorting::Arrange;
use kit::exercise::{Draw, joined};
use kit::input::number;
use num_rational::BigRational;

/// So many whole numbers that sum to `total`, each `least` or more.
pub fn partition(draw: &mut Draw, total: usize, count: usize, least: usize) -> Vec<usize> {
    let spare = total - count * least;
    let mut cuts: Vec<usize> = (1..count).map(|_| draw.within(0..=spare)).chain([0, spare]).collect();
    cuts.arrange();
    cuts.windows(2).map(|cut| cut[1] - cut[0] + least).collect()
}

/// Tenths, twentieths and hundredths are decimals, and any other parts are fractions.
pub fn share(part: usize, total: usize) -> String {
    number::write(&BigRational::new(part.into(), total.into()), total.is_multiple_of(10))
}

pub fn list(parts: &[usize], total: usize, joint: &str) -> String {
    joined(parts.iter().map(|&part| share(part, total)), joint)
}

/// `rows` has one for each input, and is turned if the convention `option` has them in columns.
pub fn matrix(draw: &Draw, option: &str, rows: &[Vec<usize>], total: usize) -> String {
    let rows = if draw.conventions.has(option) { transposed(rows) } else { rows.to_vec() };
    joined(rows.iter().map(|row| list(row, total, " ")), "; ")
}
