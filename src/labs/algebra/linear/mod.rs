//! Linear codes over any small field: from G, H or equations to the standard form, the syndrome and the repair.

use kit::exercise::Exercise;
use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Action, Output, Scene, Steps};
use kit::{InputError, Params, label};

mod by_hand;
mod input;
mod practice;
mod report;
mod scene;
mod stages;
#[cfg(test)]
mod tests;
mod weights_key;

pub use input::Input;
pub use report::Report;

type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub static LAB: AnyLab = AnyLab::of::<Linear>();

pub struct Linear;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-generator"), "generator=111000 101101 011110&message=101&flip=5"),
        (label!("example-checks"), "checks=1101100 1011010 0111001&received=1011110"),
        (
            label!("example-equations"),
            "equations=p1 = d1 %2B d2, p2 = d2 %2B d3, p3 = d1 %2B d3&message=110&flip=2",
        ),
        (label!("example-ternary"), "q=3&generator=2210 1021&message=12&flip=3"),
        (label!("example-tie"), "generator=10110 01011&message=11&flip=1,2"),
        (label!("example-five"), "q=5&checks=111110 012341&message=3041&flip=2"),
        (label!("example-dependent"), "generator=110100 011010 101110 101001&message=011&flip=6"),
        (label!("example-golay"), "code=golay-23&message=101100111000&flip=2,11,19"),
        (label!("example-reed-muller"), "code=rm-1-4&message=10110&flip=3,8,14"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Linear {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "linear";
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

    fn revise(params: &Params, place: &str, value: &str) -> Action {
        input::revise(params, place, value).unwrap_or_default()
    }

    fn outputs(input: &Input, report: &Report) -> Vec<Output> {
        report::outputs(input, report)
    }
}
