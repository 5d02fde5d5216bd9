//! A received word that can be clicked, whichever way it was given.

use algorithms::correct::Pattern;
use kit::input::bits::{read_erased, write_erased};
use kit::input::{positions, reals};
use kit::language::number::grouped;
use kit::scene::{Action, Bit, Damage, Mark, Role};
use kit::{InputError, Params, label, text};

pub const FLIP: &str = "flip";
pub const RECEIVED: &str = "received";
pub const MESSAGE: &str = "message";

/// What has arrived. An erased bit is `None`.
pub struct Word {
    pub bits: Vec<Option<bool>>,
    /// Whether it was typed, and not made by flipping bits of a codeword.
    pub is_typed: bool,
}

impl Word {
    /// A codeword with any noise on it, and with the flips of the parameter.
    pub fn flipped(mut word: Pattern, params: &Params) -> Result<Self, InputError> {
        let flips = positions::from_params(params, FLIP, word.length() as u64)?;
        flips.iter().for_each(|position| word.flip(position as usize - 1, 1, 1));
        Ok(Self { bits: word.iter().map(Some).collect(), is_typed: false })
    }

    /// The parameter [`RECEIVED`]. If it holds values and not bits, `instead` is offered.
    pub fn typed(params: &Params, limit: usize, instead: &[(&str, &str)]) -> Result<Self, InputError> {
        let bits = params
            .required(RECEIVED, label!("type-received"), |typed| read_erased(typed, limit))
            .map_err(|error| {
                let are_values = reals::read(params.typed(RECEIVED), limit).is_ok();
                if are_values {
                    error.with_fix(label!("read-as-values"), &[instead, &[(RECEIVED, "")]].concat())
                } else {
                    error
                }
            })?;
        Ok(Self { bits, is_typed: true })
    }

    pub fn has_erasures(&self) -> bool {
        self.bits.contains(&None)
    }

    pub fn written(&self) -> String {
        write_erased(&self.bits)
    }

    /// The revision that flips a bit. See [`revise`].
    pub fn flipping(&self, index: usize) -> Action {
        match self.is_typed {
            true => Action::revise(&index.to_string()),
            false => Action::toggle(FLIP, index as u64 + 1),
        }
    }

    /// `sent` is the bit that was sent there, if that is known.
    pub fn bit(&self, index: usize, role: Role, sent: Option<bool>, also: Action) -> Bit {
        let (value, position) = (self.bits[index], grouped(index + 1));
        let shown = write_erased(&[value]).remove(0);
        let damage = if value.zip(sent).is_some_and(|(value, sent)| value != sent) {
            Damage::Flipped
        } else {
            Damage::None
        };
        let label = text!("received-bit", position, value = shown.to_string(), is_erased = value.is_none());
        Bit {
            value: shown,
            role,
            damage,
            mark: Mark::default().click(label, also.and(self.flipping(index))),
            ..Bit::default()
        }
    }
}

/// Flips a bit of the typed word. In a word with erasures a bit goes from 0 to 1 to erased.
pub fn revise(params: &Params, index: usize, limit: usize) -> Option<Action> {
    let mut bits = read_erased(&params.text(RECEIVED).ok()??, limit).ok()?;
    let erases = bits.contains(&None);
    let bit = bits.get_mut(index)?;
    *bit = match *bit {
        None => Some(false),
        Some(true) if erases => None,
        Some(value) => Some(!value),
    };
    Some(Action::set(RECEIVED, write_erased(&bits)))
}

/// Refuses a message that does not fit what was received, which only marks what went wrong.
pub fn unfitting(length: usize, wanted: usize) -> InputError {
    let cause = kit::message!("message-does-not-fit", length = grouped(length), wanted = grouped(wanted));
    InputError::new(MESSAGE, cause).with_fix(label!("forget-the-message"), &[(MESSAGE, "")])
}
