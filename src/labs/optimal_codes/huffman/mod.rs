//! The `huffman` lab: the shortest code, made by merging the lightest entries.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Output, Scene, Steps};
use kit::{InputError, Params, label};

use input::Input;
use report::Report;

mod by_hand;
mod file;
mod input;
mod outputs;
mod practice;
mod report;
mod scene;
#[cfg(test)]
mod tests;

pub static LAB: AnyLab = AnyLab::of::<Huffman>();

pub struct Huffman;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-four-letters"), "source=A=0.4, B=0.3, C=0.2, D=0.1"),
        (label!("example-where-fano-loses"), "source=0.35 0.17 0.17 0.16 0.15"),
        (label!("example-ternary-merges-2-first"), "source=0.4 0.2 0.2 0.1 0.05 0.05&radix=3"),
        (label!("example-ties-change-the-lengths"), "source=0.4 0.2 0.2 0.1 0.1&ties=above"),
        (label!("example-pairs-beat-single-letters"), "source=0.9 0.1&order=2"),
        (label!("example-counted-by-the-block"), "source=1/2 1/3 1/6&order=2&per=block"),
        (label!("example-a-text-in-23-bits"), "text=abracadabra"),
        (label!("example-a-file-and-its-table"), "mode=decode&data=CWH%01%0B%04abcdr%01%03%03%03%03r59"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Huffman {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "huffman";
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

    fn steps(_input: &Input, report: &Report, view: &View) -> Option<Steps> {
        scene::steps(report, view)
    }

    fn scene(_input: &Input, report: &Report, view: &View) -> Scene {
        scene::scene(report, view)
    }

    fn outputs(input: &Input, report: &Report) -> Vec<Output> {
        outputs::outputs(input, report)
    }
}
