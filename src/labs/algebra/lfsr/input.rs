//! The form, and the register or the intercepted stream that it describes.

use algorithms::algebra::recurrence::Recurrence;
use algorithms::algebra::{self, Element, Word};
use kit::form::{Choice, Field, Takes};
use kit::input::algebra::field::{self, Q};
use kit::input::algebra::polynomial::{self, Order};
use kit::input::algebra::word::{self, write};
use kit::input::whole;
use kit::{InputError, Params, label, message};

const INPUTS: &[&str] = &["polynomial", "sequence", "ciphertext"];
/// The most symbols in a stream or a message.
const LONGEST: usize = 4_096;
/// Up to so many states and symbols, a run takes less than a keystroke.
const QUICK_STATES: u128 = 1 << 14;
const QUICK_SYMBOLS: usize = 24;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reading {
    Characteristic,
    Connection,
}

const READING: Choice<Reading> = Choice {
    name: "reading",
    label: label!("field-reading"),
    options: &[
        ("characteristic", label!("reading-characteristic"), Reading::Characteristic),
        ("connection", label!("reading-connection"), Reading::Connection),
    ],
};
const IS_LEFT_FIRST: Choice<bool> = Choice {
    name: "first",
    label: label!("field-first"),
    options: &[("left", label!("first-left"), true), ("right", label!("first-right"), false)],
};

pub struct Input {
    pub field: algebra::Field,
    pub reading: Reading,
    pub is_left_first: bool,
    pub length: Option<usize>,
    pub task: Task,
}

pub enum Task {
    /// The state is in the order of its output.
    Run { recurrence: Recurrence, state: Word, message: Option<Word> },
    /// With the ciphertext, if the sequence is the key stream that a known plaintext gives away.
    Attack { sequence: Word, ciphertext: Option<Word> },
}

impl Input {
    /// From the order of output to that in which a state is written, or back.
    pub fn turned(&self, state: &[Element]) -> Word {
        if self.is_left_first { state.to_vec() } else { state.iter().rev().copied().collect() }
    }

    pub fn written(&self, state: &[Element]) -> String {
        write(&self.turned(state), &self.field)
    }
}

/// How many states a register has, unless they are more than 2^64.
pub fn states(field: &algebra::Field, length: usize) -> Option<u128> {
    (field.order() as u128).checked_pow(length as u32).filter(|&count| count <= 1 << 64)
}

pub fn fields(params: &Params) -> Vec<Field> {
    let chosen = params.one_of(INPUTS).unwrap_or_default();
    let (is_run, numbers) =
        (chosen == "polynomial", |name, label| Field::text(name, label).takes(Takes::Numbers));
    vec![
        Field::text("polynomial", label!("field-polynomial")).one_of(
            INPUTS,
            params,
            "polynomial=x^4%2Bx%2B1",
        ),
        numbers("sequence", label!("field-sequence")).one_of(INPUTS, params, "sequence=0001001101011"),
        numbers("ciphertext", label!("field-ciphertext")).one_of(
            INPUTS,
            params,
            "ciphertext=1111101110001010&plaintext=0100100001",
        ),
        Field::short("state", label!("field-state"))
            .placeholder(label!("state-placeholder"))
            .belongs_to(&["polynomial"])
            .applies(is_run),
        Field::short("plaintext", label!("field-plaintext")).applies(chosen == "ciphertext"),
        Field::short("message", label!("field-message"))
            .optional()
            .applies(is_run)
            .belongs_to(&["polynomial", Q]),
        READING.field().applies(is_run),
        IS_LEFT_FIRST.field(),
        Field::short("length", label!("field-length")).optional().placeholder(label!("length-placeholder")),
        field::q_field(2),
        field::modulus_field(field::order(params, 2).ok(), params),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    let is_large = |input: Input| {
        let length = match &input.task {
            Task::Run { recurrence, .. } => recurrence.length(),
            Task::Attack { sequence, .. } if sequence.len() <= 8 * QUICK_SYMBOLS => {
                Recurrence::shortest(sequence, &input.field).length()
            }
            Task::Attack { .. } => return true,
        };
        states(&input.field, length).is_some_and(|count| count > QUICK_STATES)
    };
    params.iter().any(|(name, _)| params.size(name) > 2_000) || read(params).is_ok_and(is_large)
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let (field, reading, is_left_first) =
        (field::read(params, 2)?, READING.read(params)?, IS_LEFT_FIRST.read(params)?);
    let length = params
        .optional("length", |typed| whole::read(typed, 1..=LONGEST as u64))?
        .map(|length| length as usize);
    let symbols = |typed: &str| word::read(typed, &field, LONGEST);
    let task = match params.one_of(INPUTS)? {
        "polynomial" => {
            let (recurrence, mut state) = register(params, &field, reading)?;
            if !is_left_first {
                state.reverse();
            }
            Task::Run { recurrence, state, message: params.optional("message", symbols)? }
        }
        "sequence" => Task::Attack {
            sequence: params.required("sequence", label!("type-sequence"), symbols)?,
            ciphertext: None,
        },
        _ => {
            let ciphertext = params.required("ciphertext", label!("type-ciphertext"), symbols)?;
            let plaintext = params.required("plaintext", label!("type-plaintext"), symbols)?;
            if plaintext.len() > ciphertext.len() {
                let error = InputError::new(
                    "plaintext",
                    message!("plaintext-too-long", length = plaintext.len(), most = ciphertext.len()),
                );
                return Err(error.with_fix(
                    label!("cut"),
                    &[("plaintext", &write(&plaintext[..ciphertext.len()], &field))],
                ));
            }
            Task::Attack { sequence: field.difference(&ciphertext, &plaintext), ciphertext: Some(ciphertext) }
        }
    };
    Ok(Input { field, reading, is_left_first, length, task })
}

/// The state is as it was written.
fn register(
    params: &Params,
    field: &algebra::Field,
    reading: Reading,
) -> Result<(Recurrence, Word), InputError> {
    let most = (1..=64).take_while(|&length| states(field, length).is_some()).count();
    // A rule says which way it runs, whatever the reading.
    let (polynomial, reading) = params.required("polynomial", label!("type-polynomial"), |typed| {
        match super::rule::read(typed, field, most) {
            Some(characteristic) => Ok((characteristic, Reading::Characteristic)),
            None => polynomial::read(typed, field, Order::High, most).map(|read| (read, reading)),
        }
    })?;
    let state = params.optional("state", |typed| word::read(typed, field, LONGEST))?;
    let (degree, typed) = (polynomial.degree().unwrap_or(0), state.as_ref().map_or(0, Vec::len));
    // A connection polynomial does not show the cells that come after its last tap.
    let (coefficients, length) = match reading {
        Reading::Characteristic => (polynomial.highest_first(degree + 1), degree),
        Reading::Connection if typed > degree && typed <= most => (polynomial.padded(typed + 1), typed),
        Reading::Connection => (polynomial.padded(degree + 1), degree),
    };
    if length == 0 {
        return Err(InputError::new("polynomial", label!("no-cells")));
    }
    if coefficients[0] == 0 {
        return Err(InputError::new("polynomial", label!("no-constant-term"))
            .with_fix(label!("read-as-characteristic"), &[(READING.name, "")]));
    }
    let state = state.unwrap_or_else(|| (1..=length).map(|place| (place == length).into()).collect());
    if state.len() != length {
        let fitted: Word = state.iter().copied().chain(std::iter::repeat(0)).take(length).collect();
        let error = InputError::new("state", message!("state-length", cells = length, length = state.len()));
        return Err(error.with_fix(
            if state.len() < length { label!("pad") } else { label!("cut") },
            &[("state", &write(&fitted, field))],
        ));
    }
    Ok((Recurrence(field.scaled(&coefficients, field.divide(1, coefficients[0]))), state))
}
