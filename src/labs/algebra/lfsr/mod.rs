//! A linear feedback shift register: its stream, its cycles, and the attack that finds it from its stream.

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
mod rule;
mod scene;
#[cfg(test)]
mod tests;

pub use input::Input;
pub use report::Report;

pub static LAB: AnyLab = AnyLab::of::<Lfsr>();

pub struct Lfsr;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-longest"), "polynomial=x^4%2Bx%2B1&state=1000"),
        (label!("example-cycles"), "polynomial=x^4%2Bx^3%2Bx^2%2Bx%2B1&state=0001"),
        (label!("example-reducible"), "polynomial=x^4%2Bx^2%2Bx%2B1&state=1011"),
        (label!("example-cipher"), "polynomial=x^5%2Bx^2%2B1&state=10110&message=0100100001101001"),
        (label!("example-attack"), "sequence=0001001101011"),
        (label!("example-plaintext"), "ciphertext=1111101110001010&plaintext=0100100001"),
        (label!("example-ternary"), "polynomial=x^2%2Bx%2B2&q=3&state=01"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Lfsr {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "lfsr";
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
        report::outputs(input, report)
    }
}
