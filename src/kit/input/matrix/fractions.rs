//! A matrix of exact numbers, such as probabilities: `0.9 0.1; 0.2 0.8`, `1/8 [1 2; 3 2]`, a table with headings.

use num_rational::BigRational;
use num_traits::One;

use super::names::{Names, cells_and_names};
use super::{MatrixError, check_shape};
use crate::input::number;
use crate::input::table::{self, Row};
use crate::input::text::{is_blank, trim};

/// The most bytes of one.
const TEXT_LIMIT: usize = 1 << 20;

const VULGAR: [(char, &str); 13] = [
    ('½', "1/2"),
    ('⅓', "1/3"),
    ('⅔', "2/3"),
    ('¼', "1/4"),
    ('¾', "3/4"),
    ('⅕', "1/5"),
    ('⅖', "2/5"),
    ('⅗', "3/5"),
    ('⅘', "4/5"),
    ('⅙', "1/6"),
    ('⅚', "5/6"),
    ('⅛', "1/8"),
    ('⅜', "3/8"),
];

/// It has at least one entry, and its rows are equally long.
#[derive(Clone, Debug, PartialEq)]
pub struct Fractions {
    pub rows: Vec<Vec<BigRational>>,
    pub names: Names,
    /// Whether no entry was typed as a fraction, so that decimals suit whatever is made of them.
    pub is_decimal: bool,
    /// Whether every entry was typed as a whole number.
    pub is_whole: bool,
}

impl Fractions {
    /// Up to `most` rows and as many columns.
    pub fn read(typed: &str, most: usize) -> Result<Self, MatrixError> {
        if typed.len() > TEXT_LIMIT {
            return Err(MatrixError::TooLong);
        }
        let (typed, is_turned) = super::transposed::read(typed);
        let (factor, typed) = without_factor(typed);
        let text = with_points(&tightened(&table::plain(&typed)));
        let lines = table::lines(&text, most + 1_000).ok_or(MatrixError::TooLarge { most })?;
        let (cells, names) = cells_and_names(lines, most);
        let cells = with_runs_apart(cells);
        let entry = |row: usize, (typed, column): (&String, usize)| match number::read(typed) {
            _ if trim(typed).is_empty() => Err(MatrixError::EmptyCell { row, column }),
            Ok(value) => Ok(factor.as_ref().map_or(value.clone(), |factor| value * factor)),
            Err(cause) => Err(MatrixError::NotANumber { row, column, cause }),
        };
        let line = |(cells, row): (&Row, usize)| {
            cells.iter().zip(1..=most + 1).map(|cell| entry(row, cell)).collect()
        };
        let rows: Vec<Vec<BigRational>> = cells.iter().zip(1..).map(line).collect::<Result<_, _>>()?;
        check_shape(&rows, most)?;
        let (rows, names) = match is_turned {
            true => (algorithms::information::transposed(&rows), names.turned()),
            false => (rows, names),
        };
        let all =
            |holds: fn(&str) -> bool| factor.is_none() && cells.iter().flatten().all(|cell| holds(cell));
        Ok(Self { rows, names, is_decimal: all(|cell| !cell.contains('/')), is_whole: all(is_count) })
    }

    /// As text that reads back as the same numbers and names.
    pub fn write(&self) -> String {
        let entry = |value: &BigRational| number::write(value, self.is_decimal);
        self.names.write(self.rows.iter().map(|row| row.iter().map(entry).collect()).collect())
    }
}

/// A program may write a count as `12.0`, but `12.000` may be thousands.
fn is_count(cell: &str) -> bool {
    table::whole(cell).is_some() && !cell.ends_with(".000")
}

/// The fraction in `1/8 [1 2; 3 2]` or `[1 2; 3 2]/8`, and the rest.
fn without_factor(typed: &str) -> (Option<BigRational>, String) {
    if let Some((matrix, divisor)) = trim(typed).trim_end_matches(';').rsplit_once('/')
        && trim(matrix).trim_end_matches(')').ends_with(']')
        && let Ok(factor) = number::read(&format!("1/{divisor}"))
    {
        return (Some(factor), trim(matrix).into());
    }
    let opening = ["\\left", "\\begin{", "[", "("].iter().find_map(|bracket| typed.find(bracket));
    let (before, matrix) = typed.split_at(opening.unwrap_or(0));
    let (label, factor) = before.split_at(before.rfind('=').map_or(0, |at| at + 1));
    let factor = table::plain(&factor.replace("\\cdot", ""));
    let factor = factor.trim_matches(|sign| is_blank(sign) || "()*·×$".contains(sign));
    match number::read(factor).ok().filter(|value| factor.contains('/') && value.numer().is_one()) {
        Some(factor) => (Some(factor), [label, matrix].concat()),
        None => (None, typed.into()),
    }
}

/// Each number as one word.
fn tightened(text: &str) -> String {
    let text = text.replace(" / ", "/").replace(" %", "%").replace("\u{A0}%", "%").replace('⁄', "/");
    if text.is_ascii() {
        text
    } else {
        VULGAR.iter().fold(text, |text, (sign, plain)| text.replace(*sign, plain))
    }
}

/// Points in place of the commas of `0,9 0,1`, but not of `0,1; 1,0` or `1,0,0`.
fn with_points(text: &str) -> String {
    let is_decimal = |word: &str| {
        word.trim_end_matches('%').split_once(',').is_some_and(|(units, places)| {
            table::is_digits(units.trim_start_matches('-')) && table::is_digits(places)
        })
    };
    let numbers = |row| -> Vec<&str> {
        let words = str::split(row, is_blank).map(|word| word.trim_end_matches([',', '.']));
        words.filter(|word| word.starts_with(|sign: char| sign.is_ascii_digit() || sign == '-')).collect()
    };
    let rows: Vec<Vec<&str>> = text.split(|sign| "\n;[](){}".contains(sign)).map(numbers).collect();
    let with_commas = || rows.iter().flatten().filter(|word| word.contains(','));
    let are_side_by_side = rows.iter().any(|row| row.len() > 1 && row.iter().any(|word| is_decimal(word)));
    // Otherwise this would be a column of zeros, and one of counts.
    let are_small = with_commas().all(|word| word.starts_with("0,"))
        && with_commas().any(|word| !matches!(*word, "0,0" | "0,1"));
    if !(with_commas().all(|word| is_decimal(word)) && (are_side_by_side || are_small)) {
        return text.into();
    }
    let is_between_digits = |at: usize| {
        text[..at].ends_with(|sign: char| sign.is_ascii_digit())
            && text[at + 1..].starts_with(|sign: char| sign.is_ascii_digit())
    };
    text.char_indices()
        .map(|(at, sign)| if sign == ',' && is_between_digits(at) { '.' } else { sign })
        .collect()
}

/// The rows of `100 010 001`. A leading zero shows that these are no counts, and a lone 1 in each that they are rows.
fn with_runs_apart(cells: Vec<Row>) -> Vec<Row> {
    let runs = cells.iter().flatten();
    let is_run = |run: &String| run.len() > 1 && run.bytes().all(|digit| b"01".contains(&digit));
    let is_one_a_row = cells.len() == 1 || cells.iter().all(|row| row.len() == 1);
    if is_one_a_row && runs.clone().all(is_run) && runs.clone().any(|run| run.starts_with('0')) {
        return runs.map(|run| run.chars().map(String::from).collect()).collect();
    }
    cells
}
