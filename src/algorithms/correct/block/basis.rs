//! Gaussian elimination mod 2: which words are sums of which.

use crate::algebra::{Field, Matrix, Side};
use crate::correct::Bits;

/// `None` unless the words are of one length.
fn matrix(words: &[Bits]) -> Option<Matrix> {
    let width = words.first()?.len();
    let rows = words.iter().map(|word| (word.len() == width).then(|| word.digits()));
    Some(Matrix::new(rows.collect::<Option<_>>()?, width))
}

/// Whether the words are of one length, and none is a sum of others.
pub fn are_independent(words: &[Bits]) -> bool {
    matrix(words).is_some_and(|rows| rows.reduce(Side::Left, &Field::binary()).pivots.len() == words.len())
}

/// A generator of the words that pass all the checks. For H = (A | I) it is (I | Aᵀ), and for (I | A), (Aᵀ | I).
pub fn generator_from_checks(checks: &[Bits]) -> Option<Vec<Bits>> {
    let (checks, field) = (matrix(checks)?, Field::binary());
    let side = if checks.has_identity(Side::Left) { Side::Left } else { Side::Right };
    Some(
        checks
            .reduce(side, &field)
            .complement(&field)
            .reduced
            .rows
            .iter()
            .map(|row| Bits::of_digits(row))
            .collect(),
    )
}

/// Independent words, kept in reduced echelon form: each row alone has a one at its pivot.
/// Unlike a [`Matrix`] it is packed, and takes words one at a time, since a list may hold a million.
#[derive(Clone, Debug, Default)]
pub(super) struct Basis(Vec<Row>);

#[derive(Clone, Copy, Debug)]
struct Row {
    pivot: usize,
    word: Bits,
    /// Which of the inserted words add up to this row.
    recipe: Bits,
}

impl Basis {
    pub fn rank(&self) -> usize {
        self.0.len()
    }

    /// Adds a word, or else says which of the words added so far sum to it.
    pub fn insert(&mut self, word: Bits) -> Result<(), Bits> {
        let (word, recipe) = self.reduce(word);
        if word.is_zero() {
            return Err(recipe);
        }
        let new = Row { pivot: word.ones().next().unwrap_or(0), word, recipe: recipe.flipped(self.rank()) };
        for row in self.0.iter_mut().filter(|row| row.word.get(new.pivot)) {
            row.word ^= new.word;
            row.recipe ^= new.recipe;
        }
        self.0.push(new);
        Ok(())
    }

    /// Which of the words added sum to `word`, which must be in their span.
    pub fn coordinates(&self, word: Bits) -> Bits {
        self.reduce(word).1.iter().take(self.rank()).collect()
    }

    /// The rows of a parity-check matrix for the span. For G = (I | P) it is H = (Pᵀ | I).
    pub fn checks(&self, length: usize) -> Vec<Bits> {
        let check = |own: usize| {
            let pivots = self.0.iter().filter(|row| row.word.get(own)).map(|row| row.pivot);
            Bits::with_ones(length, pivots.chain([own]))
        };
        (0..length).filter(|&index| self.0.iter().all(|row| row.pivot != index)).map(check).collect()
    }

    fn reduce(&self, word: Bits) -> (Bits, Bits) {
        let rows = self.0.iter().filter(|row| word.get(row.pivot));
        rows.fold((word, Bits::zeros(Bits::CAPACITY)), |(rest, recipe), row| {
            (rest ^ row.word, recipe ^ row.recipe)
        })
    }
}
