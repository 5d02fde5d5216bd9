//! Why a code table is refused.

use std::fmt;

use super::{LENGTH_LIMIT, NAME_LIMIT};
use crate::input::text::{grouped, quoted};
use crate::prefix::{DIGIT_LIMIT, WORD_LIMIT};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CodeTableError {
    Empty,
    /// A symbol's name with no word after it.
    NoWord(String),
    /// Something with no name, among words that have names.
    NoName(String),
    NotDigits(String),
    RepeatedName(String),
    /// Two columns of digits, of which the first counts up.
    NumberedRows,
    LongName(String),
    LongWord(String),
    TooManyWords,
    TooManyDigits,
}

impl fmt::Display for CodeTableError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let grouped = |limit: usize| grouped(limit as u64);
        let sentences = match self {
            Self::Empty => "There are no codewords here. Type some, such as A=0, B=10, C=11.".into(),
            Self::NoWord(name) => format!("{} has no codeword. Give it one, as in A=01.", quoted(name)),
            Self::NoName(text) => format!(
                "{} stands alone. Name every word or none, as in A=0, B=10, with no spaces inside a word.",
                quoted(text)
            ),
            Self::NotDigits(word) => {
                format!("{} is not a codeword. Use only the digits 0 to 9.", quoted(word))
            }
            Self::RepeatedName(name) => format!("The symbol {} is given twice.", quoted(name)),
            Self::NumberedRows => "This reads two ways: the first column may number the symbols, or hold \
                codewords. Write 1=0, 2=10 for names, or put all the words on one line."
                .into(),
            Self::LongName(name) => {
                format!("The name {} is longer than the limit of {NAME_LIMIT} characters.", quoted(name))
            }
            Self::LongWord(word) => {
                format!("{} is longer than the limit of {} digits.", quoted(word), grouped(LENGTH_LIMIT))
            }
            Self::TooManyWords => format!("There are too many words: the limit is {}.", grouped(WORD_LIMIT)),
            Self::TooManyDigits => {
                format!("The words have more than the limit of {} digits in all.", grouped(DIGIT_LIMIT))
            }
        };
        formatter.write_str(&sentences)
    }
}

impl std::error::Error for CodeTableError {}
