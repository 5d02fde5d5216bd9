//! The `capacity` lab: the most information that a channel can carry.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Action, Output, Scene, Steps};
use kit::{InputError, Params, label};

use input::Input;
use report::Report;

mod by_hand;
mod input;
mod practice;
mod report;
mod scene;
#[cfg(test)]
mod tests;

pub static LAB: AnyLab = AnyLab::of::<Capacity>();

pub struct Capacity;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-lopsided"), "matrix=0.98 0.02; 0.45 0.55"),
        (label!("example-bsc"), "channel=bsc&p=0.1"),
        (label!("example-bec"), "channel=bec&p=0.3"),
        (label!("example-z"), "channel=z&p=0.5"),
        (label!("example-symmetric"), "matrix=1/2 1/3 1/6; 1/6 1/2 1/3; 1/3 1/6 1/2"),
        (label!("example-unused"), "matrix=0.8 0.1 0.1; 0.4 0.4 0.2; 0 0.3 0.7"),
        (label!("example-cascade"), "channel=bsc&p=0.1&then=0.8 0.2; 0.2 0.8"),
        (label!("example-band"), "bandwidth=3000&snr=30 dB"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Capacity {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "capacity";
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

    fn steps(input: &Input, report: &Report, view: &View) -> Option<Steps> {
        Some(scene::steps(input, report, view))
    }

    fn scene(input: &Input, report: &Report, view: &View) -> Scene {
        scene::scene(input, report, view)
    }

    fn revise(params: &Params, place: &str, value: &str) -> Action {
        input::revise(params, place, value).unwrap_or_default()
    }

    fn outputs(_input: &Input, report: &Report) -> Vec<Output> {
        scene::outputs(report)
    }
}
