//! What the wire, and a page, need to know of a code.
//!
//! It is plain data, so that the home page can send a text under a short code and reach no other decoder.

use std::fmt;

use super::Pattern;
use crate::correct::NamedCode;
use crate::correct::named::Family;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outline {
    /// In a link: its family, and then numbers, all parted by hyphens.
    pub name: String,
    pub length: usize,
    /// The bits of a codeword that hold the message, rising. Where none do, they stand in for those.
    pub data: Vec<usize>,
    pub is_systematic: bool,
    /// The bits that are right or wrong together, and stay together when interleaved.
    pub symbol: usize,
    /// So many wrong symbols are always repaired, as far as is known.
    pub reach: usize,
    pub short: Option<NamedCode>,
}

impl Outline {
    /// Of a binary code.
    pub fn new(name: String, length: usize, data: impl IntoIterator<Item = usize>, reach: usize) -> Self {
        Self {
            name,
            length,
            data: data.into_iter().collect(),
            is_systematic: true,
            symbol: 1,
            reach,
            short: None,
        }
    }

    /// The bits of a codeword.
    #[inline]
    pub fn n(&self) -> usize {
        self.length
    }

    /// The bits of the message that a codeword carries.
    #[inline]
    pub fn k(&self) -> usize {
        self.data.len()
    }

    pub fn rate(&self) -> f64 {
        self.k() as f64 / self.n() as f64
    }

    pub fn is_none(&self) -> bool {
        self.short.as_ref().is_some_and(|code| code.family() == Family::None)
    }

    /// The bits of a word that are at the places of [`Self::data`].
    pub fn data_of(&self, word: &Pattern) -> Pattern {
        match self.data.last() {
            Some(&last) if last + 1 == self.k() => word.slice(0, self.k()),
            _ => Pattern::from_fn(self.k(), |index| word.get(self.data[index])),
        }
    }

    /// For work on blocks of [`crate::correct::Bits`].
    ///
    /// # Panics
    /// Unless it is a short code.
    #[inline]
    pub fn binary(&self) -> &NamedCode {
        self.short.as_ref().expect("only a short code has blocks of its own")
    }
}

impl From<NamedCode> for Outline {
    fn from(code: NamedCode) -> Self {
        let outline =
            Self::new(code.to_string(), code.n(), code.checks().data_indices(), (code.distance() - 1) / 2);
        Self { short: Some(code), ..outline }
    }
}

impl fmt::Display for Outline {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.name)
    }
}
