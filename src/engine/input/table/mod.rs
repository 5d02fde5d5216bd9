//! What all readers of tables share.

pub mod quotes;
pub mod vocabulary;
