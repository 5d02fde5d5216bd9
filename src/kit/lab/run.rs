//! A lab's input and report, held together.

use std::cell::OnceCell;
use std::ops::Range;

use serde::Serialize;

use super::Lab;
use crate::by_hand::{Progress, Start};
use crate::exercise::{AnyExercise, Exercise, Part, Problem, Solved};
use crate::key::Key;
use crate::lesson::View;
use crate::marking::{self, Marking};
use crate::practice::{self, Practised};
use crate::prose::Prose;
use crate::scene::{Output, Scene, Steps, Working};
use crate::{InputError, Params};

/// A lab's result, and beside its fields the marking of any answer and the progress of any moves.
#[derive(Serialize)]
pub struct Marked<Report> {
    #[serde(flatten)]
    pub report: Report,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mark: Option<Marking>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub progress: Option<Progress>,
}

/// Reads the parameters and runs the lab.
pub fn report<L: Lab>(params: &Params) -> Result<L::Report, InputError> {
    L::run(&L::read(params)?)
}

/// The same, and judges any `answer` and `moves`.
pub fn marked<L: Lab>(params: &Params) -> Result<Marked<L::Report>, InputError> {
    let run = Run::<L>::new(params, L::run)?;
    if L::EXERCISE.is_none() {
        return Ok(Marked { report: run.report, mark: None, progress: None });
    }
    let mark = marking::mark(&exercise::<L>(), params, &run)?;
    let progress = practice::progress(&exercise::<L>(), params, &run)?;
    Ok(Marked { report: run.report, mark, progress })
}

pub(super) struct Run<L: Lab> {
    input: L::Input,
    report: L::Report,
    outputs: OnceCell<Vec<Output>>,
}

impl<L: Lab> Run<L> {
    pub fn new(
        params: &Params,
        run: fn(&L::Input) -> Result<L::Report, InputError>,
    ) -> Result<Self, InputError> {
        let input = L::read(params)?;
        Ok(Self { report: run(&input)?, input, outputs: OnceCell::new() })
    }

    fn problem(&self, ask: &'static str) -> Problem<'_, L::Input, L::Report> {
        Problem { input: &self.input, report: &self.report, ask }
    }
}

impl<L: Lab> Working for Run<L> {
    fn steps(&self, view: &View) -> Option<Steps> {
        L::steps(&self.input, &self.report, view)
    }

    fn scene(&self, view: &View) -> Scene {
        let outputs = self.outputs.get_or_init(|| Output::filled(L::outputs(&self.input, &self.report)));
        Scene {
            steps: self.steps(view),
            outputs: outputs.clone(),
            ..L::scene(&self.input, &self.report, view)
        }
    }
}

impl<L: Lab> Solved for Run<L> {
    fn key(&self, ask: &'static str) -> Result<Option<Key>, InputError> {
        (declared::<L>().key)(&self.problem(ask))
    }

    fn statement(&self, ask: &'static str) -> Prose {
        (declared::<L>().statement)(&self.problem(ask))
    }

    fn hints(&self, ask: &'static str, last: usize) -> Range<usize> {
        (declared::<L>().hints)(&self.problem(ask), last)
    }

    fn finds_an_item_a_step(&self, ask: &'static str) -> bool {
        (declared::<L>().finds_an_item_a_step)(&self.problem(ask))
    }

    fn working(&self, ask: &'static str) -> Vec<Part> {
        (declared::<L>().working)(&self.problem(ask))
    }
}

impl<L: Lab> Practised for Run<L> {
    fn by_hand(&self, ask: &'static str) -> Start<'_> {
        (declared::<L>().by_hand)(&self.problem(ask))
    }
}

/// Inlined, so that a module links only those of its functions that it calls.
#[inline(always)]
const fn declared<L: Lab>() -> Exercise<L::Input, L::Report> {
    L::EXERCISE.expect("only a lab with an exercise is practised")
}

pub(super) const fn exercise<L: Lab>() -> AnyExercise {
    let Exercise { questions, parts, conventions, values_to_try, generator, .. } = declared::<L>();
    AnyExercise {
        lab: L::NAME,
        fields: L::fields,
        questions,
        parts,
        conventions,
        values_to_try,
        generator,
        solve: |params| Ok(Box::new(Run::<L>::new(params, L::run)?)),
    }
}
