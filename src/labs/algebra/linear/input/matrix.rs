//! A typed G or H, and the way out when it is in the other's box or over another field.

use algorithms::algebra::{Field, Matrix, prime_power};
use kit::input::algebra::field::{LARGEST, Q};
use kit::input::algebra::{matrix, word};
use kit::input::matrix::{Label, MatrixError};
use kit::{InputError, Params, label, message};

use super::LONGEST;

/// Past this many bytes, no other field is tried.
const MOST_RETRIED: usize = 10_000;

pub fn read(params: &Params, name: &str, field: &Field) -> Result<Matrix, InputError> {
    let q = field.order();
    let (request, other, move_it) = match name {
        "generator" => (label!("type-generator"), (Label::Checks, "checks"), label!("use-as-checks")),
        _ => (label!("type-checks"), (Label::Generator, "generator"), label!("use-as-generator")),
    };
    let (rows, label) = params
        .required(name, request, |typed| rows(&word::numbered(typed, field), q))
        .map_err(|error| in_a_larger_field(error, params.typed(name), q))?;
    if let Some(order) = named_field(params.typed(name)).filter(|&order| order != q) {
        let error = InputError::new(name, message!("other-field", order, q));
        return Err(error.with_fix(message!("use-field", order), &[(Q, &order.to_string())]));
    }
    if label == Some(other.0) {
        let cause = message!("other-label", is_checks = other.0 == Label::Checks);
        let typed = params.text(name)?.unwrap_or_default();
        let (moved, error) = ([(other.1, &*typed), (name, "")], InputError::new(name, cause));
        let cleared = [&moved[..], &[("message", ""), ("flip", ""), ("received", "")]].concat();
        let fits = super::read(&params.clone().with(other.1, &*typed).with(name, "")).is_ok();
        return Err(error.with_fix(move_it, if fits { &moved } else { &cleared }));
    }
    Ok(rows)
}

pub fn rows(typed: &str, q: usize) -> Result<(Matrix, Option<Label>), MatrixError> {
    matrix::read(typed, q, LONGEST)
}

/// As in Sage's `matrix(GF(3), ...)`.
fn named_field(typed: &str) -> Option<usize> {
    let (order, _) = typed.split_once("GF(")?.1.split_once([')', ','])?;
    kit::input::expression::Expression::read(order, "").ok()?.whole().ok()?.try_into().ok()
}

fn in_a_larger_field(error: InputError, typed: &str, q: usize) -> InputError {
    let greatest = |symbols| rows(typed, symbols).ok()?.0.rows.into_iter().flatten().max();
    let needed = (typed.len() <= MOST_RETRIED).then(|| greatest(10).or_else(|| greatest(LARGEST))).flatten();
    let order =
        needed.and_then(|greatest| (usize::from(greatest) + 1..).find(|&order| prime_power(order).is_some()));
    match order.filter(|&order| order > q) {
        Some(order) => error.with_fix(message!("use-field", order), &[(Q, &order.to_string())]),
        None => error,
    }
}
