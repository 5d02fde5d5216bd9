//! Error-control codes as people name them, for every lab that lets one be chosen.

use algorithms::channel::Outline;
use algorithms::codes::Code;
use algorithms::correct::{Decoder, NamedCode};

use crate::form::Choice;
use crate::input::text::trim;
use crate::{Blame, InputError, Params, label};

mod errors;
mod families;
mod names;
pub mod own;
#[cfg(test)]
mod tests;
mod titles;

pub use families::{address, read};
pub use names::{NameError, read_binary};
pub use titles::Titled;

pub const DEFAULT_CODE: &str = "hamming-7";

pub const DECODER: Choice<Decoder> = Choice {
    name: "decoder",
    label: label!("field-decoder"),
    options: &[
        ("correct", label!("decoder-correct"), Decoder::Correct),
        ("detect", label!("decoder-detect"), Decoder::Detect),
    ],
};

/// The parameter `code`.
pub fn from_params(params: &Params) -> Result<Code, InputError> {
    params.optional("code", read).map_err(offer_default)?.map_or_else(|| read(DEFAULT_CODE).blame("code"), Ok)
}

/// The same, if it names a short code. This reaches no other.
pub fn short_from_params(params: &Params) -> Option<NamedCode> {
    let typed = params.text("code").ok()?;
    read_binary(typed.as_deref().filter(|typed| !trim(typed).is_empty()).unwrap_or(DEFAULT_CODE)).ok()
}

/// Adds the fix of going back to [`DEFAULT_CODE`].
pub fn offer_default(error: InputError) -> InputError {
    error.with_fix(label!("use-default-code"), &[("code", DEFAULT_CODE)])
}

/// These short codes, and then the usual ones of every other family.
pub fn usual(short: &str) -> impl Iterator<Item = &str> {
    short.split(' ').chain(families::USUAL.split_terminator(' '))
}

/// The names and labels of a menu: the [`usual`] codes, and the one in the link if it is none of them.
pub fn menu(short: &str, given: Option<&Outline>) -> Vec<(String, String)> {
    let mut menu = Vec::new();
    for name in usual(short).chain(given.map(|code| &*code.name)) {
        let label = read_binary(name).map_or_else(|_| titles::of_name(name, true), |code| code.title());
        let option = (name.into(), label.text());
        if !menu.contains(&option) {
            menu.push(option);
        }
    }
    menu
}
