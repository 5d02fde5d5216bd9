//! What a channel hands to a decoder.

use super::Pattern;

#[derive(Clone, Debug, PartialEq)]
pub enum Received {
    Hard(Pattern),
    /// The bits are right, except that where `erased` has a 1 they are mere guesses.
    Erased {
        bits: Pattern,
        erased: Pattern,
    },
    /// For each bit, ln (P(0) / P(1)).
    Soft(Vec<f32>),
}

impl Received {
    /// The likelier value of each bit, taken by itself.
    pub fn bits(&self) -> Pattern {
        match self {
            Self::Hard(bits) | Self::Erased { bits, .. } => bits.clone(),
            Self::Soft(ratios) => Pattern::from_fn(ratios.len(), |at| ratios[at] < 0.0),
        }
    }
}
