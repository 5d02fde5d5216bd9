//! Blocks or a text through AES, DES or IDEA, and again with some bits flipped.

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

pub static LAB: AnyLab = AnyLab::of::<BlockCipher>();

pub struct BlockCipher;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (
            label!("example-aes-one-bit-reaches-every"),
            "cipher=aes&block=00112233445566778899aabbccddeeff&key=000102030405060708090a0b0c0d0e0f&flip=1&step=2",
        ),
        (
            label!("example-aes-256-backwards-with-one"),
            "cipher=aes&mode=decrypt&block=8ea2b7ca516745bfeafc49904b496089&key=000102030405060708090a0b0c0d0e0f 101112131415161718191a1b1c1d1e1f&flip_key=256&step=1",
        ),
        (
            label!("example-equal-blocks-of-a-text"),
            "cipher=aes&text=Send more coffeeSend more coffee, please&key_text=Under the carpet&step=1",
        ),
        (
            label!("example-des-changes-half-a-block"),
            "cipher=des&block=0123456789abcdef&key=133457799bbcdff1&flip=2&step=2",
        ),
        (
            label!("example-des-ignores-every-eighth-key"),
            "cipher=des&block=0123456789abcdef&key=133457799bbcdff1&flip_key=8&step=1",
        ),
        (
            label!("example-a-weak-des-key-repeats"),
            "cipher=des&block=0123456789abcdef&key=1f1f1f1f0e0e0e0e&step=1",
        ),
        (
            label!("example-idea-mixes-three-kinds-of"),
            "cipher=idea&block=0000 0001 0002 0003&key=0001 0002 0003 0004 0005 0006 0007 0008&flip=32&step=1",
        ),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for BlockCipher {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "blockcipher";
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
