//! Why a name, a length or a set of words makes no code.

use algorithms::correct::Bits;
use algorithms::correct::block::{CodeError, PAIRWISE_LIMIT, ROW_LIMIT, SEARCH_LIMIT};
use algorithms::correct::hamming::{HammingError, MESSAGE_LIMIT, Style};
use algorithms::correct::named::Family;

use super::NameError;
use crate::language::number::grouped;
use crate::language::{Message, list};
use crate::message;

impl From<NameError> for Message {
    fn from(error: NameError) -> Self {
        let most = Bits::CAPACITY;
        match error {
            NameError::Unknown(typed) => message!("unknown-code", typed),
            NameError::MessageLength { n, k } => message!("wrong-message-length", n, k),
            NameError::Length(Family::None) => message!("length-of-none"),
            NameError::Length(Family::Repetition) => message!("length-of-repetition", most),
            NameError::Length(Family::Parity) => message!("length-of-parity", most),
            NameError::Length(Family::Hamming) => message!("length-of-hamming"),
            NameError::Length(Family::Secded) => message!("length-of-secded"),
        }
    }
}

impl From<HammingError> for Message {
    fn from(error: HammingError) -> Self {
        match error {
            HammingError::MessageLength { length } => {
                message!("hamming-message-length", most = MESSAGE_LIMIT, length)
            }
            HammingError::NeedsFourBits { length } => message!("hamming-needs-four-bits", length),
            HammingError::WordLength { length, style } => list::sentences([
                message!("hamming-word-length", extended = style.extended, length),
                nearest_lengths(length, style),
            ]),
        }
    }
}

fn nearest_lengths(length: usize, style: Style) -> Message {
    match (style.word_lengths().rfind(|&n| n < length), style.word_lengths().find(|&n| n >= length)) {
        (Some(below), Some(above)) => message!("use-either-length", below, above),
        (Some(length), None) | (None, Some(length)) => message!("use-length", length),
        (None, None) => Message::default(),
    }
}

impl From<CodeError> for Message {
    fn from(error: CodeError) -> Self {
        match error {
            CodeError::TooFewWords => message!("too-few-words"),
            CodeError::UnequalLengths { word, length, first_length } => {
                message!("unequal-lengths", word = grouped(word), length, first_length)
            }
            CodeError::Repeated { first, second } => {
                message!("repeated-word", first = grouped(first), second = grouped(second))
            }
            CodeError::Dependent { row, sum_of } => message!(
                "dependent-row",
                row,
                count = sum_of.len(),
                others = list::and(sum_of.iter().map(|&row| grouped(row)))
            ),
            CodeError::TooManyRows { rows } => {
                message!("too-many-rows", rows, most_rows = ROW_LIMIT, most_words = grouped(SEARCH_LIMIT))
            }
            CodeError::TooManyPairs { words } => {
                message!("too-many-pairs", words = grouped(words), most = grouped(PAIRWISE_LIMIT))
            }
        }
    }
}
