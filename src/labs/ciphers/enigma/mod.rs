//! A text through the Enigma I. The same settings encrypt and decrypt.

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

pub static LAB: AnyLab = AnyLab::of::<Enigma>();

pub struct Enigma;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-one-key-five-lamps"), "text=AAAAA"),
        (label!("example-it-undoes-itself"), "text=BDZGO"),
        (label!("example-the-double-step"), "text=ODD&start=ADU"),
        (label!("example-cables-swap-letters-twice"), "text=WEATHER&plugs=AM ET RZ"),
        (
            label!("example-the-first-reflector-in-1930"),
            "text=GCDSE AHUGW TQGRK&rotors=II I III&reflector=A&rings=24 13 22&start=ABL&plugs=AM FI NV PS TU WZ",
        ),
        (
            label!("example-a-message-of-1941"),
            "text=EDPUD NRGYS ZRCXN UYTPO MRMBO&rotors=II IV V&rings=02 21 12&start=BLA&plugs=AV BS CG DL FU HZ IN KM OW RX",
        ),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Enigma {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "enigma";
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

    fn steps(input: &Input, _report: &Report, view: &View) -> Option<Steps> {
        Some(scene::steps(input, view))
    }

    fn scene(input: &Input, report: &Report, view: &View) -> Scene {
        scene::scene(input, report, view)
    }

    fn outputs(_input: &Input, report: &Report) -> Vec<Output> {
        outputs::outputs(report)
    }
}
