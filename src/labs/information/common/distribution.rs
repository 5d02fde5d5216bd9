//! A second distribution, over symbols that another field has named.

use algorithms::information::Distribution;
use algorithms::source::{Notation, Source, letter_name};
use kit::input::source::{self, SourceError};
use kit::input::text::{quoted, trim};
use kit::language::Message;
use kit::{InputError, Params, label, message};

pub fn is_decimal(source: &Source) -> bool {
    matches!(source.notation(), Notation::Decimal | Notation::Percent)
}

/// Reads a field that may be blank. A refusal offers each way to take it.
pub fn read_source(params: &Params, field: &str) -> Result<Option<Source>, InputError> {
    let Some(typed) = params.text(field)?.filter(|typed| !trim(typed).is_empty()) else { return Ok(None) };
    source::read(&typed, false).map(Some).map_err(|cause| {
        let error = InputError::new(field, cause.clone());
        if let (SourceError::Sum { .. }, Ok(scaled)) = (&cause, source::read(&typed, true)) {
            let numbers = (0..scaled.len()).map(|symbol| scaled.probability(symbol).to_string());
            return error
                .with_fix(label!("fix-scale"), &[(field, &source::write(scaled.symbols(), numbers))]);
        }
        let readings = cause.readings().iter();
        readings.fold(error, |error, reading| {
            error.with_fix(Message::verbatim(&reading.label), &[(field, &reading.source)])
        })
    })
}

/// Whether the user named the symbols, and did not leave them to be called A, B, C.
pub fn is_named(source: &Source, typed: &str) -> bool {
    typed.contains('A')
        || source.symbols().iter().enumerate().any(|(index, name)| *name != letter_name(index))
}

/// The source's probabilities in the order of `names`: by name if it has those, and else as listed. Other names
/// are refused, unless the user never chose the first ones.
pub fn aligned(
    params: &Params,
    field: &str,
    source: &Source,
    names: &[String],
    are_chosen: bool,
) -> Result<Distribution, InputError> {
    if source.len() != names.len() {
        let cause = message!("miscounted", given = source.len(), wanted = names.len());
        return Err(InputError::new(field, cause).with_fix(label!("fix-clear"), &[(field, "")]));
    }
    let is_named = is_named(source, &params.text(field)?.unwrap_or_default());
    let places: std::collections::BTreeMap<String, usize> =
        source.symbols().iter().map(|name| plain(name)).zip(0..).collect();
    let found: Option<Vec<usize>> = names.iter().map(|name| places.get(&plain(name)).copied()).collect();
    match found.filter(|_| is_named && places.len() == names.len()) {
        Some(order) => {
            let weights = order.into_iter().map(|place| source.weights()[place].clone()).collect();
            Ok(Distribution::new(weights).unwrap_or_else(|| source.into()))
        }
        None if is_named && are_chosen && source.symbols() != names => {
            let missing = names.iter().find(|name| !places.contains_key(&plain(name))).unwrap_or(&names[0]);
            Err(InputError::new(field, message!("name-missing", name = quoted(missing))))
        }
        None => Ok(source.into()),
    }
}

/// x₁, x_1 and x1 are one name.
pub fn plain(name: &str) -> String {
    let raised = |sign: char| {
        if ('₀'..='₉').contains(&sign) {
            char::from((sign as u32 - '₀' as u32) as u8 + b'0')
        } else {
            sign
        }
    };
    name.chars().filter(|&sign| sign != '_' || name.len() == 1).map(raised).collect()
}
