//! The chapter on information: entropy, mutual information, capacity and Markov sources.

pub mod capacity;
mod common;
pub mod entropy;
pub mod joint;
pub mod markov;
