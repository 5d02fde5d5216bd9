//! The `joint` lab: two variables, their entropies and the information that they share.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Action, Output, Scene, Steps};
use kit::{InputError, Params, label};

use input::Input;
use report::Report;

mod by_hand;
mod input;
mod practice;
mod report;
mod scene;
#[cfg(test)]
mod tests;

pub static LAB: AnyLab = AnyLab::of::<Joint>();

pub struct Joint;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-two"), "table=0.35 0.2 0.05; 0.05 0.1 0.25"),
        (label!("example-channel"), "matrix=0.9 0.1; 0.2 0.8&source=0.6, 0.4"),
        (label!("example-independent"), "table=1/12 1/6; 1/4 1/2"),
        (label!("example-lossless"), "table=1/4 1/4 0; 0 0 1/2"),
        (label!("example-priors"), "matrix=0.8 0.2; 0.3 0.7&source=0.9, 0.1"),
        (label!("example-counts"), "table=rain: 18 6; dry: 4 32"),
        (label!("example-zeros"), "table=1/2 1/8 0; 0 0 0; 0 1/8 1/4"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Joint {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "joint";
    const LESSON: &Lesson = &LESSON;
    const EXERCISE: Option<Exercise<Input, Report>> = Some(practice::EXERCISE);

    fn fields(params: &Params) -> Vec<Field> {
        input::fields(params)
    }

    fn is_costly(params: &Params) -> bool {
        input::is_costly(params)
    }

    fn read(params: &Params) -> Result<Input, InputError> {
        input::read(params)
    }

    fn run(input: &Input) -> Result<Report, InputError> {
        Ok(report::run(input))
    }

    fn steps(input: &Input, report: &Report, view: &View) -> Option<Steps> {
        Some(scene::Progress::new(input, report, view).steps())
    }

    fn scene(input: &Input, report: &Report, view: &View) -> Scene {
        scene::scene(input, report, view)
    }

    fn revise(params: &Params, place: &str, value: &str) -> Action {
        input::revise(params, place, value).unwrap_or_default()
    }

    fn outputs(input: &Input, report: &Report) -> Vec<Output> {
        scene::outputs(input, report)
    }
}
