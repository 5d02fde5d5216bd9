//! The `sheet` lab: problems on chosen topics, to print or to hand out as files.

use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::Scene;
use kit::{InputError, Params, label};

mod conventions;
mod heading;
mod input;
pub mod latex;
mod report;
mod scene;
mod solution;
#[cfg(test)]
mod tests;

use input::Input;

pub static LAB: AnyLab = AnyLab::of::<Sheet>();

pub struct Sheet;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-a-bit-of-everything"), "topics=huffman,lzw,prufer,hamming,vigenere,rsa"),
        (
            label!("example-three-codes-worked"),
            "topics=shannon,fano,huffman&count=3&difficulty=easy&solutions=1",
        ),
        (label!("example-a-test-in-four-variants"), "topics=hamming,block,checkdigit&count=4&variants=4"),
        (label!("example-dictionaries-both-ways"), "topics=lz78,lzw&count=4&difficulty=hard&dialect=plain"),
        (label!("example-an-exam-in-parts"), "topics=huffman,hamming,rsa&count=3&parts=1"),
        (label!("example-ciphers-in-lithuanian"), "topics=caesar,vigenere&count=4&alphabet=lt"),
    ],
    view: &[scene::SOLUTIONS],
    about: include_str!("text/en.md"),
};

impl Lab for Sheet {
    type Input = Input;
    type Report = report::Report;

    const NAME: &str = "sheet";
    const LESSON: &Lesson = &LESSON;

    fn fields(params: &Params) -> Vec<Field> {
        input::fields(params)
    }

    fn is_costly(params: &Params) -> bool {
        input::is_costly(params)
    }

    fn read(params: &Params) -> Result<Input, InputError> {
        input::read(params)
    }

    fn run(input: &Input) -> Result<Self::Report, InputError> {
        report::run(input)
    }

    fn scene(input: &Input, report: &Self::Report, view: &View) -> Scene {
        scene::scene(input, report, view)
    }
}
