//! The decoder's run, iteration by iteration.

use std::sync::OnceLock;

use algorithms::correct::ldpc::belief::{Beliefs, Rule};
use algorithms::correct::ldpc::peeling::{self, Peel};
use algorithms::correct::ldpc::{Graph, flipping};
use algorithms::correct::{Outcome, Pattern};
use algorithms::progress;
use kit::input::bits::write_erased;
use kit::label;
use kit::language::number::decimal;
use kit::scene::{Output, WayBack};
use serde::Serialize;
use ts_rs::TS;

use super::cargo::LONGEST_IN_BITS;
use super::input::{Input, LLR};
use crate::common::word::RECEIVED;

/// The messages of a graph with more edges are not kept.
const MOST_EDGES: usize = 2_048;

#[derive(Serialize, TS)]
pub struct Report {
    /// The bits of a codeword.
    pub n: usize,
    /// n less the rank of the checks.
    pub k: usize,
    /// What was sent; null if only what was received is given.
    #[ts(type = "Bits | null")]
    pub codeword: Option<String>,
    /// A 1 for each check that the word received fails; null if it has erasures.
    #[ts(type = "Bits | null")]
    pub syndrome: Option<String>,
    /// The codeword that the decoder ends on; null if it gave up.
    #[ts(type = "Bits | null")]
    pub corrected: Option<String>,
    /// Without `codeword`, what the receiver believes.
    #[ts(type = "Outcome")]
    pub outcome: Outcome,
    /// How many it took.
    pub iterations: usize,
    /// Each bit's ln (P(0) / P(1)) after the last of them; null for bit flipping and for peeling.
    pub llr: Option<Vec<f64>>,
    #[serde(skip)]
    pub working: Working,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Passing(Rule),
    Flipping,
    Peeling,
}

pub struct Working {
    pub method: Method,
    /// The ratio that the channel gives each bit.
    pub channel: Vec<f64>,
    /// The first is the word as it arrived. A short word's erasures are peeled one to a round.
    pub rounds: Vec<Round>,
    pub girth: OnceLock<Option<usize>>,
}

#[derive(Default)]
pub struct Round {
    pub word: Vec<Option<bool>>,
    /// The checks that fail, or that have an unknown bit.
    pub open: usize,
    pub beliefs: Option<Beliefs>,
    pub peels: Vec<Peel>,
}

/// Whether a check holds, if all its bits are known.
pub fn holds(graph: &Graph, word: &[Option<bool>], check: usize) -> Option<bool> {
    graph.bits_of(check).try_fold(true, |is_even, bit| Some(is_even ^ word[bit]?))
}

/// An unknown bit counts as 0.
pub fn packed(word: &[Option<bool>]) -> Pattern {
    Pattern::from_fn(word.len(), |bit| word[bit] == Some(true))
}

/// Whether the page draws its bits and edges one by one.
pub fn is_drawn(graph: &Graph) -> bool {
    graph.n() <= LONGEST_IN_BITS && graph.edges() <= MOST_EDGES
}

impl Round {
    fn new(graph: &Graph, word: Vec<Option<bool>>) -> Self {
        let open = (0..graph.checks()).filter(|&check| holds(graph, &word, check) != Some(true)).count();
        Self { word, open, ..Self::default() }
    }

    pub fn is_codeword(&self) -> bool {
        self.open == 0 && !self.word.contains(&None)
    }
}

impl Working {
    pub fn last(&self) -> &Round {
        &self.rounds[self.rounds.len() - 1]
    }
}

pub fn run(input: &Input) -> Report {
    let (graph, word) = (&*input.graph, &input.word);
    let trust = input.trust();
    let of_bits =
        || word.bits.iter().map(|bit| bit.map_or(0.0, |bit| if bit { -trust } else { trust })).collect();
    let channel: Vec<f64> = input.ratios.as_ref().map_or_else(of_bits, |ratios| ratios.floats());
    let mut rounds = vec![Round::new(graph, word.bits.clone())];
    let peeled = (word.has_erasures() && input.ratios.is_none()).then(|| peel(input)).flatten();
    let (method, iterations, llr) = match (peeled, input.rule) {
        (Some((peeled, iterations)), _) => {
            rounds.extend(peeled);
            (Method::Peeling, Some(iterations), None)
        }
        (None, Some(rule)) => (Method::Passing(rule), None, Some(pass(input, &channel, rule, &mut rounds))),
        (None, None) => {
            flip(input, &mut rounds);
            (Method::Flipping, None, None)
        }
    };
    let working = Working { method, channel, rounds, girth: OnceLock::new() };
    let corrected = Some(working.last()).filter(|round| round.is_codeword()).map(|round| packed(&round.word));
    let outcome = match (&corrected, working.last().word == word.bits) {
        (None, _) => Outcome::Detected,
        (Some(found), is_untouched) if input.sent.as_ref().is_none_or(|sent| sent == found) => {
            if is_untouched { Outcome::Clean } else { Outcome::Corrected }
        }
        (_, true) => Outcome::Undetected,
        (_, false) => Outcome::Miscorrected,
    };
    Report {
        n: graph.n(),
        k: input.data.len(),
        codeword: input.sent.as_ref().map(Pattern::to_string),
        syndrome: (!word.has_erasures()).then(|| graph.syndrome(&packed(&word.bits)).to_string()),
        corrected: corrected.as_ref().map(Pattern::to_string),
        outcome,
        iterations: iterations.unwrap_or(working.rounds.len() - 1),
        llr,
        working,
    }
}

/// Gives the last beliefs.
fn pass(input: &Input, channel: &[f64], rule: Rule, rounds: &mut Vec<Round>) -> Vec<f64> {
    let (graph, mut beliefs) = (&*input.graph, Beliefs::new(&input.graph, channel));
    // Unless the bits are trusted, it means nothing that they arrive as a codeword.
    let is_trusted = input.ratios.is_some() || input.trust() > 0.0;
    while rounds.len() <= input.iterations
        && !(rounds[rounds.len() - 1].is_codeword() && (is_trusted || rounds.len() > 1))
    {
        progress::report(rounds.len() as u64, input.iterations as u64);
        beliefs.iterate(graph, channel, rule);
        rounds.push(Round {
            beliefs: is_drawn(graph).then(|| beliefs.clone()),
            ..Round::new(graph, beliefs.decisions(channel))
        });
    }
    beliefs.totals
}

/// It stops at a word that it has met before, since it would go round for ever.
fn flip(input: &Input, rounds: &mut Vec<Round>) {
    let (graph, mut met) = (&*input.graph, vec![packed(&input.word.bits)]);
    while rounds.len() <= input.iterations && !rounds[rounds.len() - 1].is_codeword() {
        let word = flipping::suspects(graph, &met[met.len() - 1]).plus(&met[met.len() - 1]);
        rounds.push(Round::new(graph, word.iter().map(Some).collect()));
        if met.contains(&word) {
            return;
        }
        met.push(word);
    }
}

/// The rounds and the iterations, or `None` if the known bits prove not all to be right.
fn peel(input: &Input) -> Option<(Vec<Round>, usize)> {
    let (graph, mut word) = (&*input.graph, input.word.bits.clone());
    let mut erased = Pattern::from_fn(word.len(), |bit| word[bit].is_none());
    let iterations = peeling::peel(graph, &mut packed(&word), &mut erased, input.iterations);
    let size = if is_drawn(graph) { 1 } else { usize::MAX };
    let round = |peels: &[Peel]| {
        peels.iter().for_each(|peel| word[peel.bit] = Some(peel.value));
        Round { peels: peels.into(), ..Round::new(graph, word.clone()) }
    };
    let rounds = iterations.iter().flat_map(|peels| peels.chunks(size)).map(round).collect();
    (0..graph.checks())
        .all(|check| holds(graph, &word, check) != Some(false))
        .then_some((rounds, iterations.len()))
}

pub fn outputs(input: &Input, report: &Report) -> Vec<Output> {
    let ratios = report.working.channel.iter().map(|&ratio| decimal(ratio, 2).trimmed().digits().to_owned());
    let ratios = Output::list(label!("output-ratios"), ratios.filter(|_| input.ratios.is_none()), " ");
    vec![
        Output::maybe(label!("output-corrected"), report.corrected.as_ref()),
        Output::text(label!("output-received"), write_erased(&input.word.bits))
            .back(WayBack::unlabelled(RECEIVED)),
        ratios.back(WayBack::unlabelled(LLR)),
    ]
}
