//! What several labs of this chapter share.

pub mod count;
pub mod practice;
pub mod tables;
#[cfg(test)]
pub mod testing;
pub mod transmission;
pub mod wire;
