//! The `rates` lab: how often a code fails, by simulation and in theory.
//!
//! A run simulates one code on one channel. The page draws whole curves instead, and shares their simulation among
//! its workers as jobs.

use kit::form::Field;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::Scene;
use kit::{InputError, Params, label};

mod input;
mod levels;
mod report;
mod scene;
mod study;
#[cfg(test)]
mod tests;

pub use input::Input;
pub use report::Report;

pub static LAB: AnyLab = AnyLab::of::<Rates>();

pub struct Rates;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (
            label!("example-correcting-doubles-the-slope"),
            "code=hamming-7&compare=none, repetition-3, repetition-5&p=0.01&blocks=1e6",
        ),
        (
            label!("example-repetition-pays-in-rate"),
            "code=repetition-3&compare=repetition-5, repetition-7, repetition-9&p=0.1&blocks=1e6&errors=bit",
        ),
        (
            label!("example-a-code-can-make-things"),
            "code=hamming-31&compare=none, hamming-7&p=0.1&blocks=1e5&errors=bit",
        ),
        (label!("example-no-error-seen-proves-little"), "code=hamming-7&compare=none&p=0.0001&blocks=1e4"),
        (
            label!("example-detecting-alone-loses-more-blocks"),
            "code=hamming-7&compare=parity-5&decoder=detect&p=0.01&blocks=1e6",
        ),
        (label!("example-rare-errors-need-long-runs"), "code=hamming-7&compare=&p=0.0001&blocks=1e8"),
        (
            label!("example-long-blocks-fall-off-a"),
            "code=rs-255-223&compare=rs-32-28, hamming-31&p=0.005&blocks=1e4",
        ),
        (
            label!("example-towards-the-limit"),
            "code=ldpc-8192&compare=conv-171-133, golay-23, hamming-7&p=0.07&blocks=1e4",
        ),
        (
            label!("example-coding-gain"),
            "code=conv-171-133&compare=none, hamming-7, golay-24, ldpc-1024&channel=awgn&ebn0=3&blocks=1e4",
        ),
        (
            label!("example-hard-decisions"),
            "code=conv-171-133&compare=none, repetition-3&channel=awgn&decisions=hard&ebn0=4&blocks=1e4",
        ),
        (
            label!("example-erasures"),
            "code=ldpc-1024&compare=repetition-2, secded-8, rs-16-8&channel=bec&p=0.4&blocks=1e4",
        ),
        (
            label!("example-own-code"),
            "generator=100110%0A010101%0A001011&compare=hamming-7&p=0.01&blocks=1e5&length=100",
        ),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

impl Lab for Rates {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "rates";
    const LESSON: &Lesson = &LESSON;

    fn fields(params: &Params) -> Vec<Field> {
        input::fields(params)
    }

    fn is_costly(params: &Params) -> bool {
        input::is_costly(params)
    }

    fn read(params: &Params) -> Result<Input, InputError> {
        Input::read(params)
    }

    fn run(input: &Input) -> Result<Report, InputError> {
        Ok(report::run(input))
    }

    fn start(input: &Input) -> Result<Report, InputError> {
        Ok(report::before_simulation(input))
    }

    fn job(input: &Input, number: u64) -> Vec<u64> {
        study::counts(&input.sweep(), number)
    }

    fn scene(input: &Input, report: &Report, view: &View) -> Scene {
        scene::scene(report.study(input), view)
    }
}
