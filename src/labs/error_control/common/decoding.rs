//! Exercises on one word of a binary code, which is encoded or decoded.

use algorithms::correct::{Bits, Decoder};
use kit::exercise::{Question, Quotation};
use kit::key::{Finding, Key, TOO_MANY};
use kit::language::{Label, Message};
use kit::{Params, label, message};

pub const CODEWORD: Question = Question::new(
    "codeword",
    label!("question-codeword"),
    label!("ask-codeword"),
    label!("how-its-bits-from"),
);
pub const CORRECTED: Question = Question::new(
    "codeword",
    label!("question-codeword"),
    label!("ask-corrected"),
    label!("how-its-bits-or"),
);
pub const DECODED: Question =
    Question::new("decoded", label!("question-decoded"), label!("ask-decoded"), label!("how-its-bits-from"));

pub const UNREPAIRED: Label = label!("unrepaired");

/// What an answer may say in place of "none".
pub const NO_ERRORS: &[&str] =
    &["no error", "no errors", "error-free", "error free", "nothing", "no bit is wrong"];

/// Whether the received word is all that is known.
pub fn is_decoding(params: &Params) -> bool {
    params.size("received") > 0 && params.size("message") == 0
}

pub fn is_damaged(params: &Params) -> bool {
    params.size("received") + params.size("flip") > 0
}

/// Bits, or "none" where the decoder gives up.
pub fn word_key(bits: Option<Bits>) -> Key {
    Key::digits(bits.unwrap_or_default(), 2).or_none(bits.is_none()).none_as(TOO_MANY)
}

pub fn message_key(decoded: Option<Bits>, codeword: Option<Bits>) -> Key {
    word_key(decoded).judged_by(move |given| {
        let reason = label!("whole-codeword");
        (given.concat() == codeword?.to_string()).then(|| Finding::Wrong(None, reason.into()))
    })
}

/// What arrived, as it was typed if it was.
pub fn arrival(typed: &Quotation, received: Bits) -> Message {
    message!("word-arrives", word = if typed.is_empty() { received.to_string() } else { typed.line() })
}

/// What is to be done with it, for [`DECODED`] or [`CORRECTED`].
pub fn task(ask: &str, decoder: Decoder) -> Message {
    match decoder {
        _ if ask == CORRECTED.name => message!("find-sent"),
        Decoder::Detect => message!("give-unrepaired"),
        Decoder::Correct => message!("give-corrected"),
    }
}
