//! The `quantise` lab.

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

pub static LAB: AnyLab = AnyLab::of::<Quantise>();

pub struct Quantise;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-three-bits-band-the-sky"), "picture=landscape&bits=3"),
        (label!("example-the-staircase"), "samples=0 63 64 100 150 191 210 255&bits=2"),
        (label!("example-a-palette-spends-bits-better"), "picture=landscape&reduce=palette&colours=64"),
        (label!("example-the-eye-forgives-colour"), "picture=planet&reduce=apart&luma=8&chroma=8&block=8"),
        (label!("example-jpeg-drops-fine-detail"), "picture=planet&method=jpeg&quality=25&pixel=300,340"),
        (
            label!("example-an-edge-from-cosines"),
            "method=jpeg&samples=45 45 46 49 60 99 161 200;45 45 47 54 79 137 189 209;45 46 50 65 111 172 203 212;46 48 57 88 149 195 210 214;46 51 71 123 181 206 213 215;49 60 99 161 200 211 214 215;54 79 137 189 209 214 215 215;65 111 172 203 212 214 215 215",
        ),
        (label!("example-four-bits-hiss"), "sound=melody&bits=4"),
        (label!("example-nothing-above-7-khz"), "sound=bells&split=bands&bands=8,8,8,8,8,0"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Quantise {
    type Input = input::Input;
    type Report = report::Report;

    const NAME: &str = "quantise";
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
