//! A second distribution, over symbols that another field has named.

use std::collections::BTreeSet;

use algorithms::information::Distribution;
use algorithms::source::{Notation, Source, letter_name};
use kit::input::labels;
use kit::input::source::{self, SourceError};
use kit::input::text::{quoted, trim};
use kit::language::Message;
use kit::{InputError, Params, label, message};
use num_bigint::BigUint;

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

/// The source's probabilities in the order of `names`: by name if it has those, with 0 for any that it leaves out,
/// and else as listed. Other names are refused, unless the user never chose the first ones.
pub fn aligned(
    params: &Params,
    field: &str,
    source: &Source,
    names: &[String],
    are_chosen: bool,
) -> Result<Distribution, InputError> {
    let is_named = is_named(source, &params.text(field)?.unwrap_or_default());
    if let Some(places) = is_named.then(|| labels::matched(source.symbols(), names)).flatten() {
        let mut weights = vec![Default::default(); names.len()];
        places
            .into_iter()
            .zip(source.weights())
            .for_each(|(place, weight)| weights[place] = BigUint::clone(weight));
        return Ok(Distribution::new(weights).unwrap_or_else(|| source.into()));
    }
    let known: BTreeSet<&String> = names.iter().collect();
    let cause = match source.symbols().iter().find(|label| !known.contains(label)) {
        _ if source.len() != names.len() => {
            message!("miscounted", given = source.len(), wanted = names.len())
        }
        // Some of the names but not all is a slip, and no new set of names.
        Some(stranger)
            if is_named && (are_chosen || source.symbols().iter().any(|label| known.contains(label))) =>
        {
            message!("name-unknown", name = quoted(stranger))
        }
        _ => return Ok(source.into()),
    };
    Err(InputError::new(field, cause).with_fix(label!("fix-clear"), &[(field, "")]))
}
