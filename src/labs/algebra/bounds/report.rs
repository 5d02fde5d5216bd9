//! Each bound, and whether a linear code exists.

use algorithms::correct::linear::bounds::Bounds;
use algorithms::correct::linear::known::{self, Known};
use kit::label;
use kit::scene::Output;
use serde::Serialize;
use ts_rs::TS;

use super::Input;
use crate::common::count::bits;

/// So many distances are on the chart, and about so many on the plot.
const CHART: usize = 12;
const PLOTTED: usize = 48;

#[derive(Serialize, TS)]
pub struct Report {
    /// The most codewords that sphere packing allows.
    #[ts(type = "Natural")]
    pub hamming: String,
    /// The most by Singleton's bound.
    #[ts(type = "Natural")]
    pub singleton: String,
    /// The most by Plotkin's bound, after shortening where the code is too long for it.
    #[ts(type = "Natural")]
    pub plotkin: String,
    /// The fewest that Gilbert's bound promises.
    #[ts(type = "Natural")]
    pub gilbert: String,
    /// The fewest that Varshamov's promises, in a linear code.
    #[ts(type = "Natural")]
    pub varshamov: String,
    /// The least length of a linear code; null without `k`.
    #[ts(type = "Natural | null")]
    pub griesmer: Option<String>,
    /// For a linear code: false if a bound forbids it, true if Varshamov's or a known family gives it, and otherwise null.
    pub exists: Option<bool>,
    #[serde(skip)]
    pub working: Working,
}

pub struct Working {
    pub own: Range,
    /// For the distances round its own.
    pub chart: Vec<Range>,
    /// A distance, and the rates by Hamming, Singleton, Plotkin and Gilbert.
    pub rates: Vec<(usize, [f64; 4])>,
}

/// Between which dimensions the best linear code of a distance lies.
#[derive(Clone, Copy)]
pub struct Range {
    pub d: usize,
    pub known: Option<Known>,
    pub least: usize,
    pub most: usize,
}

impl Range {
    pub fn exists(self, k: usize) -> Option<bool> {
        (k <= self.least || k > self.most).then_some(k <= self.least)
    }
}

/// The numbers from 1 to n that the chart shows round `middle`.
pub fn window(middle: usize, n: usize) -> std::ops::RangeInclusive<usize> {
    let first = middle.saturating_sub(CHART / 2).min((n + 1).saturating_sub(CHART)).max(1);
    first..=n.min(first + CHART - 1)
}

pub fn run(&Input { bounds, k }: &Input) -> Report {
    let (Bounds { q, n, d }, codes) = (bounds, known::codes(bounds.q, bounds.n));
    let range = |d| {
        let bounds = Bounds { d, ..bounds };
        let known = known::best(&codes, bounds);
        Range {
            d,
            known,
            least: known.map_or(0, |code| code.gives(bounds)).max(bounds.varshamov()),
            most: bounds.most_dimension(),
        }
    };
    let rates = |d| {
        let bounds = Bounds { d, ..bounds };
        let counts = [bounds.hamming(), bounds.singleton(), bounds.plotkin(), bounds.gilbert()];
        (d, counts.map(|count| bits(&count) / (q as f64).log2() / n as f64))
    };
    Report {
        hamming: bounds.hamming().to_string(),
        singleton: bounds.singleton().to_string(),
        plotkin: bounds.plotkin().to_string(),
        gilbert: bounds.gilbert().to_string(),
        varshamov: bounds.power(bounds.varshamov()).to_string(),
        griesmer: k.map(|k| bounds.griesmer(k).to_string()),
        exists: k.and_then(|k| range(d).exists(k)),
        working: Working {
            own: range(d),
            chart: window(d, n).map(range).collect(),
            rates: (1..n).step_by(n.div_ceil(PLOTTED)).chain([n]).map(rates).collect(),
        },
    }
}

pub fn outputs(report: &Report) -> Vec<Output> {
    vec![
        Output::text(label!("output-hamming"), &report.hamming),
        Output::text(label!("output-gilbert"), &report.gilbert),
    ]
}
