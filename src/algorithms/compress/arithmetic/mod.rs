//! Arithmetic coding: each symbol narrows an interval to its own share, and a number inside names the whole message.
//!
//! [`exact`] does so in fractions, as the textbook does. [`whole`] does it in registers of a fixed width, and [`file`]
//! packs bytes with those.
//!
//! Follows Witten, Neal and Cleary, “Arithmetic Coding for Data Compression”, 1987.
//!
//! ```
//! use algorithms::compress::arithmetic::exact::{Interval, Model};
//!
//! let interval = Interval::of(Model::fixed(&[3u8, 5, 2].map(Into::into)), &[1, 0, 2, 1]);
//! assert_eq!((interval.low().to_string(), interval.high().to_string()), ("429/1000".into(), "111/250".into()));
//! ```

mod counts;
pub mod exact;
pub mod file;
#[cfg(test)]
mod tests;
pub mod whole;

pub use counts::{Counts, Share};
