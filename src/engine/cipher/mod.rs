//! Ciphers, from a secret method to a trapdoor.

pub mod rsa;
//! Ciphers that shift letters along an alphabet, and how the habits of a language betray them.
//!
//! Vigenère's cipher shifts each letter by the next number of a repeating key. Caesar's is the
//! case of a key with one number.

pub mod alphabet;
pub mod attack;
pub mod key;
pub mod language;
pub mod message;
pub mod period;
