//! A lab's input as an exercise: its questions, their keys, its statement, its hints and its working on paper.
//!
//! A lab declares one [`Exercise`], over its own typed input and report. Marking, practice and sheets see it as
//! an [`AnyExercise`], and so know no algorithm: they find another convention by running the lab under it.

use std::ops::Range;

use crate::by_hand::Start;
use crate::form::Field;
use crate::key::Key;
use crate::prose::Prose;
use crate::scene::CardId;
use crate::{InputError, Params};

mod draw;
mod generator;
mod parts;
mod posed;
mod question;
mod quotation;
pub mod vocabulary;

pub use crate::words::joined;
pub use draw::{DIFFICULTY, Difficulty};
pub use draw::{Draw, distinct, mixed, require};
pub use generator::{Convention, Generator};
pub use parts::{GIVEN, InParts, MOST_PARTS, Parts};
pub use posed::{Posed, Solved};
pub use question::{ANSWER, ASK, Question, fields_with_questions, those};
pub use quotation::Quotation;

/// A lab's input, worked, and the name of the question that is asked of it.
pub struct Problem<'a, Input, Report> {
    pub input: &'a Input,
    pub report: &'a Report,
    pub ask: &'static str,
}

/// `None` if the lab's result lacks what is asked for.
pub type Keyed = Result<Option<Key>, InputError>;

pub struct Exercise<Input, Report> {
    /// Those that suit the form as it stands, the default first. Like the fields, they come before any reading.
    pub questions: fn(&Params) -> Vec<Question>,
    /// The questions that a problem in parts asks together.
    pub parts: &'static [Parts],
    /// The fields in which books differ.
    pub conventions: &'static [&'static str],
    /// For such a field with too many values to try them all: those that the answer makes worth trying.
    pub values_to_try: fn(&Params, &str) -> Option<Vec<String>>,
    pub generator: Generator,
    pub key: fn(&Problem<Input, Report>) -> Keyed,
    /// What is given, what is wanted, and every convention that the answer depends on. It never holds the answer.
    pub statement: fn(&Problem<Input, Report>) -> Prose,
    /// Given the last step: those that lead towards the answer, without the one that completes it.
    pub hints: fn(&Problem<Input, Report>, usize) -> Range<usize>,
    /// Whether step k finds the answer's item k, so that a slip can be shown at its step.
    pub finds_an_item_a_step: fn(&Problem<Input, Report>) -> bool,
    /// The solution on a sheet.
    pub working: fn(&Problem<Input, Report>) -> Vec<Part>,
    /// The start of the working that the student does move by move.
    pub by_hand: for<'a> fn(&Problem<'a, Input, Report>) -> Start<'a>,
}

/// An [`Exercise`] without its types. It reaches no scene.
#[derive(Clone, Copy)]
pub struct AnyExercise {
    pub lab: &'static str,
    /// The lab's own, without `ask` and `answer`.
    pub fields: fn(&Params) -> Vec<Field>,
    pub(crate) questions: fn(&Params) -> Vec<Question>,
    pub parts: &'static [Parts],
    pub conventions: &'static [&'static str],
    pub(crate) values_to_try: fn(&Params, &str) -> Option<Vec<String>>,
    pub generator: Generator,
    pub solve: fn(&Params) -> Result<Box<dyn Solved>, InputError>,
}

/// Where a piece of a printed solution comes from.
#[derive(Clone)]
pub enum Part {
    /// A card's tables and strips.
    Tables(CardId),
    /// Those, and its sentences too.
    Card(CardId),
    /// The same, as the card stands at a step.
    CardAt(usize, CardId),
    /// The sentence of every step.
    Steps,
    /// Those of the first step named, the last, and all between.
    StepsFrom(usize, usize),
    LastStep,
    /// What the marks in a table mean, which on the page its card's heading says.
    Legend(Prose),
    /// A line that the lab's page does not spell out.
    Reason(Prose),
}

/// The hints of a lab whose last step only sums up or signs off.
pub fn before_the_summary(last: usize) -> Range<usize> {
    0..last.saturating_sub(1)
}
