//! Arithmetic for public keys: what is quick at any size (inverses, powers, testing and finding
//! primes), and what is not (factoring).
//!
//! ```
//! use algorithms::number_theory::{Euclid, Power};
//!
//! let inverse = Euclid::new(&60u32.into(), &13u32.into()).inverse().unwrap();
//! assert_eq!(inverse, 37u32.into());
//! assert_eq!(Power::new(&30u32.into(), &inverse, &77u32.into()).value(), 2u32.into());
//! ```

pub mod congruence;
mod euclid;
pub mod factor;
pub mod logarithm;
mod power;
mod primality;
mod search;

pub use euclid::{Euclid, EuclidRow};
pub use power::{Power, Square};
pub use primality::is_prime;
pub use search::PrimeSearch;
