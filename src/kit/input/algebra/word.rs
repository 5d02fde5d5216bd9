//! A word over a field: a string of digits, or its symbols apart, as numbers or powers of α.

use algorithms::algebra::{Element, Field, Word};

use super::element;
use crate::input::expression::{is_alpha, unnamed};
use crate::input::text::{is_blank, is_dash, quoted};
use crate::input::{list, natural};
use crate::language::Message;
use crate::language::number::grouped;
use crate::message;
use crate::words::joined;

/// Up to this q, a symbol is one digit.
pub const MOST_DIGITS: usize = 10;

pub fn write(word: &[Element], field: &Field) -> String {
    joined(word, if field.order() <= MOST_DIGITS { "" } else { " " })
}

/// Up to `most` symbols. Digits may come in groups, as in `1011 010`.
pub fn read(typed: &str, field: &Field, most: usize) -> Result<Word, Message> {
    let items = items(typed, most)?;
    // In `3 10 4`, the 10 is one symbol.
    let has_lone_digit = items.iter().rev().skip(1).any(|item| item.chars().count() == 1);
    symbols(&items, field, most, field.order() <= MOST_DIGITS && (field.order() == 2 || !has_lone_digit))
}

/// The same where the length is free, so that `10 4` must not be taken for three digits.
pub fn read_list(typed: &str, field: &Field, most: usize) -> Result<Word, Message> {
    let items = items(typed, most)?;
    symbols(&items, field, most, field.order() <= MOST_DIGITS && items.len() == 1)
}

/// As `a^2`, `1+a` or `2a` are. In `1a0` or `aa`, several symbols have run together.
fn is_in_alpha(item: &str) -> bool {
    let is_term = |term: &str| {
        let Some((factor, power)) = term.split_once(is_alpha) else { return !term.is_empty() };
        factor.bytes().all(|sign| (b'2'..=b'9').contains(&sign))
            && factor.len() < 2
            && !power.starts_with(|sign: char| sign.is_ascii_alphanumeric() || is_alpha(sign))
    };
    item.contains(is_alpha) && item.split('+').all(is_term)
}

/// A table's text, with each entry that is written in α as its number.
pub fn numbered(typed: &str, field: &Field) -> String {
    if field.degree() == 1 {
        return typed.into();
    }
    let spelt = typed.replace("\\alpha", "α").replace("\\omega", "ω").replace(" + ", "+");
    let mut pieces = spelt.split("^{");
    let first = pieces.next().unwrap_or_default().to_owned();
    let spelt = pieces.fold(first, |text, piece| text + "^" + &piece.replacen('}', "", 1));
    let is_gap = |sign: char| !sign.is_alphanumeric() && !"^+".contains(sign);
    let renamed = |piece: &str| {
        let entry = piece.strip_suffix(is_gap).unwrap_or(piece);
        match is_in_alpha(entry).then(|| element::read(entry, field).ok()).flatten() {
            Some(number) => format!("{number}{}", &piece[entry.len()..]),
            None => piece.into(),
        }
    };
    spelt.split_inclusive(is_gap).map(renamed).collect()
}

fn too_long(most: usize) -> Message {
    message!("word-too-long", limit = grouped(most))
}

fn items(typed: &str, most: usize) -> Result<Vec<String>, Message> {
    if typed.len() > 64 * most + 1_000 {
        return Err(too_long(most));
    }
    let typed = unnamed(typed)
        .trim_end_matches("^T")
        .trim_end_matches('ᵀ')
        .replace("\\alpha", "α")
        .replace("\\omega", "ω");
    if list::has_empty_item(&typed) {
        return Err(message!("empty-symbol"));
    }
    // Brackets round an exponent do not part the symbols.
    let typed = typed.replace("^{", "^").replace("^(", "^");
    let is_gap = |sign| list::is_separator(sign) || is_blank(sign) || "|&\"'‘’“”$".contains(sign);
    let items: Vec<String> = typed.split(is_gap).filter(|item| !item.is_empty()).map(String::from).collect();
    if items.is_empty() { Err(message!("no-symbols")) } else { Ok(items) }
}

fn symbols(items: &[String], field: &Field, most: usize, are_runs: bool) -> Result<Word, Message> {
    let mut word = Word::new();
    for item in items {
        let (unsigned, position) = (item.strip_prefix(is_dash), word.len() + 1);
        let digits = unsigned.unwrap_or(item);
        let at = |position: usize, cause: Message| message!("at-symbol", position = grouped(position), cause);
        let stray = |position, typed: &str| {
            at(position, message!("not-a-symbol", typed = quoted(typed), greatest = field.order() - 1))
        };
        if is_in_alpha(item) && field.order() > 2 {
            word.push(element::read(item, field).map_err(|cause| at(position, cause))?);
        } else if are_runs && unsigned.is_none() {
            for (sign, position) in item.chars().zip(position..) {
                let digit = sign.to_digit(10).ok_or_else(|| stray(position, &sign.to_string()))?;
                word.push(element::number(&digit.into(), field).map_err(|cause| at(position, cause))?);
            }
        } else {
            let is_plain = !digits.starts_with('0') || digits.len() == 1;
            let number =
                natural::read(digits).ok().filter(|_| is_plain).ok_or_else(|| stray(position, item))?;
            let symbol = element::number(&number, field).map_err(|cause| at(position, cause))?;
            word.push(if unsigned.is_some() { field.negate(symbol) } else { symbol });
        }
        if word.len() > most {
            return Err(too_long(most));
        }
    }
    Ok(word)
}
