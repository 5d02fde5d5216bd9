//! The `prufer` lab.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Output, Scene, Steps};
use kit::{InputError, Params, label};

mod by_hand;
mod input;
mod outputs;
mod practice;
mod report;
mod scene;
#[cfg(test)]
mod tests;
mod timeline;

pub static LAB: AnyLab = AnyLab::of::<Prufer>();

pub struct Prufer;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-from-tree-to-sequence"), "edges=1-2 1-7 1-8 2-6 3-5 4-5 5-6 5-9"),
        (label!("example-from-sequence-to-tree"), "sequence=4 7 4 1 7 2"),
        (label!("example-a-star-repeats-its-centre"), "edges=1-3 2-3 3-4 3-5 3-6 3-7"),
        (label!("example-a-path-repeats-nothing"), "sequence=5 2 6 1 4"),
        (label!("example-all-16-trees-on-4"), "sequence=2 3"),
        (label!("example-100-000-vertices-at-random"), "vertices=100000"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Prufer {
    type Input = input::Input;
    type Report = report::Report;

    const NAME: &str = "prufer";
    const LESSON: &Lesson = &LESSON;
    const EXERCISE: Option<Exercise<Self::Input, Self::Report>> = Some(practice::EXERCISE);

    fn fields(params: &Params) -> Vec<Field> {
        input::fields(params)
    }

    fn is_costly(params: &Params) -> bool {
        input::is_costly(params)
    }

    fn read(params: &Params) -> Result<Self::Input, InputError> {
        input::read(params)
    }

    fn run(input: &Self::Input) -> Result<Self::Report, InputError> {
        report::run(input)
    }

    fn steps(_input: &Self::Input, report: &Self::Report, view: &View) -> Option<Steps> {
        Some(scene::steps(report, view))
    }

    fn scene(_input: &Self::Input, report: &Self::Report, view: &View) -> Scene {
        scene::scene(report, view)
    }

    fn outputs(_input: &Self::Input, report: &Self::Report) -> Vec<Output> {
        outputs::outputs(report)
    }
}
