//! Arithmetic with remainders: powers, inverses, logarithms, congruences and factors.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Output, Scene, Steps};
use kit::{InputError, Params, label};

mod arithmetic;
mod by_hand;
mod input;
mod practice;
mod report;
mod scene;
#[cfg(test)]
mod tests;

pub use input::Input;
pub use report::Report;

pub static LAB: AnyLab = AnyLab::of::<Modular>();

pub struct Modular;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-power"), "expression=7^100&modulus=13"),
        (label!("example-inverse"), "expression=1/7&modulus=26"),
        (label!("example-sum"), "expression=(9%2B8)*5&modulus=12"),
        (label!("example-logarithm"), "base=2&target=9&modulus=11"),
        (label!("example-giant-steps"), "base=5&target=1000&modulus=2017"),
        (label!("example-remainders"), "congruences=2 mod 3, 3 mod 5, 2 mod 7"),
        (label!("example-common-factor"), "congruences=3 mod 4, 5 mod 6"),
        (label!("example-factors"), "number=360"),
        (label!("example-units"), "number=20"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Modular {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "modular";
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
