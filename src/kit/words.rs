//! Values made fit to show, the same in every language.

use std::fmt::Display;

pub use crate::input::text::visible;

pub fn joined<T: Display>(items: impl IntoIterator<Item = T>, joint: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(joint)
}

/// A whole number as an exponent: "⁻¹²".
pub fn raised(number: impl Display) -> String {
    let raise = |sign: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(sign.to_digit(10)? as usize);
    number.to_string().chars().map(|sign| raise(sign).unwrap_or('⁻')).collect()
}

/// The user's text with stand-ins for what would not show, cut to `most` characters.
pub fn shown(text: &str, most: usize) -> String {
    let cut = text.chars().nth(most).is_some();
    text.chars().take(most - usize::from(cut)).map(visible).chain(cut.then(|| "…".into())).collect()
}

/// A text to read on, in which only spaces and line ends go without a stand-in.
pub fn legible(text: impl Iterator<Item = char>) -> impl Iterator<Item = char> {
    text.flat_map(
        |sign| {
            if matches!(sign, ' ' | '\n') { vec![sign] } else { visible(sign).chars().collect() }
        },
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_text_is_cut_and_its_spaces_show() {
        assert_eq!(shown("a b c d", 5), "a␣b␣…");
    }
}
