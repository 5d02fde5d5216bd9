//! The `words` lab.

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

pub static LAB: AnyLab = AnyLab::of::<Words>();

pub struct Words;

/// A link to a text in which few words come often.
macro_rules! ferry {
    ($options:literal) => {
        concat!(
            "text=morning ferries carry farmers, evening ferries carry teachers, morning farmers greet teachers, \
             evening teachers greet farmers, morning teachers watch ferries, evening farmers watch ferries, \
             farmers carry teachers, teachers carry farmers, morning ferries greet evening ferries",
            $options
        )
    };
}

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-repeats-pay-for-the-dictionary"), ferry!("")),
        (label!("example-huffman-pays-sooner"), ferry!("&numbering=huffman")),
        (label!("example-no-word-comes-twice"), "text=Seven tired herons waded past our little boat."),
        (label!("example-short-words-never-pay"), "text=a b a b a a b b a b a b b a a b a b a b"),
        (
            label!("example-any-script"),
            "text=ąžuolas, дерево, δέντρο, ąžuolas, дерево, δέντρο, дерево, ąžuolas, δέντρο",
        ),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Words {
    type Input = input::Input;
    type Report = report::Report;

    const NAME: &str = "words";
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
        Ok(report::run(input))
    }

    fn steps(_input: &Self::Input, report: &Self::Report, view: &View) -> Option<Steps> {
        Some(scene::steps(report, view))
    }

    fn scene(_input: &Self::Input, report: &Self::Report, view: &View) -> Scene {
        scene::scene(report, view)
    }

    fn outputs(_input: &Self::Input, report: &Self::Report) -> Vec<Output> {
        outputs::outputs(report)
    }
}
