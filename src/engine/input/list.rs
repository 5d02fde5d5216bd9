//! Lists as people write them: `1, 2, 3`, `(1 2 3)`, one to a line.

use super::text::is_blank;

pub fn is_separator(character: char) -> bool {
    is_blank(character) || matches!(character, ',' | ';' | '(' | ')' | '[' | ']' | '{' | '}' | '⟨' | '⟩')
}

/// What stands between the spaces, commas, semicolons and brackets.
pub fn items(typed: &str) -> impl Iterator<Item = &str> {
    typed.split(is_separator).filter(|item| !item.is_empty())
}
