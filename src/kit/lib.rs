//! What labs are made of: the [`lab::Lab`] trait, fields and readers, messages, scenes, figures and marking.
//!
//! It is a part of the crate `codeword`, and no API of its own: it may change in any release.

pub mod by_hand;
pub mod clock;
pub mod draft;
pub mod dropped;
pub mod exercise;
pub mod figures;
pub mod fixes;
pub mod form;
pub mod input;
pub mod introduction;
pub mod key;
pub mod lab;
pub mod lab_form;
pub mod language;
pub mod lesson;
pub mod libraries;
pub mod link;
pub mod marking;
pub mod math;
pub mod moves;
pub mod packing;
pub mod polynomials;
pub mod practice;
pub mod prose;
pub mod scene;
pub mod server;
pub mod testing;
pub mod timeline;
pub mod typescript;
pub mod whole;
pub mod words;
pub mod working;

mod basic_input;
mod error;
mod params;

#[doc(hidden)]
pub use macros;

pub use algorithms::value::Value;
pub use error::{Blame, Fix, InputError};
pub use params::Params;

/// Bulky result fields, such as bit strings and code lists, are `None` past this many items.
pub const BULK_LIMIT: usize = 100_000;
