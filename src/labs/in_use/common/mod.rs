//! What the labs of this chapter share.

use algorithms::optimal::construction::Construction;
use algorithms::optimal::huffman;
use kit::form::Choice;
use kit::key::Key;
use kit::language::Message;
use kit::language::number::grouped;
use kit::scene::{Action, Download, MODE, Mark};
use kit::{label, message, text};
use num_bigint::BigUint;

pub const DECODE: Choice<bool> = Choice {
    name: MODE,
    label: label!("field-mode"),
    options: &[("encode", label!("mode-encode"), false), ("decode", label!("mode-decode"), true)],
};

/// Keeps the room of a note that is not there yet.
pub const BLANK: &str = "\u{A0}";

/// A larger file is offered at the last step only, so that stepping does not copy it again and again.
const ALWAYS_OFFERED: usize = 1 << 20;

pub fn bits(count: u64) -> Message {
    message!("bits", count = grouped(count))
}

/// Makes a mark go to a step, with the lab's `windows` following.
pub fn go_to(mark: Mark, step: usize, name: &str, windows: &[&str]) -> Mark {
    mark.click(
        text!("go-to", name, step),
        Action::set("step", step).and(Action::remove_all(windows.iter().copied())),
    )
}

pub fn download(bytes: &[u8], file_name: &str, is_packed: bool, is_finished: bool) -> Option<Download> {
    (is_finished || bytes.len() <= ALWAYS_OFFERED).then(|| Download {
        label: text!("download", is_packed, count = grouped(bytes.len())),
        file_name: file_name.into(),
        bytes: bytes.into(),
    })
}

/// The bytes as a text, if they are one and are not too many.
pub fn as_text(bytes: &[u8]) -> Option<String> {
    str::from_utf8(Some(bytes).filter(|bytes| bytes.len() <= kit::BULK_LIMIT)?).ok().map(String::from)
}

/// A byte that is no ASCII text goes in hexadecimal.
pub fn byte_name(byte: u8) -> String {
    match byte {
        b' '..=b'~' | b'\n' | b'\t' => kit::words::visible(byte.into()),
        _ => format!("‹{byte:02X}›"),
    }
}

/// A text to read on, in which only spaces and line ends go without a stand-in.
pub fn legible(text: impl Iterator<Item = char>) -> impl Iterator<Item = char> {
    text.flat_map(|sign| {
        if matches!(sign, ' ' | '\n') { vec![sign] } else { kit::words::visible(sign).chars().collect() }
    })
}

/// The first `count` bits, high bit first, as the digits 0 and 1.
pub fn digits(bytes: &[u8], count: usize) -> String {
    (0..count).map(|bit| char::from(b'0' + (bytes[bit / 8] >> (7 - bit % 8) & 1))).collect()
}

/// Their way back. Zeros fill the last byte.
pub fn packed(digits: &str) -> Vec<u8> {
    let byte = |digits: &[u8]| {
        digits.iter().zip((0..8).rev()).map(|(digit, place)| (digit - b'0') << place).sum::<u8>()
    };
    digits.as_bytes().chunks(8).map(byte).collect()
}

/// A decoded text. One that has no spaces or commas may be written with them between its characters.
pub fn text_key(text: &str) -> Key {
    let is_plain = !text.contains([' ', ',']);
    Key::text(text).or_written(move |typed| is_plain.then(|| typed.replace([' ', ','], "")))
}

/// The lengths of Huffman's words for these weights, to compare with. A lone symbol still takes a bit.
pub fn huffman_lengths(weights: &[BigUint]) -> Vec<usize> {
    let lengths = Construction::Huffman(huffman::Options::default()).lengths(weights).unwrap_or_default();
    lengths.into_iter().map(|length| length.max(1)).collect()
}
