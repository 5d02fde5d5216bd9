//! The `fano` lab: a code made by cutting the sorted list into parts of nearly equal weight.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Output, Scene, Steps};
use kit::{InputError, Params, label};

use crate::common::{self, cards};
use input::Input;
use report::Report;

mod by_hand;
mod input;
mod practice;
mod report;
mod scene;

pub static LAB: AnyLab = AnyLab::of::<Fano>();

pub struct Fano;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-six-symbols"), "source=0.3, 0.25, 0.15, 0.12, 0.1, 0.08"),
        (label!("example-where-fano-loses-to-huffman"), "source=0.4, 0.15, 0.15, 0.15, 0.15"),
        (label!("example-two-equal-cuts"), "source=0.4, 0.2, 0.2, 0.1, 0.1&split=late"),
        (label!("example-perfect-halves-reach-the-entropy"), "source=1/4, 1/4, 1/8, 1/8, 1/8, 1/16, 1/16"),
        (label!("example-three-digits-three-parts"), "source=0.3, 0.2, 0.15, 0.12, 0.1, 0.08, 0.05&radix=3"),
        (label!("example-counting-a-text"), "text=abracadabra"),
        (label!("example-triples-beat-single-letters"), "source=0.9, 0.1&order=3"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Fano {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "fano";
    const LESSON: &Lesson = &LESSON;
    const EXERCISE: Option<Exercise<Input, Report>> = Some(practice::EXERCISE);

    fn fields(params: &Params) -> Vec<Field> {
        input::fields(params)
    }

    fn is_costly(params: &Params) -> bool {
        common::input::is_costly(params)
    }

    fn read(params: &Params) -> Result<Input, InputError> {
        input::read(params)
    }

    fn run(input: &Input) -> Result<Report, InputError> {
        report::run(input)
    }

    fn steps(_input: &Input, report: &Report, view: &View) -> Option<Steps> {
        Some(scene::steps(report, view))
    }

    fn scene(_input: &Input, report: &Report, view: &View) -> Scene {
        scene::scene(report, view)
    }

    fn outputs(_input: &Input, report: &Report) -> Vec<Output> {
        cards::outputs(&report.code)
    }
}
