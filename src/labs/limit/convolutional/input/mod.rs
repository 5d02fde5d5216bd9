//! The form, and the code, message and received word that it describes.

use algorithms::correct::convolutional::{Convolutional, MOST_GENERATORS, Puncture};
use algorithms::correct::{Bits, Pattern};
use kit::form::{Choice, Field, Takes};
use kit::input::bits::{self, write_erased};
use kit::input::matrix::{self, Matrix};
use kit::input::polynomial;
use kit::input::reals::{self, Reals};
use kit::language::Message;
use kit::language::number::grouped;
use kit::scene::Action;
use kit::words::joined;
use kit::{Blame, InputError, Params, label, message};

mod generators;

pub use generators::Notation;

use crate::common::word::{self, FLIP, MESSAGE, RECEIVED, Word};

pub const SOFT: &str = "soft";
const DAMAGE: &[&str] = &[FLIP, RECEIVED, SOFT];
pub const LONGEST_MESSAGE: usize = 2_048;
const LONGEST_WORD: usize = (LONGEST_MESSAGE + 8) * MOST_GENERATORS;
const LONGEST_PERIOD: usize = 32;
/// Up to so many nodes, a trellis takes less than a keystroke.
const QUICK_NODES: usize = 80_000;

const NOTATION: Choice<Notation> = Choice {
    name: "notation",
    label: label!("field-notation"),
    options: &[
        ("auto", label!("notation-auto"), Notation::Auto),
        ("bits", label!("notation-bits"), Notation::Bits),
        ("octal", label!("notation-octal"), Notation::Octal),
        ("octal-low", label!("notation-octal-low"), Notation::OctalLow),
    ],
};
const HAS_TAIL: Choice<bool> = Choice {
    name: "tail",
    label: label!("field-tail"),
    options: &[("1", label!("tail-zeros"), true), ("0", label!("tail-none"), false)],
};
const IS_BPSK: Choice<bool> = Choice {
    name: "levels",
    label: label!("field-levels"),
    options: &[("volts", label!("levels-volts"), false), ("bpsk", label!("levels-bpsk"), true)],
};

pub struct Input {
    pub code: Convolutional,
    /// How the generators were read: see [`generators::read`].
    pub notation: Notation,
    pub has_tail: bool,
    pub puncture: Puncture,
    pub message: Option<Pattern>,
    pub heard: Option<Heard>,
}

pub enum Heard {
    Bits(Word),
    Values { values: Reals, is_bpsk: bool },
}

impl Heard {
    pub fn length(&self) -> usize {
        match self {
            Self::Bits(word) => word.bits.len(),
            Self::Values { values, .. } => values.units.len(),
        }
    }
}

impl Input {
    pub fn tail(&self) -> usize {
        if self.has_tail { self.code.memory() } else { 0 }
    }

    /// The bits that are sent for a message.
    pub fn encode(&self, message: &Pattern) -> Pattern {
        let (all, steps) = (self.code.encode(message, self.has_tail), message.length() + self.tail());
        let sent: Vec<bool> =
            self.puncture.slots(steps).map(|(step, output)| all.get(step * self.code.n() + output)).collect();
        sent.as_slice().into()
    }

    /// Whether the word received is the message's own, with some bits flipped.
    pub fn is_flipped(&self) -> bool {
        matches!(&self.heard, Some(Heard::Bits(word)) if !word.is_typed)
    }
}

pub fn fields(params: &Params) -> Vec<Field> {
    let damage = params.one_of(DAMAGE).unwrap_or_default();
    let numbers = |name, label| Field::text(name, label).takes(Takes::Numbers);
    let message = if damage == FLIP { label!("field-message") } else { label!("field-message-if-known") };
    vec![
        Field::text("generators", label!("field-generators")).takes(Takes::Nothing).placeholder("7, 5"),
        numbers(MESSAGE, message).belongs_to(&[RECEIVED, SOFT]),
        Field::short(FLIP, label!("field-flip"))
            .placeholder("3, 10-12")
            .belongs_to(&[MESSAGE])
            .one_of(DAMAGE, params, ""),
        numbers(RECEIVED, label!("field-received")).belongs_to(&["generators"]).one_of(DAMAGE, params, ""),
        numbers(SOFT, label!("field-soft")).belongs_to(&["generators"]).one_of(DAMAGE, params, ""),
        IS_BPSK.field().applies(damage == SOFT),
        NOTATION.field(),
        HAS_TAIL.field(),
        Field::short("puncture", label!("field-puncture"))
            .optional()
            .in_figure()
            .placeholder("11; 10")
            .belongs_to(&["generators"]),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    let longest = [MESSAGE, RECEIVED, SOFT].map(|name| params.size(name)).into_iter().max().unwrap_or(0);
    params.size(SOFT) > 8_000
        || longest > 100_000
        || code(params).is_ok_and(|(code, _)| code.states() * code.n() * longest > 2 * QUICK_NODES)
}

fn code(params: &Params) -> Result<(Convolutional, Notation), InputError> {
    let notation = NOTATION.read(params)?;
    params
        .required("generators", label!("type-generators"), |typed| generators::read(typed, notation))
        .map_err(|error| {
            let is_mended = notation != Notation::Auto
                && generators::read(params.typed("generators"), Notation::Auto).is_ok();
            if is_mended { error.with_fix(label!("judge-by-digits"), &[(NOTATION.name, "")]) } else { error }
        })
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let ((code, notation), has_tail) = (code(params)?, HAS_TAIL.read(params)?);
    let puncture = puncture(params, code.n())?;
    let message = params.optional(MESSAGE, message)?;
    let mut input = Input { code, notation, has_tail, puncture, message, heard: None };
    let name = params.one_of(DAMAGE)?;
    input.heard = match (name, &input.message) {
        (RECEIVED, _) => {
            let typed = params.typed(RECEIVED);
            let levels = if reals::read(typed, LONGEST_WORD).is_ok_and(|values| look_signed(&values)) {
                "bpsk"
            } else {
                ""
            };
            Some(Heard::Bits(Word::typed(params, LONGEST_WORD, &[(SOFT, typed), (IS_BPSK.name, levels)])?))
        }
        (SOFT, _) => {
            let values =
                params.required(SOFT, label!("type-soft"), |typed| reals::read(typed, LONGEST_WORD))?;
            Some(Heard::Values { values, is_bpsk: IS_BPSK.read(params)? })
        }
        (_, Some(message)) => Some(Heard::Bits(Word::flipped(input.encode(message), params)?)),
        (_, None) if params.size(FLIP) > 0 => {
            return Err(InputError::new(MESSAGE, label!("type-message"))
                .with_fix(label!("clear-flips"), &[(FLIP, "")]));
        }
        (_, None) => None,
    };
    input.heard.as_ref().map_or(Ok(()), |heard| check_length(&input, heard, name))?;
    Ok(input)
}

/// Whether so many values lie far below 0 that they were hardly sent as 0 and 1.
pub fn look_signed(values: &Reals) -> bool {
    5 * values.units.iter().filter(|&&value| 5 * value <= -3 * values.whole).count() >= values.units.len()
}

/// Bits, or a polynomial in D whose lowest power comes first.
fn message(typed: &str) -> Result<Pattern, Message> {
    let terms = typed.rsplit('=').next().unwrap_or(typed);
    if !terms.contains('D') {
        return Ok(bits::read_long(typed, LONGEST_MESSAGE)?);
    }
    let terms = polynomial::read(&terms.replace('D', "x"), Bits::CAPACITY - 1)
        .map_err(|_| message!("not-a-message"))?;
    Ok(Pattern::from(&terms.iter().rev().collect::<Vec<_>>()[..]))
}

fn check_length(input: &Input, heard: &Heard, name: &str) -> Result<(), InputError> {
    let (length, puncture, is_soft) = (heard.length(), &input.puncture, name == SOFT);
    let steps = puncture.steps_within(length);
    let (shorter, longer) = (puncture.sent_in(steps), puncture.sent_in(steps + 1));
    if shorter < length {
        let cause = message!(
            "half-a-step",
            is_soft,
            length = grouped(length),
            is_whole = puncture.is_none(),
            n = input.code.n(),
            shorter = grouped(shorter),
            longer = grouped(longer)
        );
        let cut = match heard {
            Heard::Bits(word) => write_erased(&word.bits[..shorter]),
            Heard::Values { values, .. } => values.written()[..shorter].join(" "),
        };
        return Err(InputError::new(name, cause).with_fix(label!("cut-the-last-step"), &[(name, &cut)]));
    }
    if steps <= input.tail() {
        let cause =
            message!("only-a-tail", tail = input.tail(), least = puncture.sent_in(input.tail() + 1), is_soft);
        return Err(InputError::new(name, cause).with_fix(label!("use-no-tail"), &[(HAS_TAIL.name, "0")]));
    }
    match (steps - input.tail(), &input.message) {
        (carried, _) if carried > LONGEST_MESSAGE => Err(InputError::new(
            name,
            message!("too-many-steps", length = grouped(carried), most = grouped(LONGEST_MESSAGE)),
        )),
        (carried, Some(message)) if message.length() != carried => {
            Err(word::unfitting(message.length(), carried))
        }
        _ => Ok(()),
    }
}

fn puncture(params: &Params, n: usize) -> Result<Puncture, InputError> {
    let Some(read) = params.optional("puncture", |typed| Matrix::read(typed, 2, LONGEST_PERIOD))? else {
        return Ok(Puncture::none(n));
    };
    let rows: Vec<Vec<bool>> =
        read.rows().iter().map(|row| row.iter().map(|&entry| entry == 1).collect()).collect();
    if rows.len() != n {
        let error = InputError::new("puncture", message!("puncture-rows", n, rows = rows.len()));
        // As MATLAB has it: one row or column, step after step.
        let all = rows.concat();
        let row = |output| joined(all.iter().skip(output).step_by(n).map(|&is_sent| u8::from(is_sent)), "");
        return Err(match rows.len() == 1 || rows.len() == all.len() {
            true => error.with_fix(label!("deal-into-rows"), &[("puncture", &joined((0..n).map(row), "; "))]),
            false => error,
        }
        .with_fix(label!("do-not-puncture"), &[("puncture", "")]));
    }
    matrix::check_shape(&rows, LONGEST_PERIOD).blame("puncture")?;
    match (0..rows[0].len()).find(|&column| rows.iter().all(|row| !row[column])) {
        Some(column) => {
            Err(InputError::new("puncture", message!("puncture-sends-nothing", column = column + 1)))
        }
        None => Ok(Puncture(rows)),
    }
}

/// Flips the received bit of this index, or takes a soft value to the other side.
pub fn revise(params: &Params, place: &str) -> Option<Action> {
    let index: usize = place.parse().ok()?;
    if params.size(SOFT) == 0 {
        return word::revise(params, index, LONGEST_WORD);
    }
    let mut values = reals::read(&params.text(SOFT).ok()??, LONGEST_WORD).ok()?;
    let (sum, value) = (if IS_BPSK.peek(params) { 0 } else { values.whole }, values.units.get_mut(index)?);
    *value = sum - *value;
    Some(Action::set(SOFT, values.written().join(" ")))
}
