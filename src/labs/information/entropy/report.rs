//! A source's entropy, and what follows from it.

use std::ops::Range;

use algorithms::information::{Distribution, log2};
use num_rational::BigRational;
use num_traits::Zero;
use serde::Serialize;
use ts_rs::TS;

use super::input::Input;

/// With more symbols than this, neighbours that are equally likely are taken together: in a list, and in a text.
const MOST_APART: [usize; 2] = [16, 100];

/// Amounts are in `unit`. One that is infinite is null, as is one whose parameter is not given.
#[derive(Serialize, TS)]
pub struct Report {
    /// In input order; a text's characters in order of first appearance.
    pub symbols: Vec<String>,
    /// log 1/p for each symbol.
    pub information: Vec<Option<f64>>,
    /// The mean of that.
    pub entropy: f64,
    /// log n, for n symbols.
    pub max_entropy: f64,
    /// The entropy over its maximum; 1 for a lone symbol.
    pub efficiency: f64,
    /// 1 less the efficiency.
    pub redundancy: f64,
    /// log 1/P, where P is the probability of any symbol of `event`.
    pub event_information: Option<f64>,
    /// The entropy times `symbol_rate`.
    pub information_rate: Option<f64>,
    /// The mean of log 1/q, where q is `against`.
    pub cross_entropy: Option<f64>,
    /// D(source ‖ against).
    pub divergence: Option<f64>,
    #[serde(skip)]
    pub working: Working,
}

/// In bits, and infinite where it is so.
pub struct Working {
    pub entropy: f64,
    pub most: f64,
    /// The event's probability, and its information.
    pub event: Option<(BigRational, f64)>,
    /// The cross-entropy, and the divergence.
    pub against: Option<(f64, f64)>,
    /// The symbols that are worked together: mostly, each alone.
    pub runs: Vec<Range<usize>>,
}

pub fn run(input: &Input) -> Report {
    let (own, unit) = (&input.distribution, input.pen.unit);
    let (entropy, most) = (own.entropy(), (own.len() as f64).log2());
    let efficiency = if *own == Distribution::uniform(own.len()) { 1.0 } else { (entropy / most).min(1.0) };
    let event = input.event.as_ref().map(|symbols| match own.probability_of_any(symbols.iter().copied()) {
        never if never.is_zero() => (never, f64::INFINITY),
        probability => (probability.clone(), log2(&probability.recip())),
    });
    let against = input.against.as_ref().map(|other| (own.cross_entropy(other), own.divergence(other)));
    let finite = |bits: f64| bits.is_finite().then(|| unit.of_bits(bits));
    Report {
        symbols: input.source.symbols().to_vec(),
        information: (0..own.len()).map(|symbol| finite(own.term(symbol).logarithm())).collect(),
        entropy: unit.of_bits(entropy),
        max_entropy: unit.of_bits(most),
        efficiency,
        redundancy: 1.0 - efficiency,
        event_information: event.as_ref().and_then(|(_, bits)| finite(*bits)),
        information_rate: input.symbol_rate.map(|rate| rate * unit.of_bits(entropy)),
        cross_entropy: against.and_then(|(cross, _)| finite(cross)),
        divergence: against.and_then(|(_, divergence)| finite(divergence)),
        working: Working { entropy, most, event, against, runs: runs(input) },
    }
}

fn runs(input: &Input) -> Vec<Range<usize>> {
    let (count, mut runs) = (input.source.len(), Vec::<Range<usize>>::new());
    let repeats = |of: &Distribution, symbol: usize| of.weights()[symbol] == of.weights()[symbol - 1];
    for symbol in 0..count {
        match runs.last_mut() {
            Some(run)
                if count > MOST_APART[usize::from(input.is_text)]
                    && repeats(&input.distribution, symbol)
                    && input.against.iter().all(|other| repeats(other, symbol)) =>
            {
                run.end += 1
            }
            _ => runs.push(symbol..symbol + 1),
        }
    }
    runs
}
