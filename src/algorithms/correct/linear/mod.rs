//! Linear codes over any small field: the sums of the rows of G, which are the words that H sends to 0.
//!
//! Follows MacWilliams and Sloane, “The Theory of Error-Correcting Codes”, 1977, chapters 1 and 5.
//!
//! ```
//! use algorithms::algebra::{Field, Matrix, Side};
//! use algorithms::correct::linear::LinearCode;
//!
//! let generator = Matrix::new(vec![vec![1, 1, 1, 0], vec![2, 0, 1, 1]], 4);
//! let code = LinearCode::generated(Field::of_order(3).unwrap(), generator, Side::Left);
//! assert_eq!(code.standard.reduced.rows, [[1, 0, 2, 2], [0, 1, 2, 1]]);
//! assert_eq!(code.weights().unwrap().distance(), Some(3));
//! ```

pub mod bounds;
mod cosets;
pub mod families;
pub mod known;
mod search;
mod span;
mod weights;

pub use cosets::Cosets;
pub use search::{Lightest, MOST_TIES, Size};
pub use weights::Weights;

use crate::algebra::{Element, Field, Matrix, Reduction, Side, Word};

#[derive(Clone, Debug)]
pub struct LinearCode {
    pub field: Field,
    /// What messages are multiplied by. Its rows are independent.
    pub generator: Matrix,
    /// What gives the syndrome. Its rows may be dependent.
    pub checks: Matrix,
    /// The reduced generator. It has the operations if the code was given by a generator.
    pub standard: Reduction,
    /// The reduced checks, with their identity where `standard` has none.
    pub dual: Reduction,
}

impl LinearCode {
    /// Dependent rows give way to the standard form, whose identity is on this side.
    pub fn generated(field: Field, rows: Matrix, side: Side) -> Self {
        let standard = rows.reduce(side, &field);
        let dual = standard.complement(&field);
        let generator = if standard.pivots.len() == rows.height() { rows } else { standard.reduced.clone() };
        Self { generator, checks: dual.reduced.clone(), standard, dual, field }
    }

    pub fn checked(field: Field, checks: Matrix, side: Side) -> Self {
        let dual = checks.reduce(side.other(), &field);
        let standard = dual.complement(&field);
        Self { generator: standard.reduced.clone(), checks, standard, dual, field }
    }

    pub fn n(&self) -> usize {
        self.generator.width
    }

    pub fn k(&self) -> usize {
        self.generator.height()
    }

    pub fn size(&self) -> Size {
        Size { q: self.field.order(), n: self.n(), k: self.k() }
    }

    pub fn encode(&self, message: &[Element]) -> Word {
        self.generator.combination(message, &self.field)
    }

    /// The message that gives a codeword.
    pub fn message(&self, codeword: &[Element]) -> Option<Word> {
        self.generator.transposed().solve(codeword, &self.field)
    }

    pub fn syndrome(&self, word: &[Element]) -> Word {
        self.checks.times(word, &self.field)
    }

    /// Whether these rows span the code.
    pub fn is_spanned_by(&self, rows: &Matrix) -> bool {
        spans_the_complement(rows, &self.dual.reduced, &self.field)
    }

    /// Whether these rows span its dual.
    pub fn is_checked_by(&self, rows: &Matrix) -> bool {
        spans_the_complement(rows, &self.standard.reduced, &self.field)
    }

    /// Where a codeword holds each symbol of its message unchanged, if it does.
    pub fn data_columns(&self) -> Option<Vec<usize>> {
        let columns = self.generator.transposed().rows;
        let holds = |row: usize| {
            let is_unit =
                |&column: &usize| columns[column][row] == 1 && crate::algebra::weight(&columns[column]) == 1;
            [self.standard.pivots[row]].into_iter().chain(0..self.n()).find(is_unit)
        };
        (0..self.k()).map(holds).collect()
    }
}

fn spans_the_complement(rows: &Matrix, basis: &Matrix, field: &Field) -> bool {
    rows.width == basis.width
        && rows.rows.iter().all(|row| basis.times(row, field).iter().all(|&product| product == 0))
        && rows.reduce(Side::Left, field).pivots.len() + basis.height() == basis.width
}
