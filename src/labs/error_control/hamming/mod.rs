//! One word of a Hamming code: encoded, damaged and decoded.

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
mod stages;
#[cfg(test)]
mod tests;

pub use input::Input;
pub use report::Report;

pub static LAB: AnyLab = AnyLab::of::<Hamming>();

pub struct Hamming;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-one-error-is-found"), "message=1011&flip=5"),
        (label!("example-encode-step-by-step"), "message=1011&step=0"),
        (label!("example-two-errors-fool-hamming"), "message=1000&layout=circles&flip=4,7"),
        (label!("example-an-eighth-bit-catches-them"), "message=1000&layout=circles&flip=4,7&extended=1"),
        (label!("example-so-does-only-detecting"), "message=1000&layout=circles&flip=4,7&decoder=detect"),
        (label!("example-three-errors-go-unseen"), "message=1000&layout=circles&flip=1,5,7"),
        (label!("example-decode-a-received-word"), "received=0110001"),
        (label!("example-numbered-from-the-right"), "message=1011&layout=mirrored&flip=6"),
        (label!("example-a-cyclic-code"), "message=1011&layout=cyclic&flip=3"),
        (label!("example-sixteen-bits-in-a-square"), "message=10110011101&extended=1&flip=10"),
        (label!("example-a-syndrome-past-the-end"), "message=1001000&flip=4,8"),
        (
            label!("example-six-checks-search-63-bits"),
            "message=101100111000111100001111100000111111000000101101001011010&flip=43",
        ),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Hamming {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "hamming";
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

    fn outputs(input: &Input, report: &Report) -> Vec<Output> {
        outputs::outputs(input, report)
    }
}
