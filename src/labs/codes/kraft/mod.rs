//! The `kraft` lab: whether a prefix code with given lengths exists, and the first that does.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Output, Scene, Steps};
use kit::{InputError, Params, label};

use input::Input;
use report::Report;

mod by_hand;
mod input;
mod outputs;
mod practice;
mod report;
mod scene;
#[cfg(test)]
mod tests;

pub static LAB: AnyLab = AnyLab::of::<Kraft>();

pub struct Kraft;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-room-to-spare"), "lengths=2, 2, 3, 3, 4"),
        (label!("example-a-full-tree-in-any"), "lengths=3, 1, 3, 2"),
        (label!("example-one-word-too-many"), "lengths=1, 2, 3, 3, 3"),
        (label!("example-three-digits"), "lengths=1, 1, 2, 2, 3, 3, 3&radix=3"),
        (label!("example-over-1-by-a-hair"), "lengths=1, 1, 60"),
        (label!("example-halving-never-fills-it"), "lengths=1, 2, 3, 4, 5, 6, 7, 8"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Kraft {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "kraft";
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

    fn steps(_input: &Input, report: &Report, view: &View) -> Option<Steps> {
        Some(scene::steps(report, view))
    }

    fn scene(_input: &Input, report: &Report, view: &View) -> Scene {
        scene::scene(report, view)
    }

    fn outputs(_input: &Input, report: &Report) -> Vec<Output> {
        outputs::outputs(report)
    }
}
