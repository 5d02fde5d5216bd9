//! Rows of bits or digits, clickable or not. Keep a grid to about 1,000 cells.

use serde::{Deserialize, Serialize};

use super::Mark;
use crate::prose::Prose;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct BitGrid {
    /// The grid's accessible name.
    pub label: String,
    pub size: BitSize,
    pub rows: Vec<BitRow>,
}

/// The largest a cell gets. Cells shrink so that a group fits the card, and past that they wrap.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum BitSize {
    /// Hundreds, with no gaps inside a group.
    Dense,
    Small,
    #[default]
    Medium,
    Large,
}

/// Groups between two labels. The labels line up from row to row.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct BitRow {
    pub lead: Prose,
    pub groups: Vec<BitGroup>,
    pub trail: Prose,
}

/// A block. [`super::Tone::Focus`] frames it; an action makes its badge a button.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct BitGroup {
    pub bits: Vec<Bit>,
    /// A sign after the bits, such as a tick.
    pub badge: Prose,
    /// Whether a grid that is too long for its box opens here, when nothing in it has the focus.
    pub opens: bool,
    pub mark: Mark,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Bit {
    pub value: char,
    pub role: Role,
    pub damage: Damage,
    /// Small text above, such as the position.
    pub caption: String,
    /// [`super::Tone::Focus`] rings the bit, `Muted` and `Ghost` fade it, `Hidden` leaves a gap.
    pub mark: Mark,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    /// Square.
    #[default]
    Data,
    /// Round.
    Check,
    /// No frame.
    Padding,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Damage {
    #[default]
    None,
    /// Filled, with a cut corner; as a button, pressed.
    Flipped,
    /// Put right by the decoder: a heavy outline.
    Repaired,
    /// Spoiled by the decoder: a dashed outline.
    WronglyRepaired,
}

impl Bit {
    pub fn new(value: bool, role: Role) -> Self {
        Self { value: if value { '1' } else { '0' }, role, ..Self::default() }
    }
}

impl BitRow {
    /// A row of one group.
    pub fn new(lead: impl Into<Prose>, bits: Vec<Bit>) -> Self {
        Self {
            lead: lead.into(),
            groups: vec![BitGroup { bits, ..BitGroup::default() }],
            trail: Prose::default(),
        }
    }
}
