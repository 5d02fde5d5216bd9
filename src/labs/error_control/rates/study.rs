//! What is known before any block is sent, and how the simulation's counts are laid out.

use algorithms::codes::{Code, Sweep, Trial};
use algorithms::rates::{Channel, Knowledge, Medium, Rates, Theory};
use algorithms::simulate::Tally;
use kit::figures::plot::Marker;
use kit::scene::{Mark, Tone};

use super::input::{Input, usual_codes};
use super::levels::Levels;

const LOOKS: [(Tone, Marker); 5] = [
    (Tone::Focus, Marker::Dot),
    (Tone::Plain, Marker::Square),
    (Tone::Good, Marker::Triangle),
    (Tone::Warn, Marker::Diamond),
    (Tone::Check, Marker::Ring),
];
const COUNTS_A_POINT: usize = 3;

pub struct Study {
    pub sweep: Sweep,
    pub levels: Levels,
    /// The blocks in a message.
    pub length: Option<u64>,
    /// The sweep's codes. The first is the chosen one.
    pub entrants: Vec<Entrant>,
    /// The other codes of the menu that have a theory, and their bit error rates on the chosen channel.
    pub bystanders: Vec<(Code, f64)>,
    /// Shannon's limit on the chosen channel: rising rates, each with the least bit error rate that it allows.
    pub frontier: Vec<(f64, f64)>,
}

pub struct Entrant {
    pub code: Code,
    pub mark: Mark,
    pub marker: Marker,
    pub known: Known,
    /// The theory on each of the sweep's channels.
    pub exact: Vec<Rates<Option<f64>>>,
    /// The theory at close levels, for drawing.
    pub curve: Vec<(f64, Rates<Option<f64>>)>,
    /// The level at which the capacity is the code's rate, if that is below 1.
    pub limit: Option<f64>,
}

/// What theory says of one code.
pub struct Known {
    theory: Option<Theory>,
    /// The channel as the code hears it.
    pub medium: Medium,
    rate: f64,
}

impl Entrant {
    /// The bit error rate that a single wrong bit would make, for a code with no theory. Its blocks may be so long
    /// that a bound on them says little of its bits.
    pub fn one_bit(&self, tally: Tally) -> Option<f64> {
        (self.known.bits() == Knowledge::Unknown).then(|| 1.0 / (tally.blocks as f64 * self.code.k() as f64))
    }
}

impl Known {
    pub fn new(code: &Code, &Trial { ref channel, decoder, .. }: &Trial) -> Self {
        Self {
            theory: code.theory_for(channel.medium, decoder),
            medium: code.hears(channel.medium, decoder),
            rate: code.rate(),
        }
    }

    pub fn bits(&self) -> Knowledge {
        self.theory.as_ref().map_or(Knowledge::Unknown, |theory| theory.bits)
    }

    pub fn on(&self, channel: &Channel) -> Rates<Option<f64>> {
        let channel = Channel { medium: self.medium, level: channel.level.clone() };
        let rates = self.theory.as_ref().map(|theory| theory.on(&channel, self.rate));
        Rates {
            block: rates.map(|rates| rates.block),
            bit: rates.map(|rates| rates.bit).filter(|_| self.bits() != Knowledge::Unknown),
        }
    }
}

/// 1 − (1 − rate)^length.
pub fn message_failure(rate: f64, length: u64) -> f64 {
    0.0 - (length as f64 * (-rate).ln_1p()).exp_m1()
}

fn frontier(channel: &Channel) -> Vec<(f64, f64)> {
    // Sparse where the line is upright, and close where it bends.
    let errors = (5..=24)
        .rev()
        .map(|power| 10f64.powi(-power))
        .chain((0..=56).map(|step| 0.499 * 10f64.powf(f64::from(step - 56) / 12.0)));
    errors.map(|error| (channel.highest_rate(error), error)).collect()
}

impl Study {
    pub fn new(input: &Input) -> Self {
        let (sweep, levels, trial) = (input.sweep(), input.levels(), &input.trial);
        let entrant = |(index, (code, (tone, marker))): (usize, (&Code, (Tone, Marker)))| {
            let known = Known::new(code, trial);
            Entrant {
                code: code.clone(),
                mark: Mark::from(tone).topic(index),
                marker,
                exact: sweep.channels.iter().map(|channel| known.on(channel)).collect(),
                curve: levels.along().map(|level| (level, known.on(&levels.medium.at(level)))).collect(),
                limit: (code.rate() < 1.0).then(|| levels.medium.limit(code.rate())),
                known,
            }
        };
        let entrants = sweep.codes.iter().zip(LOOKS).enumerate().map(entrant).collect();
        let others = usual_codes().into_iter().filter(|code| !sweep.codes.contains(code));
        let bystanders = others
            .filter_map(|code| Some((code.clone(), Known::new(&code, trial).on(&trial.channel).bit?)))
            .collect();
        Self { sweep, levels, length: input.length, entrants, bystanders, frontier: frontier(&trial.channel) }
    }

    pub fn channel(&self) -> &Channel {
        &self.sweep.trial.channel
    }

    /// Whether any bit can be hit.
    pub fn is_noisy(&self) -> bool {
        self.levels.medium.is_gaussian() || self.channel().level() > 0.0
    }

    /// A tally for each of the sweep's points, from the sum of any of its jobs' [`counts`].
    pub fn tallies(&self, counts: &[u64]) -> Vec<Tally> {
        let tally = |point: usize| match counts.get(point * COUNTS_A_POINT..) {
            Some(&[blocks, failed, bit_errors, ..]) => Tally { blocks, failed, bit_errors },
            _ => Tally::default(),
        };
        (0..self.sweep.points()).map(tally).collect()
    }
}

/// Does a job, and puts its tally at its point's place in a list of zeros.
pub fn counts(sweep: &Sweep, job: u64) -> Vec<u64> {
    let (point, tally) = sweep.run(job);
    let mut counts = vec![0; point * COUNTS_A_POINT];
    counts.extend([tally.blocks, tally.failed, tally.bit_errors]);
    counts
}
