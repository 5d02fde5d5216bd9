//! Codes whose words differ in length, and when they can be read back.
//!
//! A codeword is a `String` of ASCII digits in a radix from 2 to 10. A code is *prefix-free* if no
//! word begins another, so that in its [`Trie`] every word is a leaf. Such a code exists with given
//! lengths exactly when their [`kraft_sum`] is at most 1, and [`first_free`] then builds one.

mod kraft;
mod message;
mod trie;

pub use kraft::{first_free, free_words, kraft_sum, shortest_first};
pub use message::{MessageError, split_message};
pub use trie::Trie;
