//! Rows of samples from 0 to 255: `100 102 104; 101 103 250`, a row to a line, or `[[1, 2], [3, 4]]`.

use std::fmt;
use std::ops::RangeInclusive;

use super::text::{grouped, is_blank, is_dash, quoted, trim};
use super::{list, saved, whole};

/// As many as the largest picture has.
pub const SAMPLE_LIMIT: usize = 1 << 20;

/// Rows and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SamplesError {
    None,
    NotASample { row: usize, column: usize, typed: String, range: RangeInclusive<i32> },
    EmptyCell { row: usize, column: usize },
    Ragged { row: usize, length: usize, first: usize },
    TooMany,
}

impl fmt::Display for SamplesError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::None => write!(formatter, "Type samples from 0 to 255, such as 100 102 104; 101 103 250."),
            Self::NotASample { row, column, typed, range } => {
                let (least, greatest) = (range.start().to_string().replace('-', "−"), range.end());
                write!(
                    formatter,
                    "{typed} in row {row}, column {column} is not a whole number from {least} to {greatest}."
                )
            }
            Self::EmptyCell { row, column } => write!(formatter, "Row {row}, column {column} is empty."),
            Self::Ragged { row, length, first } => write!(
                formatter,
                "Row {row} has {length} sample{}, but row 1 has {first}. All rows must be equally long.",
                if *length == 1 { "" } else { "s" }
            ),
            Self::TooMany => {
                write!(
                    formatter,
                    "There are more samples than the limit of {}.",
                    grouped(SAMPLE_LIMIT as u64)
                )
            }
        }
    }
}

/// Gives at least one row, and all of one length.
pub fn read(typed: &str) -> Result<Vec<Vec<u8>>, SamplesError> {
    let rows = read_within(typed, 0..=255)?;
    Ok(rows.into_iter().map(|row| row.into_iter().map(|sample| sample as u8).collect()).collect())
}

/// The same for another `range`, which may be signed.
pub fn read_within(typed: &str, range: RangeInclusive<i32>) -> Result<Vec<Vec<i32>>, SamplesError> {
    let mut rows: Vec<Vec<i32>> = Vec::new();
    let mut total = 0;
    let typed = saved::rows(typed);
    let (cell_end, row_end) = if semicolons_part_cells(typed) { (';', '\n') } else { (',', ';') };
    for line in typed.split([row_end, '\n', '\r', ']']) {
        let (row, mut samples) = (rows.len() + 1, Vec::new());
        let line = line.trim_matches(list::is_separator);
        let dashed = list::is_dashed(line);
        for cell in line.split(cell_end).filter(|_| !line.is_empty()) {
            let cell = trim(cell).trim_matches('"');
            if trim(cell).is_empty() {
                return Err(SamplesError::EmptyCell { row, column: samples.len() + 1 });
            }
            // Between semicolons, a comma is a decimal one.
            let is_gap = |sign| sign != ',' && list::is_separator(sign) || dashed && is_dash(sign);
            for item in cell.split(is_gap).filter(|item| !item.is_empty()) {
                let column = samples.len() + 1;
                let fault =
                    || SamplesError::NotASample { row, column, typed: quoted(item), range: range.clone() };
                let (sign, size) = item.strip_prefix(is_dash).map_or((1, item), |size| (-1, size));
                let sample = whole::read(size, 0..=i32::MAX as u64).ok().map(|size| sign * size as i32);
                samples.push(sample.filter(|sample| range.contains(sample)).ok_or_else(fault)?);
                total += 1;
                if total > SAMPLE_LIMIT {
                    return Err(SamplesError::TooMany);
                }
            }
        }
        match (samples.len(), rows.first().map(Vec::len)) {
            (0, _) => {}
            (length, Some(first)) if length != first => {
                return Err(SamplesError::Ragged { row, length, first });
            }
            _ => rows.push(samples),
        }
    }
    if rows.is_empty() { Err(SamplesError::None) } else { Ok(rows) }
}

/// Semicolons end the rows of `1 2; 3 4`, but a spreadsheet puts them between the cells of each line.
fn semicolons_part_cells(typed: &str) -> bool {
    let lines = typed.split(['\n', '\r']).map(|line| line.trim_matches(list::is_separator));
    let mut parted = lines.filter(|line| line.contains(';'));
    parted.clone().nth(1).is_some()
        && parted.all(|line| line.split(';').all(|cell| !trim(cell).contains(is_blank)))
}
