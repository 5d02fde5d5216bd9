//! The three ways to give a block code, and the way out when a matrix is in the wrong one.

use algorithms::correct::Bits;
use algorithms::correct::block::{
    BlockCode, ROW_LIMIT, SEARCH_LIMIT, are_independent, generator_from_checks,
};
use kit::exercise::{Quotation, joined};
use kit::input::bits::{self, BitsError};
use kit::input::codes::{self, DEFAULT_CODE};
use kit::input::matrix::{self, Matrix};
use kit::input::positions;
use kit::language::Label;
use kit::link::Link;
use kit::prose::Prose;
use kit::{Blame, InputError, Params, label, message};

pub const DEFINITIONS: &[&str] = &["code", "codewords", "generator"];

/// The way in which the code was given, with what was typed.
pub enum Definition {
    Named(Quotation),
    Codewords(Quotation),
    Generator(Quotation),
}

pub fn read(params: &Params) -> Result<(BlockCode, Definition), InputError> {
    let field = params.one_of(DEFINITIONS)?;
    let definition = match field {
        "codewords" => Definition::Codewords,
        "generator" => Definition::Generator,
        _ => Definition::Named,
    };
    Ok((read_code(params, field)?, definition(Quotation::of(params, field))))
}

fn read_code(params: &Params, field: &str) -> Result<BlockCode, InputError> {
    let (request, most) = match field {
        "codewords" => (label!("type-codewords"), SEARCH_LIMIT),
        "generator" => (label!("type-generator"), Bits::CAPACITY),
        _ => {
            let named = params.optional("code", codes::read_binary)?;
            return named
                .map_or_else(|| codes::read_binary(DEFAULT_CODE), Ok)
                .map(BlockCode::named)
                .blame("code");
        }
    };
    let matrix = params.required(field, request, |typed| Matrix::read(typed, 2, most))?;
    match (field, matrix.label) {
        (_, Some(matrix::Label::Checks)) => Err(not_a_generator(params, field, &rows(&matrix).blame(field)?)),
        ("generator", _) => BlockCode::generated(rows(&matrix).blame(field)?).blame(field),
        (_, Some(matrix::Label::Generator)) => {
            let error = InputError::new(field, label!("labelled-generator"));
            Err(offering(error, params, label!("use-as-generator"), &rows(&matrix).blame(field)?))
        }
        _ => {
            BlockCode::listed(bits::packed(&matrix.words(), Bits::CAPACITY, most).blame(field)?).blame(field)
        }
    }
}

/// How many rows the generator has, if it can be read.
pub fn row_count(params: &Params) -> Option<usize> {
    let matrix = params.optional("generator", |typed| Matrix::read(typed, 2, Bits::CAPACITY)).ok()??;
    Some(rows(&matrix).ok()?.len())
}

/// Several runs to a line are a row each if that makes a proper code. Otherwise each line is a row.
fn rows(matrix: &Matrix) -> Result<Vec<Bits>, BitsError> {
    let packed = |rows: &[&[u8]]| bits::packed(rows, Bits::CAPACITY, Bits::CAPACITY);
    let is_even = |rows: &[&[u8]]| rows.iter().all(|row| row.len() == rows[0].len());
    let (lines, runs) = (matrix.rows(), matrix.words());
    // Several rows of one bit could never be independent, so a column is a single row.
    if runs.iter().all(|run| run.len() == 1) {
        return packed(&[&runs.concat()]);
    }
    let is_proper = |rows: &Vec<Bits>| rows.len() < rows[0].len() && are_independent(rows);
    match packed(&runs) {
        Ok(rows) if is_even(&runs) && (is_proper(&rows) || !is_even(&lines)) => Ok(rows),
        _ => packed(&lines),
    }
}

fn not_a_generator(params: &Params, field: &str, checks: &[Bits]) -> InputError {
    let cause = message!(
        "labelled-checks",
        linear = Prose::link(
            label!("open-checks"),
            Link { lab: "linear".into(), params: as_checks(params, checks) }
        )
    );
    let generator = generator_from_checks(checks).unwrap_or_default();
    let error = offering(InputError::new(field, cause), params, label!("use-checked-code"), &generator);
    offering(error, params, label!("use-rows"), checks)
}

/// For `linear`, with any word that was typed for this H.
fn as_checks(params: &Params, checks: &[Bits]) -> Params {
    let received = params.optional("received", |typed| bits::read(typed, Bits::CAPACITY)).ok().flatten();
    let own = Params::default().with("checks", joined(checks, " "));
    received
        .filter(|word| word.len() == checks[0].len())
        .into_iter()
        .fold(own, |own, word| own.with("received", word.to_string()))
}

/// Adds a fix that makes `rows` the generator, if they can be, and takes away what would not suit them.
fn offering(error: InputError, params: &Params, label: Label, rows: &[Bits]) -> InputError {
    if !(1..=ROW_LIMIT).contains(&rows.len()) || !are_independent(rows) {
        return error;
    }
    let generator = rows.iter().map(Bits::to_string).collect::<Vec<_>>().join(" ");
    let (n, k) = (rows[0].len(), rows.len());
    let misfits = |name, length| {
        params
            .optional(name, |typed| bits::read(typed, length))
            .map_or(true, |word| word.is_some_and(|word| word.len() < length))
    };
    let zeros = Bits::zeros(n).to_string();
    let changes = [
        (true, ("generator", generator.as_str())),
        (error.field == "codewords", ("codewords", "")),
        (misfits("message", k), ("message", "")),
        (misfits("received", n), ("received", zeros.as_str())),
        (positions::from_params(params, "flip", n as u64).is_err(), ("flip", "")),
    ];
    let changes: Vec<_> =
        changes.into_iter().filter_map(|(applies, change)| applies.then_some(change)).collect();
    error.with_fix(label, &changes)
}
