//! The student's turn: how the link stands, and each click as a change to it.
//!
//! A wrong move stays at the end of `moves`, so that the link shows it. The next click drops it, and counts it.

use super::Attempt;
use crate::lesson::View;
use crate::moves::{self, MOVES};
use crate::scene::{Action, Cell, Entry, Keyboard, Tone};

/// How many wrong moves were dropped.
const SLIPS: &str = "move_slips";
/// How many hints were given.
const HINTS: &str = "move_hints";
/// The position of the move whose hint is on show.
const LIT: &str = "move_lit";
/// The half-made move, after its position and a colon.
const PART: &str = "move_part";

pub const VIEW: [&str; 4] = [SLIPS, HINTS, LIT, PART];

/// Takes the moves out of a link, with all that goes with them.
pub fn forgetting() -> Action {
    Action::remove(MOVES).and(Action::remove_all(VIEW))
}

pub struct Turn<'a> {
    attempt: &'a Attempt<'a>,
    pub view: &'a View<'a>,
    /// What every click does besides.
    also: Action,
}

impl<'a> Turn<'a> {
    pub fn new(attempt: &'a Attempt<'a>, view: &'a View<'a>, also: Action) -> Self {
        Self { attempt, view, also }
    }

    /// That of the move to make, from 1.
    pub fn position(&self) -> usize {
        self.attempt.made.len() + 1
    }

    /// The half-made move, such as the first entry of a merge.
    pub fn part(&self) -> &str {
        self.view.text(PART).strip_prefix(&format!("{}:", self.position())).unwrap_or_default()
    }

    /// The move that was just refused, as it was written.
    pub fn refused(&self) -> Option<&str> {
        self.attempt.refused.as_ref().map(|(written, _)| written.as_str())
    }

    pub fn is_lit(&self) -> bool {
        self.view.number(LIT) == Some(self.position() as u64)
    }

    pub fn slips(&self) -> u64 {
        let is_slip = self.attempt.refused.as_ref().is_some_and(|(_, slip)| !slip.is_unread);
        self.view.number(SLIPS).unwrap_or(0).saturating_add(is_slip.into())
    }

    pub fn hints(&self) -> u64 {
        self.view.number(HINTS).unwrap_or(0)
    }

    /// Tries a move.
    pub fn play(&self, written: &str) -> Action {
        self.play_on(written).and(Action::remove(PART))
    }

    /// The same, but if it is refused the half-made move stays.
    pub fn play_on(&self, written: &str) -> Action {
        self.listing(self.made_and(written))
    }

    /// Makes part of a move, or with an empty `part` takes that back.
    pub fn pick(&self, part: &str) -> Action {
        let picked = match part {
            "" => Action::remove(PART),
            _ => Action::set(PART, format!("{}:{part}", self.position())),
        };
        self.listing(self.attempt.made.join(", ")).and(picked)
    }

    /// The cell that tries the move which is `opening` and then what is typed. It has room for so many `characters`.
    pub fn cell(&self, opening: &str, label: String, keyboard: Keyboard, characters: usize) -> Cell {
        let refused = self.refused().and_then(|written| written.strip_prefix(opening));
        let entry = Entry {
            label,
            keyboard,
            characters,
            held: String::new(),
            refused: refused.map(moves::unquote).unwrap_or_default(),
            action: self.counting().and(Action::set(MOVES, self.made_and(opening))),
        };
        Cell { entry: Some(Box::new(entry)), ..Cell::from("?").marked(Tone::Focus) }
    }

    /// The first lights where to look, and the second makes the move.
    pub fn hint(&self) -> Option<Action> {
        let own = self.attempt.own_move()?;
        let help = match self.is_lit() {
            true => self.play(&own),
            false => self.pick(self.part()).and(Action::set(LIT, self.position())),
        };
        Some(help.and(Action::set(HINTS, self.hints().saturating_add(1))))
    }

    pub fn undo(&self) -> Option<Action> {
        if !self.part().is_empty() {
            return Some(self.pick(""));
        }
        let (_, earlier) = self.attempt.made.split_last()?;
        Some(self.listing(earlier.join(", ")).and(Action::remove(PART)).and(Action::remove(LIT)))
    }

    fn made_and(&self, written: &str) -> String {
        self.attempt.made.iter().map(|made| format!("{made}, ")).collect::<String>() + written
    }

    fn listing(&self, list: String) -> Action {
        self.counting().and(if list.is_empty() { Action::remove(MOVES) } else { Action::set(MOVES, list) })
    }

    fn counting(&self) -> Action {
        let slips = if self.slips() == 0 { Action::default() } else { Action::set(SLIPS, self.slips()) };
        self.also.clone().and(slips)
    }
}
