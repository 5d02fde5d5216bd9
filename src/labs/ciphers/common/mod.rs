//! What several labs of this chapter share.

pub mod alphabet;
pub mod letters;
pub mod public_key;
pub mod shifting;
pub mod squaring;
#[cfg(test)]
pub mod tests;
