//! Titles, notes and totals round a code. Each might be a symbol, so the other symbols are the evidence.

use super::Row;
use super::tokens::{Token, tokens};
use crate::input::float;
use crate::input::table::vocabulary::{
    is_prose, is_title, is_total, is_word, names_character, short_heading,
};
use crate::input::table::{is_caption, is_digits};
use crate::input::text::trim;

/// How many lines are looked at, at either end, and how many tokens of each.
const REACH: usize = 50;

/// Removes titles, headers and notes. Gives the first line that is left, if it may yet be a title.
pub fn set_aside<'a>(lines: &mut Vec<&'a str>) -> Option<&'a str> {
    let has_long_names =
        lines.iter().rev().nth(1).is_some_and(|line| tokens(line, 1).iter().any(|name| is_word(&name.text)));
    let is_note = |line: &str| {
        let line = trim(line).trim_end_matches([',', ';']);
        let is_remark = is_prose(line, 1) && !names_character(line) || is_total(line) && !has_long_names;
        !line.contains(char::is_numeric) && !line.contains([',', '=']) && is_remark
            || is_title(line) && (line.split(' ').count() > 2 || !has_long_names) && is_caption(line, "")
    };
    let has_digits = lines.iter().any(|line| line.contains(char::is_numeric));
    while has_digits && lines.len() > 2 && lines.pop_if(|line| is_note(line)).is_some() {}
    for _ in 0..REACH {
        let [line, below @ ..] = &lines[..] else { return None };
        match Opening::new(line, below)?.is_title() {
            Some(true) => lines.remove(0),
            Some(false) => return None,
            None => return Some(trim(line)),
        };
    }
    None
}

/// A first line, and the last lines under it.
struct Opening<'a> {
    line: &'a str,
    own: Vec<Token>,
    lowest: &'a str,
    below: Vec<Vec<Token>>,
}

impl<'a> Opening<'a> {
    fn new(line: &'a str, below: &[&'a str]) -> Option<Self> {
        let own = Some(tokens(line, REACH)).filter(|own| !own.is_empty())?;
        let last_lines = below.iter().rev().take(REACH).filter(|line| !is_title(line));
        Some(Self {
            line,
            own,
            lowest: below.last()?,
            below: last_lines.map(|line| tokens(line, REACH)).collect(),
        })
    }

    /// `None` if there is no telling.
    fn is_title(&self) -> Option<bool> {
        if self.line.contains(char::is_numeric) { self.is_numbered_title() } else { Some(self.is_heading()) }
    }

    fn others(&self) -> impl Iterator<Item = &Token> {
        self.below.iter().flatten()
    }

    /// Whether other symbols are words too, in the same case.
    fn is_like_names(&self) -> bool {
        let named = self.below.iter().filter(|line| line.iter().any(Token::is_digits));
        let mut names =
            named.map(|line| &line[0]).filter(|name| is_word(&name.text) && !is_total(&name.text));
        names.any(|name| is_capital(name) == is_capital(&self.own[0]))
    }

    fn names_character(&self) -> bool {
        self.own.len() <= 3 && names_character(self.line)
    }

    fn is_heading(&self) -> bool {
        let (own, first) = (&self.own, &self.own[0]);
        let is_name_of_table =
            is_capital(first) && is_word(&first.text) && first.text.contains(char::is_lowercase);
        if !self.others().any(Token::is_digits) {
            return is_name_of_table && !first.signed;
        }
        // A row of names may stand over a row of words, and a name over its own word.
        let is_over_words = matches!(&self.below[..], [words] if words.len() == own.len() && own.len() > 1 && words[1..].iter().all(Token::is_digits));
        let is_over_word = own.len() == 1
            && self.below.iter().all(|line| line.len() == 1)
            && self.below.len() % 2 == 1
            && !self.others().all(Token::is_digits);
        let words = own.iter().filter(|token| is_word(&token.text)).count();
        let says_so = own
            .iter()
            .any(|token| token.text.len() > 2 && short_heading(token.text.trim_end_matches('s')).is_some());
        let stands_out =
            words > 1 || says_so || is_prose(self.line, 1) || words == 1 && !self.is_like_names();
        stands_out
            && !self.names_character()
            && !is_over_words
            && !is_over_word
            && (is_name_of_table || !first.signed)
    }

    fn is_numbered_title(&self) -> Option<bool> {
        let (own, first, last) = (&self.own, &self.own[0], self.own.last()?);
        let is_spaced = |line: &str| {
            !trim(line)
                .trim_end_matches([',', ';'])
                .contains([',', ';', '\t', '=', ':', '|', '→', '>', '-', '–'])
        };
        let digits = self.others().filter(|token| token.is_digits()).flat_map(|token| token.text.chars());
        let top = digits.fold('1', char::max);
        let may_be_word = last.is_digits() && last.text.chars().all(|digit| digit as u32 <= top as u32 + 1);
        let is_pairs = own.len() > 2
            && own.chunks(2).all(|pair| pair.len() == 2 && !pair[0].is_digits() && pair[1].is_digits());
        let is_alike = is_spaced(self.line) == is_spaced(self.lowest) && !self.others().all(Token::is_digits);
        let is_lone_number = own.iter().position(Token::is_digits) == Some(own.len() - 1);
        let is_row = own.len() == 2 && (first.signed || is_alike && self.is_like_names());
        match () {
            _ if !is_caption(self.line, if own.len() > 2 { self.lowest } else { "" })
                || is_row
                || is_pairs
                || self.names_character() =>
            {
                Some(false)
            }
            _ if is_title(trim(self.line).trim_matches([',', ';', '"', '#', ' '])) => Some(true),
            _ if !is_spaced(self.line) && is_alike && is_lone_number && last.text.len() < 4 => Some(false),
            _ if !is_alike || !may_be_word || own.len() > 2 => Some(true),
            _ => (!first.text.chars().skip(1).all(char::is_lowercase)).then_some(false),
        }
    }
}

fn is_capital(token: &Token) -> bool {
    token.text.starts_with(char::is_uppercase)
}

/// Removes a last row such as `Total`, if it has no word, or what a spreadsheet makes by adding the words up.
pub fn drop_total(rows: &mut Vec<Row>) {
    let Some(((name, word), above)) = rows.split_last().filter(|(_, above)| above.len() > 1) else { return };
    let sum: Option<f64> = above.iter().map(|(_, word)| float::read(word)).sum();
    let stands_out = above.iter().all(|(name, _)| !is_word(name)) || name.starts_with(char::is_uppercase);
    if is_total(name) && stands_out && (!is_digits(word) || float::read(word) == sum) {
        rows.pop();
    }
}
