//! Reed–Solomon codes: one block, or a whole disc, is encoded, damaged and repaired.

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
mod spelling;
mod stages;
#[cfg(test)]
mod tests;

pub use input::Input;
pub use report::Report;

pub static LAB: AnyLab = AnyLab::of::<ReedSolomon>();

pub struct ReedSolomon;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-four-checks-mend-two-errors"), "text=KODAS&checks=4&spoil=2,8"),
        (label!("example-an-erasure-costs-half-as"), "text=Scratched&checks=6&spoil=8&erasures=2-5"),
        (label!("example-one-error-too-many"), "text=KODAS&checks=4&spoil=1,3,5"),
        (label!("example-repaired-to-the-wrong-text"), "text=Meet me at noon&checks=2&spoil=4,14"),
        (label!("example-small-field"), "symbols=3 5 4&q=8&checks=4&first_root=1&spoil=2,6"),
        (label!("example-points-on-a-curve"), "symbols=2 3 1&q=11&checks=7&form=evaluation&spoil=3,5,9"),
        (label!("example-interleaving-saves-a-disc"), "hole=275,265&diameter=12"),
        (label!("example-a-hole-too-wide-for"), "hole=255,235&diameter=30"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for ReedSolomon {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "reed-solomon";
    const LESSON: &Lesson = &LESSON;
    const EXERCISE: Option<Exercise<Input, Report>> = Some(practice::EXERCISE);

    fn fields(params: &Params) -> Vec<Field> {
        input::fields(params)
    }

    fn is_costly(_params: &Params) -> bool {
        false
    }

    fn read(params: &Params) -> Result<Input, InputError> {
        input::read(params)
    }

    fn run(input: &Input) -> Result<Report, InputError> {
        Ok(report::run(input))
    }

    fn steps(_input: &Input, report: &Report, view: &View) -> Option<Steps> {
        scene::steps(report, view)
    }

    fn scene(_input: &Input, report: &Report, view: &View) -> Scene {
        scene::scene(report, view)
    }

    fn outputs(_input: &Input, report: &Report) -> Vec<Output> {
        outputs::outputs(report)
    }
}
