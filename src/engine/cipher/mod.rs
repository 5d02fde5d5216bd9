//! Ciphers, from a secret method to a trapdoor.

pub mod rsa;
