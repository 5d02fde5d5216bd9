//! Vigenère's cipher: a repeating key word, and breaking it: the period first, then each letter.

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

pub static LAB: AnyLab = AnyLab::of::<Vigenere>();

pub struct Vigenere;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-one-letter-many-disguises"), "text=Meet me at seven&key=LAMP"),
        (label!("example-counting-from-1"), "text=Labas rytas&key=aibė&alphabet=lt&first=1"),
        (label!("example-spaces-use-the-key"), "text=Meet me at seven&key=LAMP&others=count"),
        (label!("example-a-key-of-two-words"), "text=Meet me at seven&key=OIL LAMP"),
        (
            label!("example-the-space-as-a-letter"),
            "text=MEET ME AT SEVEN&key=OIL LAMP&alphabet=%22ABCDEFGHIJKLMNOPQRSTUVWXYZ %22",
        ),
        (
            label!("example-the-period-then-each-letter"),
            "mode=break&text=Gpk rxrxky hs bnl evonaabcyl pewzl mb poz lvazlk rdkyr jmkr, tal ypgpm zox owgafnv chl xvudg gw xltq enhmrdky ar kgykvmj, aar bcv hs bnlf noxlxq wt h pbzj. Mhe gkhkf bnlr omrpximj aanb zoxvz rlmgmxz przk ztsm. Hbm gpk ihnbshg uij shao kcxaqtnl nvj wervzf hs xgwxe, itk ham cpggmx ox ommhg gw ivnab zox ymzaxea ou vbtatgf. Je aar avybao nl damc them gihhb zox sispel bnhg gpk rxrxky wvl npffmrm.",
        ),
        (label!("example-too-little-text"), "mode=break&text=Mrvgk kup mni xf gse beh dvwl."),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Vigenere {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "vigenere";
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
