//! Error-control codes.

pub mod block;
