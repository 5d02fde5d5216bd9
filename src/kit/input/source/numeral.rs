//! Which cells are numbers, and what a comma or a point in them means.
//!
//! `1,234` cannot be read alone, so the whole column decides: `0,25` beside it makes the comma a
//! decimal one, and `1,234,567` makes it a thousands separator.

use super::{Entries, SourceError};
use crate::input::float;
pub use crate::input::table::is_digits;
use crate::input::text::{is_blank, is_dash, is_invisible, trim};
use crate::message;

const FRACTIONS: [(char, &str); 12] = [
    ('½', "1/2"),
    ('⅓', "1/3"),
    ('⅔', "2/3"),
    ('¼', "1/4"),
    ('¾', "3/4"),
    ('⅕', "1/5"),
    ('⅖', "2/5"),
    ('⅗', "3/5"),
    ('⅙', "1/6"),
    ('⅛', "1/8"),
    ('⅜', "3/8"),
    ('⅝', "5/8"),
];

/// A cell in plain ASCII, without the guards (`'4`, `="4"`) and spaced thousands of a spreadsheet.
fn plain(cell: &str) -> String {
    let cell = trim(cell);
    let cell = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell);
    let cell = cell.strip_prefix('\'').unwrap_or(cell);
    if let Some((_, fraction)) = FRACTIONS.iter().find(|&&(sign, _)| cell.chars().eq([sign])) {
        return (*fraction).into();
    }
    let ascii = |character: char| match character {
        '！'..='～' => char::from((character as u32 - 0xFEE0) as u8),
        '⁄' | '∕' => '/',
        '’' => '\'',
        _ if is_dash(character) => '-',
        _ if is_blank(character) => ' ',
        _ => character,
    };
    let cell: String = cell.chars().filter(|&character| !is_invisible(character)).map(ascii).collect();
    match [' ', '\'', '_'].into_iter().find(|&mark| is_grouped(&cell, mark)) {
        Some(mark) => cell.replace(mark, ""),
        None => cell,
    }
}

/// Whether `mark` cuts the whole part into threes, as in `12,345` but not `0,345` or `12,34`.
fn is_grouped(cell: &str, mark: char) -> bool {
    let whole = cell.split(|other| other != mark && matches!(other, '.' | ',')).next().unwrap_or(cell);
    let Some((first, rest)) = whole.split_once(mark) else { return false };
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && is_digits(first)
        && rest.split(mark).all(|group| group.len() == 3 && is_digits(group))
}

/// Whether `mark` separates thousands and can be nothing else: `1,234,567` or `1,234.5`.
fn is_surely_grouped(cell: &str, mark: char) -> bool {
    is_grouped(cell, mark) && cell.matches(['.', ',']).count() > 1
}

/// A cell's value, roughly. It serves to tell a table's parts apart, and never reaches a result.
pub fn estimate(cell: &str) -> Option<f64> {
    if !cell.contains(char::is_numeric) || cell.starts_with(char::is_alphabetic) {
        return None;
    }
    if is_digits(cell) {
        return float::read(cell);
    }
    let mut cell = plain(cell);
    if let Some(mark) = [',', '.'].into_iter().find(|&mark| is_surely_grouped(&cell, mark)) {
        cell = cell.replace(mark, "");
    }
    let (fraction, scale) = cell.strip_suffix('%').map_or((cell.as_str(), 1.0), |rest| (rest, 100.0));
    let (above, below) = fraction.split_once('/').unwrap_or((fraction, "1"));
    let decimal = |part: &str| float::read(&part.trim().replace(',', "."));
    Some(decimal(above)? / decimal(below)? / scale)
}

pub fn is_number(cell: &str) -> bool {
    estimate(cell).is_some()
}

/// Whether the cells are probabilities that sum to 1 within `slack`, rather than counts.
pub fn sum_to_one<'a>(cells: impl Iterator<Item = &'a str> + Clone, slack: f64) -> bool {
    let sum: Option<f64> = cells.clone().map(estimate).sum();
    sum.is_some_and(|sum| (sum - 1.0).abs() <= slack) && !cells.into_iter().all(is_digits)
}

/// Rewrites the numbers without thousands separators, so that any mark left is a decimal one.
pub fn ungroup(entries: &mut Entries, normalise: bool) -> Result<(), SourceError> {
    for (_, number) in entries.0.iter_mut().filter(|(_, number)| !is_digits(number) && is_number(number)) {
        *number = plain(number);
    }
    for mark in [',', '.'] {
        let marked: Vec<&str> = entries.numbers().filter(|number| number.contains(mark)).collect();
        if marked.is_empty() || !marked.iter().all(|number| is_grouped(number, mark)) {
            continue;
        }
        let ungrouped = entries.with_numbers(|number| number.replace(mark, ""));
        let is_sure = entries.numbers().any(|number| is_surely_grouped(number, mark));
        // As decimals these exceed 1, and only `normalise` admits that.
        let are_counts = mark == ',' && !normalise && ungrouped.numbers().all(is_digits);
        let scale_alike = entries.numbers().all(|number| number.contains(mark) || number == "0");
        if is_sure || are_counts {
            *entries = ungrouped;
        } else if !scale_alike {
            // A fourth place settles that the mark is a decimal one.
            let decimals = entries
                .with_numbers(|number| format!("{number}{}", if number.contains(mark) { "0" } else { "" }));
            let readings = vec![
                ungrouped.reading(message!("read-as-thousands")),
                decimals.reading(message!("read-as-decimals")),
            ];
            return Err(SourceError::Thousands { typed: marked[0].into(), readings });
        }
    }
    Ok(())
}
