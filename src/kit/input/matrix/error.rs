//! Why a matrix or a list of words is refused.

use crate::input::number::NumberError;
use crate::language::Message;
use crate::language::number::grouped;
use crate::message;

/// Rows and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum MatrixError {
    Empty,
    NotAnEntry {
        row: usize,
        column: usize,
        typed: String,
        symbols: u32,
    },
    /// A word that a spreadsheet took for a number, as in `1.1E+02`.
    Reformatted {
        row: usize,
        typed: String,
    },
    EmptyCell {
        row: usize,
        column: usize,
    },
    TooMany {
        limit: usize,
    },
    NoEntries,
    NotANumber {
        row: usize,
        column: usize,
        cause: NumberError,
    },
    Ragged {
        row: usize,
        length: usize,
        first: usize,
    },
    TooLarge {
        most: usize,
    },
    TooLong,
}

impl From<MatrixError> for Message {
    fn from(error: MatrixError) -> Self {
        match error {
            MatrixError::Empty => message!("no-digits"),
            MatrixError::NotAnEntry { row, column, typed, symbols: 2 } => {
                message!("entry-not-a-bit", typed, row = grouped(row), column = grouped(column))
            }
            MatrixError::NotAnEntry { row, column, typed, symbols } => message!(
                "not-an-entry",
                typed,
                row = grouped(row),
                column = grouped(column),
                greatest = symbols - 1
            ),
            MatrixError::Reformatted { row, typed } => {
                message!("word-reformatted", typed, row = grouped(row))
            }
            MatrixError::EmptyCell { row, column } => {
                message!("empty-cell", row = grouped(row), column = grouped(column))
            }
            MatrixError::TooMany { limit } => message!("too-many-words", limit = grouped(limit)),
            MatrixError::NoEntries => message!("no-entries"),
            MatrixError::NotANumber { row, column, cause } => {
                message!("entry-not-a-number", row, column, cause = Message::from(cause))
            }
            MatrixError::Ragged { row, length, first } => message!("ragged-matrix", row, length, first),
            MatrixError::TooLarge { most } => message!("matrix-too-large", most),
            MatrixError::TooLong => message!("matrix-too-long"),
        }
    }
}
