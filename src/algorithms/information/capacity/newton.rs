//! The top of the hill by Newton's method, which takes tens of rounds where Blahut and Arimoto's may take millions.
//!
//! At the top, every input has D(x) + slack(x) = C, and either its share or its slack is 0. This is the primal-dual
//! interior-point method of Boyd and Vandenberghe, “Convex Optimization”, 2004, section 11.7: it keeps both
//! positive, and aims each round at a smaller product of the two.

use std::f64::consts::LN_2;

use super::{Hill, Trial};

/// The bounds are brought this near, in bits, unless floating point gives out first.
const GAP: f64 = 1e-12;
const MOST_ROUNDS: usize = 120;
/// What is left of an unused input's share is far below this.
const NEGLIGIBLE: f64 = 1e-9;

/// The trial whose bounds are nearest.
pub fn climb(hill: &Hill) -> Trial {
    let mut trial = hill.uniform();
    let mut slacks: Vec<f64> = trial.divergences.iter().map(|own| trial.upper - own + trial.gap()).collect();
    let mut best = trial.clone();
    for _ in 0..MOST_ROUNDS {
        if best.gap() <= GAP {
            break;
        }
        trial = round(hill, &trial, &mut slacks);
        if trial.gap() < best.gap() && trial.lower.is_finite() {
            best = trial.clone();
        }
    }
    best.input.iter_mut().filter(|share| **share < NEGLIGIBLE).for_each(|share| *share = 0.0);
    // The upper bound is kept, since without those shares it may be infinite.
    let tidied = hill.trial(best.input);
    Trial { input: tidied.input, lower: best.lower.max(tidied.lower).min(best.upper), ..best }
}

fn round(hill: &Hill, trial: &Trial, slacks: &mut [f64]) -> Trial {
    let (shares, count) = (&trial.input, trial.input.len());
    // The aim never runs ahead of the true gap, or a share could sink before it is known to be wanted.
    let aim = 0.1 * dot(shares, slacks).max(trial.gap()) / count as f64;
    let mut matrix = curvature(hill, trial);
    (0..count).for_each(|x| matrix[x][x] += slacks[x] / shares[x]);
    factor(&mut matrix);
    let pull =
        solve(&matrix, (0..count).map(|x| trial.divergences[x] - trial.lower + aim / shares[x]).collect());
    // So much of this is taken off that the shares still sum to 1.
    let level = solve(&matrix, vec![1.0; count]);
    let excess = pull.iter().sum::<f64>() / level.iter().sum::<f64>();
    let changes: Vec<f64> = pull.iter().zip(&level).map(|(pull, level)| pull - excess * level).collect();
    let slack_changes: Vec<f64> =
        (0..count).map(|x| (aim - slacks[x] * changes[x]) / shares[x] - slacks[x]).collect();
    let moved_slacks = moved(slacks, &slack_changes);
    slacks.copy_from_slice(&moved_slacks);
    hill.trial(moved(shares, &changes))
}

/// As far along `changes` as leaves every value a twentieth of itself.
fn moved(values: &[f64], changes: &[f64]) -> Vec<f64> {
    let steepest = values.iter().zip(changes).map(|(value, change)| -change / value).fold(0.95, f64::max);
    values.iter().zip(changes).map(|(value, change)| value + change * 0.95 / steepest).collect()
}

/// The lower half of the second derivatives of −I(X;Y).
fn curvature(hill: &Hill, trial: &Trial) -> Vec<Vec<f64>> {
    let row = |(x, row): (usize, &Vec<f64>)| {
        let over = |(entry, share): (&f64, &f64)| if *share > 0.0 { entry / share / LN_2 } else { 0.0 };
        let scaled: Vec<f64> = row.iter().zip(&trial.output).map(over).collect();
        hill.rows[..=x].iter().map(|other| dot(&scaled, other)).collect()
    };
    hill.rows.iter().enumerate().map(row).collect()
}

/// Cholesky's method, in place. Equal rows of a channel leave a pivot that is all rounding, which is kept positive.
fn factor(matrix: &mut [Vec<f64>]) {
    for index in 0..matrix.len() {
        let (above, [row, ..]) = matrix.split_at_mut(index) else { return };
        for (column, earlier) in above.iter().enumerate() {
            row[column] = (row[column] - dot(&row[..column], earlier)) / earlier[column];
        }
        row[index] = (row[index] - dot(&row[..index], row)).max(1e-13 * row[index]).sqrt();
    }
}

fn solve(factor: &[Vec<f64>], mut values: Vec<f64>) -> Vec<f64> {
    for (index, row) in factor.iter().enumerate() {
        values[index] = (values[index] - dot(&values[..index], row)) / row[index];
    }
    for (index, row) in factor.iter().enumerate().rev() {
        values[index] /= row[index];
        let known = values[index];
        values[..index].iter_mut().zip(row).for_each(|(value, entry)| *value -= entry * known);
    }
    values
}

fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(left, right)| left * right).sum()
}
