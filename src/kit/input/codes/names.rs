//! Reads a short code's name, as in a link (`hamming-7`) or in print ("Hamming (7,4)").

use algorithms::correct::NamedCode;
use algorithms::correct::named::Family;

use crate::input::text::{is_blank, is_dash, quoted, trim};

/// What is wrong with the name of a code on bits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NameError {
    Unknown(String),
    Length(Family),
    /// The name gave another length of message than this.
    MessageLength {
        n: usize,
        k: usize,
    },
}

pub fn read_binary(typed: &str) -> Result<NamedCode, NameError> {
    let typed = if trim(typed).eq_ignore_ascii_case("no code") { "none" } else { trim(typed) };
    let name_end = typed.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(typed.len());
    let (name, rest) = typed.split_at(name_end);
    let family = Family::ALL.into_iter().find(|family| family.name().eq_ignore_ascii_case(name));
    let family = family.ok_or_else(|| NameError::Unknown(quoted(typed)))?;
    let of_length = |n| NamedCode::new(family, n).ok_or(NameError::Length(family));
    let sizes = rest.split(|sign| is_dash(sign) || is_blank(sign) || "([,])".contains(sign));
    let mut sizes = sizes.filter(|size| !matches!(*size, "" | "code")).map(|size| size.parse().ok());
    // As in print, the length of a message may follow that of a block.
    match (sizes.next(), sizes.next(), sizes.next()) {
        (None, ..) if family == Family::None => of_length(8),
        (Some(Some(n)), None, None) => of_length(n),
        (Some(Some(n)), Some(Some(k)), None) => match of_length(n)? {
            code if code.k() == k => Ok(code),
            code => Err(NameError::MessageLength { n, k: code.k() }),
        },
        _ => Err(NameError::Length(family)),
    }
}
