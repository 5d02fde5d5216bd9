//! Any block code, and one word decoded to the nearest codeword.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Output, Scene};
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

pub static LAB: AnyLab = AnyLab::of::<Block>();

pub struct Block;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-three-copies-outvote-one-error"), "code=repetition-3&message=1&flip=2"),
        (label!("example-four-copies-can-tie"), "code=repetition-4&message=1&flip=1,2"),
        (label!("example-parity-sees-one-error-not"), "code=parity-3&message=10&flip=1"),
        (label!("example-parity-misses-two-errors"), "code=parity-5&message=1010&flip=1,2"),
        (label!("example-a-standard-array"), "generator=10110 01011&message=11&flip=4"),
        (label!("example-hammings-code-is-perfect"), "code=hamming-7&message=1011&flip=5"),
        (
            label!("example-three-codewords-not-linear"),
            "codewords=00000000 11111000 00011111&message=01&flip=2,7",
        ),
        (
            label!("example-golay-repairs-three-errors"),
            "generator=10101110001100000000000 01010111000110000000000 00101011100011000000000 \
             00010101110001100000000 00001010111000110000000 00000101011100011000000 00000010101110001100000 \
             00000001010111000110000 00000000101011100011000 00000000010101110001100 00000000001010111000110 \
             00000000000101011100011&message=101100111000&flip=2,11,19",
        ),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Block {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "block";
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

    fn scene(_input: &Input, report: &Report, view: &View) -> Scene {
        scene::scene(report, view)
    }

    fn outputs(input: &Input, report: &Report) -> Vec<Output> {
        outputs::outputs(input, report)
    }
}
