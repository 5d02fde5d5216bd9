//! What the `markov` lab reads: a chain's matrix and its symbols, or a text whose pairs of letters are counted.

use std::collections::BTreeSet;

use algorithms::information::markov::text::Counts;
use algorithms::information::markov::{Emission, longest_time};
use algorithms::information::{Channel, Distribution};
use algorithms::source::letter_name;
use kit::exercise::Quotation;
use kit::figures::matrix::Place;
use kit::form::{Choice, Field, Takes};
use kit::input::labels::plain;
use kit::input::matrix::symbols;
use kit::input::text::{from_visible, quoted, trim};
use kit::input::whole;
use kit::language::number::grouped;
use kit::scene::Action;
use kit::words::shown;
use kit::{Blame, InputError, Params, label, message};

use crate::common::distribution::{aligned, is_decimal, read_source};
use crate::common::matrix::{self, Lines, MOST_LINES, Typed, too_long};
use crate::common::revision::{Keeping, revised};
use crate::common::writing::{Pen, UNIT, numbered};

const KINDS: &[&str] = &["matrix", "text"];
const LONGEST_TIME: u64 = 1_000;
const MOST_SYMBOLS: usize = 64;
/// The most bytes of a text, and the most steps times bytes squared, that are worked within a keystroke.
const QUICK_TEXT: usize = 20_000;
const QUICK_OPEN_TEXT: usize = 120;
const QUICK_WORK: u64 = 3_000_000;
/// The most products of numbers, each counted by its words of 64 bits, that `time` may take.
const MOST_WORK: u64 = 200_000_000;

const FROM: Choice<Lines> = Choice {
    name: "from",
    label: label!("field-from"),
    options: &[
        ("rows", label!("from-rows"), Lines::Rows),
        ("columns", label!("from-columns"), Lines::Columns),
    ],
};

const ENDS: Choice<bool> = Choice {
    name: "ends",
    label: label!("field-ends"),
    options: &[("joined", label!("ends-joined"), true), ("open", label!("ends-open"), false)],
};

pub struct Input {
    pub given: Given,
    pub chain: Channel,
    pub states: Vec<String>,
    pub emission: Emission,
    /// The names of the symbols, if they are not those of the states.
    pub symbols: Option<Vec<String>>,
    pub start: Option<Distribution>,
    pub time: Option<u64>,
    pub pen: Pen,
    pub quoted_emits: Quotation,
}

pub enum Given {
    Matrix(Typed),
    Text { counts: Counts, are_ends_joined: bool, quoted: Quotation },
}

impl Input {
    pub fn symbols(&self) -> &[String] {
        self.symbols.as_ref().unwrap_or(&self.states)
    }

    /// Where the walk starts: in the first state, unless `start` says otherwise.
    pub fn first(&self) -> Distribution {
        self.start.clone().unwrap_or_else(|| Distribution::certain(0, self.states.len()))
    }
}

pub fn fields(params: &Params) -> Vec<Field> {
    let is_text = params.one_of(KINDS) == Ok("text");
    let extra = |name, label| Field::short(name, label).optional().takes(Takes::Nothing).belongs_to(KINDS);
    vec![
        matrix::field("matrix", label!("field-matrix")).one_of(KINDS, params, "matrix=0.9 0.1; 0.3 0.7"),
        Field::text("text", label!("field-text")).one_of(KINDS, params, "text=abracadabra").shared(),
        FROM.field().applies(!is_text),
        ENDS.field().applies(is_text),
        extra("emits", label!("field-emits")).placeholder("A B; B C").applies(!is_text),
        extra("start", label!("field-start")).placeholder("1 0"),
        extra("time", label!("field-time")).placeholder("3"),
        UNIT.field().shared(),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    let time = whole::read(params.typed("time"), 0..=LONGEST_TIME).unwrap_or(0);
    let longest_text = if ENDS.peek(params) && time == 0 { QUICK_TEXT } else { QUICK_OPEN_TEXT };
    let size = (params.size("matrix") + params.size("text")) as u64;
    ["matrix", "start", "emits"].iter().any(|field| matrix::is_costly(params, field))
        || params.size("text") > longest_text
        || time > 8 && time * size * size > QUICK_WORK
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let (given, chain, names) = match params.one_of(KINDS)? {
        "text" => counted(params)?,
        _ => typed(params)?,
    };
    let emits = match &given {
        Given::Matrix(typed) => emits(params, typed, &chain)?,
        Given::Text { .. } => None,
    };
    let (count, are_chosen) = (chain.inputs(), !names.is_empty());
    // Letters would be taken for the symbols.
    let states = match () {
        () if are_chosen => names,
        () if emits.is_some() => numbered('s', count),
        () => (0..count).map(letter_name).collect(),
    };
    let mut pen = Pen {
        unit: UNIT.read(params)?,
        is_decimal: matches!(&given, Given::Matrix(typed) if typed.fractions.is_decimal),
    };
    let start = start(params, &states, are_chosen, &mut pen)?;
    let time = time(params, &chain, start.is_some(), &states[0])?;
    let (emission, symbols) =
        emits.map_or_else(|| (Emission::of_states(count), None), |(emission, names)| (emission, Some(names)));
    Ok(Input {
        given,
        chain,
        states,
        emission,
        symbols,
        start,
        time,
        pen,
        quoted_emits: Quotation::of(params, "emits"),
    })
}

/// With the states' names, if they have any.
type Read = Result<(Given, Channel, Vec<String>), InputError>;

fn typed(params: &Params) -> Read {
    let typed = Typed::read(params, "matrix", &FROM)?;
    let (rows, columns) = (typed.fractions.rows.len(), typed.fractions.rows[0].len());
    if rows != columns {
        return Err(InputError::new("matrix", message!("not-square", rows, columns)));
    }
    let (left, reached) = typed.names();
    if left != reached && !left.is_empty() && left.iter().all(|name| reached.contains(name)) {
        return Err(InputError::new("matrix", label!("orders-differ")));
    }
    let (names, chain) = (if left.is_empty() { reached } else { left }.to_vec(), typed.channel()?);
    Ok((Given::Matrix(typed), chain, names))
}

fn counted(params: &Params) -> Read {
    let text = params
        .text("text")?
        .filter(|text| !text.is_empty())
        .ok_or_else(|| InputError::new("text", label!("type-a-text")))?;
    let counts = Counts::of(&text, MOST_LINES)
        .ok_or_else(|| InputError::new("text", message!("too-many-letters", limit = MOST_LINES)))?;
    let are_ends_joined = ENDS.read(params)?;
    let rows = counts.pairs(are_ends_joined).ok_or_else(|| {
        let last = quoted(&String::from_iter(text.chars().last()));
        InputError::new(ENDS.name, message!("dead-end", last))
            .with_fix(label!("fix-join"), &[(ENDS.name, "joined")])
    })?;
    let (names, chain) = (
        counts.letters.iter().map(char::to_string).collect(),
        Channel::new(rows).map_err(too_long).blame("text")?,
    );
    Ok((Given::Text { counts, are_ends_joined, quoted: Quotation::of(params, "text") }, chain, names))
}

/// The symbols are numbered in the order of their names.
fn emits(
    params: &Params,
    typed: &Typed,
    chain: &Channel,
) -> Result<Option<(Emission, Vec<String>)>, InputError> {
    let Some(cells) = params.optional("emits", |text| symbols::read(text, MOST_LINES))? else {
        return Ok(None);
    };
    let refusal =
        |cause| InputError::new("emits", cause).with_fix(label!("fix-no-symbols"), &[("emits", "")]);
    let (count, rows, columns) = (chain.inputs(), cells.len(), cells[0].len());
    if (rows, columns) != (count, count) {
        return Err(refusal(message!("emits-mismatched", rows, columns, count)));
    }
    let mut names = BTreeSet::<String>::new();
    for (from, to) in (0..count).flat_map(|from| chain.rows()[from].support().map(move |to| (from, to))) {
        let (row, column) = typed.lines.turned((from, to));
        names.insert(
            cells[row][column]
                .clone()
                .ok_or_else(|| refusal(message!("no-symbol", row = row + 1, column = column + 1)))?,
        );
    }
    if names.len() > MOST_SYMBOLS {
        return Err(refusal(message!("too-many-symbols", limit = MOST_SYMBOLS)));
    }
    let names: Vec<String> = names.into_iter().collect();
    let number = |from: usize, to: usize| {
        let (row, column) = typed.lines.turned((from, to));
        cells[row][column].as_ref().and_then(|name| names.binary_search(name).ok()).unwrap_or(0)
    };
    let symbols = (0..count).map(|from| (0..count).map(|to| number(from, to)).collect()).collect();
    Ok(Some((Emission { symbols, count: names.len() }, names)))
}

/// A distribution, or the name of one state.
fn start(
    params: &Params,
    states: &[String],
    are_chosen: bool,
    pen: &mut Pen,
) -> Result<Option<Distribution>, InputError> {
    let typed = params.text("start")?.unwrap_or_default();
    let name = plain(&from_visible(trim(&typed)));
    if let Some(state) = states.iter().position(|state| plain(state) == name) {
        return Ok(Some(Distribution::certain(state, states.len())));
    }
    let Some(source) = read_source(params, "start")? else { return Ok(None) };
    let start = aligned(params, "start", &source, states, are_chosen)?;
    pen.is_decimal &= is_decimal(&source) || start.support().count() == 1;
    Ok(Some(start))
}

fn time(params: &Params, chain: &Channel, has_start: bool, first: &str) -> Result<Option<u64>, InputError> {
    let Some(time) = params.optional("time", |typed| whole::read(typed, 0..=LONGEST_TIME))? else {
        return Ok(None);
    };
    if !has_start {
        let name = shown(first, usize::MAX);
        return Err(InputError::new("start", label!("time-needs-a-start"))
            .with_fix(message!("fix-start", name), &[("start", &name)]));
    }
    let step =
        chain.inputs().pow(2) as u64 * chain.denominator_bits() * chain.denominator_bits().div_ceil(64);
    let most = longest_time(chain).min((MOST_WORK * 64 / step).isqrt());
    if time > most {
        let error = InputError::new("time", message!("time-too-long", limit = grouped(most)));
        return Err(error.with_fix(message!("fix-time", most), &[("time", &most.to_string())]));
    }
    Ok(Some(time))
}

/// A cell that is typed in.
pub fn revise(params: &Params, place: &str, value: &str) -> Option<Action> {
    let typed = Typed::read(params, "matrix", &FROM).ok()?;
    Some(revised(typed.fractions, Place::read(place)?, value, Keeping::Each(typed.lines)))
}
