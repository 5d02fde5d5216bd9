//! The `caesar` lab: one shift for every letter, and breaking it by trying them all.

use serde::Serialize;

use super::cipher_input::{self, MODE, Mode};
use crate::cipher::attack::Attack;
use crate::cipher::key::read_shift;
use crate::cipher::message::{Message, Others};
use crate::form::Field;
use crate::{InputError, Params};

const CAESARS_OWN: usize = 3;

#[derive(Serialize)]
pub struct Report {
    pub output: String,
    /// The shift that encrypts, from 0 to one less than the alphabet's size.
    pub shift: usize,
    /// When breaking: whether the text leaves no real doubt.
    pub sure: Option<bool>,
    /// When breaking: every shift, likeliest first.
    pub ranking: Option<Vec<usize>>,
    #[serde(skip)]
    pub working: Working,
}

pub struct Working {
    pub mode: Mode,
    pub message: Message,
    pub attack: Option<Attack>,
}

pub fn fields(params: &Params) -> Vec<Field> {
    let shift = Field::short("shift", "Shift").default(&CAESARS_OWN.to_string());
    vec![
        cipher_input::text_field(params),
        MODE.field(),
        shift.applies(MODE.peek(params) != Mode::Break),
        cipher_input::alphabet_field(),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    cipher_input::is_long(params)
}

pub fn run(params: &Params) -> Result<Report, InputError> {
    let mode = MODE.read(params)?;
    let message = cipher_input::message(params, Others::Skip)?;
    let size = message.alphabet.size();
    let (shift, attack) = if mode == Mode::Break {
        let attack = Attack::caesar(&message, cipher_input::model(&message)?);
        (attack.best().shifts[0], Some(attack))
    } else {
        (params.optional("shift", |typed| read_shift(typed, size))?.unwrap_or(CAESARS_OWN % size), None)
    };
    let output = message.shifted(&[shift], mode.direction()).collect();
    Ok(Report {
        output,
        shift,
        sure: attack.as_ref().map(|attack| attack.doubt().is_none()),
        ranking: attack
            .as_ref()
            .map(|attack| attack.ranking.iter().map(|candidate| candidate.shifts[0]).collect()),
        working: Working { mode, message, attack },
    })
}
