//! The `channel` lab: a message crosses a noisy channel, with a code and without.
//!
//! A link is *plain* if it sends a text through random noise under a short code. All else is *staged*. The
//! page carries the plain lab in its first download, so only modules named `staged` may reach a compressor, a
//! picture or any other code.

use algorithms::channel::Outline;
use algorithms::rates::Medium;
use kit::form::Field;
use kit::input::codes;
use kit::lab::{AnyLab, Lab};
use kit::lesson::{Lesson, View};
use kit::scene::{Output, Scene};
use kit::{InputError, Params, label};

mod input;
mod report;
mod scene;
#[cfg(test)]
mod tests;

pub use input::{Input, is_plain};
pub use report::Report;

pub static LAB: AnyLab = AnyLab::of::<Channel>();

/// The lab as the page itself carries it. It has the whole form, but runs only what [`is_plain`].
pub static HOME: AnyLab = AnyLab::of::<Channel<false>>();

/// Without `STAGED`, the compiler leaves out all that a plain link does not need.
pub struct Channel<const STAGED: bool = true>;

const LESSON: Lesson = Lesson {
    title: label!("title"),
    heading: label!("heading"),
    summary: label!("summary"),
    examples: &[
        (label!("example-a-quiet-channel"), "text=SHANNON!"),
        (label!("example-two-errors-fool-hamming"), "text=SHANNON!&flip=50,52"),
        (label!("example-one-more-bit-catches-them"), "text=SHANNON!&code=secded-8&flip=57,59"),
        (label!("example-the-majority-wins"), "text=VOTE&code=repetition-3&p=0.05"),
        (label!("example-parity-sees-one-flip-not"), "text=PARITY&code=parity-9&flip=7,25,26"),
        (
            label!("example-a-sentence-through-static"),
            "text=A+few+extra+bits+in+every+block+let+this+sentence+cross+a+noisy+wire+and+still+be+read.&p=0.02&seed=3",
        ),
        (label!("example-a-channel-that-always-lies"), "text=SHANNON!&p=1"),
        (
            label!("example-one-flip-ruins-a-compressed"),
            "text=the+rain+on+the+plain+is+the+rain+on+the+train,+and+the+rain+on+the+train+is+the+rain+in+the+drain&compress=lzw&code=none&flip=203",
        ),
        (label!("example-from-space-no-code"), "picture=planet&code=none&p=0.02"),
        (label!("example-from-space-repetition"), "picture=planet&code=repetition-3&p=0.02"),
        (label!("example-from-space-hamming"), "picture=planet&p=0.02"),
        (label!("example-from-space-ldpc"), "picture=planet&code=ldpc-8192&beside=hamming-7&p=0.07"),
        (label!("example-a-scratch"), "picture=landscape&scratch=70,60-230,290-440,450"),
        (
            label!("example-interleaving-heals-it"),
            "picture=landscape&scratch=70,60-230,290-440,450&interleave=3072",
        ),
        (label!("example-parity-asks-again"), "text=SAY+AGAIN&code=parity-9&p=0.04&resend=3"),
        (label!("example-one-bit-slips"), "text=KEEP+IN+STEP&noise=slip&at=60"),
        (
            label!("example-reed-solomon-bears-a-burst"),
            "text=BURST+OF+STATIC!&code=rs-16-8&noise=burst&burst=25&at=20",
        ),
    ],
    view: scene::VIEW,
    about: include_str!("text/en.md"),
};

/// The link's code, if it can be read.
fn outline<const STAGED: bool>(params: &Params) -> Option<Outline> {
    match STAGED {
        true => codes::from_params(params).ok().map(|code| code.outline().clone()),
        false => codes::short_from_params(params).map(Outline::from),
    }
}

impl<const STAGED: bool> Lab for Channel<STAGED> {
    type Input = Input;
    type Report = Report;

    const NAME: &str = "channel";
    const LESSON: &Lesson = &LESSON;

    fn fields(params: &Params) -> Vec<Field> {
        input::fields(params, outline::<STAGED>(params).as_ref())
    }

    fn is_costly(params: &Params) -> bool {
        let is_costly = |code: &Outline, effort| input::is_costly(params, code, effort);
        match STAGED {
            true => codes::from_params(params)
                .is_ok_and(|code| is_costly(code.outline(), code.effort(Medium::Symmetric))),
            false => outline::<false>(params).is_some_and(|code| is_costly(&code, 0)),
        }
    }

    fn read(params: &Params) -> Result<Input, InputError> {
        if STAGED && !is_plain(params) { input::staged::read(params) } else { input::read_plain(params) }
    }

    fn run(input: &Input) -> Result<Report, InputError> {
        if STAGED && let Some(stages) = &input.stages {
            return report::staged::run(input, stages);
        }
        report::run_plain(input)
    }

    fn scene(_input: &Input, report: &Report, view: &View) -> Scene {
        if STAGED && let Some(journey) = &report.working.journey {
            return scene::staged::scene(report, journey, view);
        }
        scene::plain(report, view)
    }

    fn outputs(_input: &Input, report: &Report) -> Vec<Output> {
        vec![
            Output::maybe(label!("output-text"), report.output.as_ref()),
            Output::maybe(label!("output-sent"), report.sent.as_ref()),
            Output::maybe(label!("output-received"), report.received.as_ref()),
        ]
    }
}
