//! Diffie–Hellman: Alice and Bob agree on a key in public, overheard or intercepted.
//!
//! Each sends g to the power of a secret, and raises what arrives to that same secret. Someone in
//! the middle sends both of them a power of her own instead, and so shares a key with each.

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

pub static LAB: AnyLab = AnyLab::of::<DiffieHellman>();

pub struct DiffieHellman;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-by-hand-modulo-19"), "p=19&g=2&a=5&b=7"),
        (label!("example-someone-in-the-middle"), "p=23&g=5&a=6&b=15&middle=3"),
        (label!("example-a-poor-base"), "p=31&g=2&a=13&b=22"),
        (label!("example-powers-look-random"), "p=227&g=2&a=141&b=58"),
        (label!("example-nine-digits-fall"), "p=999999937&g=11&a=123456789&b=987654321"),
        // The prime is the 2,048-bit group of RFC 3526.
        (label!("example-real-size"), include_str!("real_size.txt")),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for DiffieHellman {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "diffie-hellman";
    const LESSON: &Lesson = &LESSON;
    const EXERCISE: Option<Exercise<Input, Report>> = Some(practice::EXERCISE);

    fn fields(_params: &Params) -> Vec<Field> {
        input::fields()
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

    fn steps(_input: &Input, report: &Report, view: &View) -> Option<Steps> {
        Some(scene::steps(report, view))
    }

    fn scene(_input: &Input, report: &Report, view: &View) -> Scene {
        scene::scene(report, view)
    }

    fn outputs(_input: &Input, report: &Report) -> Vec<Output> {
        outputs::outputs(report)
    }
}
