//! A finite field: its powers, its tables, its minimal polynomials, and arithmetic in it.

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

pub static LAB: AnyLab = AnyLab::of::<FiniteField>();

pub struct FiniteField;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-product"), "q=16&expression=(x^2%2B1)(x^3%2Bx^2%2B1)"),
        (label!("example-building"), "q=8"),
        (label!("example-inverse"), "q=16&expression=1/(x^3%2Bx)"),
        (label!("example-nine"), "q=9&expression=(2x%2B1)^3 %2B a^5"),
        (label!("example-prime"), "q=7&expression=3/5"),
        (label!("example-imprimitive"), "q=16&modulus=x^4%2Bx^3%2Bx^2%2Bx%2B1"),
        (label!("example-aes"), "q=256&modulus=x^8%2Bx^4%2Bx^3%2Bx%2B1&expression=1/0x53"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for FiniteField {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "field";
    const LESSON: &Lesson = &LESSON;
    const EXERCISE: Option<Exercise<Input, Report>> = Some(practice::EXERCISE);

    fn fields(params: &Params) -> Vec<Field> {
        input::fields(params)
    }

    fn is_costly(_params: &Params) -> bool {
        false
    }

    fn read(params: &Params) -> Result<Input, InputError> {
        input::read(params)
    }

    fn run(input: &Input) -> Result<Report, InputError> {
        report::run(input)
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
