//! The `predict` lab.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Output, Scene, Steps};
use kit::{InputError, Params, label};

mod by_hand;
mod formula;
mod input;
mod outputs;
mod practice;
mod report;
mod scene;
#[cfg(test)]
mod tests;

pub static LAB: AnyLab = AnyLab::of::<Predict>();

pub struct Predict;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-a-space-probes-picture"), "picture=planet&predictor=7&at=300,336"),
        (
            label!("example-step-by-step"),
            "samples=100 102 104 107; 101 103 106 180; 103 105 178 182&predictor=4&step=6",
        ),
        (label!("example-signed-samples-starting-from-0"), "samples=0 4 7 5 1 -3 -6 -4&first_guess=0"),
        (label!("example-only-edges-are-left"), "picture=landscape&predictor=4&at=169,385"),
        (label!("example-stripes-suit-one-predictor"), "picture=chart&predictor=2&at=200,301"),
        (label!("example-static-cannot-be-guessed"), "picture=static"),
        (label!("example-hear-the-residuals"), "sound=melody"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Predict {
    type Input = input::Input;
    type Report = report::Report;

    const NAME: &str = "predict";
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
        Ok(report::run(input))
    }

    fn steps(_input: &Self::Input, report: &Self::Report, view: &View) -> Option<Steps> {
        scene::steps(report, view)
    }

    fn scene(_input: &Self::Input, report: &Self::Report, view: &View) -> Scene {
        scene::scene(report, view)
    }

    fn outputs(_input: &Self::Input, report: &Self::Report) -> Vec<Output> {
        outputs::outputs(report)
    }
}
