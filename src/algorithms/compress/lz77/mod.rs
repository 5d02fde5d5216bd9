//! LZ77: the text so far is the dictionary, and a repeat is sent as how far back it stood and how long it is.
//!
//! The longest match always wins, as on the blackboard. [`super::deflate`] gives that up for speed.
//!
//! Follows Ziv and Lempel, “A Universal Algorithm for Sequential Data Compression”, 1977, and Storer and Szymanski,
//! “Data Compression via Textual Substitution”, 1982.
//!
//! ```
//! use algorithms::compress::lz77::{Format, Match, Rules, encode};
//!
//! let (text, mut matches): (Vec<char>, _) = ("aaaaab".chars().collect(), Vec::new());
//! encode(&text, 0, Rules::usual(Format::Triples), |token| matches.push(token.copy));
//! assert_eq!(matches, [None, Some(Match { offset: 1, length: 4 })]);
//! ```

use std::ops::Range;

mod finder;
#[cfg(test)]
mod tests;

use finder::Finder;

/// The widest window, and the longest match.
pub const LIMIT: usize = 65_536;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// A match, which may be empty, and the character after it.
    Triples,
    /// One character, or a match.
    Lzss,
    /// Any number of characters, and then a match.
    Runs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rules {
    pub format: Format,
    pub window: usize,
    pub longest: usize,
    /// Triples take a match of any length.
    pub shortest: usize,
    /// Among matches of one length.
    pub takes_farthest: bool,
    /// Whether a match may run on into the text that it makes.
    pub overlaps: bool,
}

impl Rules {
    pub const fn usual(format: Format) -> Self {
        Self { format, window: 4_096, longest: 255, shortest: 2, takes_farthest: false, overlaps: true }
    }

    /// How long the match at `offset` back from `position` is.
    #[inline]
    pub fn length_at(self, text: &[char], position: usize, offset: usize) -> usize {
        let most = if self.overlaps { self.longest } else { self.longest.min(offset) };
        text[position..]
            .iter()
            .zip(&text[position - offset..])
            .take(most)
            .take_while(|(one, other)| one == other)
            .count()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Match {
    /// 1 is the character just before.
    pub offset: usize,
    pub length: usize,
}

/// A stretch of the text from `start`: so many characters spelt out, any match, and perhaps one more character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub start: usize,
    pub literals: usize,
    pub copy: Option<Match>,
    pub has_next: bool,
}

impl Token {
    pub fn copied(self) -> Range<usize> {
        let start = self.start + self.literals;
        start..start + self.copy.map_or(0, |copy| copy.length)
    }

    /// What the copy is made from.
    pub fn original(self) -> Range<usize> {
        let (Range { start, end }, offset) = (self.copied(), self.copy.map_or(0, |copy| copy.offset));
        start - offset..end - offset
    }

    pub fn end(self) -> usize {
        self.copied().end + usize::from(self.has_next)
    }
}

/// The first `known` characters are taken as sent.
pub fn encode(text: &[char], known: usize, rules: Rules, mut send: impl FnMut(Token)) {
    let (mut finder, mut start, mut position) = (Finder::new(text, rules), known, known);
    while position < text.len() {
        let copy = finder
            .longest(position)
            .filter(|copy| rules.format == Format::Triples || copy.length >= rules.shortest);
        let mut token = Token { start, literals: position - start, copy, has_next: false };
        match (rules.format, copy) {
            (Format::Triples, _) => token.has_next = token.end() < text.len(),
            (_, None) => token.literals += 1,
            (_, Some(_)) => {}
        }
        position = token.end();
        if rules.format != Format::Runs || copy.is_some() || position == text.len() {
            send(token);
            start = position;
        }
    }
}

/// Appends a match, a character at a time, since it may run on into itself. It must start inside the text.
pub fn copy(text: &mut Vec<char>, Match { offset, length }: Match) {
    (0..length).for_each(|_| text.push(text[text.len() - offset]));
}
