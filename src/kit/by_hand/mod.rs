//! Working by hand: a start, the moves allowed from there, and a move checked and applied.
//!
//! A lab gives a [`Work`]. Most fill a [`Worksheet`], whose every move is the value of the next blank.

use crate::language::{Label, Message};
use crate::scene::Figure;

mod attempt;
mod blank;
pub mod dividing;
pub mod factoring;
pub mod inverting;
mod lighting;
pub mod squaring;
mod steady;
mod tape;
mod turn;
mod worksheet;

pub use attempt::{Attempt, Progress, typed_moves};
pub use blank::Blank;
pub use lighting::light;
pub use steady::steady;
pub use tape::Tape;
pub use turn::{Turn, VIEW, forgetting};
pub use worksheet::{Filling, Worksheet};

/// The longest working that is done by hand.
pub const MOST_MOVES: usize = 200;

/// A working in progress. Moves are in the notation of [`crate::moves`].
pub trait Work {
    /// A move that is allowed now, if any is left. `choose(n)` settles each choice among n, and 0 is the lab's own way.
    fn allowed(&self, choose: &mut dyn FnMut(usize) -> usize) -> Option<String>;

    /// Applies a move, or changes nothing and says what is wrong with it. Only asked while a move is left.
    fn play(&mut self, written: &str) -> Result<(), Slip>;

    /// Whether the algorithm has ended. Moves that cannot go wrong may still be left.
    fn is_finished(&self) -> bool {
        self.allowed(&mut |_| 0).is_none()
    }

    /// The question that the finished working answers, and that answer as a student would type it.
    fn answer(&self) -> (&'static str, String);

    /// What must be said with that answer, if anything.
    fn caution(&self) -> Message {
        Message::default()
    }

    /// What to do next. `part` is the half-made move.
    fn prompt(&self, part: &str) -> Message;

    fn hint(&self, part: &str) -> Hint;

    /// The student's own working so far, with a click or a cell for each move that they might try.
    fn figures(&self, turn: &Turn) -> Vec<Figure>;
}

pub type Start<'a> = Result<Box<dyn Work + 'a>, Unworkable>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unworkable {
    /// The question is answered at a glance, or by a formula.
    NoWorking,
    TooLarge,
}

/// Refuses a size past a lab's limit, before any work is done on it.
pub fn within(size: usize, most: usize) -> Result<(), Unworkable> {
    if size <= most { Ok(()) } else { Err(Unworkable::TooLarge) }
}

/// Why a move is not allowed.
#[derive(Clone, Debug)]
pub struct Slip {
    /// That of a usual slip, with a full stop: "Not sorted again."
    pub name: Option<Label>,
    /// About this move, with its numbers.
    pub sentence: Message,
    /// A move that cannot be read does not count against the student.
    pub is_unread: bool,
}

impl Slip {
    pub fn new(sentence: Message) -> Self {
        Self { name: None, sentence, is_unread: false }
    }

    pub fn named(name: Label, sentence: Message) -> Self {
        Self { name: Some(name), ..Self::new(sentence) }
    }

    pub fn unread(sentence: Message) -> Self {
        Self { is_unread: true, ..Self::new(sentence) }
    }
}

#[derive(Clone, Default)]
pub struct Hint {
    pub sentence: Message,
    /// Those of the marks that it lights.
    pub topics: Vec<usize>,
}

impl Hint {
    pub fn new(sentence: Message, topics: impl IntoIterator<Item = usize>) -> Self {
        Self { sentence, topics: topics.into_iter().collect() }
    }
}
