//! The engine's decoders of the BCH (255,223) code, on runs of words.

use algorithms::algebra::{Field, Polynomial};
use algorithms::correct::cyclic::{Bch, Method};
use wasm_bindgen::prelude::*;

const LENGTH: usize = 255;
const ERRORS: usize = 4;
const BYTES: usize = LENGTH.div_ceil(8);

/// Each method gives the powers in error of one word after another.
#[wasm_bindgen]
pub struct BchDecoder(Bch);

#[wasm_bindgen]
impl BchDecoder {
    pub fn make() -> Self {
        Self(Bch::new(Field::of_order(LENGTH + 1).unwrap_throw(), LENGTH, ERRORS))
    }

    pub fn decode(&self, words: &[u8]) -> Vec<usize> {
        words.chunks(BYTES).flat_map(|word| self.0.decode(word).unwrap_throw()).collect()
    }

    /// As the lab does it, keeping every round.
    pub fn diagnose(&self, words: &[u8]) -> Vec<usize> {
        let terms =
            |word: &[u8]| (0..LENGTH).map(|power| (word[power / 8] >> (power % 8) & 1).into()).collect();
        let roots = |word| self.0.diagnose(&Polynomial::new(terms(word)), Method::Berlekamp).roots;
        words.chunks(BYTES).flat_map(roots).collect()
    }
}
