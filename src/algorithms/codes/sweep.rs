//! Several codes on several channels, cut into short numbered jobs.
//!
//! The jobs go round all the points, a stretch of blocks at a time, so whole curves sharpen
//! together. The first stretches are short, so that something shows at once. A block's fate depends
//! only on the seed and its index, so the totals do not depend on who does which job, or when.

use std::ops::Range;

use super::{Code, Trial};
use crate::rates::Channel;
use crate::simulate::Tally;

const FIRST_STRETCH: u64 = 1 << 12;
const GROWTH: u64 = 8;
/// About the most [`super::ChannelCode::effort`] in a job, which then takes a fraction of a second.
const JOB_EFFORT: u64 = 1 << 27;
/// The most for a point that is only there to draw a curve, with a slow code.
const CURVE_EFFORT: u64 = 1 << 31;
/// A block of more is slow. No code that is bit-sliced, and no Reed-Solomon code, counts as such.
const SLOW_BLOCK: u64 = 1_000;
/// The tuned decoders take so many blocks at once.
const LEAST_STRETCH: u64 = 16;

#[derive(Clone, Debug)]
pub struct Sweep {
    pub codes: Vec<Code>,
    /// The first is the chosen one.
    pub channels: Vec<Channel>,
    /// With the first channel.
    pub trial: Trial,
    /// At each point, but see [`Self::blocks_at`].
    pub blocks: u64,
}

/// How one point's blocks are cut.
struct Stretches {
    blocks: u64,
    full: u64,
    /// Where the short ones start. Together they make up the first full one.
    short: Vec<u64>,
}

impl Sweep {
    /// How many pairs of a code and a channel there are.
    pub fn points(&self) -> usize {
        self.codes.len() * self.channels.len()
    }

    /// The number of the point for the code and the channel at these indices.
    pub fn point(&self, code: usize, channel: usize) -> usize {
        channel * self.codes.len() + code
    }

    /// Fewer than were asked for, where a slow code is not on the chosen channel.
    pub fn blocks_at(&self, point: usize) -> u64 {
        let (code, effort) = (&self.codes[point % self.codes.len()], self.effort(point));
        let is_cut = point >= self.codes.len() && effort > SLOW_BLOCK && code.outline().symbol == 1;
        if is_cut { self.blocks.min((CURVE_EFFORT / effort).max(LEAST_STRETCH)) } else { self.blocks }
    }

    pub fn jobs(&self) -> u64 {
        (0..self.points()).map(|point| self.stretches(point).count()).sum()
    }

    /// Does one job, and gives its point and what to add to that point's tally.
    pub fn run(&self, job: u64) -> (usize, Tally) {
        let counts: Vec<u64> = (0..self.points()).map(|point| self.stretches(point).count()).collect();
        let before = |round: u64| counts.iter().map(|&count| count.min(round)).sum::<u64>();
        // The last round that starts by this job, found a binary digit at a time.
        let round = (0..48).rev().fold(0, |round, digit| {
            Some(round | 1 << digit).filter(|&later| before(later) <= job).unwrap_or(round)
        });
        let mut taking_part = (0..self.points()).filter(|&point| counts[point] > round);
        let Some(point) = taking_part.nth((job - before(round)) as usize) else {
            return (0, Tally::default());
        };
        let trial = Trial { channel: self.channels[point / self.codes.len()].clone(), ..self.trial.clone() };
        (point, self.codes[point % self.codes.len()].simulate(&trial, self.stretches(point).nth(round)))
    }

    fn effort(&self, point: usize) -> u64 {
        let code = &self.codes[point % self.codes.len()];
        code.effort(code.hears(self.trial.channel.medium, self.trial.decoder))
    }

    fn stretches(&self, point: usize) -> Stretches {
        let full = (JOB_EFFORT / self.effort(point).max(8).next_power_of_two()).max(LEAST_STRETCH);
        let first = FIRST_STRETCH.min(full / GROWTH).max(LEAST_STRETCH);
        let growing = std::iter::successors(Some(first), |start| Some(start * GROWTH));
        let short = [0].into_iter().chain(growing.take_while(|&start| start < full)).collect();
        Stretches { blocks: self.blocks_at(point), full, short }
    }
}

impl Stretches {
    fn count(&self) -> u64 {
        let short = self.short.iter().filter(|&&start| start < self.blocks).count() as u64;
        short + self.blocks.saturating_sub(self.full).div_ceil(self.full)
    }

    fn nth(&self, round: u64) -> Range<u64> {
        let start = |round: u64| match round.checked_sub(self.short.len() as u64) {
            Some(later) => (later + 1).saturating_mul(self.full).min(self.blocks),
            None => self.short[round as usize].min(self.blocks),
        };
        start(round)..start(round + 1)
    }
}
