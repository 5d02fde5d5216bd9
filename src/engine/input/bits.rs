//! Strings of bits.
