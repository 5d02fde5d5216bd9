//! The `classic` lab: writes or reads a message in ASCII, UTF-8, Morse, torches or a digit code.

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
mod typing;

pub static LAB: AnyLab = AnyLab::of::<Classic>();

pub struct Classic;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-morse-needs-its-pauses"), "code=morse&text=SOS help"),
        (label!("example-ascii-c-is-one-bit"), "code=ascii&text=Code&flip=2"),
        (label!("example-utf-8-finds-its-feet"), "code=utf8&text=až€🙂!&flip=26"),
        (label!("example-letters-in-fire"), "code=torch&text=νίκη"),
        (label!("example-bcd-jumps-at-8"), "code=bcd&text=5678"),
        (label!("example-gray-never-jumps"), "code=gray&text=5678"),
        (label!("example-two-of-five-sees-a"), "code=two-of-five&text=1948&flip=8"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Classic {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "classic";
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

    fn outputs(input: &Input, report: &Report) -> Vec<Output> {
        outputs::outputs(input, report)
    }
}
