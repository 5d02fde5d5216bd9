//! Check digits: a number is checked or completed, and typos are tried on it.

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

pub use input::Input;
pub use report::Report;

pub static LAB: AnyLab = AnyLab::of::<CheckDigit>();

pub struct CheckDigit;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-a-books-barcode"), "scheme=isbn&number=978-1-234-56789-7"),
        (label!("example-isbn-10-catches-a-swap"), "scheme=isbn&number=9986-19-183-1&typo=5:9,6:1"),
        (label!("example-ten-is-written-x"), "scheme=isbn&number=1-23456-789&mode=compute"),
        (label!("example-a-smudged-digit-is-restored"), "scheme=isbn&number=9986-19-1?3-1"),
        (label!("example-two-smudges-are-too-many"), "scheme=ean&number=47712?45278?7"),
        (label!("example-ean-misses-2-and-7"), "scheme=ean&number=4771234527897&typo=9:7,10:2"),
        (label!("example-a-short-upc-is-no"), "scheme=ean&number=06543217"),
        (label!("example-luhn-misses-09-for-90"), "scheme=luhn&number=2468 1090 1354&typo=7:0,8:9"),
        (label!("example-a-personal-codes-second-weights"), "scheme=lt-person&number=10101010056"),
        (label!("example-valid-but-born-on-30"), "scheme=lt-person&number=2840230001&mode=compute"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for CheckDigit {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "checkdigit";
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
        Ok(report::run(input))
    }

    fn steps(input: &Input, report: &Report, view: &View) -> Option<Steps> {
        Some(scene::steps(input, report, view))
    }

    fn scene(input: &Input, report: &Report, view: &View) -> Scene {
        scene::scene(input, report, view)
    }

    fn outputs(_input: &Input, report: &Report) -> Vec<Output> {
        outputs::outputs(report)
    }
}
