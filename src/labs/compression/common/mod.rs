//! What several labs of this chapter share, with each other and with the chapter on compression in use.

pub mod babble;
pub(crate) mod media_input;
pub mod shared_text;
#[cfg(test)]
pub(crate) mod tests;
