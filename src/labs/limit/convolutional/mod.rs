//! A convolutional code of rate 1/n: its encoder, its free distance, and Viterbi's decoder.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Action, Output, Scene, Steps};
use kit::{InputError, Params, label};

mod by_hand;
mod input;
mod practice;
mod report;
mod scene;
#[cfg(test)]
mod tests;

pub use input::Input;
pub use report::Report;

pub static LAB: AnyLab = AnyLab::of::<Convolutional>();

pub struct Convolutional;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-repaired"), "generators=7,5&message=10110100&flip=3,8,17"),
        (label!("example-received"), "generators=111,101&received=11+10+10+01+01+01+00+11"),
        (label!("example-burst"), "generators=7,5&message=10110100&flip=7,8,9"),
        (
            label!("example-soft"),
            "generators=7,5&message=1011&soft=0.9+1.1+0.4+0.1+0.6+0.1+0.1+0.4+0.1+0.9+1.0+0.8&levels=volts",
        ),
        (label!("example-no-tail"), "generators=111,110&tail=0&received=11+10+11+00+01+10"),
        (
            label!("example-punctured"),
            "generators=1%2BD%2BD^2,+1%2BD^2&puncture=11;+10&message=10110100&flip=5",
        ),
        (label!("example-distance"), "generators=15,17&message="),
        (label!("example-catastrophic"), "generators=110,101&tail=0&message=1111111111&flip=1,2,4"),
        (
            label!("example-thirty"),
            "generators=171,133&message=01010110011011110111100101100001011001110110010101110010001000000111001101100001011110010111001100100000011010000110010101101100011011000110111100100001\
             &flip=4,11,25,26,40,52,59,71,80,93,98,110,123,124,137,149,158,166,181,187,199,212,213,228,240,251,259,274,286,303",
        ),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Convolutional {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "convolutional";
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

    fn revise(params: &Params, place: &str, _value: &str) -> Action {
        input::revise(params, place).unwrap_or_default()
    }

    fn outputs(input: &Input, report: &Report) -> Vec<Output> {
        report::outputs(input, report)
    }
}
