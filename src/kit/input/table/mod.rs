//! The one reader of what surrounds a table's values, however it was typed, pasted or saved.
//!
//! [`plain`] takes off LaTeX, and [`lines`] leaves out fences, rules and comments. [`cut`] makes cells of a
//! line. From there a reader takes what suits it: a [`Table`] of named columns, the [`Body`] between
//! titles and notes, or that body as [`Rows`] of whole numbers.
//!
//! Nothing is set aside without evidence. What may be data stays, for its reader to refuse by name.

mod body;
mod captions;
mod cells;
mod columns;
mod latex;
mod lines;
mod notation;
pub mod quotes;
mod rows;
pub mod vocabulary;

pub use body::Body;
pub use captions::is_caption;
pub use cells::{Row, cell, cut, delimiter_in, filled, is_digits, whole};
pub use columns::{Table, is_units};
pub use lines::{Lines, lines, plain};
pub use notation::rows as rows_of;
pub use rows::{MOST, Rows};
