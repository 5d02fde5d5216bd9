//! The `blockcipher` lab: blocks or a text through AES, DES or IDEA, and again with some bits flipped.

use serde::Serialize;

use crate::cipher::block::padding::{pad, unpad};
use crate::cipher::block::{Cipher, Direction, Step};
use crate::form::{Choice, Field, Takes};
use crate::input::hex;
use crate::input::positions::Positions;
use crate::input::text::grouped;
use crate::{InputError, Params};

const MESSAGES: &[&str] = &["block", "text"];
const KEYS: &[&str] = &["key", "key_text"];
/// The longest text, in bytes. Its padding may add a block.
const TEXT_LIMIT: usize = 65_536;
const QUICK_BYTES: usize = 1_000;

const CIPHER: Choice<Cipher> = Choice {
    name: "cipher",
    label: "Cipher",
    options: &[("aes", "AES", Cipher::Aes), ("des", "DES", Cipher::Des), ("idea", "IDEA", Cipher::Idea)],
};

const MODE: Choice<Direction> = Choice {
    name: "mode",
    label: "Task",
    options: &[("encrypt", "Encrypt", Direction::Encrypt), ("decrypt", "Decrypt", Direction::Decrypt)],
};

#[derive(Serialize)]
pub struct Report {
    /// For the blocks and key as typed, whatever is flipped.
    pub output: String,
    /// What was decrypted, without any padding, if that is a text.
    pub text: Option<String>,
    /// For the block and key after `flip` and `flip_key`, if either is given.
    pub flipped_output: Option<String>,
    #[serde(skip)]
    pub working: Working,
}

pub struct Working {
    pub cipher: Cipher,
    pub direction: Direction,
    /// How many blocks there are. Each goes through the cipher by itself, and the runs are those of the first.
    pub blocks: usize,
    /// For a text, how many bytes fill its last block.
    pub padding: Option<usize>,
    pub typed: Run,
    /// The same as `typed` if nothing is flipped.
    pub flipped: Run,
}

pub struct Run {
    pub key: Vec<u8>,
    pub block: Vec<u8>,
    pub steps: Vec<Step>,
}

impl Run {
    pub fn output(&self) -> &[u8] {
        self.steps.last().map_or(&self.block, |step| &step.after)
    }
}

impl Working {
    pub fn has_flips(&self) -> bool {
        self.typed.key != self.flipped.key || self.typed.block != self.flipped.block
    }
}

pub fn fields(params: &Params) -> Vec<Field> {
    let (block, text) =
        (Field::text("block", "Blocks in hex").takes(Takes::Numbers), Field::text("text", "Text"));
    let is_text = MODE.peek(params) == Direction::Encrypt || params.size("text") > 0;
    let messages = match is_text {
        true => [
            block.one_of(MESSAGES, params, &in_hex(params)),
            text.one_of(MESSAGES, params, "text=Meet me at seven"),
        ],
        false => [block, text.applies(false)],
    };
    let key = match CIPHER.peek(params) {
        Cipher::Des => "key_text=Open up!",
        Cipher::Aes | Cipher::Idea => "key_text=Under the carpet",
    };
    let key_in_hex = format!("key={}", hex::write(params.typed("key_text").as_bytes()));
    let flips = |name, label| {
        Field::short(name, label)
            .optional()
            .placeholder("1, 9")
            .in_figure()
            .belongs_to(MESSAGES)
            .belongs_to(KEYS)
    };
    let rest = [
        Field::text("key", "Key in hex").one_of(KEYS, params, &key_in_hex).takes(Takes::Nothing),
        Field::text("key_text", "Key as text").one_of(KEYS, params, key).takes(Takes::Nothing),
        flips("flip", "Flip block bits"),
        flips("flip_key", "Flip key bits"),
    ];
    [CIPHER.field(), MODE.field()].into_iter().chain(messages).chain(rest).collect()
}

/// What the switch fills in on turning from a text to hex: its first blocks.
fn in_hex(params: &Params) -> String {
    let text = params.typed("text").as_bytes();
    format!(
        "block={}",
        hex::write(&pad(&text[..text.len().min(QUICK_BYTES)], CIPHER.peek(params).block_bytes()))
    )
}

pub fn is_costly(params: &Params) -> bool {
    params.size("text") + params.size("block") / 2 > QUICK_BYTES
}

pub fn run(params: &Params) -> Result<Report, InputError> {
    let (cipher, direction) = (CIPHER.read(params)?, MODE.read(params)?);
    let (key, size) = (read_key(params)?, cipher.block_bytes());
    let (message, padding) = read_message(params, size, direction)?;
    if !fits(cipher, &key, &message) {
        return Err(wrong_length(cipher, &key, &message, params));
    }
    let traced = |key: &[u8], block: &[u8]| Run {
        key: key.into(),
        block: block.into(),
        steps: cipher.trace(key, block, direction).expect("the lengths fit"),
    };
    let (first, rest) = message.split_at(size);
    let whole = |first: &Run| -> Vec<u8> {
        let later = rest.chunks(size).flat_map(|block| traced(&first.key, block).output().to_vec());
        first.output().iter().copied().chain(later).collect()
    };
    let typed = traced(&key, first);
    let flipped = traced(&flip(&key, params, "flip_key")?, &flip(first, params, "flip")?);
    let working = Working { cipher, direction, blocks: message.len() / size, padding, typed, flipped };
    let output = whole(&working.typed);
    Ok(Report {
        text: (direction == Direction::Decrypt).then(|| as_text(unpad(&output, size))).flatten(),
        output: hex::write(&output),
        flipped_output: working.has_flips().then(|| hex::write(&whole(&working.flipped))),
        working,
    })
}

fn as_text(bytes: &[u8]) -> Option<String> {
    let is_legible = |text: &&str| !text.contains(|sign: char| sign.is_control() && !sign.is_whitespace());
    str::from_utf8(bytes).ok().filter(is_legible).map(String::from)
}

fn read_key(params: &Params) -> Result<Vec<u8>, InputError> {
    match params.one_of(KEYS)? {
        "key" => params
            .required("key", "Type a key in hex.", |typed| hex::read(typed, usize::MAX))
            .map_err(|error| or_as_text(error, params, "key_text")),
        name => match params.text(name)?.unwrap_or_default() {
            typed if typed.is_empty() => Err(InputError::new(name, "Type a key.")),
            typed => Ok(typed.as_bytes().into()),
        },
    }
}

/// The bytes to work on and, for a text, how many of them are padding.
fn read_message(
    params: &Params,
    size: usize,
    direction: Direction,
) -> Result<(Vec<u8>, Option<usize>), InputError> {
    if params.one_of(MESSAGES)? == "block" || direction == Direction::Decrypt && params.size("text") == 0 {
        let read =
            params.required("block", "Type a block in hex.", |typed| hex::read(typed, TEXT_LIMIT + size));
        return match direction {
            Direction::Encrypt => Ok((read.map_err(|error| or_as_text(error, params, "text"))?, None)),
            Direction::Decrypt => Ok((read?, None)),
        };
    }
    let text = params.text("text")?.unwrap_or_default();
    let refuse = |cause: &str| InputError::new("text", cause);
    match (text.len(), direction) {
        (0, _) => Err(refuse("Type a text to encrypt.")),
        (_, Direction::Decrypt) => Err(refuse("A ciphertext is no text, so it is typed in hex.")
            .with_fix("Encrypt this text", &[("mode", "encrypt")])),
        (length @ ..=TEXT_LIMIT, _) => {
            let padded = pad(text.as_bytes(), size);
            let padding = padded.len() - length;
            Ok((padded, Some(padding)))
        }
        _ => Err(refuse(&format!("This text is past the limit of {} bytes.", grouped(TEXT_LIMIT as u64)))),
    }
}

/// Offers to move words from a box for hex to the box for text beside it.
fn or_as_text(error: InputError, params: &Params, name: &str) -> InputError {
    let field = error.field.clone();
    let typed = params.typed(&field);
    let has_words =
        typed.contains(|sign: char| sign.is_alphabetic() && !sign.is_ascii_hexdigit() && sign != 'x');
    let suits = match name {
        "text" => typed.len() <= TEXT_LIMIT,
        _ => CIPHER.peek(params).key_bytes().contains(&typed.len()),
    };
    if has_words && suits { error.with_fix("Read it as text", &[(&field, ""), (name, typed)]) } else { error }
}

fn fits(cipher: Cipher, key: &[u8], message: &[u8]) -> bool {
    cipher.key_bytes().contains(&key.len())
        && !message.is_empty()
        && message.len().is_multiple_of(cipher.block_bytes())
}

fn flip(bytes: &[u8], params: &Params, name: &str) -> Result<Vec<u8>, InputError> {
    let mut flipped = bytes.to_vec();
    for position in Positions::from_params(params, name, 8 * bytes.len() as u64)?.iter() {
        flipped[(position as usize - 1) / 8] ^= 0x80 >> ((position - 1) % 8);
    }
    Ok(flipped)
}

/// Offers to resize key and blocks together, since a change of cipher usually spoils both.
fn wrong_length(cipher: Cipher, key: &[u8], message: &[u8], params: &Params) -> InputError {
    let (name, size) = (cipher.name(), cipher.block_bytes());
    let keys = |factor: usize| {
        let numbers: Vec<String> =
            cipher.key_bytes().iter().map(|bytes| (bytes * factor).to_string()).collect();
        match &numbers[..] {
            [most @ .., last] if !most.is_empty() => format!("{} or {last}", most.join(", ")),
            _ => numbers.concat(),
        }
    };
    let (field, cause) = if cipher.key_bytes().contains(&key.len()) {
        let (digits, bits, given) = (2 * size, 8 * size, 2 * message.len());
        (
            "block",
            format!(
                "{name} takes a block of {digits} hex digits ({bits} bits), or several, but this has {given}."
            ),
        )
    } else if params.size("key_text") > 0 {
        (
            "key_text",
            format!(
                "{name} takes a key of {} bytes ({} bits), but this text has {}.",
                keys(1),
                keys(8),
                key.len()
            ),
        )
    } else {
        (
            "key",
            format!(
                "{name} takes a key of {} hex digits ({} bits), but this has {}.",
                keys(2),
                keys(8),
                2 * key.len()
            ),
        )
    };
    let resized = |bytes: &[u8], length: usize| {
        hex::write(&bytes.iter().copied().chain(std::iter::repeat(0)).take(length).collect::<Vec<u8>>())
    };
    let key_length = cipher.key_bytes().iter().copied().min_by_key(|length| length.abs_diff(key.len()));
    let new_key = resized(key, key_length.unwrap_or(0));
    let is_text = params.size("text") > 0;
    let new_blocks =
        if is_text { String::new() } else { resized(message, message.len().max(1).next_multiple_of(size)) };
    let fitted =
        [("key", new_key.as_str()), ("key_text", ""), ("block", &new_blocks), ("flip", ""), ("flip_key", "")];
    let mut error = InputError::new(field, cause).with_fix("Cut, or pad with zeros, to fit", &fitted);
    for &(value, label, other) in CIPHER.options {
        if fits(other, key, message) || is_text && other.key_bytes().contains(&key.len()) {
            error =
                error.with_fix(format!("Use {label}"), &[("cipher", value), ("flip", ""), ("flip_key", "")]);
        }
    }
    error
}
