//! Caesar's cipher: one shift for every letter, or an affine map, and breaking it by trying every key.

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

pub static LAB: AnyLab = AnyLab::of::<Caesar>();

pub struct Caesar;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-three-along"), "text=Veni, vidi, vici&shift=3"),
        (label!("example-thirteen-undoes-itself"), "text=Jul abg gjvpr?&shift=13"),
        (label!("example-a-lithuanian-wheel"), "text=Ąžuolas žaliuoja&alphabet=lt&shift=5"),
        (label!("example-multiply-then-shift-affine"), "text=Affine cipher&multiplier=5&shift=8"),
        (
            label!("example-frequencies-give-it-away"),
            "mode=break&text=Aol mlyyf slhclz ha zlclu, huk aol slaalyz hyl opkklu bukly aol aopyk zlha myvt aol zalyu. Alss uvivkf, huk jvtl hsvul.",
        ),
        (
            label!("example-breaking-ukrainian"),
            "mode=break&alphabet=uk&text=Єюлпь лфояшулйр ю биющфц мюоуьф, й шубву бдюлйью яфо вапвиюі шйлюі. Ьфчющг ьп чйсу яаю еп ф яаудюои ьй кпапм бйщ.",
        ),
        (
            label!("example-breaking-an-affine-cipher"),
            "mode=break&multiplier=?&text=Zty vamtztqgsy oyyxyl tws zty sykqjr oyi. Cyyz tac qj zty ywszylj szyxs utyj zty zary as qgz.",
        ),
        (label!("example-too-short-to-be-sure"), "mode=break&text=vmziv"),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Caesar {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "caesar";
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
