//! The algorithm of Blahut, “Computation of channel capacity and rate-distortion functions”, 1972, and of
//! Arimoto, “An algorithm for computing the capacity of arbitrary discrete memoryless channels”, 1972.

use super::{Hill, Trial};

/// `start`, and then round after round without end. It must use every input, since a share of 0 stays 0.
pub fn rounds(hill: &Hill, start: Trial) -> impl Iterator<Item = Trial> {
    std::iter::successors(Some(start), |trial| {
        // Each input's share is multiplied by 2 to the power of its divergence.
        let grown = trial.input.iter().zip(&trial.divergences).map(|(share, divergence)| {
            if divergence.is_finite() { share * divergence.exp2() } else { *share }
        });
        Some(hill.trial(grown.collect()))
    })
}
