//! A text, pairs or a file, and what encoder and decoder must agree on.

use std::collections::BTreeSet;

use algorithms::compress::lz78::{DEFAULT_LIMIT, MOST_ENTRIES, Pair, Setup, Unit};
use kit::exercise::Quotation;
use kit::form::{Choice, Control, Field, Flag, Takes, Whole};
use kit::input::text::quoted;
use kit::input::{characters, pairs};
use kit::language::list;
use kit::language::number::grouped;
use kit::packing::DECODE;
use kit::{InputError, Params, Value, label, message};

use crate::common::shared_text::SharedText;

const INPUTS: &[&str] = &["text", "pairs", "data"];
const LIMIT: Whole = Whole {
    name: "limit",
    label: label!("field-limit"),
    default: DEFAULT_LIMIT as u64,
    range: 1..=MOST_ENTRIES as u64,
};
const PRELOAD: Flag = Flag { name: "preload", label: label!("field-preload") };

const BASE: Choice<u32> = Choice {
    name: "base",
    label: label!("field-base"),
    options: &[("10", label!("base-10"), 10), ("2", label!("base-2"), 2)],
};

pub struct Input {
    pub source: Source,
    /// Of entry numbers: 10 or 2.
    pub base: u32,
    pub is_preloaded: bool,
    pub typed: Typed,
}

pub enum Source {
    Text(SharedText, Setup),
    File(Value, Setup),
    Pairs(Vec<Pair>, Setup),
    /// Its header holds its setup.
    Packed(Value),
}

/// What a statement repeats.
pub struct Typed {
    pub pairs: Quotation,
    pub alphabet: Quotation,
    pub limit: Quotation,
}

fn unpacks(params: &Params) -> bool {
    params.one_of(INPUTS) == Ok("data") && DECODE.peek(params)
}

pub fn fields(params: &Params) -> Vec<Field> {
    let input = params.one_of(INPUTS).unwrap_or_default();
    vec![
        Field::text("text", label!("field-text")).one_of(INPUTS, params, "text=abracadabra abracadabra"),
        Field::text("pairs", label!("field-pairs"))
            .placeholder("(0,o)(1,i)(2,)")
            .takes(Takes::Numbers)
            .one_of(INPUTS, params, "pairs=(0,b)(0,a)(0,n)(2,n)(2,_)(1,a)(3,a)(7,)"),
        Field::new("data", label!("field-file"), Control::File).one_of(INPUTS, params, ""),
        DECODE.field().applies(input == "data"),
        LIMIT.field().applies(!unpacks(params)),
        PRELOAD.field().applies(!unpacks(params)),
        Field::text("alphabet", label!("field-alphabet"))
            .optional()
            .placeholder(label!("alphabet-placeholder"))
            .applies(input == "pairs" && PRELOAD.read(params) == Ok(true)),
        BASE.field(),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    // Decoding can square the length: n pairs may spell n²/2 symbols.
    let most = |name| if name == "pairs" || unpacks(params) { 8_000 } else { 200_000 };
    INPUTS.iter().any(|&name| params.size(name) > most(name))
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let (base, field, decode) = (BASE.read(params)?, params.one_of(INPUTS)?, DECODE.read(params)?);
    let missing = |request| InputError::new(field, request);
    let mut typed = Typed {
        pairs: Quotation::of(params, "pairs"),
        alphabet: Quotation::default(),
        limit: Quotation::of(params, LIMIT.name),
    };
    let source = match field {
        "text" => {
            let text = SharedText::read(params, field)?.ok_or_else(|| missing(label!("type-a-text")))?;
            let setup = setup(Unit::Character, text.as_str().chars(), params)?;
            Source::Text(text, setup)
        }
        "pairs" => {
            let pairs = params.optional("pairs", |typed| pairs::read_in(typed, base));
            let pairs = pairs.map_err(|error| in_other_base(error, base))?.unwrap_or_default();
            let written = params.text("alphabet")?.unwrap_or_default();
            let listed = characters::read(&written);
            // A whole text may stand for its alphabet, and then its spaces count, however it looks like a list.
            let is_list = characters::distinct(&listed).len() == listed.chars().count();
            let alphabet = if is_list { &*listed } else { &*written };
            if alphabet.is_empty() && PRELOAD.read(params)? && !pairs.is_empty() {
                return Err(no_alphabet(&pairs));
            }
            typed.alphabet = listed.as_str().into();
            Source::Pairs(pairs, setup(Unit::Character, alphabet.chars(), params)?)
        }
        _ => {
            let file = params
                .bytes(field)?
                .and(params.get(field))
                .ok_or_else(|| missing(label!("choose-a-file")))?;
            let symbols = file.as_bytes().iter().map(|&byte| char::from(byte));
            match decode {
                true => Source::Packed(file.clone()),
                false => Source::File(file.clone(), setup(Unit::Byte, symbols, params)?),
            }
        }
    };
    Ok(Input { source, base, is_preloaded: PRELOAD.read(params) == Ok(true), typed })
}

/// Reads the limit and, if the dictionary is preloaded, sorts the distinct symbols of `alphabet`.
fn setup(unit: Unit, alphabet: impl Iterator<Item = char>, params: &Params) -> Result<Setup, InputError> {
    let mut setup = Setup::new(unit, LIMIT.read(params)? as usize);
    if PRELOAD.read(params)? {
        let mut seen = Vec::new();
        for symbol in alphabet {
            seen.resize(seen.len().max(symbol as usize + 1), false);
            if !std::mem::replace(&mut seen[symbol as usize], true) {
                setup.preloaded.push(symbol);
            }
        }
        setup.preloaded.sort_unstable();
    }
    let needed = setup.preloaded.len() + 1;
    if needed > setup.limit {
        let message = message!("alphabet-past-limit", needed, limit = setup.limit);
        return Err(InputError::new("limit", message)
            .with_fix(message!("allow-entries", needed), &[("limit", &needed.to_string())])
            .with_fix(label!("usual-limit"), &[("limit", "")])
            .with_fix(label!("no-preload"), &[("preload", "0")]));
    }
    Ok(setup)
}

/// Adds the fix that reads the entry numbers in the other base.
pub fn in_other_base(error: InputError, base: u32) -> InputError {
    match base {
        2 => error.with_fix(label!("read-as-decimal"), &[(BASE.name, "10")]),
        _ => error.with_fix(label!("read-as-binary"), &[(BASE.name, "2")]),
    }
}

/// A character that only ever begins a phrase is in no pair, so the pairs' own may be too few.
fn no_alphabet(pairs: &[Pair]) -> InputError {
    let seen = Vec::from_iter(pairs.iter().filter_map(|pair| pair.symbol).collect::<BTreeSet<char>>());
    let needed = pairs.iter().enumerate().map(|(index, pair)| pair.entry.saturating_sub(index)).max();
    let needed = needed.unwrap_or(0);
    let request = message!("type-the-alphabet");
    let size =
        (needed > seen.len()).then(|| message!("alphabet-size", needed = grouped(needed), seen = seen.len()));
    let mut error = InputError::new("alphabet", list::sentences([request, size.unwrap_or_default()]));
    if !seen.is_empty() && needed <= seen.len() {
        let label = message!("try-own-characters", characters = quoted(&String::from_iter(&seen)));
        error = error.with_fix(label, &[("alphabet", &characters::write(&seen))]);
    }
    if needed == 0 { error.with_fix(label!("no-preload"), &[("preload", "0")]) } else { error }
}
