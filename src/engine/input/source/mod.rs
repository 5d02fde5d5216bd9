//! The one reader of sources.

mod error;
mod weigh;

pub use error::SourceError;

use super::text::is_blank;
use crate::source::{Source, letter_name};

/// Reads probabilities or counts, named or not. With `normalise`, probabilities need not sum to 1.
pub fn read(typed: &str, normalise: bool) -> Result<Source, SourceError> {
    let spaced = typed.replace(", ", " ").replace(": ", ":");
    let commas_separate = spaced.contains('.') || !spaced.trim().contains([' ', ';', '\n']);
    let separates = |mark| is_blank(mark) || mark == ';' || mark == ',' && commas_separate;
    let (mut symbols, mut numbers) = (Vec::new(), Vec::new());
    for item in spaced.split(separates).filter(|item| !item.is_empty()) {
        let named = item.split_once(['=', ':']);
        symbols.push(named.map_or_else(|| letter_name(numbers.len()), |(name, _)| name.into()));
        numbers.push(named.map_or(item, |(_, number)| number).to_string());
    }
    weigh::source(symbols, &numbers, normalise)
}
