//! The `deflate` lab.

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
mod trace;

use input::Input;
use report::Report;

pub static LAB: AnyLab = AnyLab::of::<Deflate>();

pub struct Deflate;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-sentence"), "text=pack it, unpack it, pack it again"),
        (label!("example-flip"), "text=pack it, unpack it, pack it again&flip=97"),
        (label!("example-dynamic"), STORY),
        (label!("example-stored"), "text=as it is&block=stored"),
        (label!("example-zip"), ZIP),
        (label!("example-png"), PNG),
        (label!("example-bare"), "hex=cbcb57c849cdcdcfd351c8cb57c84dcdc9cf0300&bare=1"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

const STORY: &str = "text=\
    the tide comes in and the tide goes out, and the sand on the shore is the same sand. the boats come in and the \
    boats go out, and the men in the boats are the same men. the nets that are mended are torn, and the nets that \
    are torn are mended, and the sea that hears it all does not remember.";

/// One file, `hi.txt`.
const ZIP: &str = "hex=\
    504b03041400000008000000215ca7bbd2fe0c000000140000000600000068692e747874cb48cdc9c9d751c840a21401\
    504b010214031400000008000000215ca7bbd2fe0c000000140000000600000000000000000000008001000000006869\
    2e747874504b0506000000000100010034000000300000000000";

/// A chequerboard of 8 × 8 grey pixels.
const PNG: &str = "hex=\
    89504e470d0a1a0a0000000d4948445200000008000000080800000000e164e157000000164944415478da636060f8ff\
    1f82610c743e0303116a007c041fe162f3e8090000000049454e44ae426082";

impl Lab for Deflate {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "deflate";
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
