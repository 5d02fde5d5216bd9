//! The `arithmetic` lab.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Output, Scene, Steps};
use kit::{InputError, Params, label};

mod amount;
mod by_hand;
mod input;
mod outputs;
mod practice;
mod registers;
mod report;
mod scene;
#[cfg(test)]
mod tests;

use input::Input;
use report::Report;

pub static LAB: AnyLab = AnyLab::of::<Arithmetic>();

pub struct Arithmetic;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-narrows"), "source=A=0.5 B=0.3 C=0.2&message=BACA"),
        (label!("example-decode"), "source=A=0.5 B=0.3 C=0.2&number=0.6275&count=4"),
        (label!("example-text"), "text=MISSISSIPPI&sort=alphabet"),
        (label!("example-ten"), TEN_TIMES),
        (label!("example-adaptive"), "text=aabaaabaa&model=adaptive"),
        (label!("example-whole"), "source=A=5 B=3 C=2&message=BACA&coder=whole&width=8"),
        (label!("example-straddle"), "source=A=1 B=1 C=1&message=BBBBA&coder=whole&width=8"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

/// A hundred symbols, which take ten bits.
const TEN_TIMES: &str = "source=A=0.99 B=0.01&message=\
    AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA\
    AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAA";

impl Lab for Arithmetic {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "arithmetic";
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
