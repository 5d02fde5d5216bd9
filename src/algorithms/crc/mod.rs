//! Cyclic redundancy checks: the remainder of a long division of polynomials over GF(2).
//!
//! A word's bits are a polynomial's coefficients, highest power first. Subtraction is exclusive or,
//! so nothing is ever borrowed. A [`Preset`] does the same division in a register, a byte at a time.
//!
//! Follows Peterson and Brown, “Cyclic Codes for Error Detection”, 1961, and for the presets Williams, “A
//! Painless Guide to CRC Error Detection Algorithms”, 1993.
//!
//! ```
//! use algorithms::{correct::Bits, crc::Generator};
//!
//! let generator = Generator::new(Bits::from_number(0b1011, 4)).unwrap();
//! assert_eq!(generator.encode(Bits::from_number(0b1101, 4)).to_string(), "1101001");
//! ```

mod catalogue;
mod generator;
mod preset;
mod quick;

pub use catalogue::CATALOGUE;
pub use generator::{DEGREE_LIMIT, Division, Generator, GeneratorError, MESSAGE_LIMIT};
pub use preset::Preset;
pub use quick::crc32;
