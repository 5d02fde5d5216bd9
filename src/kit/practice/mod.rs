//! Practice: a lab's input set as a problem, with the working hidden until it is asked for.
//!
//! It wraps any lab that has an [exercise](crate::exercise), and knows it only by that and by its steps.

use crate::by_hand::{self, Attempt, Progress, Start, typed_moves};
use crate::exercise::{ANSWER, ASK, AnyExercise, Difficulty, Solved};
use crate::input::text::trim;
use crate::moves::MOVES;
use crate::scene::{Action, Working};
use crate::{Blame, InputError, Params};

mod conventions;
mod fresh;
mod hints;
mod page;
mod parts;
mod playing;
mod verdict;

use page::{NoProblem, Page};

/// 1 hides the working.
pub const PRACTISE: &str = "practise";
/// The answer as it stood when Check was pressed. A verdict is shown only while it still stands so.
const CHECKED: &str = "checked";
/// How many hints are uncovered.
const HINTS: &str = "hints";
/// The seed of the last problem drawn.
pub const PROBLEM: &str = "problem";
/// The fingerprint of its inputs, which no longer fits once they are typed over. A shared link keeps it.
const DRAWN: &str = "drawn";

/// The view state of every lab that has questions.
pub const VIEW: [&str; 18] = {
    let [slips, hints, lit, part] = by_hand::VIEW;
    let [a, b, c, d, e, f, g, h] = parts::ANSWERS;
    [PRACTISE, CHECKED, HINTS, PROBLEM, DRAWN, slips, hints, lit, part, parts::PARTS, a, b, c, d, e, f, g, h]
};

/// A run that can be drawn, asked about and worked by hand.
pub(crate) trait Practised: Working + Solved {
    fn by_hand(&self, ask: &'static str) -> Start<'_>;
}

/// Draws the problem in place of `working` where the link asks for it, and any answer's marking above it otherwise.
pub(crate) fn wrap(
    exercise: AnyExercise,
    params: &Params,
    run: Box<dyn Practised>,
) -> Result<Box<dyn Working>, InputError> {
    typed_moves(params)?;
    let mut params = params.clone();
    // The question of an earlier input gives way to this one's default.
    if exercise.question(&params).is_err() {
        params.remove(ASK);
    }
    Ok(match exercise.question(&params) {
        Ok(question) => Box::new(Page::new(exercise, params, question, run)),
        Err(_) => Box::new(NoProblem { exercise, run }),
    })
}

/// How far `moves` has come, if it is given. An empty list is refused by no input.
pub(crate) fn progress(
    exercise: &AnyExercise,
    params: &Params,
    run: &dyn Practised,
) -> Result<Option<Progress>, InputError> {
    if !params.has(MOVES) {
        return Ok(None);
    }
    let list = typed_moves(params)?;
    let question = exercise.question(params).map_err(|error| InputError::new(MOVES, error.message));
    match question.and_then(|question| run.by_hand(question.name).blame(MOVES)) {
        Ok(work) => Ok(Some(Attempt::new(work, &list).progress())),
        Err(_) if trim(&list).is_empty() => Ok(None),
        Err(error) => Err(error),
    }
}

/// Whether the page for these needs more than [`crate::lab::AnyLab::unpractised`]. `www/start.js` has the same rule.
pub fn is_wanted(params: &Params) -> bool {
    is_on(params) || params.size(ANSWER) + params.size(MOVES) > 0
}

pub fn is_on(params: &Params) -> bool {
    trim(params.typed(PRACTISE)) == "1"
}

/// Hides the working. New problems follow on from `seed`.
pub fn start(seed: u32) -> Action {
    Action::set(PRACTISE, 1).and(Action::set(PROBLEM, seed)).and(Action::remove("step"))
}

/// The problem that practice opens on, in place of an input that sets none, such as a picture. A file is left alone.
pub(crate) fn opening(exercise: &AnyExercise, params: &Params) -> Action {
    let needs_one = params.size("data") == 0 && exercise.questions(params).is_empty();
    if needs_one {
        fresh::next(exercise, params, Difficulty::Easy).unwrap_or_default()
    } else {
        Action::default()
    }
}

/// The seed stays, so that new problems go on from where they were. So do the moves, which alone would mean practice.
pub fn stop(params: &Params) -> Action {
    let off = if params.size(MOVES) > 0 { Action::set(PRACTISE, 0) } else { Action::remove(PRACTISE) };
    off.and(Action::remove_all([HINTS, CHECKED]))
}

/// Asks for a verdict on the answer as it stands.
pub fn check(params: &Params) -> Action {
    Action::set(CHECKED, params.typed(ANSWER))
}

/// Whether a parameter is part of one person's attempt, which a shared problem leaves behind. The moves go along.
pub fn is_attempt(name: &str) -> bool {
    [ANSWER, CHECKED, HINTS, "step"].contains(&name)
        || by_hand::VIEW.contains(&name)
        || parts::ANSWERS.contains(&name)
}
