//! The `prefix` lab: what kind of code a table is, and what it makes of a message and of received digits.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Output, Scene, Steps};
use kit::{InputError, Params, label};

use input::Input;
use report::Report;

mod by_hand;
mod input;
mod outputs;
mod practice;
mod report;
mod scene;
#[cfg(test)]
mod tests;
mod timeline;

pub static LAB: AnyLab = AnyLab::of::<Prefix>();

pub struct Prefix;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (
            label!("example-no-waiting"),
            "code=A=0, B=10, C=110, D=111&received=100111110010&message=BADCAB&source=0.4 0.3 0.2 0.1",
        ),
        (label!("example-distinct-words-two-readings"), "code=A=0, B=01, C=10&received=01010&message=BAC"),
        (
            label!("example-decodable-after-a-long-wait"),
            "code=A=0, B=01, C=11&received=01111110&message=ACCCA",
        ),
        (
            label!("example-ambiguity-that-hides"),
            "code=1, 011, 01110, 1110, 10011&received=111011&message=DAA",
        ),
        (
            label!("example-short-words-for-common-letters"),
            "code=A=0, B=10, C=11&message=CCBCCACB&received=111110&source=1 2 5",
        ),
        (
            label!("example-three-digits"),
            "code=sun=0, cloud=1, rain=20, snow=21&received=0201121&message=sun rain snow",
        ),
        (label!("example-a-code-in-letters"), "code={a, ab, bb}&received=abbbabb"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Prefix {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "prefix";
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
