//! Strings of bits, loosely typed: `1011`, `(1, 0, 1, 1)`, `1011–0010`; and lists of words.

use algorithms::correct::{Bits, Pattern};

use super::list::is_separator;
use super::matrix::{Matrix, MatrixError};
use super::text::{is_dash, quoted, trim};
use crate::language::Message;
use crate::language::number::grouped;
use crate::message;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BitsError {
    /// `place` counts bits from 1.
    NotABit {
        character: char,
        place: usize,
    },
    /// There is a minus sign, as in levels of +1 and −1.
    Signed,
    Empty,
    TooLong {
        length: usize,
        limit: usize,
    },
    Matrix(MatrixError),
}

impl From<BitsError> for Message {
    fn from(error: BitsError) -> Self {
        match error {
            BitsError::NotABit { character, place } => {
                message!("not-a-bit", typed = quoted(&character.to_string()), place = grouped(place))
            }
            BitsError::Signed => message!("signed-bits"),
            BitsError::Empty => message!("no-bits"),
            BitsError::TooLong { length, limit } => {
                message!("too-many-bits", length = grouped(length), limit = grouped(limit))
            }
            BitsError::Matrix(cause) => cause.into(),
        }
    }
}

/// One word of 1 to `limit` bits, and at most [`Bits::CAPACITY`].
///
/// A name such as `m =` is skipped, and so are separators, dashes, quotes and the bar of `[I | A]`.
pub fn read(typed: &str, limit: usize) -> Result<Bits, BitsError> {
    read_word(without_name(typed), limit)
}

/// The same, of any length up to `limit`.
pub fn read_long(typed: &str, limit: usize) -> Result<Pattern, BitsError> {
    let bits = long_word(typed, limit, "")?;
    Ok(Pattern::from_fn(bits.len(), |at| bits[at] == Some(true)))
}

/// The same, in which `?` or the like is an erased bit.
pub fn read_erased(typed: &str, limit: usize) -> Result<Vec<Option<bool>>, BitsError> {
    long_word(typed, limit, "?*_eEεxX×")
}

/// What [`read_erased`] reads back.
pub fn write_erased(word: &[Option<bool>]) -> String {
    word.iter().map(|bit| bit.map_or('?', |bit| if bit { '1' } else { '0' })).collect()
}

fn long_word(typed: &str, limit: usize, erasures: &str) -> Result<Vec<Option<bool>>, BitsError> {
    let bit = |(character, place)| match character {
        '0' | '1' => Ok(Some(character == '1')),
        _ if erasures.contains(character) => Ok(None),
        _ => Err(BitsError::NotABit { character, place }),
    };
    let typed = without_array(without_name(trim(typed)));
    if has_minus(typed) {
        return Err(BitsError::Signed);
    }
    // numpy writes `1.` for a float.
    let typed = &typed.replace(". ", " ").replace(".,", ",").replace(".]", "]").replace(".\n", "\n");
    let word: Vec<_> = digits(typed).zip(1..).take(limit + 1).map(bit).collect::<Result<_, _>>()?;
    match word.len() {
        0 => Err(BitsError::Empty),
        length if length > limit => Err(BitsError::TooLong { length: digits(typed).count(), limit }),
        _ => Ok(word),
    }
}

/// Up to `most` words of up to `limit` bits, as [`Matrix::words`] finds them.
pub fn words(typed: &str, limit: usize, most: usize) -> Result<Vec<Bits>, BitsError> {
    packed(&Matrix::read(typed, 2, most).map_err(BitsError::Matrix)?.words(), limit, most)
}

/// Rows of zeros and ones, as up to `most` words of up to `limit` bits.
pub fn packed(rows: &[&[u8]], limit: usize, most: usize) -> Result<Vec<Bits>, BitsError> {
    let limit = limit.min(Bits::CAPACITY);
    let word = |row: &&[u8]| match row.len() {
        length if length > limit => Err(BitsError::TooLong { length, limit }),
        _ => Ok(row.iter().map(|&bit| bit == 1).collect()),
    };
    if rows.len() > most {
        return Err(BitsError::Matrix(MatrixError::TooMany { limit: most }));
    }
    rows.iter().map(word).collect()
}

/// Drops the `m =` of a word.
pub(super) fn without_name(typed: &str) -> &str {
    let is_name =
        |name: &str| name.starts_with(char::is_alphabetic) && name.chars().all(char::is_alphanumeric);
    typed.split_once('=').filter(|(name, _)| is_name(trim(name))).map_or(typed, |(_, rest)| rest)
}

/// Drops numpy's `np.array`.
pub(super) fn without_array(typed: &str) -> &str {
    trim(typed).trim_start_matches("np.").trim_start_matches("array")
}

/// Whether some entry is −1. A dash between two digits only parts them.
pub fn has_minus(typed: &str) -> bool {
    let is_minus_one =
        |item: &str| item.strip_prefix(is_dash).is_some_and(|size| size == "1" || size.starts_with("1."));
    typed.split(is_separator).any(is_minus_one)
}

/// The characters that ought to be bits.
fn digits(typed: &str) -> impl Iterator<Item = char> {
    let is_ornament = |character| {
        is_dash(character) || matches!(character, '|' | '<' | '>' | '"' | '\'' | '‘' | '’' | '“' | '”')
    };
    typed.chars().filter(move |&character| !is_separator(character) && !is_ornament(character))
}

fn read_word(typed: &str, limit: usize) -> Result<Bits, BitsError> {
    if has_minus(typed) {
        return Err(BitsError::Signed);
    }
    if let Some((index, character)) = digits(typed).enumerate().find(|(_, digit)| !matches!(digit, '0' | '1'))
    {
        return Err(BitsError::NotABit { character, place: index + 1 });
    }
    let limit = limit.min(Bits::CAPACITY);
    match digits(typed).count() {
        0 => Err(BitsError::Empty),
        length if length > limit => Err(BitsError::TooLong { length, limit }),
        _ => Ok(digits(typed).map(|digit| digit == '1').collect()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn levels_are_not_taken_for_bits() {
        assert_eq!(read("-1 1 −1", 8), Err(BitsError::Signed));
        assert_eq!(read_erased("[1., -1.]", 8), Err(BitsError::Signed));
        for typed in ["np.array([1,0,1])", "[1. 0. 1.]", "1-0-1", "10 - 1"] {
            assert_eq!(read_long(typed, 8).map(|word| word.to_string()), Ok("101".into()), "{typed}");
        }
    }

    #[test]
    fn a_word_may_be_typed_loosely() {
        for typed in ["1011", " (1, 0, 1 1) ", "10–11\r\n", "[1\u{A0}0\u{200B}11]", "m = 1011", "“1011”"]
        {
            assert_eq!(read(typed, 4), Ok(Bits::from_number(0b1011, 4)), "{typed}");
        }
    }

    #[test]
    fn each_fault_is_named() {
        assert_eq!(read("1 021", 9), Err(BitsError::NotABit { character: '2', place: 3 }));
        assert_eq!(read("()", 9), Err(BitsError::Empty));
        assert_eq!(read(&"1".repeat(300), 999), Err(BitsError::TooLong { length: 300, limit: 256 }));
        assert!(
            Message::from(words("00\n1x", 9, 9).unwrap_err())
                .text()
                .starts_with("“x”, in row 2 at position 2")
        );
        assert_eq!(words("00 01 10", 9, 2), Err(BitsError::Matrix(MatrixError::TooMany { limit: 2 })));
    }

    #[test]
    fn lists_and_matrices_give_words() {
        let shown = |typed| format!("{:?}", words(typed, 9, 9).unwrap());
        for typed in [
            "110 011",
            "{110, 011}",
            "1 1 0\r\n0 1 1\r\n",
            "[1 1 0; 0 1 1]",
            "[[1,1,0],[0,1,1]]",
            "1;1;0\r\n0;1;1\r\n",
            "\"1\",\"1\",\"0\"\n\"0\",\"1\",\"1\"",
            "G = [1 1 | 0; 0 1 | 1]",
            "11|0 01|1",
            "['110', '011']",
        ] {
            assert_eq!(shown(typed), "[110, 011]", "{typed}");
        }
        assert_eq!([shown("0 1"), shown("0\n1")], ["[0, 1]", "[0, 1]"]);
    }
}
