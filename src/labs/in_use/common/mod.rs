//! What the labs of this chapter share.

use algorithms::optimal::construction::Construction;
use algorithms::optimal::huffman;
use kit::key::Key;
use kit::language::Message;
use kit::language::number::grouped;
use kit::scene::{Action, Mark};
use kit::{message, text};
use num_bigint::BigUint;

/// Keeps the room of a note that is not there yet.
pub const BLANK: &str = "\u{A0}";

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

/// A byte that is no ASCII text goes in hexadecimal.
pub fn byte_name(byte: u8) -> String {
    match byte {
        b' '..=b'~' | b'\n' | b'\t' => kit::words::visible(byte.into()),
        _ => format!("‹{byte:02X}›"),
    }
}

/// The digits 0 and 1 as bytes, high bit first. Zeros fill the last byte.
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
