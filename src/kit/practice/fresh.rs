//! Drawing another problem, under the conventions in force, and knowing later that it was drawn.

use super::parts::{self, PARTS};
use super::{DRAWN, PRACTISE, PROBLEM};
use crate::exercise::{ANSWER, ASK, AnyExercise, Difficulty, mixed};
use crate::input::text::trim;
use crate::language::Label;
use crate::lesson::View;
use crate::prose::Prose;
use crate::scene::{Action, Button, Card};
use crate::{Params, label, prose, text};

const LEVELS: [(Label, Difficulty); 3] = [
    (label!("easy"), Difficulty::Easy),
    (label!("medium"), Difficulty::Medium),
    (label!("hard"), Difficulty::Hard),
];

/// So many seeds in a row meet every kind of problem that a lab sets.
const KINDS: u64 = 8;

/// `None` for a lab that sets no problems.
pub fn card(exercise: &AnyExercise, view: &View) -> Option<Card> {
    let button = |(label, difficulty)| Some(Button::new(label, next(exercise, view.0, difficulty)?));
    let buttons: Vec<Button> = LEVELS.into_iter().map(button).collect::<Option<_>>()?;
    let note = if exercise.generator.conventions.is_empty() {
        Prose::default()
    } else {
        prose!("in-these-conventions")
    };
    Some(Card::new(text!("new-problem"), note).with(buttons))
}

/// The next problem that is as hard as the one on show, or an easy one after the user's own.
pub fn another(exercise: &AnyExercise, view: &View) -> Option<Action> {
    let drew_it = |&difficulty: &Difficulty| {
        let problem = view.number(PROBLEM).and_then(|seed| exercise.generate(difficulty, seed, view.0));
        problem.is_some_and(|problem| Some(fingerprint(exercise, &problem)) == view.number(DRAWN))
    };
    let difficulty = LEVELS.into_iter().map(|(_, difficulty)| difficulty).find(drew_it);
    next(exercise, view.0, difficulty.unwrap_or(Difficulty::Easy))
}

/// Puts the next problem in place of all that the link holds.
pub fn next(exercise: &AnyExercise, params: &Params, difficulty: Difficulty) -> Option<Action> {
    let seed = View(params).number(PROBLEM).unwrap_or(0).wrapping_add(1);
    let drawn = |offset| {
        let seed = seed.wrapping_add(offset);
        Some((seed, in_the_same_notation(exercise, exercise.generate(difficulty, seed, params)?, params)))
    };
    let present = fingerprint(exercise, params);
    let suits_the_page = |problem: &Params| {
        exercise.question(problem).is_ok_and(|asked| !asked.is_in_the_form)
            && fingerprint(exercise, problem) != present
    };
    let (seed, problem) = (0..KINDS).map_while(drawn).find(|(_, problem)| suits_the_page(problem))?;
    let cleared = Action::remove_all(
        params.iter().map(|(name, _)| name).filter(|name| ![PRACTISE, PARTS].contains(name)),
    );
    let filled = problem.iter().map(|(name, _)| Action::set(name, problem.typed(name)));
    let marks = Action::set(PROBLEM, seed).and(Action::set(DRAWN, fingerprint(exercise, &problem)));
    let parts = exercise.in_parts(&problem, 0).filter(|_| View(params).number(PARTS) > Some(0));
    Some(
        filled
            .fold(cleared, Action::and)
            .and(marks)
            .and(parts.as_ref().map(parts::opening).unwrap_or_default()),
    )
}

/// Adds the conventions that change only how a problem is answered, and so play no part in drawing it.
fn in_the_same_notation(exercise: &AnyExercise, problem: Params, given: &Params) -> Params {
    let is_drawn_by = |name: &str| exercise.generator.convention(name).is_some();
    // Numbers that the problem itself gives are in decimal.
    let gives_numbers = problem.has("codes") || problem.has("pairs");
    let names = exercise.conventions.iter().filter(|&&name| {
        let is_settled = problem.has(name) || is_drawn_by(name) || name == "base" && gives_numbers;
        given.size(name) > 0 && !is_settled
    });
    names.fold(problem.clone(), |problem, name| {
        let kept = problem.clone().with(name, given.typed(name));
        if exercise.solution(&kept).is_ok() { kept } else { problem }
    })
}

/// Whether the problem was drawn here, and has not been typed over.
pub fn is_drawn(exercise: &AnyExercise, view: &View) -> bool {
    view.number(DRAWN).is_some_and(|drawn| drawn == fingerprint(exercise, view.0))
}

/// A number for what is given. It stays the same under another question or convention, and when a shared link
/// spells out the defaults.
pub fn fingerprint(exercise: &AnyExercise, params: &Params) -> u64 {
    /// Far more than a drawn problem has.
    const MOST_BYTES: usize = 1_000;
    let is_given = |name: &str| ![ASK, ANSWER].contains(&name) && !exercise.conventions.contains(&name);
    let fields = (exercise.fields)(params);
    let hashes = fields.iter().filter(|field| is_given(&field.name)).filter_map(|field| {
        let typed = trim(params.typed(&field.name));
        let bytes = field.name.bytes().chain([b'=']).chain(typed.bytes().take(MOST_BYTES));
        (!typed.is_empty() && Some(typed) != field.default.as_deref())
            .then(|| bytes.fold(0, |hash, byte| mixed(hash, byte.into())))
    });
    hashes.fold(0, u64::wrapping_add) % 1_000_000_000
}
