//! The `shannon` lab: a code whose lengths are the symbols' information, rounded up.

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

pub static LAB: AnyLab = AnyLab::of::<Shannon>();

pub struct Shannon;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-four-letters"), "source=0.4, 0.3, 0.2, 0.1"),
        (label!("example-words-from-running-sums"), "source=0.35, 0.25, 0.2, 0.15, 0.05&assign=cumulative"),
        (label!("example-powers-of-2-waste-nothing"), "source=1/2, 1/4, 1/8, 1/16, 1/16"),
        (label!("example-a-rare-symbol-wastes-digits"), "source=0.97, 0.03"),
        (label!("example-three-code-digits"), "source=0.4, 0.2, 0.2, 0.1, 0.1&radix=3"),
        (label!("example-triples-beat-single-letters"), "source=0.9, 0.1&order=3"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Shannon {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "shannon";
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
