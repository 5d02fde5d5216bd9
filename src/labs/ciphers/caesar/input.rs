//! The text, and the key or what is known of it.

use algorithms::cipher::alphabet::Alphabet;
use algorithms::cipher::language::Model;
use algorithms::cipher::message::Others;
use algorithms::cipher::multiplier::{Multiplier, SharedFactor};
use kit::exercise::Quotation;
use kit::form::Field;
use kit::input::text::{is_dash, quoted, trim};
use kit::input::whole::{self, WholeError};
use kit::language::list;
use kit::{InputError, Params, label, message};

use crate::common::shifting::input::{self as shared, MODE, Mode, Task};

pub const CAESARS_OWN: usize = 3;
pub const MULTIPLIER: &str = "multiplier";
/// The multiplier that breaking is to find.
pub const UNKNOWN: &str = "?";

pub struct Input {
    pub task: Task,
    pub secret: Secret,
    /// Before it is reduced, since the page offers other alphabets. `None` if breaking is to find it.
    pub multiplier: Option<Integer>,
    pub typed_multiplier: Quotation,
    pub typed_shift: Quotation,
}

pub enum Secret {
    Known {
        multiplier: Multiplier,
        shift: usize,
    },
    /// Any shift, under one of these multipliers.
    Sought {
        multipliers: Vec<Multiplier>,
        model: Model,
    },
}

/// Of any length, since only its remainders matter.
pub struct Integer {
    is_negative: bool,
    digits: Vec<u8>,
}

impl Integer {
    pub fn read(typed: &str) -> Result<Self, WholeError> {
        let typed = trim(typed);
        let digits = typed.strip_prefix(|sign| sign == '+' || is_dash(sign)).unwrap_or(typed);
        if digits.starts_with(is_dash)
            || matches!(whole::read(digits, 0..=u64::MAX), Err(WholeError::NotWhole(_)))
        {
            return Err(WholeError::NotWhole(quoted(typed)));
        }
        let digits = digits.bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0').collect();
        Ok(Self { is_negative: typed.starts_with(is_dash), digits })
    }

    pub fn modulo(&self, size: usize) -> usize {
        let remainder = self.digits.iter().fold(0, |value, &digit| (10 * value + usize::from(digit)) % size);
        if self.is_negative { (size - remainder) % size } else { remainder }
    }
}

pub fn fields(params: &Params) -> Vec<Field> {
    let breaking = MODE.peek(params) == Mode::Break;
    let multiplier = if breaking { label!("field-multiplier-to-find") } else { label!("field-multiplier") };
    vec![
        MODE.field(),
        shared::text_field(params),
        Field::short("shift", label!("field-shift"))
            .default(&CAESARS_OWN.to_string())
            .prominent()
            .applies(!breaking),
        Field::short(MULTIPLIER, multiplier).default("1"),
        shared::alphabet_field(),
    ]
}

pub fn seeks_multiplier(params: &Params) -> bool {
    MODE.peek(params) == Mode::Break && trim(params.typed(MULTIPLIER)) == UNKNOWN
}

pub fn is_costly(params: &Params) -> bool {
    shared::is_long(params) || seeks_multiplier(params) && params.size("text") > 3_000
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let task = shared::read_task(params, MODE.read(params)?, Others::Skip)?;
    let (alphabet, size) = (&task.message.alphabet, task.message.alphabet.size());
    let multiplier = (!seeks_multiplier(params)).then(|| read_multiplier(params)).transpose()?;
    let multipliers = match &multiplier {
        Some(typed) => {
            vec![Multiplier::new(typed.modulo(size), size).map_err(|cause| refusal(cause, alphabet))?]
        }
        None => Multiplier::all(size),
    };
    let secret = if task.mode == Mode::Break {
        let model = shared::model(&task.message, (MULTIPLIER, &multipliers[0].value.to_string()))?;
        Secret::Sought { multipliers, model }
    } else {
        let shift =
            params.optional("shift", Integer::read)?.map_or(CAESARS_OWN % size, |typed| typed.modulo(size));
        Secret::Known { multiplier: multipliers[0], shift }
    };
    let [typed_multiplier, typed_shift] = [MULTIPLIER, "shift"].map(|name| Quotation::of(params, name));
    Ok(Input { task, secret, multiplier, typed_multiplier, typed_shift })
}

fn read_multiplier(params: &Params) -> Result<Integer, InputError> {
    if trim(params.typed(MULTIPLIER)) == UNKNOWN {
        return Err(InputError::new(MULTIPLIER, label!("only-breaking-finds"))
            .with_fix(label!("break-the-text"), &[(MODE.name, "break")])
            .with_fix(message!("use-multiplier", multiplier = 1), &[(MULTIPLIER, "1")]));
    }
    Ok(params
        .optional(MULTIPLIER, Integer::read)?
        .unwrap_or_else(|| Integer { is_negative: false, digits: vec![1] }))
}

/// Offers the nearest multiplier on either side that has an inverse.
fn refusal(SharedFactor { value, size, factor }: SharedFactor, alphabet: &Alphabet) -> InputError {
    let cause = match value {
        0 => message!("multiplier-is-zero", size),
        _ => message!("multiplier-shares-factor", multiplier = value, factor, size),
    };
    let [one, other] = [0, size / factor].map(|place| quoted(&alphabet.shown(place).to_string()));
    let clash = message!("letters-clash", one, other);
    let error = InputError::new(MULTIPLIER, list::sentences([cause, clash]));
    let (below, above): (Vec<usize>, Vec<usize>) =
        Multiplier::all(size).iter().map(|other| other.value).partition(|&other| other < value);
    below.last().into_iter().chain(above.first()).fold(error, |error, multiplier| {
        error.with_fix(message!("use-multiplier", multiplier), &[(MULTIPLIER, &multiplier.to_string())])
    })
}
