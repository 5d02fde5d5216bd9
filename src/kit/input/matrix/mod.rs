//! The one reader of matrices. Their entries are the digits of a small alphabet, as in `101 011` or
//! `[1 0 1; 0 1 1]`, or [`Fractions`], or [`symbols`].
//!
//! ```
//! use crate::input::matrix::Matrix;
//!
//! let matrix = Matrix::read("G = [1 0 2; 0 1 1]", 3, 100)?;
//! assert_eq!(matrix.rows(), [[1, 0, 2], [0, 1, 1]]);
//! # Ok::<(), crate::input::matrix::MatrixError>(())
//! ```

use super::table::vocabulary::CODEWORDS;
use super::table::{self, Body, MOST, Row, Rows, Table};
use super::text::{is_dash, quoted};

mod error;
mod fractions;
mod names;
pub mod symbols;
mod transposed;

pub use error::MatrixError;
pub use fractions::Fractions;
pub use names::Names;

/// What a title or label says that a matrix is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label {
    Generator,
    Checks,
}

/// Entries as they were grouped. Rows may differ in length: what that means is for the caller to say.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Matrix {
    pub label: Option<Label>,
    entries: Vec<u8>,
    /// Where each row as typed ends among the entries, and each run of digits.
    row_ends: Vec<usize>,
    run_ends: Vec<usize>,
}

impl Matrix {
    /// Up to `most` rows, of entries below `symbols`, which is at most 256. Up to 10, digits may run together.
    pub fn read(typed: &str, symbols: u32, most: usize) -> Result<Self, MatrixError> {
        let (typed, is_turned) = transposed::read(typed);
        let (text, too_many) = (table::plain(typed), MatrixError::TooMany { limit: most });
        let lines = table::lines(&text, MOST + 1_000).ok_or(too_many.clone())?;
        let mut matrix = Self::default();
        let mut add = |row: Row| match matrix.row_ends.len() < most && row.len() <= MOST {
            true => matrix.add(row, symbols),
            false => Err(too_many.clone()),
        };
        if let Some(words) = Table::lone_column(&lines.lines, CODEWORDS) {
            words.into_iter().try_for_each(|word| add(vec![word.replace(' ', "")]))?;
        } else {
            let rows = Rows::of(Body::of(lines));
            rows.iter().try_for_each(add)?;
            matrix.label = rows.captions.iter().rev().find_map(|caption| label(caption));
            if rows.is_numbered {
                matrix.run_ends = matrix.row_ends.clone();
            }
        }
        match matrix.ends(false).len() {
            0 => Err(MatrixError::Empty),
            count if count > most => Err(too_many),
            // A lone row is a word that was written as a column.
            2.. if is_turned => matrix.turned(most),
            _ => Ok(matrix),
        }
    }

    fn turned(&self, most: usize) -> Result<Self, MatrixError> {
        let rows: Vec<Vec<u8>> = self.rows().into_iter().map(<[u8]>::to_vec).collect();
        check_shape(&rows, most)?;
        let ends: Vec<usize> = (1..=rows[0].len()).map(|row| row * rows.len()).collect();
        let entries = algorithms::information::transposed(&rows).concat();
        Ok(Self { label: self.label, entries, row_ends: ends.clone(), run_ends: ends })
    }

    /// A line is a row, even in halves. On a lone line, each run of digits is one.
    pub fn rows(&self) -> Vec<&[u8]> {
        self.cut_at(self.ends(false))
    }

    /// Each run of digits is a word, wherever it stands. Digits typed one by one make a word of each row.
    pub fn words(&self) -> Vec<&[u8]> {
        self.cut_at(self.ends(true))
    }

    fn ends(&self, by_runs: bool) -> &[usize] {
        let has_runs = self.run_ends.len() < self.entries.len();
        let is_lone = self.row_ends.len() == 1;
        let is_by_runs = if by_runs { has_runs || is_lone } else { has_runs && is_lone };
        if is_by_runs { &self.run_ends } else { &self.row_ends }
    }

    fn cut_at(&self, ends: &[usize]) -> Vec<&[u8]> {
        [0].iter().chain(ends).zip(ends).map(|(&start, &end)| &self.entries[start..end]).collect()
    }

    fn add(&mut self, mut typed: Row, symbols: u32) -> Result<(), MatrixError> {
        let (row, start) = (self.row_ends.len() + 1, self.entries.len());
        // A list of words that wraps may end a short line with a comma.
        if typed.iter().any(|entry| entry.len() > 1 && table::is_digits(entry)) && symbols <= 10 {
            while typed.pop_if(|entry| entry.is_empty()).is_some() {}
        }
        for (entry, column) in typed.iter().zip(1..) {
            if entry.is_empty() {
                return Err(MatrixError::EmptyCell { row, column });
            }
            let before = self.entries.len();
            self.entries.extend(values(entry, symbols, row, before - start + 1)?);
            self.run_ends.extend((self.entries.len() > before).then_some(self.entries.len()));
        }
        self.row_ends.extend((self.entries.len() > start).then_some(self.entries.len()));
        Ok(())
    }
}

/// That there is an entry, that the rows are equally long, and that neither side is past `most`.
pub fn check_shape<T>(rows: &[Vec<T>], most: usize) -> Result<(), MatrixError> {
    let first = rows.first().map(Vec::len).filter(|&length| length > 0).ok_or(MatrixError::NoEntries)?;
    if rows.len() > most || rows.iter().any(|row| row.len() > most) {
        return Err(MatrixError::TooLarge { most });
    }
    match rows.iter().zip(1..).find(|(entries, _)| entries.len() != first) {
        Some((entries, row)) => Err(MatrixError::Ragged { row, length: entries.len(), first }),
        None => Ok(()),
    }
}

/// One number, or a run of digits that starts at `column`.
fn values(entry: &str, symbols: u32, row: usize, column: usize) -> Result<Vec<u8>, MatrixError> {
    let fault = |column, typed: &str| MatrixError::NotAnEntry { row, column, typed: quoted(typed), symbols };
    // Over bits, −1 is 1.
    let is_ornament = |sign| "|│:⋮<>\"'‘’“”".contains(sign) || is_dash(sign) && symbols == 2;
    // In a prime field, −1 is the greatest digit.
    let negative = entry
        .strip_prefix(is_dash)
        .and_then(|digits| digits.parse::<u32>().ok().filter(|_| !digits.starts_with(['0', '+'])));
    if let Some(size) =
        negative.filter(|&size| size < symbols && (2..symbols).all(|factor| !symbols.is_multiple_of(factor)))
    {
        return Ok(vec![(symbols - size) as u8]);
    }
    let is_number = entry.contains(['.', ',', 'e', 'E']);
    let digits: String = if is_number { entry.into() } else { entry.replace(is_ornament, "") };
    if symbols > 10 && !digits.is_empty() || is_number {
        let whole = table::whole(&digits);
        return match whole
            .as_ref()
            .and_then(|digits| digits.parse::<u32>().ok())
            .filter(|&value| value < symbols)
        {
            Some(value) => Ok(vec![value as u8]),
            None if symbols <= 10 && whole.is_some_and(|digits| digits.len() > 1) => {
                Err(MatrixError::Reformatted { row, typed: quoted(entry) })
            }
            None => Err(fault(column, entry)),
        };
    }
    let value = |(sign, place): (char, usize)| {
        let wide = || ('０'..='９').position(|wide| wide == sign).map(|value| value as u32);
        match sign.to_digit(10).or_else(wide).filter(|&value| value < symbols) {
            Some(value) => Ok(value as u8),
            None if place == column && !sign.is_numeric() => Err(fault(place, entry)),
            None => Err(fault(place, &sign.to_string())),
        }
    };
    digits.chars().zip(column..).map(value).collect()
}

fn label(caption: &str) -> Option<Label> {
    let words: Vec<&str> =
        caption.split(|sign: char| !sign.is_ascii_alphabetic()).filter(|word| !word.is_empty()).collect();
    let has = |wanted: &str| words.iter().any(|word| word.eq_ignore_ascii_case(wanted));
    // Among the names of columns, G and H are only letters.
    let is_named = |letter| words.contains(&letter) && !words.contains(&"F");
    let has_syndrome = has("bit") && words.last() == Some(&"s");
    let is_generator = has("generator") || is_named("G");
    match (is_generator, has("check") && has("matrix") || has_syndrome || is_named("H") || words == ["h"]) {
        (true, _) => Some(Label::Generator),
        (_, true) => Some(Label::Checks),
        _ => None,
    }
}
