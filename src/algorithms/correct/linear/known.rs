//! Families of linear codes that are known to exist, and the shorter codes that they give.
//!
//! Shortening an [n, k, d] code gives [n − 1, k − 1, d], and puncturing it gives [n − 1, k, d − 1].

use super::bounds::Bounds;
use crate::algebra::factors;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    WholeSpace,
    Repetition,
    Parity,
    Hamming,
    Golay,
    Simplex,
    /// Copies of it, side by side.
    RepeatedSimplex,
    ReedSolomon,
    ReedMuller,
    Bch,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Known {
    pub family: Family,
    /// Whether a parity symbol was added.
    pub is_extended: bool,
    pub n: usize,
    pub k: usize,
    /// Its distance is at least this.
    pub d: usize,
}

impl Known {
    /// The greatest dimension that it gives at this length and distance.
    pub fn gives(self, Bounds { n, d, .. }: Bounds) -> usize {
        let Some(spare) = self.d.checked_sub(d) else { return 0 };
        self.k.saturating_sub(self.n.saturating_sub(n + spare))
    }
}

/// Those that may bear on codes of length n, the simplest first.
pub fn codes(q: usize, n: usize) -> Vec<Known> {
    let mut all = Vec::new();
    let mut add = |family, n, k, d: usize| {
        all.push(Known { family, is_extended: false, n, k, d });
        let gains = q == 2 && d % 2 == 1 || family == Family::Golay;
        all.extend(gains.then_some(Known { family, is_extended: true, n: n + 1, k, d: d + 1 }));
    };
    add(Family::WholeSpace, n, n, 1);
    add(Family::Repetition, n, 1, n);
    add(Family::Parity, n, n - 1, 2);
    let lengths = (2..).map(|checks| ((q.pow(checks) - 1) / (q - 1), checks as usize));
    for (length, checks) in lengths.take(n.ilog(q) as usize + 1) {
        add(Family::Hamming, length, length - checks, 3);
        let distance = length - (length - 1) / q;
        add(Family::Simplex, length, checks, distance);
        for copies in [n / length, n / length + 1].into_iter().filter(|&copies| copies > 1) {
            add(Family::RepeatedSimplex, copies * length, checks, copies * distance);
        }
    }
    match q {
        2 => add(Family::Golay, 23, 12, 7),
        3 => add(Family::Golay, 11, 6, 5),
        _ => {}
    }
    let length = n.min(q + 1);
    (2..length.saturating_sub(1)).for_each(|k| add(Family::ReedSolomon, length, k, length - k + 1));
    for variables in (3..=n.ilog2() as usize + 1).filter(|_| q == 2) {
        let (length, mut k, mut products) = (1 << variables, 1, 1);
        for order in 1..variables {
            products = products * (variables - order + 1) / order;
            k += products;
            add(Family::ReedMuller, length, k, length >> order);
        }
        // Each coset of roots that is taken in lengthens their run up to the next coset's least member.
        let mut k = length - 1;
        for pair in factors::cosets(length - 1, 2)[1..].windows(2) {
            k -= pair[0].len();
            add(Family::Bch, length - 1, k, pair[1][0]);
        }
    }
    all
}

/// The one that gives the greatest dimension. Of those, it is the nearest to what is asked.
pub fn best(codes: &[Known], bounds: Bounds) -> Option<Known> {
    let distance = |code: &Known| code.n.abs_diff(bounds.n) + code.d.abs_diff(bounds.d);
    codes
        .iter()
        .copied()
        .min_by_key(|code| (usize::MAX - code.gives(bounds), distance(code), code.is_extended))
}
