//! The one trait that ties a lab together, and the form in which the frame holds any lab.

use serde::Serialize;

use crate::exercise::Exercise;
use crate::form::Field;
use crate::lesson::{Lesson, View};
use crate::scene::{Action, Output, Scene, Steps};
use crate::typescript::Declared;
use crate::{InputError, Params};

mod any;
mod run;

pub use crate::scene::Working;
pub use any::AnyLab;
pub use run::{Marked, marked, report};

/// A pure function from a link to a result, and from that to a scene.
pub trait Lab: Sized + 'static {
    /// The parameters, read once and typed.
    type Input: 'static;
    /// What it serialises is kept for good, so what only the page needs goes in a skipped field.
    /// The manual repeats the comments on the other fields: see [`crate::typescript`].
    type Report: Serialize + Declared + 'static;

    /// In a link.
    const NAME: &str;
    const LESSON: &Lesson;
    /// Its questions and problems, if it can be worked by hand.
    const EXERCISE: Option<Exercise<Self::Input, Self::Report>> = None;

    /// Its parameters, as the form shows them for these values, which may be unreadable.
    fn fields(params: &Params) -> Vec<Field>;

    /// Whether reading, running or drawing it could take longer than a keystroke. This must itself be quick.
    fn is_costly(params: &Params) -> bool;

    fn read(params: &Params) -> Result<Self::Input, InputError>;

    /// It may refuse what only the working shows to be impossible or too large.
    fn run(input: &Self::Input) -> Result<Self::Report, InputError>;

    /// As much of [`Self::run`] as the page waits for, leaving the rest to [`Self::job`].
    fn start(input: &Self::Input) -> Result<Self::Report, InputError> {
        Self::run(input)
    }

    /// Does one of a scene's [`Scene::jobs`].
    fn job(_input: &Self::Input, _number: u64) -> Vec<u64> {
        Vec::new()
    }

    /// The step that the view asks for. Hints and exports ask for many, so it draws nothing.
    fn steps(_input: &Self::Input, _report: &Self::Report, _view: &View) -> Option<Steps> {
        None
    }

    /// The cards. The frame adds the steps and the outputs.
    fn scene(input: &Self::Input, report: &Self::Report, view: &View) -> Scene;

    /// The changes that put `value` at a place in the input, where a grip was moved or a cell typed in.
    fn revise(_params: &Params, _place: &str, _value: &str) -> Action {
        Action::default()
    }

    fn outputs(_input: &Self::Input, _report: &Self::Report) -> Vec<Output> {
        Vec::new()
    }
}
