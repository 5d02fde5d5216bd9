//! The code's matrices and weights, and the lightest error that explains the word that arrived.

use std::cmp::Reverse;

use algorithms::algebra::{Matrix, Polynomial, Word, weight};
use algorithms::correct::linear::bounds::{Bounds, sphere};
use algorithms::correct::linear::{Cosets, Lightest, LinearCode, Weights};
use algorithms::sorting::Arrange;
use kit::input::algebra::word::write;
use kit::label;
use kit::scene::{Output, WayBack};
use serde::Serialize;
use ts_rs::TS;

use super::input::{Definition, Input};
use crate::common::count::{Count, counts};
use crate::common::tables;

/// The most codewords, or cosets, that are listed.
pub const MOST_LISTED: usize = 256;

#[derive(Serialize, TS)]
pub struct Report {
    /// The length of a word.
    pub n: usize,
    /// The dimension.
    pub k: usize,
    /// Null for the zero code, and like the next four where the search is past its limit.
    pub distance: Option<usize>,
    /// How many codewords have weight 0 to n. A count of 2^53 or more is a string.
    #[ts(type = "(number | Natural)[] | null")]
    pub weights: Option<Vec<Count>>,
    /// The same for the dual code.
    #[ts(type = "(number | Natural)[] | null")]
    pub dual_weights: Option<Vec<Count>>,
    /// The farthest that any word is from the code.
    pub covering_radius: Option<usize>,
    /// Whether the spheres round the codewords fill the space.
    pub perfect: Option<bool>,
    /// The reduced generator, with its identity as far to the side of `form` as it can be.
    pub standard: Vec<String>,
    /// H as it was given, or else with its identity in the columns where `standard` has none.
    pub checks: Vec<String>,
    /// In the order of their messages; null past 256.
    pub codewords: Option<Vec<String>>,
    /// A lightest word of each coset, lightest first; null past 256.
    pub leaders: Option<Vec<String>>,
    /// What was sent; null given only `received`.
    pub codeword: Option<String>,
    /// Of the word that arrived, first row of H first.
    pub syndrome: String,
    /// The lightest word of its coset. Like the next two, null where several tie or the search is past its limit.
    pub error: Option<String>,
    /// The word that arrived, less that.
    pub corrected: Option<String>,
    /// Its message.
    pub decoded: Option<String>,
    #[serde(skip)]
    pub working: Working,
}

pub struct Working {
    pub weights: Option<Weights>,
    pub cosets: Option<Cosets>,
    /// Each message with its codeword.
    pub listed: Option<Vec<(Word, Word)>>,
    pub leaders: Option<Vec<Word>>,
    /// A codeword whose weight is the distance.
    pub closest: Option<Word>,
    pub syndrome: Word,
    pub lightest: Option<Lightest>,
    pub corrected: Option<Word>,
    pub decoded: Option<Word>,
    pub data: Option<Vec<usize>>,
}

pub fn run(Input { code, transmission, .. }: &Input) -> Report {
    let (field, n, k, received) = (&code.field, code.n(), code.k(), &transmission.received);
    let (weights, cosets) = (code.weights(), code.cosets());
    let distance = weights.as_ref().and_then(Weights::distance);
    let lightest = code.lightest(received, cosets.as_ref());
    let error = lightest.as_ref().and_then(Lightest::only);
    let corrected = error.map(|error| field.difference(received, error));
    let decoded = corrected.as_ref().and_then(|word| code.message(word));
    let (listed, leaders, syndrome) =
        (listed(code), cosets.as_ref().and_then(leaders), code.syndrome(received));
    let fills = |d| sphere(field.order(), n, (d - 1) / 2) == Bounds { q: field.order(), n, d }.power(n - k);
    let written = |word: &Word| write(word, field);
    let rows = |matrix: &Matrix| matrix.rows.iter().map(written).collect();
    Report {
        n,
        k,
        distance,
        weights: weights.as_ref().map(|weights| counts(&weights.own)),
        dual_weights: weights.as_ref().map(|weights| counts(&weights.dual)),
        covering_radius: cosets.as_ref().map(Cosets::covering_radius).or((k == 0).then_some(n)),
        perfect: distance.map(fills).or((k == 0).then_some(true)),
        standard: rows(&code.standard.reduced),
        checks: rows(&code.checks),
        codewords: listed.as_ref().map(|listed| listed.iter().map(|(_, word)| written(word)).collect()),
        leaders: leaders.as_ref().map(|leaders| leaders.iter().map(written).collect()),
        codeword: transmission.sent.as_ref().map(written),
        syndrome: written(&syndrome),
        error: error.map(written),
        corrected: corrected.as_ref().map(written),
        decoded: decoded.as_ref().map(written),
        working: Working {
            closest: distance.and_then(|distance| code.lightest_codeword(distance, cosets.as_ref())),
            data: code.data_columns(),
            weights,
            cosets,
            listed,
            leaders,
            syndrome,
            lightest,
            corrected,
            decoded,
        },
    }
}

fn listed(code: &LinearCode) -> Option<Vec<(Word, Word)>> {
    let q = code.field.order();
    let count = q.checked_pow(code.k() as u32).filter(|&count| count <= MOST_LISTED)?;
    let messages = (0..count).map(|value| Polynomial::from_value(value, q).highest_first(code.k()));
    Some(messages.map(|message| (message.clone(), code.encode(&message))).collect())
}

fn leaders(cosets: &Cosets) -> Option<Vec<Word>> {
    let all = (0..Some(cosets.count()).filter(|&count| count <= MOST_LISTED)?)
        .flat_map(|coset| cosets.leaders(coset, 1));
    let mut leaders: Vec<Word> = all.collect();
    leaders.arrange_by_key(|word| {
        (weight(word), Reverse(word.iter().map(|&symbol| symbol != 0).collect::<Vec<_>>()), word.clone())
    });
    Some(leaders)
}

pub fn outputs(input: &Input, report: &Report) -> Vec<Output> {
    let (code, field) = (&input.code, &input.code.field);
    let is_checks = matches!(input.definition, Definition::Checks);
    let from_checks = (!is_checks).then(|| WayBack::new(label!("start-from-checks"), "checks"));
    let from_standard =
        (!matches!(input.definition, Definition::Generator)).then(|| WayBack::unlabelled("generator"));
    let matrices = [
        Output::text(label!("output-standard"), tables::rows(&code.standard.reduced, field))
            .back(from_standard),
        Output::text(label!("output-checks"), tables::rows(&code.checks, field)).back(from_checks),
    ];
    matrices.into_iter().chain(input.transmission.outputs(field, report.corrected.as_ref())).collect()
}
