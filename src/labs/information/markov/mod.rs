//! The `markov` lab: a source with a memory, where it settles, and its entropy rate.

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

pub static LAB: AnyLab = AnyLab::of::<Markov>();

pub struct Markov;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-weather"), "matrix=sun: 0.8 0.2 0; cloud: 0.3 0.4 0.3; rain: 0.1 0.3 0.6"),
        (label!("example-two"), "matrix=0.9 0.1; 0.3 0.7&start=0 1&time=3"),
        (label!("example-emits"), "matrix=3/4 1/4; 1/4 3/4&emits=A C; C B"),
        (label!("example-word"), "text=mississippi"),
        (label!("example-babble"), concat!("text=", include_str!("sample.txt"))),
        (label!("example-periodic"), "matrix=0 1 0; 1/2 0 1/2; 0 1 0"),
        (label!("example-classes"), "matrix=1 0 0 0; 1/2 0 1/2 0; 0 1/2 0 1/2; 0 0 0 1&start=B"),
        (label!("example-hidden"), "matrix=0.9 0.1; 0.4 0.6&emits=0 0; 0 1"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Markov {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "markov";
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
        report::run(input)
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

    fn outputs(_input: &Input, report: &Report) -> Vec<Output> {
        scene::outputs(report)
    }
}
