//! Which step shows which stage: the row reduction, and then the word's journey.

use super::input::Input;

/// The most rows whose reduction, and whose products with a word, are shown one by one.
pub const MOST_ROWS: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Given,
    Operation(usize),
    Reduced,
    /// The other matrix is read off.
    Complement,
    Encoded,
    /// The word times this row of H.
    Product(usize),
    Lookup,
    End,
}

pub fn shows_operations(input: &Input) -> bool {
    input.given.height() <= MOST_ROWS && input.given.width <= crate::common::tables::WIDEST
}

pub fn of(input: &Input) -> Vec<Stage> {
    let operations = if shows_operations(input) { input.reduction().operations.len() } else { 0 };
    let products = Some(input.code.checks.height()).filter(|&rows| rows <= MOST_ROWS).unwrap_or(0);
    let mut stages = vec![Stage::Given];
    stages.extend((0..operations).map(Stage::Operation));
    stages.extend([Stage::Reduced, Stage::Complement]);
    stages.extend(input.transmission.message.is_some().then_some(Stage::Encoded));
    stages.extend((0..products).map(Stage::Product));
    stages.extend([Stage::Lookup, Stage::End]);
    stages
}
