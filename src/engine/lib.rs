//! Exact coding-theory algorithms that show their working.
//!
//! A *lab* is a pure function from named parameters, as a person types them, to a result.
//! [`run`] calls one by name; each is also a typed function in [`labs`].
//!
//! ```
//! use codeword::{Params, labs::hamming};
//!
//! let report = hamming::run(&Params::from([("message", "1011"), ("flip", "5")]))?;
//! assert_eq!(report.error_position, Some(5));
//! # Ok::<(), codeword::InputError>(())
//! ```

pub mod channel;
pub mod check_digit;
pub mod cipher;
pub mod classic;
pub mod compress;
pub mod correct;
pub mod crc;
pub mod form;
pub mod input;
pub mod labs;
pub mod lossy;
pub mod media;
pub mod number_theory;
pub mod optimal;
pub mod prefix;
pub mod progress;
pub mod prufer;
pub mod rates;
pub mod simulate;
pub mod source;
pub mod teach;

mod error;
mod params;

pub use error::{Blame, Fix, InputError};
pub use labs::{Marked, Report, run};
pub use params::{Params, Value};

/// Bulky result fields, such as bit strings and code lists, are `None` past this many items.
pub const BULK_LIMIT: usize = 100_000;
