//! The page of the `ldpc` lab. A bit's topic is its index, and a check's comes after all of those.

use algorithms::correct::ldpc::Graph;
use algorithms::correct::ldpc::belief::Beliefs;
use kit::language::number::decimal;
use kit::lesson::View;
use kit::scene::{Scene, Steps};
use kit::timeline::Timeline;
use kit::words::joined;

use super::cargo::LONGEST_IN_BITS;
use super::report::{Method, Round, Working, is_drawn};
use super::{Input, Report};

pub mod facts;
pub mod graph;
pub mod progress;
mod sentences;
pub mod table;
mod tanner;
mod word;

pub const VIEW: &[&str] = &[BIT, CHECK, progress::FIRST];
/// The bit, or the check, whose messages are spelt out. They count from 1.
const BIT: &str = "bit";
const CHECK: &str = "check";

/// The two halves of the round of this index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Given,
    Ask(usize),
    Answer(usize),
    End,
}

impl Ord for Stage {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        let place = |stage: &Self| match *stage {
            Self::Given => 0,
            Self::Ask(round) => 2 * round - 1,
            Self::Answer(round) => 2 * round,
            Self::End => usize::MAX,
        };
        place(self).cmp(&place(other))
    }
}

impl PartialOrd for Stage {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

pub struct Page<'a> {
    input: &'a Input,
    graph: &'a Graph,
    report: &'a Report,
    working: &'a Working,
    view: &'a View<'a>,
    time: Timeline<Stage>,
}

fn stages(input: &Input, working: &Working) -> Vec<Stage> {
    let has_halves = is_drawn(&input.graph) && working.method != Method::Peeling;
    let round = |index| has_halves.then_some(Stage::Ask(index)).into_iter().chain([Stage::Answer(index)]);
    [Stage::Given].into_iter().chain((1..working.rounds.len()).flat_map(round)).chain([Stage::End]).collect()
}

/// With its sign, and so many places at most.
pub fn ratio(value: f64, places: usize) -> String {
    let places = match value.abs() {
        100.0.. => 0,
        ..0.1 => places.max(2),
        _ => places,
    };
    let number = decimal(value.abs(), places);
    // Zeros at the end say that it is rounded.
    let is_exact = (value * 1e3 - (value * 1e3).round()).abs() < 1e-6;
    let number = if is_exact { number.trimmed() } else { number };
    match value {
        _ if value.abs() >= 1e6 => format!("{}∞", if value < 0.0 { '−' } else { '+' }),
        0.0 => number.into(),
        ..0.0 => format!("−{number}"),
        _ => format!("+{number}"),
    }
}

/// "2.94 − 1.2 + 0.3".
pub fn sum(terms: impl Iterator<Item = f64>) -> String {
    let terms = terms.map(|term| ratio(term, 2)).enumerate().map(|(index, term)| {
        match (index, term.strip_prefix('−')) {
            (0, _) => term.trim_start_matches('+').to_owned(),
            (_, Some(size)) => format!("− {size}"),
            (_, None) => format!("+ {}", term.trim_start_matches('+')),
        }
    });
    joined(terms, " ")
}

impl<'a> Page<'a> {
    fn new(input: &'a Input, report: &'a Report, view: &'a View) -> Self {
        let working = &report.working;
        Self {
            input,
            graph: &input.graph,
            report,
            working,
            view,
            time: Timeline::new(stages(input, working), view),
        }
    }

    /// The index of the last round that has ended.
    fn done(&self) -> usize {
        match self.time.now() {
            Stage::Given => 0,
            Stage::Ask(round) => round - 1,
            Stage::Answer(round) => round,
            Stage::End => self.working.rounds.len() - 1,
        }
    }

    fn round(&self) -> &'a Round {
        &self.working.rounds[self.done()]
    }

    fn is_asking(&self) -> bool {
        matches!(self.time.now(), Stage::Ask(_))
    }

    /// Those of the round in hand.
    fn beliefs(&self) -> Option<&'a Beliefs> {
        self.working.rounds[self.done() + usize::from(self.is_asking())].beliefs.as_ref()
    }

    /// What is on each edge.
    fn messages(&self) -> Option<&'a [f64]> {
        self.beliefs().map(|beliefs| if self.is_asking() { &beliefs.to_checks[..] } else { &beliefs.to_bits })
    }

    /// What each bit believes, if messages are passed.
    fn totals(&self) -> Option<&'a [f64]> {
        let totals = self.round().beliefs.as_ref().map_or(&self.working.channel, |beliefs| &beliefs.totals);
        matches!(self.working.method, Method::Passing(_)).then_some(totals)
    }

    /// The one in the link; or else one that was just peeled, or the first that was wrong.
    fn bit(&self) -> usize {
        let (heard, last) = (&self.input.word.bits, &self.working.last().word);
        let is_wrong = |&bit: &usize| {
            heard[bit] != self.input.sent.as_ref().map_or(last[bit], |sent| Some(sent.get(bit)))
        };
        let usual =
            self.round().peels.first().map(|peel| peel.bit).or_else(|| (0..self.graph.n()).find(is_wrong));
        self.view.index(BIT, self.graph.n()).or(usual).unwrap_or(0)
    }

    /// How many of a round's bits are wrong or unknown, if the truth is known.
    fn wrong(&self, round: &Round) -> Option<usize> {
        Some(
            round
                .word
                .iter()
                .zip(self.input.sent.as_ref()?.iter())
                .filter(|&(&bit, sent)| bit != Some(sent))
                .count(),
        )
    }
}

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    let page = Page::new(input, report, view);
    page.time.steps(sentences::of_step(&page))
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let page = &Page::new(input, report, view);
    let part = graph::Part::of(page.graph, page.bit()).filter(|_| is_drawn(page.graph));
    let (verdict, is_whole) = (sentences::verdict(page), part.as_ref().is_some_and(|part| part.is_whole));
    let (tanner, table) = part.map(|part| (tanner::card(page, &part), table::card(page, &part))).unzip();
    let scene = match tanner {
        Some(tanner) if is_whole => {
            Scene::default().wide(tanner.with(verdict).with(word::buttons(page)).leading(0))
        }
        tanner if page.graph.n() <= LONGEST_IN_BITS => {
            let word = word::bits(page).with(verdict).with(word::buttons(page));
            Scene::default().wide(word.leading(0)).row([(1, tanner.into_iter().collect())])
        }
        _ => {
            let [received, now] = word::pictures(page);
            Scene::default()
                .row([(1, vec![received.with(word::buttons(page))]), (1, vec![now.with(verdict)])])
                .leading()
        }
    };
    scene
        .row([(1, table.into_iter().collect())])
        .row([(1, vec![progress::card(page)]), (1, vec![facts::card(page)])])
}
