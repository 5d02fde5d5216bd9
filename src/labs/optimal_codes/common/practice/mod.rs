//! What the problems on the three constructions share. Each lab adds its own rule.

mod generator;
mod questions;
mod statement;
mod working;

pub use generator::problem;
pub use questions::{PARTS, key, questions};
pub use statement::statement;
pub use working::working;
