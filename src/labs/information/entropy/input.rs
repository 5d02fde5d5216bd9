//! What the `entropy` lab reads.

use std::collections::BTreeMap;

use algorithms::information::Distribution;
use algorithms::sorting::Arrange;
use algorithms::source::Source;
use codes::common::source_input::{self, NORMALISE, ORDER};
use kit::exercise::Quotation;
use kit::form::{Field, Takes};
use kit::input::symbols::split_message;
use kit::input::text::from_visible;
use kit::input::{list, number, source};
use kit::language::Message;
use kit::scene::Action;
use kit::{InputError, Params, label};

use crate::common::distribution::{aligned, is_decimal, is_named, read_source};
use crate::common::writing::{Pen, UNIT};
use crate::common::{quantity, sliders};

const INPUTS: &[&str] = &["source", "text"];
const QUICK_AGAINST: usize = 500;

pub struct Input {
    pub source: Source,
    pub distribution: Distribution,
    pub pen: Pen,
    /// Its symbols, rising.
    pub event: Option<Vec<usize>>,
    pub symbol_rate: Option<f64>,
    pub against: Option<Distribution>,
    /// The source as it was given, for a link to another lab.
    pub given: Params,
    pub is_text: bool,
    pub quoted: Quotation,
    pub quoted_against: Quotation,
}

pub fn fields(params: &Params) -> Vec<Field> {
    let mut fields = source_input::fields(params);
    fields.retain(|field| field.name != ORDER.name);
    fields.extend([
        UNIT.field().shared(),
        Field::short("event", label!("field-event")).optional().placeholder("A, C").belongs_to(INPUTS),
        Field::short("symbol_rate", label!("field-symbol-rate")).optional().placeholder("8000"),
        Field::short("against", label!("field-against"))
            .optional()
            .placeholder(label!("against-placeholder"))
            .takes(Takes::Nothing)
            .belongs_to(INPUTS),
    ]);
    fields
}

pub fn is_costly(params: &Params) -> bool {
    let against = params.typed("against");
    source_input::is_costly(params)
        || params.size("against") + params.size("event") > QUICK_AGAINST
        || against.contains(['x', 'X', '×', '*', '·'])
            && against.as_bytes().windows(4).any(|run| run.iter().all(u8::is_ascii_digit))
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let (source, field) = source_input::read_single(params)?;
    let are_chosen = field == "text" || is_named(&source, &params.text(field)?.unwrap_or_default());
    let against = read_source(params, "against")?;
    let given =
        params.iter().filter(|(name, _)| *name == field || *name == NORMALISE.name && field == "source");
    Ok(Input {
        distribution: Distribution::from(&source),
        pen: Pen { unit: UNIT.read(params)?, is_decimal: is_decimal(&source) },
        event: params.optional("event", |typed| event(typed, source.symbols()))?,
        symbol_rate: quantity::read(
            params,
            "symbol_rate",
            &["sym", "baud", "bd", "hz", "/s", "per s", "a s", "s"],
        )?,
        against: against
            .map(|other| aligned(params, "against", &other, source.symbols(), are_chosen))
            .transpose()?,
        given: given.fold(Params::default(), |given, (name, value)| given.with(name, value.clone())),
        is_text: field == "text",
        quoted: Quotation::of(params, field),
        quoted_against: Quotation::of(params, "against"),
        source,
    })
}

/// A list has the first say, since the comma and the space in `a, b` may be symbols of a text too.
fn event(typed: &str, names: &[String]) -> Result<Vec<usize>, Message> {
    let places: BTreeMap<&str, usize> = names.iter().map(|name| &**name).zip(0..).collect();
    let items = list::items(typed).filter(|item| places.contains_key(item) || !["or", "and"].contains(item));
    let listed: Option<Vec<usize>> =
        items.map(|item| places.get(item).or(places.get(&*from_visible(item))).copied()).collect();
    let mut symbols = match listed.filter(|symbols| !symbols.is_empty()) {
        Some(symbols) => symbols,
        None => split_message(&from_visible(typed), names)?,
    };
    symbols.arrange();
    symbols.dedup();
    Ok(symbols)
}

/// A dragged probability. A text gives way to the source that it was counted into.
pub fn revise(params: &Params, place: &str, value: &str) -> Option<Action> {
    let (read, _) = source_input::read_single(params).ok()?;
    let shares = sliders::given_way(&Distribution::from(&read).floats(), place, value)?;
    let written = source::write(read.symbols(), shares.iter().map(|share| number::write(share, true)));
    Some(Action::remove_all(["text", NORMALISE.name]).and(Action::set("source", written)))
}
