//! The chosen code on the chosen channel.

use std::sync::OnceLock;

use serde::Serialize;
use ts_rs::TS;

use super::input::Input;
use super::study::{Known, Study, message_failure};

#[derive(Serialize, TS)]
pub struct Report {
    /// The simulated blocks that were neither clean nor corrected. Counts repeat within one release.
    pub failed: u64,
    /// The probability of that; null where none is known.
    pub theory: Option<f64>,
    /// The message bits that were wrong after decoding.
    pub bit_errors: u64,
    /// The probability of that, or null. For a Reed–Solomon code, or a BCH code with k over 16, it is an approximation.
    pub bit_theory: Option<f64>,
    /// The message bits that were sent.
    pub message_bits: u64,
    /// With `length`, the chance that a message of so many blocks has a failed one: by the theory, or else by the count.
    pub message_failure: Option<f64>,
    /// In bits for each bit sent: 1 − H(p), 1 − p, or that of the Gaussian channel as this code's rate meets it.
    pub capacity: f64,
    #[serde(skip)]
    study: OnceLock<Study>,
}

impl Report {
    /// The page's curves. They are worked out when first drawn, and kept for the many redraws of a simulation.
    pub(super) fn study(&self, input: &Input) -> &Study {
        self.study.get_or_init(|| Study::new(input))
    }
}

pub fn run(input: &Input) -> Report {
    let (code, report) = (&input.codes[0], before_simulation(input));
    let tally = code.simulate(&input.trial, 0..input.blocks);
    let rate = report.theory.unwrap_or(tally.failed as f64 / tally.blocks as f64);
    Report {
        failed: tally.failed,
        bit_errors: tally.bit_errors,
        message_bits: tally.blocks * code.k() as u64,
        message_failure: input.length.map(|length| message_failure(rate, length)),
        ..report
    }
}

/// The theory, with no block sent yet.
pub fn before_simulation(input: &Input) -> Report {
    let (code, channel) = (&input.codes[0], &input.trial.channel);
    let theory = Known::new(code, &input.trial).on(channel);
    Report {
        failed: 0,
        theory: theory.block,
        bit_errors: 0,
        bit_theory: theory.bit,
        message_bits: 0,
        message_failure: None,
        capacity: channel.capacity(code.rate()),
        study: OnceLock::new(),
    }
}
