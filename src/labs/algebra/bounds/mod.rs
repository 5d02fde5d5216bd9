//! The bounds on the size of a code, worked out, and what they say of one length, dimension and distance.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Output, Scene, Steps};
use kit::{InputError, Params, label};

mod by_hand;
mod input;
mod practice;
mod report;
mod scene;
#[cfg(test)]
mod tests;

pub use input::Input;
pub use report::Report;

pub static LAB: AnyLab = AnyLab::of::<Bounds>();

pub struct Bounds;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-golay"), "n=23&d=7&k=12"),
        (label!("example-forbidden"), "n=10&d=5&k=5"),
        (label!("example-gap"), "n=18&d=6&k=9"),
        (label!("example-plotkin"), "n=12&d=8"),
        (label!("example-varshamov"), "n=13&d=5&k=4"),
        (label!("example-singleton"), "n=7&d=5&k=3&q=8"),
        (label!("example-long"), "n=255&d=33"),
    ],
    view: &[],
    about: include_str!("text/en.md"),
};

impl Lab for Bounds {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "bounds";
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
        Some(scene::steps(input, report, view))
    }

    fn scene(input: &Input, report: &Report, view: &View) -> Scene {
        scene::scene(input, report, view)
    }

    fn outputs(_input: &Input, report: &Report) -> Vec<Output> {
        report::outputs(report)
    }
}
