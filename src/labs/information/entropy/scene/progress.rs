//! The steps, and the sentence of each.

use std::ops::Range;

use kit::language::number::grouped;
use kit::language::{Message, list};
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Steps, Tone};
use kit::{message, prose};

use crate::common::writing::{percentage, rounded, short};
use crate::entropy::input::Input;
use crate::entropy::report::Report;

/// The most rectangles that have a step of their own. The sum takes in the rest.
const MOST_STEPPED: usize = 40;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Stage {
    Start,
    /// A run of symbols, by its index.
    Term(usize),
    Sum,
    Most,
    Event,
    Rate,
    Against,
}

pub struct Progress<'a> {
    pub input: &'a Input,
    pub report: &'a Report,
    stages: Vec<Stage>,
    step: usize,
}

impl<'a> Progress<'a> {
    pub fn new(input: &'a Input, report: &'a Report, view: &View) -> Self {
        let terms = (0..report.working.runs.len().min(MOST_STEPPED)).map(Stage::Term);
        let extras = [
            input.event.as_ref().map(|_| Stage::Event),
            input.symbol_rate.map(|_| Stage::Rate),
            input.against.as_ref().map(|_| Stage::Against),
        ];
        let stages: Vec<Stage> = [Stage::Start]
            .into_iter()
            .chain(terms)
            .chain([Stage::Sum, Stage::Most])
            .chain(extras.into_iter().flatten())
            .collect();
        Self { input, report, step: view.step(stages.len() - 1), stages }
    }

    pub fn stage(&self) -> Stage {
        self.stages[self.step]
    }

    pub fn step_of(&self, stage: Stage) -> Option<usize> {
        self.stages.iter().position(|&other| other == stage)
    }

    /// How a run's rectangle or row stands, unless its step is past.
    pub fn tone(&self, run: usize) -> Option<Tone> {
        let is_in_event = || {
            self.input
                .event
                .iter()
                .any(|event| event.binary_search(&self.report.working.runs[run].start).is_ok())
        };
        match self.stage() {
            stage if stage < Stage::Term(run) => Some(Tone::Ghost),
            stage if stage == Stage::Term(run) || stage == Stage::Event && is_in_event() => Some(Tone::Focus),
            _ => None,
        }
    }

    /// "A", or "A…P".
    pub fn name(&self, run: &Range<usize>) -> String {
        let name = |symbol: usize| short(&self.input.source.symbols()[symbol]);
        if run.len() == 1 { name(run.start) } else { format!("{}…{}", name(run.start), name(run.end - 1)) }
    }

    pub fn steps(&self) -> Steps {
        Steps { current: self.step, last: self.stages.len() - 1, sentence: self.sentence() }
    }

    fn sentence(&self) -> Prose {
        let (input, working, pen) = (self.input, &self.report.working, self.input.pen);
        let (own, entropy) = (&input.distribution, pen.amount(working.entropy));
        match (self.stage(), &working.event, input.symbol_rate, working.against) {
            (Stage::Start, ..) => prose!("step-start", log = pen.plain_log()),
            (Stage::Term(run), ..) => self.term(&working.runs[run]),
            (Stage::Sum, ..) => prose!("step-sum", entropy),
            (Stage::Event, Some((probability, bits)), ..) => {
                let names = list::brief(
                    input.event.iter().flatten().map(|&symbol| short(&input.source.symbols()[symbol])),
                );
                match bits.is_finite() {
                    true => prose!(
                        "step-event",
                        names,
                        probability = pen.probability(probability),
                        amount = pen.amount(*bits)
                    ),
                    false => prose!("step-impossible-event", names),
                }
            }
            (Stage::Rate, _, Some(rate), _) => {
                prose!(
                    "step-rate",
                    rate = rounded(rate),
                    entropy,
                    amount = pen.amount(rate * working.entropy)
                )
            }
            (Stage::Against, .., Some((cross, divergence))) => {
                let ruled_out = own
                    .support()
                    .find(|&symbol| input.against.iter().any(|other| !other.is_possible(symbol)));
                match ruled_out {
                    Some(symbol) => prose!("step-ruled-out", name = short(&input.source.symbols()[symbol])),
                    None if input.against.as_ref() == Some(own) => prose!("step-no-divergence", entropy),
                    None => {
                        prose!("step-against", cross = pen.amount(cross), divergence = pen.amount(divergence))
                    }
                }
            }
            _ if own.len() == 1 => prose!("step-lone"),
            _ => {
                let (count, most) = (grouped(own.len()), pen.amount(working.most));
                let summary = match () {
                    () if own.support().count() == 1 => message!("step-certain"),
                    () if self.report.redundancy == 0.0 => message!("step-uniform", count, entropy),
                    () => message!(
                        "step-most",
                        entropy,
                        count,
                        most,
                        efficiency = percentage(self.report.efficiency)
                    ),
                };
                list::sentences([summary, self.zeros()]).prose()
            }
        }
    }

    fn zeros(&self) -> Message {
        let own = &self.input.distribution;
        let never = (0..own.len()).filter(|&symbol| !own.is_possible(symbol));
        match never.clone().count() {
            0 => Message::default(),
            count => message!(
                "never",
                count,
                names = list::brief(never.map(|symbol| short(&self.input.source.symbols()[symbol])))
            ),
        }
    }

    fn term(&self, run: &Range<usize>) -> Prose {
        let (pen, own, name) = (self.input.pen, &self.input.distribution, self.name(run));
        if !own.is_possible(run.start) {
            return prose!("never", count = run.len(), names = name);
        }
        let term = own.term(run.start);
        let (probability, formula) =
            (pen.probability(&term.weight), Prose::math(pen.log_of(term.ratio.as_ref())));
        let (information, area) = (pen.amount(term.logarithm()), pen.number(run.len() as f64 * term.value()));
        match run.len() {
            1 => prose!("step-term", name, probability, formula, information, area),
            count => prose!("step-terms", count = grouped(count), probability, formula, information, area),
        }
    }
}
