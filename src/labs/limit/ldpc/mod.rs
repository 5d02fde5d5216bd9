//! A code with sparse checks, decoded by belief propagation, bit flipping or peeling.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Action, Output, Scene, Steps};
use kit::{InputError, Params, label};

mod by_hand;
mod cargo;
mod input;
mod practice;
mod report;
mod scene;
#[cfg(test)]
mod tests;

pub use input::Input;
pub use report::Report;

pub static LAB: AnyLab = AnyLab::of::<Ldpc>();

pub struct Ldpc;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-two-flips"), "code=ldpc-16&p=0&flip=2,12"),
        (label!("example-melts"), "code=ldpc-8192&p=0.08"),
        (label!("example-stays"), "code=ldpc-8192&p=0.11"),
        (label!("example-flipping"), "checks=111000+100110+010101+001011&algorithm=flip&received=100110"),
        (label!("example-peeling"), "checks=1101100+1011010+0111001&received=1?1??10"),
        (label!("example-stopping"), "checks=1101100+1011010+0111001&received=?0??010"),
        (
            label!("example-min-sum"),
            "checks=1101100+1011010+0111001&algorithm=min-sum&llr=-1.5+2+0.5+-2.5+1.5+-1+3",
        ),
        (label!("example-medium"), "code=ldpc-96&p=0.05&seed=3"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Ldpc {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "ldpc";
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

    fn outputs(input: &Input, report: &Report) -> Vec<Output> {
        report::outputs(input, report)
    }
}
