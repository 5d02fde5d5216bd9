//! The `lz78` lab.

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

pub static LAB: AnyLab = AnyLab::of::<Lz78>();

pub struct Lz78;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-phrases-grow"), "text=banana bandana bananas"),
        (label!("example-the-last-pair-has-no"), "text=oi oi ojojoi oi ojoi ojoi"),
        (label!("example-a-long-run-pays"), "text=aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"),
        (label!("example-a-full-dictionary-stops-learning"), "text=ababababab cdcdcdcd&limit=6"),
        (label!("example-start-with-the-alphabet"), "text=banana bandana bananas&preload=1"),
        (label!("example-bits-in-bits-out"), "text=1011010100010&base=2"),
        (
            label!("example-decode-some-pairs"),
            "pairs=(0,t)(0,i)(0,c)(0,k)(0,_)(1,o)(3,k)(5,t)(2,c)(4,_)(6,c)(4,)",
        ),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Lz78 {
    type Input = input::Input;
    type Report = report::Report;

    const NAME: &str = "lz78";
    const LESSON: &Lesson = &LESSON;
    const EXERCISE: Option<Exercise<Self::Input, Self::Report>> = Some(practice::EXERCISE);

    fn fields(params: &Params) -> Vec<Field> {
        input::fields(params)
    }

    fn is_costly(params: &Params) -> bool {
        input::is_costly(params)
    }

    fn read(params: &Params) -> Result<Self::Input, InputError> {
        input::read(params)
    }

    fn run(input: &Self::Input) -> Result<Self::Report, InputError> {
        report::run(input)
    }

    fn steps(_input: &Self::Input, report: &Self::Report, view: &View) -> Option<Steps> {
        Some(scene::steps(report, view))
    }

    fn scene(_input: &Self::Input, report: &Self::Report, view: &View) -> Scene {
        scene::scene(report, view)
    }

    fn outputs(input: &Self::Input, report: &Self::Report) -> Vec<Output> {
        outputs::outputs(input, report)
    }
}
