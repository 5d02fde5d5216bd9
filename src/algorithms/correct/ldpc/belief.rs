//! Belief propagation as books give it: all bits speak, and then all checks. It is the plain twin of `lanes`.

use super::Graph;

/// No check is surer than this, so that nothing becomes infinite.
pub const SUREST: f64 = 30.0;
/// A smaller ratio is what rounding has left of 0.
const TIE: f64 = 1e-9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    SumProduct,
    MinSum,
}

/// The messages along each edge in one iteration, and what each bit then believes.
#[derive(Clone, Debug, PartialEq)]
pub struct Beliefs {
    pub to_checks: Vec<f64>,
    pub to_bits: Vec<f64>,
    pub totals: Vec<f64>,
}

impl Rule {
    /// What a check tells each of its bits, from what the others have told it.
    fn reply(self, heard: &[f64], replies: &mut [f64]) {
        match self {
            Self::SumProduct => {
                let leanings: Vec<f64> = heard.iter().map(|ratio| 1.0 - 2.0 / (ratio.exp() + 1.0)).collect();
                all_but_own(&leanings, replies, 1.0, |one, other| one * other);
                replies
                    .iter_mut()
                    .for_each(|reply| *reply = ((1.0 + *reply) / (1.0 - *reply)).ln().clamp(-SUREST, SUREST));
            }
            Self::MinSum => {
                all_but_own(heard, replies, f64::INFINITY, |one, other| {
                    one.abs().min(other.abs()) * (one.signum() * other.signum())
                });
                // A check on one bit is certain, and min-sum's messages can grow without end.
                let most = if heard.len() == 1 { SUREST } else { 1e100 };
                replies.iter_mut().for_each(|reply| *reply = reply.clamp(-most, most));
            }
        }
    }
}

/// Combines all the values before each place, and then all those after it.
fn all_but_own(values: &[f64], results: &mut [f64], nothing: f64, combine: impl Fn(f64, f64) -> f64) {
    let mut running = nothing;
    for (result, &value) in results.iter_mut().zip(values) {
        (*result, running) = (running, combine(running, value));
    }
    running = nothing;
    for (result, &value) in results.iter_mut().zip(values).rev() {
        (*result, running) = (combine(*result, running), combine(running, value));
    }
}

fn settled(ratio: f64) -> f64 {
    if ratio.abs() < TIE { 0.0 } else { ratio }
}

impl Beliefs {
    /// Before any check has spoken.
    pub fn new(graph: &Graph, channel: &[f64]) -> Self {
        Self {
            to_checks: vec![0.0; graph.edges()],
            to_bits: vec![0.0; graph.edges()],
            totals: channel.to_vec(),
        }
    }

    pub fn iterate(&mut self, graph: &Graph, channel: &[f64], rule: Rule) {
        for (edge, message) in self.to_checks.iter_mut().enumerate() {
            *message = settled(self.totals[graph.bit_of(edge)] - self.to_bits[edge]);
        }
        for edges in (0..graph.checks()).map(|check| graph.edges_of(check)) {
            rule.reply(&self.to_checks[edges.clone()], &mut self.to_bits[edges]);
        }
        for (bit, total) in self.totals.iter_mut().enumerate() {
            *total =
                settled(graph.links(bit).iter().fold(channel[bit], |sum, link| sum + self.to_bits[link.1]));
        }
    }

    /// A bit that believes nothing stays as it arrived, and unknown if it was erased.
    pub fn decisions(&self, channel: &[f64]) -> Vec<Option<bool>> {
        let decide = |(&total, &own): (&f64, &f64)| {
            [total, own].into_iter().find(|&ratio| ratio != 0.0).map(|ratio| ratio < 0.0)
        };
        self.totals.iter().zip(channel).map(decide).collect()
    }
}
