//! The page of the `lfsr` lab. A symbol of the stream has its index as its topic, wherever it stands.

use algorithms::algebra::Field;
use algorithms::algebra::recurrence::Recurrence;
use kit::language::Message;
use kit::lesson::View;
use kit::message;
use kit::polynomials::rising;
use kit::prose::Prose;
use kit::scene::{Scene, Steps};

use super::input::Task;
use super::report::Working;
use super::{Input, Report};
use crate::common::count::amount;
use crate::common::practice::products;
use kit::timeline::Timeline;

pub mod attack;
mod cycles;
pub mod register;
mod stream;

pub const VIEW: &[&str] = &[register::FIRST, stream::FIRST];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Given,
    Clock(usize),
    Round(usize),
    End,
}

pub struct Page<'a> {
    input: &'a Input,
    report: &'a Report,
    working: &'a Working,
    view: &'a View<'a>,
    time: Timeline<Stage>,
}

/// "s[i+3] = s[i+2] + s[i]", term by term.
pub fn rule(recurrence: &Recurrence, field: &Field) -> Prose {
    let term = |offset: usize| if offset == 0 { "s_i".into() } else { format!("s_{{i+{offset}}}") };
    let tapped = recurrence
        .taps(field)
        .into_iter()
        .enumerate()
        .rev()
        .filter(|&(_, factor)| factor != 0)
        .collect::<Vec<_>>();
    let terms = tapped.iter().take(32).map(|&(offset, factor)| {
        Prose::math(format!(
            "{}{}",
            if factor == 1 { String::new() } else { factor.to_string() },
            term(offset)
        ))
    });
    let sum =
        terms.chain((tapped.len() > 32).then(|| "…".into())).reduce(|sum, term| sum.then(" + ").then(term));
    Prose::math(term(recurrence.length())).then("\u{A0}= ").then(sum.unwrap_or_else(|| Prose::math(0)))
}

impl<'a> Page<'a> {
    fn new(input: &'a Input, report: &'a Report, view: &'a View) -> Self {
        let working = &report.working;
        let middle: Vec<Stage> = match input.task {
            Task::Run { .. } => (0..working.length).map(Stage::Clock).collect(),
            Task::Attack { .. } => (0..working.rounds.len()).map(Stage::Round).collect(),
        };
        Self {
            input,
            report,
            working,
            view,
            time: Timeline::new([&[Stage::Given], &middle[..], &[Stage::End]].concat(), view),
        }
    }

    /// How many clocks have passed. When all is done, the register is shown as it starts.
    fn clocks(&self) -> usize {
        if let Stage::Clock(index) = self.time.now() { index + 1 } else { 0 }
    }

    fn sentence(&self) -> Message {
        let (input, working, field) = (self.input, self.working, &self.input.field);
        match (self.time.now(), &input.task) {
            (Stage::Given, Task::Run { recurrence, state, .. }) => {
                message!("starts", state = input.written(state), rule = rule(recurrence, field))
            }
            (Stage::Given, Task::Attack { sequence, ciphertext }) => {
                message!("intercepted", count = sequence.len(), is_known_text = ciphertext.is_some())
            }
            (Stage::Clock(index), _) => {
                let (before, new) =
                    (working.state(index), working.terms[index + working.recurrence.length()].to_string());
                let sum = products(&working.recurrence.taps(field), before, field);
                message!(
                    "clock",
                    clock = index + 1,
                    output = before[0],
                    feedback = if sum == new { sum } else { format!("{sum} = {new}") },
                    state = input.written(working.state(index + 1))
                )
            }
            (Stage::Round(index), _) => attack::sentence(self, index),
            (_, Task::Attack { .. }) => message!(
                "found",
                cells = working.recurrence.length(),
                connection = rising(&working.recurrence.connection())
            ),
            _ => message!(
                "repeats",
                is_singular = working.recurrence.0.last() == Some(&0),
                period = self.report.period.as_ref().map(|period| amount(&period.0)).unwrap_or_default()
            ),
        }
    }
}

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    let page = Page::new(input, report, view);
    page.time.steps(page.sentence())
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let page = &Page::new(input, report, view);
    let (register, stream, cycles) =
        (register::card(page).leading(0), stream::card(page).leading(1), cycles::card(page));
    let is_short = report.working.recurrence.length() <= 8;
    match input.task {
        Task::Attack { .. } if is_short => Scene::default()
            .row([(1, vec![register, stream]), (1, vec![attack::card(page).leading(2)])])
            .row([(1, vec![attack::profile(page)]), (1, cycles.into_iter().collect())]),
        Task::Attack { .. } => Scene::default()
            .wide(register)
            .wide(stream)
            .row([(1, vec![attack::card(page)]), (1, vec![attack::profile(page)])]),
        Task::Run { .. } if is_short => Scene::default()
            .row([(1, vec![register, stream, register::table(page)]), (1, cycles.into_iter().collect())]),
        Task::Run { .. } => Scene::default()
            .wide(register)
            .wide(stream)
            .row([(1, vec![register::table(page)]), (1, cycles.into_iter().collect())]),
    }
}
