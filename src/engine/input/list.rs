//! Lists as people write them: `1, 2, 3`, `(1 2 3)`, one to a line.

use super::text::{is_blank, is_dash, trim};

pub fn is_separator(character: char) -> bool {
    is_blank(character) || matches!(character, ',' | ';' | '(' | ')' | '[' | ']' | '{' | '}' | '⟨' | '⟩')
}

/// What stands between the spaces, commas, semicolons and brackets.
pub fn items(typed: &str) -> impl Iterator<Item = &str> {
    typed.split(is_separator).filter(|item| !item.is_empty())
}

/// The items of a list of whole numbers, which may also be `1–2–3`, `<1><2><3>`, or end a sentence.
pub fn numbers(typed: &str) -> impl Iterator<Item = &str> {
    let typed = trim(typed);
    let typed = typed.strip_suffix('.').filter(|rest| !rest.ends_with('.')).unwrap_or(typed);
    let dashed = is_dashed(typed);
    let is_gap = move |sign| is_separator(sign) || matches!(sign, '<' | '>' | '|') || dashed && is_dash(sign);
    typed.split(is_gap).filter(|item| !item.is_empty())
}

/// Whether dashes alone part the numbers. In `1 -2` the dash is a sign, and in `1, 2-4` it makes a range.
pub(super) fn is_dashed(typed: &str) -> bool {
    let pieces = typed.trim_matches(is_separator).split(is_dash);
    let is_number = |piece: &str| !piece.is_empty() && piece.bytes().all(|byte| byte.is_ascii_digit());
    let is_sign = |(before, after): (&str, &str)| before.ends_with(is_blank) && !after.starts_with(is_blank);
    pieces.clone().map(trim).all(is_number) && !pieces.clone().zip(pieces.skip(1)).any(is_sign)
}

/// Whether two commas or semicolons, with a line's items on both sides, have nothing between them.
pub fn has_empty_item(typed: &str) -> bool {
    let has_gap =
        |line: &str, mark| line.trim_matches(is_separator).split(mark).any(|item| trim(item).is_empty());
    let mut lines = typed.lines().filter(|line| items(line).next().is_some());
    lines.any(|line| has_gap(line, ',') || has_gap(line, ';'))
}
