//! What the `classic` lab reads: a code, a text or its codewords, and the bits to flip.

use algorithms::classic::{Code, Word};
use algorithms::positions::Positions;
use kit::exercise::Quotation;
use kit::form::{Choice, Field, Takes};
use kit::input::positions;
use kit::language::Message;
use kit::{InputError, Params, label, message};

use super::typing;

pub const CODE: Choice<Code> = Choice {
    name: "code",
    label: label!("field-code"),
    options: &[
        ("ascii", label!("code-ascii"), Code::Ascii),
        ("utf8", label!("code-utf8"), Code::Utf8),
        ("morse", label!("code-morse"), Code::Morse),
        ("torch", label!("code-torch"), Code::Torch),
        ("bcd", label!("code-bcd"), Code::Bcd),
        ("gray", label!("code-gray"), Code::Gray),
        ("two-of-five", label!("code-two-of-five"), Code::TwoOfFive),
    ],
};

pub const INPUTS: &[&str] = &["text", "received"];

/// Up to this many bytes, a message is handled within a keystroke and is fit to copy into a fix.
const SHORT: usize = 4_000;

pub struct Input {
    pub code: Code,
    /// The text as typed, unless the message was given as `received`.
    pub typed: Option<String>,
    /// Before any flip.
    pub sent: Vec<Word>,
    pub flips: Positions,
    pub quoted_words: Quotation,
    pub quoted_flips: Quotation,
}

impl Input {
    /// The codeword that was sent in just the place of `word`, if one was.
    pub fn original(&self, word: &Word) -> Option<&Word> {
        let index = self.sent.binary_search_by_key(&word.start, |sent| sent.start).ok()?;
        Some(&self.sent[index]).filter(|sent| sent.span() == word.span())
    }

    pub fn is_intact(&self, word: &Word) -> bool {
        word.reading.is_ok() && self.original(word) == Some(word)
    }
}

pub fn fields(params: &Params) -> Vec<Field> {
    let code = CODE.peek(params);

    vec![
        Field::text("text", label!("field-text")).one_of(INPUTS, params, ""),
        Field::text("received", label!("field-received")).one_of(INPUTS, params, "").takes(Takes::Numbers),
        CODE.field().prominent(),
        Field::short("flip", label!("field-flip"))
            .optional()
            .placeholder("3, 5")
            .belongs_to(INPUTS)
            .applies(code.is_binary()),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    params.size("text") > SHORT || params.size("received") > 4 * SHORT
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let code = CODE.read(params)?;
    let input = params.one_of(INPUTS)?;
    let typed = params.text(input)?.unwrap_or_default();
    let words = if input == "text" { typing::encode(code, &typed) } else { typing::read(code, &typed) };
    let sent = words.map_err(|cause| refusal(cause, input, &typed, code))?;
    let flips = match code.is_binary() {
        true => positions::from_params(params, "flip", sent.last().map_or(0, |word| word.span().end) as u64)?,
        false => Positions::default(),
    };
    Ok(Input {
        code,
        typed: (input == "text").then(|| typed.into_owned()),
        sent,
        flips,
        quoted_words: Quotation::of(params, "received"),
        quoted_flips: Quotation::of(params, "flip"),
    })
}

/// Offers a message that suits the code, and a code that suits the message.
fn refusal(cause: Message, input: &str, typed: &str, code: Code) -> InputError {
    let mut error = InputError::new(input, cause);
    if typed.len() > SHORT {
        return error;
    }

    let kept: String = typed.chars().filter(|&character| typing::fits(code, character)).collect();
    error = if input == "text" && 2 * kept.trim().chars().count() > typed.chars().count() {
        error.with_fix(label!("fix-leave-out"), &[("text", &kept), ("flip", "")])
    } else {
        let sample = match code {
            Code::Ascii | Code::Utf8 | Code::Morse => "Hello",
            Code::Torch => "νίκη",
            Code::Bcd | Code::Gray | Code::TwoOfFive => "1948",
        };
        error.with_fix(message!("fix-sample", sample), &[("text", sample), ("received", ""), ("flip", "")])
    };
    if input == "text" || typing::read(Code::Utf8, typed).is_ok() {
        error = error.with_fix(label!("fix-utf8"), &[("code", "utf8")]);
    }
    error
}
