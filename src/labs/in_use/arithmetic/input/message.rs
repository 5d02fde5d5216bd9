//! A message in a source's symbols.

use algorithms::compress::arithmetic::exact::Model;
use algorithms::source::Source;
use kit::input::list;
use kit::input::symbols::split_message;
use kit::input::text::{quoted, trim};
use kit::language::number::grouped;
use kit::words::joined;
use kit::{Blame, InputError, Params, label, message};
use num_traits::Zero;

use super::{ADAPTIVE, DATA, LONGEST_MESSAGE, MESSAGE, TEXT};

/// What tables call the space.
const SPACES: [&str; 5] = ["_", "␣", "space", "sp", "blank"];

pub fn read(
    params: &Params,
    field: &str,
    source: &Source,
    model: &Model,
    longest: usize,
) -> Result<Vec<usize>, InputError> {
    let typed = params.text(field)?.unwrap_or_default();
    let too_long = || {
        let error = InputError::new(field, message!("too-long", limit = grouped(longest)));
        if field == TEXT {
            error.with_fix(label!("pack-as-file"), &[(TEXT, ""), (DATA, &typed)])
        } else {
            error
        }
    };
    if typed.len() > 64 * LONGEST_MESSAGE {
        return Err(too_long());
    }
    let clearing = |error: InputError| error.with_fix(label!("clear-message"), &[(MESSAGE, "")]);
    let names = source.symbols();
    let typed = with_spaces(&typed, names, field)?;
    let message = split_message(&typed, names)
        .blame(field)
        .map_err(|error| clearing(by_number(error, &typed, names)))?;
    match message.iter().find(|&&symbol| model.weight(symbol).is_zero()) {
        Some(&symbol) => Err(clearing(InputError::new(
            field,
            message!("impossible", symbol = quoted(&source.symbols()[symbol])),
        ))
        .with_fix(label!("use-adaptive"), &[(ADAPTIVE.name, "adaptive")])),
        None if message.len() > longest => Err(too_long()),
        None => Ok(message),
    }
}

/// Lets a stand-in be the space, and refuses a space that may be a symbol of another name or only a gap.
fn with_spaces(typed: &str, names: &[String], field: &str) -> Result<String, InputError> {
    let has = |sign: &str| names.iter().any(|name| name.contains(sign));
    if names.iter().any(|name| name == " ") {
        return Ok(["␣", "_"]
            .into_iter()
            .filter(|sign| !has(sign))
            .fold(typed.into(), |typed, sign| typed.replace(sign, " ")));
    }
    match names.iter().find(|name| SPACES.contains(&&*name.to_lowercase())) {
        Some(name) if trim(typed).contains(' ') && !typed.contains(&**name) => {
            Err(InputError::new(field, message!("space-or-gap", name = quoted(name)))
                .with_fix(
                    message!("space-is-symbol", name = quoted(name)),
                    &[(field, &typed.replace(' ', name))],
                )
                .with_fix(label!("space-is-gap"), &[(field, &joined(list::items(typed), ","))]))
        }
        _ => Ok(typed.into()),
    }
}

/// Books write `1 3 2` or `a1 a3 a2` for the first, third and second symbol.
fn by_number(error: InputError, typed: &str, names: &[String]) -> InputError {
    let name = |item: &str| {
        names.get(item.trim_start_matches(char::is_alphabetic).parse::<usize>().ok()?.checked_sub(1)?)
    };
    match list::items(typed).map(name).collect::<Option<Vec<_>>>() {
        Some(message) => error.with_fix(label!("by-number"), &[(MESSAGE, &joined(message, ","))]),
        None => error,
    }
}
