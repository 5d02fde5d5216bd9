//! RSA: makes a key, and encrypts, decrypts, signs, verifies or breaks with it.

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

pub static LAB: AnyLab = AnyLab::of::<Rsa>();

pub struct Rsa;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-by-hand-with-7-and"), "p=7&q=11&e=13&message=2"),
        (label!("example-decrypting-with-d-alone"), "mode=decrypt&n=77&d=37&ciphertext=30"),
        (label!("example-a-text-in-blocks"), "p=61&q=53&e=17&message=Meet at 9"),
        (label!("example-real-size"), "digits=200&seed=1&message=No courier carried this key."),
        (label!("example-signing"), "mode=sign&p=11&q=13&e=7&message=9"),
        (label!("example-a-changed-message"), "mode=verify&n=143&e=7&message=10&signature=113"),
        (label!("example-a-small-key-falls"), "mode=break&n=100160063&e=65537&ciphertext=31415926"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Rsa {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "rsa";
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
