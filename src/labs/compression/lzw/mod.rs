//! The `lzw` lab.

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
mod refusals;
mod report;
mod scene;
#[cfg(test)]
mod tests;
mod turning;

pub static LAB: AnyLab = AnyLab::of::<Lzw>();

pub struct Lzw;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-one-table-built-twice"), "text=EMMA MAMA MA EMEL"),
        (label!("example-a-code-before-its-row"), "text=HAHAHAHAHA!&step=5"),
        (
            label!("example-widening-out-of-step"),
            "growth=early&text=Two clerks agreed on every word of their code book, but forgot to fix the day \
             when its numbers would grow longer. All went well for a page. Then one of them added a digit, \
             and the other read pure nonsense.",
        ),
        (label!("example-your-own-alphabet"), "dialect=plain&alphabet=abdn&first=1&text=bananabandana"),
        (label!("example-new-entries-from-256"), "dialect=bytes&text=TOBEORNOTTOBEORTOBEORNOT"),
        (
            label!("example-codes-in-hexadecimal"),
            "dialect=bytes&base=16&mode=decode&codes=42 41 4E 101 41 20 100 102",
        ),
        (label!("example-a-code-that-cannot-be"), "mode=decode&codes=128 65 66 130 140 129"),
        (
            label!("example-a-real-z-file"),
            "dialect=compress&text=the cat sat on the mat, the cat sat on the hat, the cat sat on that",
        ),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Lzw {
    type Input = input::Input;
    type Report = report::Report;

    const NAME: &str = "lzw";
    const LESSON: &Lesson = &LESSON;
    const EXERCISE: Option<Exercise<Self::Input, Self::Report>> = Some(practice::EXERCISE);

    fn fields(params: &Params) -> Vec<Field> {
        input::fields(params)
    }

    fn is_costly(params: &Params) -> bool {
        input::is_costly(params)
    }

    fn read(params: &Params) -> Result<Self::Input, InputError> {
        turning::read(params)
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
