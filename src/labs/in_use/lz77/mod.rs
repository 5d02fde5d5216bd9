//! The `lz77` lab.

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

pub static LAB: AnyLab = AnyLab::of::<Lz77>();

pub struct Lz77;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-window"), "text=a rose is a rose, so a rose rose&window=16&longest=8"),
        (label!("example-itself"), "text=hahahahahahaha!&window=8&longest=16"),
        (label!("example-too-far"), "text=sunday, monday, sunday&window=12&longest=8"),
        (label!("example-known"), "text=tick tock tick tack tock&known=10&window=10&longest=6"),
        (label!("example-lzss"), "text=she sees the sea, he sees these&format=lzss&window=32&longest=16"),
        (
            label!("example-runs"),
            "text=rain in spain, rain on plain&format=runs&window=32&longest=16&shortest=3",
        ),
        (label!("example-decode"), "tokens=(0,0,b)(0,0,a)(0,0,n)(2,3,_)(7,3,d)(8,3,s)"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Lz77 {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "lz77";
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
