//! What several labs of this chapter share.

pub mod alphabet;
pub mod letters;
pub mod public_key;
pub mod shifting;
#[cfg(test)]
pub mod tests;
