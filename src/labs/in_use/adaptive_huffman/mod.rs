//! The `adaptive-huffman` lab.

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

use input::Input;
use report::Report;

pub static LAB: AnyLab = AnyLab::of::<AdaptiveHuffman>();

pub struct AdaptiveHuffman;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-grows"), "text=bookkeeper"),
        (label!("example-alphabet"), "text=mississippi&alphabet=a-z"),
        (label!("example-overtakes"), "text=abcdddddd&alphabet=abcd"),
        (label!("example-subtree"), "text=abcde&alphabet=abcde"),
        (label!("example-script"), "text=žąsų žąsis"),
        (label!("example-decode"), "received=00100000011111010&alphabet=abcdn"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for AdaptiveHuffman {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "adaptive-huffman";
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

    fn outputs(input: &Input, report: &Report) -> Vec<Output> {
        outputs::outputs(input, report)
    }
}
