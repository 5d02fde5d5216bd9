//! The `entropy` lab: the information in a symbol, and its mean as an area.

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

pub static LAB: AnyLab = AnyLab::of::<Entropy>();

pub struct Entropy;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-four-letters"), "source=0.4, 0.3, 0.2, 0.1"),
        (label!("example-halving"), "source=1/2, 1/4, 1/8, 1/8"),
        (label!("example-coin"), "source=0.9, 0.1"),
        (label!("example-text"), "text=abracadabra"),
        (label!("example-event"), "source=1/6, 1/6, 1/6, 1/6, 1/6, 1/6&event=B, D, F"),
        (label!("example-rate"), "source=16 x 1/32, 112 x 1/224&symbol_rate=1000"),
        (label!("example-wrong-model"), "source=0.6, 0.25, 0.1, 0.05&against=0.2, 0.2, 0.3, 0.3"),
        (label!("example-ruled-out"), "source=0.5, 0.3, 0.2&against=0.5, 0.5, 0"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Entropy {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "entropy";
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

    fn outputs(_input: &Input, report: &Report) -> Vec<Output> {
        scene::outputs(report)
    }
}
