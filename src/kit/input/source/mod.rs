//! The one reader of sources, which takes them as people type, paste and save them.
//!
//! ```
//! use crate::input::source::read;
//!
//! let typed = read("A=2/5, B=30%, C=0.3", false)?;
//! let saved = read("Exercise 3\nSymbol;Probability\nA;0,4\nB;0,3\nC;0,3\nTotal;1", false)?;
//! assert_eq!(typed.weights(), saved.weights());
//! # Ok::<(), crate::input::source::SourceError>(())
//! ```
//!
//! The text is cut into `lines`. Those are read as `pairs` (`A=0.4`), or cut into cells, at a
//! delimiter (`grid`) or at whatever stands between them (`tokens`). One row of cells is a `list`;
//! more have a `layout`. Each way ends in `Entries`, which `weigh` makes exact.
//!
//! Whatever reads two ways is refused, with each reading spelt out so that the user can pick one.

mod code_columns;
mod column;
mod columns;
mod entries;
mod error;
mod grid;
mod layout;
mod lines;
mod list;
mod numeral;
mod pairs;
mod phrases;
mod tokens;
mod trim_table;
mod weigh;

pub use error::{Reading, SourceError};

use algorithms::source::Source;

use super::table;
use entries::Entries;

/// The longest source, in bytes: room for 128 to each of the most symbols there may be.
pub const TEXT_LIMIT: usize = 8 << 20;

/// Reads probabilities or counts, named or not. With `normalise`, probabilities need not sum to 1.
pub fn read(typed: &str, normalise: bool) -> Result<Source, SourceError> {
    if typed.len() > TEXT_LIMIT {
        return Err(SourceError::TooLong);
    }
    let text = table::plain(typed);
    let Some(joined) = phrases::without_and(&text) else { return weighed(&text, normalise) };
    // “and” may be a symbol, so the text as typed has the first say.
    match weighed(&text, normalise) {
        Ok(source) if !source.symbols().iter().any(|name| name.starts_with("and ")) => Ok(source),
        Err(cause @ SourceError::Sum { .. }) if !text.contains(['=', ':']) => Err(cause),
        _ => weighed(&joined, normalise),
    }
}

/// Symbols and their numbers, as text that reads back the same.
pub fn write(symbols: &[String], numbers: impl IntoIterator<Item = String>) -> String {
    Entries(symbols.iter().cloned().zip(numbers).collect()).written(", ")
}

fn weighed(text: &str, normalise: bool) -> Result<Source, SourceError> {
    let mut entries = entries(text)?;
    numeral::ungroup(&mut entries, normalise)?;
    entries.refuse_statistics()?;
    entries.drop_totals()?;
    entries.refuse_title(text)?;
    weigh::source(entries, normalise)
}

fn entries(text: &str) -> Result<Entries, SourceError> {
    let (lines, declared) = lines::split(text)?;
    if let Some(table) = code_columns::weights(&lines) {
        return columns::read(table?, None);
    }
    if let Some(delimiter) = declared.or_else(|| grid::delimiter(&lines)) {
        return layout::read(grid::cut(&lines, delimiter)?);
    }
    let lines = lines::unwrap(lines);
    if let Some(entries) = phrases::repeated(&lines) {
        return entries;
    }
    if pairs::are_pairs(&lines) {
        return pairs::read(&lines);
    }
    let grid = tokens::cut(&lines)?;
    if list::is_list(&grid, &lines) { list::read(grid.rows.concat()) } else { layout::read(grid) }
}
