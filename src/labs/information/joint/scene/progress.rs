//! The steps, and the sentence of each.

use algorithms::information::Distribution;
use kit::language::{Message, list};
use kit::lesson::View;
use kit::message;
use kit::prose::Prose;
use kit::scene::Steps;

use crate::common::writing::short;
use crate::joint::input::Input;
use crate::joint::report::{Measure, Report};

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Stage {
    Table,
    Margins,
    Measure(Measure),
}

impl Stage {
    pub fn step(self) -> usize {
        match self {
            Self::Table => 0,
            Self::Margins => 1,
            Self::Measure(measure) => 2 + measure as usize,
        }
    }
}

pub struct Progress<'a> {
    pub input: &'a Input,
    pub report: &'a Report,
    pub stage: Stage,
}

impl<'a> Progress<'a> {
    const LAST: usize = 1 + Measure::ALL.len();

    pub fn new(input: &'a Input, report: &'a Report, view: &View) -> Self {
        let stage = match view.step(Self::LAST) {
            0 => Stage::Table,
            1 => Stage::Margins,
            step => Stage::Measure(Measure::ALL[step - 2]),
        };
        Self { input, report, stage }
    }

    pub fn steps(&self) -> Steps {
        Steps { current: self.stage.step(), last: Self::LAST, sentence: self.sentence() }
    }

    fn sentence(&self) -> Prose {
        let (input, pen, working) = (self.input, self.input.pen, &self.report.working);
        let amount = |measure| pen.amount(working.bits(measure));
        let listed = |of: &Distribution| pen.distribution(of);
        let sentence = match self.stage {
            Stage::Table if input.is_channel() => message!("step-products"),
            Stage::Table if input.is_counted() => {
                message!("step-counts", total = input.joint.input().total())
            }
            Stage::Table => message!("step-table"),
            Stage::Margins => {
                message!("step-margins", x = listed(input.joint.input()), y = listed(input.joint.output()))
            }
            Stage::Measure(Measure::X) => message!("step-x", amount = amount(Measure::X)),
            Stage::Measure(Measure::Y) => message!("step-y", amount = amount(Measure::Y)),
            Stage::Measure(Measure::Both) => message!("step-both", amount = amount(Measure::Both)),
            Stage::Measure(Measure::YGivenX) => message!("step-noise", amount = amount(Measure::YGivenX)),
            Stage::Measure(Measure::XGivenY) => {
                message!("step-equivocation", amount = amount(Measure::XGivenY))
            }
            Stage::Measure(Measure::Shared) => self.summary(),
        };
        sentence.prose()
    }

    fn summary(&self) -> Message {
        let (joint, pen, working) = (&self.input.joint, self.input.pen, &self.report.working);
        let (shared, x) = (pen.amount(working.bits(Measure::Shared)), pen.amount(working.bits(Measure::X)));
        match () {
            () if joint.input().support().count() == 1 => message!("step-certain", variable = "X"),
            () if joint.output().support().count() == 1 => message!("step-certain", variable = "Y"),
            () if working.is_independent => message!("step-independent"),
            () if working.bits(Measure::XGivenY) == 0.0 => message!("step-lossless", shared),
            () => message!("step-shared", shared, x),
        }
    }
}

/// What there is to say of the zeros.
pub fn zeros(input: &Input) -> Option<Prose> {
    let never = |of: &Distribution, names: &[String]| -> Vec<String> {
        (0..of.len()).filter(|&index| !of.is_possible(index)).map(|index| short(&names[index])).collect()
    };
    let names =
        [never(input.joint.input(), &input.inputs), never(input.joint.output(), &input.outputs)].concat();
    let has_zeros = input.joint.support().count() < input.inputs.len() * input.outputs.len();
    let lines =
        (!names.is_empty()).then(|| message!("never", count = names.len(), names = list::brief(&names)));
    has_zeros.then(|| list::sentences([message!("zeros"), lines.unwrap_or_default()]).prose())
}
