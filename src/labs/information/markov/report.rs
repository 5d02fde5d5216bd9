//! Where a chain settles, and the entropies of what it gives out.

use algorithms::information::Distribution;
use algorithms::information::markov::{Class, Entropies, after, closed_classes, stationary};
use kit::{Blame, InputError};
use serde::Serialize;
use ts_rs::TS;

use super::input::{Given, Input};
use crate::common::matrix::too_long;
use crate::common::writing::exact;

/// Amounts are in `unit`.
#[derive(Serialize, TS)]
pub struct Report {
    /// Their names; a text's characters in order of first appearance.
    pub states: Vec<String>,
    /// The distribution of the state that a step leaves as it is. Null if there are several, as are then the three
    /// entropies that depend on it.
    #[ts(type = "Fraction[] | null")]
    pub stationary: Option<Vec<String>>,
    /// For each state, the entropy of the next symbol.
    pub state_entropies: Vec<f64>,
    /// Their mean under `stationary`. Null too where `emits` hides the path, so that the rate has no closed form.
    pub entropy_rate: Option<f64>,
    /// The entropy of `stationary`.
    pub adjoint_entropy: Option<f64>,
    /// The entropies of blocks of 1, 2 and 3 symbols, per symbol.
    pub block_entropies: Option<Vec<f64>>,
    /// Of the state after `time` steps from `start`; null without those.
    #[ts(type = "Fraction[] | null")]
    pub distribution: Option<Vec<String>>,
    #[serde(skip)]
    pub working: Working,
}

pub struct Working {
    /// The closed ones, each with its own stationary distribution.
    pub classes: Vec<(Class, Distribution)>,
    /// From each state, the distribution of the next symbol.
    pub next_symbols: Vec<Distribution>,
    /// In bits, as are the next.
    pub state_entropies: Vec<f64>,
    pub entropies: Option<Entropies>,
    pub distribution: Option<Distribution>,
}

impl Working {
    /// The states' entropies, weighted. It is the rate unless the symbols hide the path.
    pub fn mean_entropy(&self, settled: &Distribution) -> f64 {
        settled.support().map(|state| settled.float(state) * self.state_entropies[state]).sum()
    }

    pub fn stationary(&self) -> Option<&Distribution> {
        if let [(_, only)] = &self.classes[..] { Some(only) } else { None }
    }
}

pub fn run(input: &Input) -> Result<Report, InputError> {
    let (chain, unit) = (&input.chain, input.pen.unit);
    let field = if matches!(input.given, Given::Text { .. }) { "text" } else { "matrix" };
    let settle = |class: Class| stationary(chain, &class).map(|settled| (class, settled));
    let classes = closed_classes(chain)
        .into_iter()
        .map(settle)
        .collect::<Result<_, _>>()
        .map_err(too_long)
        .blame(field)?;
    let next_symbols = input.emission.rows(chain);
    let mut working = Working {
        classes,
        state_entropies: next_symbols.iter().map(Distribution::entropy).collect(),
        next_symbols,
        entropies: None,
        distribution: input
            .time
            .map(|time| after(chain, &input.first(), time))
            .transpose()
            .map_err(too_long)
            .blame("time")?,
    };
    working.entropies = working.stationary().map(|settled| input.emission.entropies(chain, settled));
    Ok(Report {
        states: input.states.clone(),
        stationary: working.stationary().map(exact),
        state_entropies: working.state_entropies.iter().map(|&bits| unit.of_bits(bits)).collect(),
        entropy_rate: working
            .entropies
            .as_ref()
            .and_then(|entropies| entropies.rate)
            .map(|bits| unit.of_bits(bits)),
        adjoint_entropy: working.stationary().map(|settled| unit.of_bits(settled.entropy())),
        block_entropies: working
            .entropies
            .as_ref()
            .map(|entropies| entropies.per_symbol().map(|bits| unit.of_bits(bits)).into()),
        distribution: working.distribution.as_ref().map(exact),
        working,
    })
}
