//! The parameters that the labs on sources share: `source` or `text`, `normalise` and `order`.

use algorithms::source::{ORDER_LIMIT, Source};
use kit::form::{Field, Flag, Takes, Whole};
use kit::input::source::{self as reader, Reading, SourceError};
use kit::input::text::trim;
use kit::language::Message;
use kit::{Blame, InputError, Params, Value, label, message};
use num_traits::Zero;

const INPUTS: &[&str] = &["source", "text"];
pub const NORMALISE: Flag = Flag { name: "normalise", label: label!("field-normalise") };
pub const ORDER: Whole =
    Whole { name: "order", label: label!("field-order"), default: 1, range: 1..=ORDER_LIMIT as u64 };

/// The most bytes of a typed source, bytes of a text, and blocks, that are worked within a keystroke.
const QUICK_SOURCE: usize = 8_000;
const QUICK_TEXT: usize = 100_000;
const QUICK_BLOCKS: u64 = 2_048;
/// So many bytes of numbers that are written out in full cannot come to [`QUICK_BLOCKS`].
const SHORT_SOURCE: usize = 500;

/// The most digits in all of a code's words together.
pub const DIGIT_LIMIT: u64 = 8_000_000;

pub struct SourceInput {
    /// The source as given.
    pub single: Source,
    /// Its blocks of `order` symbols: the source to be coded.
    pub blocks: Source,
    pub order: u32,
    /// The parameter to blame for a fault in the source.
    pub field: &'static str,
}

pub fn fields(params: &Params) -> Vec<Field> {
    fields_among(INPUTS, params)
}

/// For a lab that has more `inputs` to choose from than these two.
pub fn fields_among(inputs: &[&str], params: &Params) -> Vec<Field> {
    vec![
        Field::text("source", label!("field-source"))
            .placeholder(label!("placeholder-source"))
            .one_of(inputs, params, "source=0.4,0.3,0.2,0.1")
            .takes(Takes::Table)
            .shared(),
        Field::text("text", label!("field-text")).one_of(inputs, params, "text=abracadabra").shared(),
        normalise_field(params).shared(),
        ORDER.field().shared(),
    ]
}

/// Shown only once it is set, which the fix offered for a wrong sum does.
pub fn normalise_field(params: &Params) -> Field {
    NORMALISE.field().applies(params.size("source") > 0 && NORMALISE.read(params) != Ok(false))
}

pub fn read(params: &Params) -> Result<SourceInput, InputError> {
    let (single, field) = read_single(params)?;
    in_blocks(params, single, field)
}

/// Applies `order` to a source that came from `field`.
pub fn in_blocks(params: &Params, single: Source, field: &'static str) -> Result<SourceInput, InputError> {
    let order = ORDER.read(params)? as u32;
    let blocks = single
        .extension(order)
        .map_err(|cause| with_shorter_blocks(InputError::new(ORDER.name, cause), &single, order))?;
    Ok(SourceInput { single, blocks, order, field })
}

/// The source as given, and its field.
pub fn read_single(params: &Params) -> Result<(Source, &'static str), InputError> {
    let field = params.one_of(INPUTS)?;
    let (source, request) = if field == "text" {
        let text = params.text(field)?.filter(|text| !text.is_empty());
        let source = text.map(|text| Source::of_text(&text)).transpose().blame(field)?;
        (source, label!("type-a-text"))
    } else {
        (read_source(params)?, label!("type-a-source"))
    };
    Ok((source.ok_or_else(|| InputError::new(field, request))?, field))
}

/// Reads `source` alone, which may be missing or blank.
pub fn read_source(params: &Params) -> Result<Option<Source>, InputError> {
    let normalise = NORMALISE.read(params)?;
    let typed = params.text("source")?.filter(|typed| !trim(typed).is_empty());
    typed
        .map(|typed| reader::read(&typed, normalise).map_err(|cause| with_fixes(&cause, &typed, normalise)))
        .transpose()
}

/// Offers only what will then be read.
fn with_fixes(cause: &SourceError, typed: &str, normalise: bool) -> InputError {
    let error = InputError::new("source", cause.clone());
    let scales = |source: &str| reader::read(source, true).is_ok();
    if matches!(cause, SourceError::Sum { .. }) && scales(typed) {
        return error.with_fix(label!("fix-scale"), &[(NORMALISE.name, "1")]);
    }
    cause.readings().iter().fold(error, |error, Reading { label, source }| {
        match reader::read(source, normalise) {
            Ok(_) => error.with_fix(Message::verbatim(label), &[("source", source)]),
            Err(SourceError::Sum { .. }) if scales(source) => error.with_fix(
                message!("fix-reading-scaled", label),
                &[("source", source), (NORMALISE.name, "1")],
            ),
            Err(_) => error,
        }
    })
}

/// Offers the longest blocks, under `order`, for which every construction is sure to have room.
pub fn with_shorter_blocks(error: InputError, single: &Source, order: u32) -> InputError {
    let possible: Vec<_> = single.weights().iter().filter(|weight| !weight.is_zero()).collect();
    let surprise: u64 = possible.iter().map(|&weight| (single.total() / weight).bits()).sum();
    let fits = |&order: &u32| {
        let (blocks, likely) = ((single.len() as u64).pow(order), (possible.len() as u64).pow(order));
        // No word is much longer than twice its block's surprise, but impossible blocks may form a chain.
        let depth = 2 * u64::from(order) * surprise.div_ceil(possible.len() as u64) + 2;
        blocks * depth + (blocks - likely).pow(2) / 2 <= DIGIT_LIMIT
    };
    let longest = (2..order).filter(|&order| single.check_order(order).is_ok()).rfind(fits).unwrap_or(1);
    error.with_fix(message!("fix-blocks", longest), &[(ORDER.name, &longest.to_string())])
}

pub fn is_costly(params: &Params) -> bool {
    if params.size("source") > QUICK_SOURCE || params.size("text") > QUICK_TEXT {
        return true;
    }
    if ORDER.read(params) == Ok(1) && is_short(params) {
        return false;
    }
    // What will be refused is refused at once.
    read_single(params).is_ok_and(|(single, _)| has_many_blocks(params, &single))
}

pub fn has_many_blocks(params: &Params, single: &Source) -> bool {
    let Ok(order) = ORDER.read(params) else { return false };
    let words = (single.total().bits() * order).div_ceil(64);
    single.check_order(order as u32).is_ok() && (single.len() as u64).pow(order as u32) * words > QUICK_BLOCKS
}

/// Whether the source is surely small, so that a keystroke need not read it twice.
fn is_short(params: &Params) -> bool {
    let typed = params.get("source").map_or(&[][..], Value::as_bytes);
    let is_power =
        |pair: &[u8]| matches!(pair, [b'0'..=b'9' | b'.', b'e' | b'E'] | [_, b'^' | b'*' | 0x80..]);
    typed.len() + params.size("text") <= SHORT_SOURCE && !typed.windows(2).any(is_power)
}
