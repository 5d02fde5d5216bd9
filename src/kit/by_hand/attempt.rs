//! A list of moves, played as far as it is allowed.

use serde::Serialize;
use ts_rs::TS;

use super::{MOST_MOVES, Slip, Unworkable, Work};
use crate::language::number::grouped;
use crate::language::{Message, list};
use crate::moves::{self, MOVES};
use crate::{InputError, Params, label, message};

/// The most bytes in a list of moves. Every click on the page carries the list.
const SIZE_LIMIT: usize = 20_000;

/// How far `moves` has come.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, TS)]
pub struct Progress {
    /// How many moves were accepted.
    pub done: usize,
    /// Whether they complete the working.
    pub finished: bool,
    /// The position of the first move that is not allowed. No later one is looked at.
    pub first_wrong: Option<usize>,
    /// Sentences, whose wording may change: what is wrong with that move, or else what comes next.
    pub reason: String,
}

pub struct Attempt<'a> {
    pub work: Box<dyn Work + 'a>,
    /// As they were written.
    pub made: Vec<String>,
    /// The first move that was not applied.
    pub refused: Option<(String, Slip)>,
}

impl<'a> Attempt<'a> {
    pub fn new(work: Box<dyn Work + 'a>, list: &str) -> Self {
        let mut attempt = Self { work, made: Vec::new(), refused: None };
        for written in moves::split(list) {
            if let Err(slip) = attempt.play(written) {
                attempt.refused = Some((written.into(), slip));
                break;
            }
        }
        attempt
    }

    pub fn play(&mut self, written: &str) -> Result<(), Slip> {
        if self.own_move().is_none() {
            return Err(Slip::unread(message!("no-move-left")));
        }
        if moves::has_open_quote(written) {
            return Err(Slip::unread(message!("open-quote")));
        }
        self.work.play(written)?;
        self.made.push(written.into());
        Ok(())
    }

    /// The one that the lab itself would make next.
    pub fn own_move(&self) -> Option<String> {
        self.work.allowed(&mut |_| 0)
    }

    pub fn progress(&self) -> Progress {
        let finished = self.work.is_finished();
        let reason = match &self.refused {
            Some((_, slip)) => {
                list::sentences([slip.name.map(Message::from).unwrap_or_default(), slip.sentence.clone()])
            }
            None if finished => message!("finished"),
            None => self.work.prompt(""),
        };
        Progress {
            done: self.made.len(),
            finished,
            first_wrong: self.refused.as_ref().map(|_| self.made.len() + 1),
            reason: reason.text(),
        }
    }
}

pub fn typed_moves(params: &Params) -> Result<String, InputError> {
    if params.size(MOVES) > SIZE_LIMIT {
        let refusal = InputError::new(MOVES, message!("too-many-moves", limit = grouped(SIZE_LIMIT)));
        return Err(refusal.with_fix(label!("fix-start-again"), &[(MOVES, "")]));
    }
    Ok(params.text(MOVES)?.unwrap_or_default().into_owned())
}

impl From<Unworkable> for Message {
    fn from(cause: Unworkable) -> Self {
        match cause {
            Unworkable::NoWorking => message!("no-working"),
            Unworkable::TooLarge => message!("too-large", most = MOST_MOVES),
        }
    }
}
