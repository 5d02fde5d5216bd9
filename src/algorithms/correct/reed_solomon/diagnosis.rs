//! Finding the damage: syndromes, then the locator (Berlekamp-Massey), its roots (Chien) and the values (Forney).
//!
//! The byte at index i of n has the place X = α^(n − 1 − i). Polynomials here have their constant term first.

use super::{LONGEST_BLOCK, ReedSolomon, field};

/// Why a block was not repaired.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The block is shorter than its checks or longer than 255 bytes, or an erasure lies outside it.
    Malformed,
    TooManyErasures,
    /// The locator needs more errors than the checks can pay for.
    TooManyErrors,
    /// The locator has fewer roots among the block's places than the damage it stands for.
    MissingRoots,
}

/// The shortest multiple of `locator` that the syndromes obey as a recurrence.
fn fitted(mut locator: Vec<u8>, syndromes: &[u8]) -> Vec<u8> {
    // The locator before it last grew, the discrepancy that made it grow, and how many rounds ago that was.
    let (mut earlier, mut earlier_discrepancy, mut shift) = (locator.clone(), 1, 1);
    for syndrome in locator.len() - 1..syndromes.len() {
        let discrepancy = field::product_term(&locator, syndromes, syndrome);
        if discrepancy != 0 {
            let factor =
                field::divide(discrepancy, earlier_discrepancy).expect("only non-zero ones are kept");
            let outgrown = (earlier.len() + shift > locator.len()).then(|| locator.clone());
            locator.resize(locator.len().max(earlier.len() + shift), 0);
            for (term, &old) in locator[shift..].iter_mut().zip(&earlier) {
                *term ^= field::multiply(old, factor);
            }
            if let Some(outgrown) = outgrown {
                (earlier, earlier_discrepancy, shift) = (outgrown, discrepancy, 0);
            }
        }
        shift += 1;
    }
    locator
}

impl ReedSolomon {
    /// Repairs `block`, given the indices of its unreadable bytes, and says how many bytes changed. On failure the
    /// block is untouched.
    pub fn decode(&self, block: &mut [u8], erasures: &[usize]) -> Result<usize, Failure> {
        let length = block.len();
        if !(self.checks()..=LONGEST_BLOCK).contains(&length) || erasures.iter().any(|&index| index >= length)
        {
            return Err(Failure::Malformed);
        }
        let mut is_seen = [false; LONGEST_BLOCK];
        let distinct = erasures.iter().filter(|&&index| !std::mem::replace(&mut is_seen[index], true));
        let erased: Vec<usize> = distinct.map(|index| length - 1 - index).collect();
        if erased.len() > self.checks() {
            return Err(Failure::TooManyErasures);
        }
        let syndromes = self.syndromes(block);
        if syndromes.iter().all(|&syndrome| syndrome == 0) {
            return Ok(0);
        }
        let locator = fitted(field::product_of_factors(erased.iter().copied()), &syndromes);
        let damaged = locator.len() - 1;
        if 2 * damaged - erased.len() > self.checks() {
            return Err(Failure::TooManyErrors);
        }
        let is_root = |place: &usize| field::evaluate(&locator, field::ORDER - place) == 0;
        let places: Vec<usize> = (0..length).filter(is_root).take(damaged).collect();
        // With all its roots, the locator's recurrence gives every syndrome, so the repaired block is a codeword.
        if places.len() < damaged {
            return Err(Failure::MissingRoots);
        }
        let evaluator: Vec<u8> =
            (0..damaged).map(|degree| field::product_term(&locator, &syndromes, degree)).collect();
        // As 1 + 1 = 0, the derivative keeps only the odd terms: it is a polynomial in x².
        let derivative: Vec<u8> = locator.iter().skip(1).step_by(2).copied().collect();
        let mut changed = 0;
        for place in places {
            let inverse = field::ORDER - place;
            let scale = field::power(place + inverse * self.first_root);
            let numerator = field::multiply(scale, field::evaluate(&evaluator, inverse));
            let value = field::divide(numerator, field::evaluate(&derivative, 2 * inverse));
            let value = value.expect("the roots are distinct, so each is simple");
            block[length - 1 - place] ^= value;
            changed += usize::from(value != 0);
        }
        Ok(changed)
    }
}
