//! Cyclic redundancy checks: a long division by hand, or a real protocol's checksum of some bytes.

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

pub static LAB: AnyLab = AnyLab::of::<Crc>();

pub struct Crc;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-long-division"), "message=1101011&polynomial=x^3%2Bx%2B1"),
        (label!("example-a-burst-is-caught"), "message=10110010&polynomial=10011&flip=4-7"),
        (label!("example-a-burst-slips-through"), "message=10110010&polynomial=10011&flip=3,6,7"),
        (label!("example-parity-is-a-crc"), "message=1011001&polynomial=x%2B1&flip=3"),
        (label!("example-check-a-word-that-arrived"), "received=1100101001010&polynomial=x^4%2Bx%2B1"),
        (label!("example-lowest-power-first"), "message=1011&polynomial=1%2Bx%2Bx^3&order=low"),
        (label!("example-crc-32-as-in-zip"), "text=123456789&preset=crc-32"),
        (label!("example-a-register-of-one-byte"), "text=Hi!&preset=crc-8-smbus"),
        (label!("example-a-modbus-frame-in-hex"), "hex=01 03 00 85 00 01&preset=crc-16-modbus"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Crc {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "crc";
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

    fn steps(_input: &Input, report: &Report, view: &View) -> Option<Steps> {
        Some(scene::steps(report, view))
    }

    fn scene(_input: &Input, report: &Report, view: &View) -> Scene {
        scene::scene(report, view)
    }

    fn outputs(_input: &Input, report: &Report) -> Vec<Output> {
        outputs::outputs(report)
    }
}
