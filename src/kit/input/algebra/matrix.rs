//! A matrix over a field of `q` elements, each written as its number.

use algorithms::algebra::{Element, Matrix};

use crate::input::matrix::{self, Label, MatrixError};

/// The matrix, of at most `most` rows and columns, and what it was called.
pub fn read(typed: &str, q: usize, most: usize) -> Result<(Matrix, Option<Label>), MatrixError> {
    let read = matrix::Matrix::read(typed, q as u32, most)?;
    let rows: Vec<Vec<Element>> =
        read.rows().iter().map(|row| row.iter().map(|&entry| entry.into()).collect()).collect();
    matrix::check_shape(&rows, most)?;
    let width = rows[0].len();
    Ok((Matrix::new(rows, width), read.label))
}
