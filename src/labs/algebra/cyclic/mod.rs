//! Cyclic and BCH codes: the factors of x^n − 1, the shift register, and the repair.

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
mod stages;
#[cfg(test)]
mod tests;

pub use input::Input;
pub use report::Report;

pub static LAB: AnyLab = AnyLab::of::<Cyclic>();

pub struct Cyclic;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-hamming"), "n=7&polynomial=x^3%2Bx%2B1&message=1101&flip=3"),
        (label!("example-bch"), "n=15&t=2&message=1011001&flip=2,10"),
        (label!("example-peterson"), "n=15&t=3&method=peterson&received=001000000001010"),
        (label!("example-factors"), "n=15"),
        (
            label!("example-product"),
            "n=7&polynomial=1%2Bx^2%2Bx^3&order=low&systematic=0&message=1011&flip=6",
        ),
        (label!("example-ternary"), "n=11&q=3&polynomial=x^5%2Bx^4%2B2x^3%2Bx^2%2B2&message=201102&flip=2,7"),
        (label!("example-containing"), "n=9&contains=011011011"),
        (label!("example-repeated"), "n=6&q=3&polynomial=(x-1)^2(x%2B1)&message=120&flip=4"),
        (label!("example-too-many"), "n=15&t=2&message=1011001&flip=1,2,3"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Cyclic {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "cyclic";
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
