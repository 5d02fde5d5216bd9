//! A text or bits, and how a new symbol is spelt.

use algorithms::compress::adaptive_huffman::Spelling;
use compression::common::shared_text::SharedText;
use kit::form::{Choice, Field, Takes};
use kit::input::text::{is_dash, quoted, trim};
use kit::input::{characters, digits};
use kit::language::Message;
use kit::language::number::grouped;
use kit::{Blame, InputError, Params, label, message};

pub const TEXT: &str = "text";
pub const RECEIVED: &str = "received";
pub const ALPHABET: &str = "alphabet";
const INPUTS: &[&str] = &[TEXT, RECEIVED];
const QUICK_BYTES: usize = 50_000;
const MOST_LETTERS: usize = 4_096;

const EQUAL: Choice<bool> = Choice {
    name: "spelling",
    label: label!("field-spelling"),
    options: &[("phased", label!("spelling-phased"), false), ("equal", label!("spelling-equal"), true)],
};

pub struct Input {
    pub source: Source,
    /// Empty where any character may come.
    pub alphabet: Vec<char>,
    pub spelling: Spelling,
}

pub enum Source {
    Text(SharedText),
    Bits(String),
}

impl Input {
    pub fn decodes(&self) -> bool {
        matches!(self.source, Source::Bits(_))
    }

    pub fn character(&self, symbol: u32) -> char {
        self.alphabet.get(symbol as usize).copied().or(char::from_u32(symbol)).unwrap_or_default()
    }

    pub fn name(&self, symbol: u32) -> String {
        kit::words::visible(self.character(symbol))
    }

    /// What follows the word for "not yet sent".
    pub fn spelt(&self, symbol: u32) -> String {
        self.spelling.word(symbol).to_string()
    }
}

pub fn decodes(params: &Params) -> bool {
    params.one_of(INPUTS) == Ok(RECEIVED)
}

pub fn fields(params: &Params) -> Vec<Field> {
    vec![
        Field::text(TEXT, label!("field-text")).one_of(INPUTS, params, "text=bookkeeper"),
        Field::text(RECEIVED, label!("field-received")).takes(Takes::Numbers).one_of(
            INPUTS,
            params,
            "received=",
        ),
        Field::text(ALPHABET, label!("field-alphabet"))
            .optional()
            .placeholder(label!("alphabet-placeholder"))
            .belongs_to(&[TEXT]),
        EQUAL.field().applies(params.size(ALPHABET) > 0),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    INPUTS.iter().any(|name| params.size(name) > QUICK_BYTES)
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let typed = params.text(ALPHABET)?.unwrap_or_default();
    let alphabet = letters(&typed).blame(ALPHABET).map_err(without_alphabet)?;
    let spelling = match (alphabet.len() as u32, EQUAL.read(params)?) {
        (0, _) => Spelling::Utf8,
        (letters, false) => Spelling::Phased(letters),
        (letters, true) => Spelling::Equal(letters),
    };
    let source = match params.one_of(INPUTS)? {
        TEXT => Source::Text(
            SharedText::read(params, TEXT)?.ok_or_else(|| InputError::new(TEXT, label!("type-a-text")))?,
        ),
        _ => Source::Bits(params.optional(RECEIVED, |typed| digits::read(typed, 2))?.unwrap_or_default()),
    };
    Ok(Input { source, alphabet, spelling })
}

pub fn without_alphabet(error: InputError) -> InputError {
    error.with_fix(label!("no-alphabet"), &[(ALPHABET, "")])
}

fn letters(typed: &str) -> Result<Vec<char>, Message> {
    let letters = match characters::in_quotes(typed) {
        Some(exact) => exact.chars().collect(),
        None => ranges(trim(typed)).unwrap_or_else(|| characters::read(typed).chars().collect::<Vec<_>>()),
    };
    if letters.len() > MOST_LETTERS {
        return Err(message!("too-many-letters", limit = grouped(MOST_LETTERS)));
    }
    match letters.iter().enumerate().find(|&(index, letter)| letters[..index].contains(letter)) {
        Some((_, twice)) => Err(message!("letter-twice", letter = quoted(&twice.to_string()))),
        None if letters.len() == 1 => Err(message!("one-letter")),
        None => Ok(letters),
    }
}

/// `a-z`, `[A-Z]`, `{a, ..., z}` or `a-z0-9`. No alphabet in its own order is taken for that, unless it has a dash between rising letters.
fn ranges(typed: &str) -> Option<Vec<char>> {
    let signs: Vec<char> = characters::unbracketed(typed)
        .replace([',', ' '], "")
        .replace("...", "-")
        .replace("..", "-")
        .replace('…', "-")
        .chars()
        .collect();
    let (mut rest, mut letters, mut has_range) = (&signs[..], Vec::new(), false);
    while let Some((&sign, after)) = rest.split_first() {
        match *after {
            [dash, last, ..]
                if is_dash(dash) && sign.is_alphanumeric() && last.is_alphanumeric() && sign < last =>
            {
                letters.extend((sign..=last).take(MOST_LETTERS + 1 - letters.len().min(MOST_LETTERS)));
                (rest, has_range) = (&after[2..], true);
            }
            _ => {
                letters.push(sign);
                rest = after;
            }
        }
    }
    has_range.then_some(letters)
}
