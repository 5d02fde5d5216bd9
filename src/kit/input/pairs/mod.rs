//! LZ78 pairs, in brackets as `(0,o)(1,i)(2,)` or bare in columns, and the way to write them back.
//!
//! `_` and `␣` are a space, `↵` a line end, `⇥` a tab and `U+00A0` the character of that number.
//! A quoted character is itself.

use algorithms::compress::lz78::Pair;

use super::text::{is_blank, is_dash, quoted, trim, visible};
use crate::language::Message;
use crate::message;

mod columns;

const BRACKETS: [(char, char); 6] =
    [('(', ')'), ('[', ']'), ('<', '>'), ('⟨', '⟩'), ('{', '}'), ('〈', '〉')];
pub(super) const QUOTES: [char; 9] = ['"', '\'', '“', '”', '„', '‘', '’', '«', '»'];
pub(super) const STAND_INS: [(char, char); 4] = [('␣', ' '), ('_', ' '), ('↵', '\n'), ('⇥', '\t')];
const ESCAPES: [(&str, char); 5] =
    [("\\n", '\n'), ("\\t", '\t'), ("\\r", '\r'), ("\\\"", '"'), ("\\\\", '\\')];
/// What books write for entry 0, besides a dash.
pub(super) const NO_ENTRY: [&str; 6] = ["ε", "λ", "Λ", "∅", "null", "None"];
const NOTHING: [&str; 5] = ["null", "eof", "end", "\"\"", "''"];

/// Pairs are counted from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PairsError {
    Unreadable {
        pair: usize,
        found: String,
    },
    NoCharacter {
        pair: usize,
    },
    Empty {
        pair: usize,
    },
    EmptyCell {
        pair: usize,
    },
    /// A dictionary whose first rows are missing.
    StartsLate {
        entry: String,
    },
}

impl From<PairsError> for Message {
    fn from(error: PairsError) -> Self {
        match error {
            PairsError::Unreadable { pair, found } => message!("not-a-pair", pair, found),
            PairsError::NoCharacter { pair } => message!("pair-lacks-a-character", pair),
            PairsError::StartsLate { entry } => message!("table-starts-late", entry),
            PairsError::EmptyCell { pair } => message!("pair-cell-empty", pair),
            PairsError::Empty { pair } => message!("pair-of-nothing", pair),
        }
    }
}

pub fn read(typed: &str) -> Result<Vec<Pair>, PairsError> {
    read_in(typed, 10)
}

/// The same, with the entries' numbers in this base.
pub fn read_in(typed: &str, base: u32) -> Result<Vec<Pair>, PairsError> {
    // Any character may be a pair's, so a plain list is never searched for markup.
    listed(typed, base)
        .or_else(|cause| columns::as_list(typed, base).map_or(Err(cause), |list| listed(&list?, base)))
}

fn listed(typed: &str, base: u32) -> Result<Vec<Pair>, PairsError> {
    let mut rest = unwrapped(trim(typed));
    let mut pairs: Vec<Pair> = Vec::new();
    loop {
        rest = rest.trim_start_matches(|sign| is_blank(sign) || ",;.".contains(sign));
        if rest.is_empty() {
            return match pairs.last() {
                Some(Pair { entry: 0, symbol: None }) => Err(PairsError::Empty { pair: pairs.len() }),
                _ => Ok(pairs),
            };
        }
        let unreadable = || PairsError::Unreadable { pair: pairs.len() + 1, found: quoted(rest) };
        let (pair, after) = bracketed(rest, base).or_else(|| bare(rest, base)).ok_or_else(unreadable)?;
        if pairs.last().is_some_and(|last| last.symbol.is_none()) {
            return Err(PairsError::NoCharacter { pair: pairs.len() });
        }
        pairs.push(pair);
        rest = after;
    }
}

/// A pair as [`read`] takes it.
pub fn write(pair: Pair) -> String {
    format!("({},{})", pair.entry, pair.symbol.map(write_symbol).unwrap_or_default())
}

pub fn write_symbol(symbol: char) -> String {
    match visible(symbol) {
        _ if "_␣↵⇥,()".contains(symbol) || QUOTES.contains(&symbol) => format!("'{symbol}'"),
        shown if shown.chars().count() == 1 => shown,
        _ => format!("U+{:04X}", symbol as u32),
    }
}

/// Takes off brackets that go round the whole list.
fn unwrapped(text: &str) -> &str {
    let inside = BRACKETS.iter().find_map(|&(open, close)| text.strip_prefix(open)?.strip_suffix(close));
    inside.filter(|inside| trim(inside).is_empty() || opened(trim(inside)).is_some()).unwrap_or(text)
}

/// The bracket that will close it, and what follows the opening one.
pub(super) fn opened(text: &str) -> Option<(char, &str)> {
    BRACKETS.iter().find_map(|&(open, close)| Some((close, text.strip_prefix(open)?)))
}

fn bracketed(text: &str, base: u32) -> Option<(Pair, &str)> {
    let (close, inside) = opened(text)?;
    let (entry, rest) = number(inside.trim_start_matches(is_blank), base)?;
    let rest = rest.trim_start_matches(is_blank);
    let rest = rest.strip_prefix([',', ';']).unwrap_or(rest).trim_start_matches(is_blank);
    readings(rest).find_map(|(symbol, after)| {
        Some((Pair { entry, symbol }, after.trim_start_matches(is_blank).strip_prefix(close)?))
    })
}

fn bare(text: &str, base: u32) -> Option<(Pair, &str)> {
    let in_quotes = || {
        number(text.strip_prefix('"')?, base).and_then(|(entry, rest)| Some((entry, rest.strip_prefix('"')?)))
    };
    let (entry, rest) = number(text, base).or_else(in_quotes)?;
    let rest = rest.strip_prefix([',', ';']).unwrap_or(rest);
    let rest = rest.trim_start_matches(|sign| is_blank(sign) && !matches!(sign, '\n' | '\r'));
    let ends = |after: &str| after.chars().next().is_none_or(|sign| is_blank(sign) || ",;".contains(sign));
    readings(rest).find(|(_, after)| ends(after)).map(|(symbol, after)| (Pair { entry, symbol }, after))
}

pub(super) fn number(text: &str, base: u32) -> Option<(usize, &str)> {
    let after_none =
        NO_ENTRY.iter().find_map(|name| text.strip_prefix(name)).or_else(|| text.strip_prefix(is_dash));
    if let Some(rest) =
        after_none.filter(|rest| rest.trim_start_matches([' ', '"']).starts_with([',', ';', '\t']))
    {
        return Some((0, rest));
    }
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    Some((u32::from_str_radix(digits, base).ok()? as usize, rest))
}

fn first(text: &str) -> Option<(char, &str)> {
    let mut characters = text.chars();
    Some((characters.next()?, characters.as_str()))
}

/// Each way to read a character, or none, off the front. The caller takes the first that ends properly.
pub(super) fn readings(text: &str) -> impl Iterator<Item = (Option<char>, &str)> {
    let escape = |text| ESCAPES.iter().find_map(|&(name, sign)| Some((sign, str::strip_prefix(text, name)?)));
    let inside = text.strip_prefix(QUOTES);
    let in_quotes = [inside.and_then(escape), inside.and_then(first)]
        .map(|found| found.and_then(|(symbol, rest)| Some((symbol, rest.strip_prefix(QUOTES)?))));
    let numbered = text.strip_prefix("U+").and_then(|rest| {
        let (digits, rest) = rest.split_at(rest.bytes().take_while(u8::is_ascii_hexdigit).count());
        Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest))
    });
    let plain = first(text).filter(|&(sign, _)| !is_blank(sign)).map(|(sign, rest)| {
        (STAND_INS.iter().find(|stand_in| stand_in.0 == sign).map_or(sign, |stand_in| stand_in.1), rest)
    });
    let nothing = NOTHING.iter().filter_map(move |word| {
        text.split_at_checked(word.len())
            .filter(|(head, _)| head.eq_ignore_ascii_case(word))
            .map(|(_, rest)| rest)
    });
    let characters = in_quotes.into_iter().chain([numbered, escape(text), plain]).flatten();
    characters
        .map(|(symbol, rest)| (Some(symbol), rest))
        .chain(nothing.chain([text]).map(|rest| (None, rest)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_saved_table_may_quote_every_cell() {
        assert_eq!(read("\"entry\",\"sign\"\r\"0\",\"a\"\r\"1\",\"\"").unwrap(), read("(0,a)(1,)").unwrap());
    }
}
