//! The code's distances, the codeword, and the best path through what was received.

use algorithms::correct::Pattern;
use algorithms::correct::convolutional::{Cost, Spectrum, Trellis};
use kit::label;
use kit::scene::{Output, WayBack};
use kit::words::joined;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use serde::Serialize;
use ts_rs::TS;

use super::input::{Heard, Input, SOFT};
use crate::common::word::{FLIP, MESSAGE, RECEIVED};

#[derive(Serialize, TS)]
pub struct Report {
    /// Two to the power of the register's memory.
    pub states: usize,
    /// The least weight of a path that leaves state 0 and comes back. Like the next two, it ignores `puncture`.
    pub free_distance: Option<usize>,
    /// How many paths first come back with that weight, and with each of the next four.
    pub spectrum: Option<Vec<u64>>,
    /// Whether a few flips can spoil a message without end. Then the two above are null.
    pub catastrophic: bool,
    /// The bits sent for `message`.
    #[ts(type = "Bits | null")]
    pub codeword: Option<String>,
    /// The message of a best path, without its tail.
    #[ts(type = "Bits | null")]
    pub decoded: Option<String>,
    /// That path's Hamming distance from what was received, or its sum of squared distances from `soft`.
    pub metric: Option<f64>,
    /// Whether no other path is as good.
    pub unique: Option<bool>,
    #[serde(skip)]
    pub working: Working,
}

pub struct Working {
    pub spectrum: Option<Spectrum>,
    /// The message's branches, or with neither a message nor a word those of the lightest detour.
    pub path: Option<Vec<usize>>,
    pub codeword: Option<Pattern>,
    /// For each output of each step, its place in what is sent.
    pub places: Vec<Option<usize>>,
    pub decoding: Option<Decoding>,
}

/// The trellis counts only what a path costs beyond the nearer level of each value, which keeps its numbers small.
pub struct Decoding {
    pub trellis: Trellis,
    pub chosen: Vec<usize>,
    /// How many of the trellis's units make 1.
    whole: i128,
    /// What every path has cost by each time, in squares of those units.
    floors: Vec<BigInt>,
    /// For soft values: the decoding of their hard decisions.
    pub hard: Option<Box<Decoding>>,
    /// The nearer bit to each value.
    pub bits: Vec<Option<bool>>,
}

impl Decoding {
    fn of_bits(input: &Input, places: &[Option<usize>], bits: Vec<Option<bool>>) -> Self {
        let cost = |place: &Option<usize>| {
            place.and_then(|place| bits[place]).map_or([0, 0], |bit| [bit.into(), (!bit).into()])
        };
        let trellis = Trellis::new(&input.code, places.iter().map(cost).collect(), input.has_tail);
        Self {
            chosen: trellis.chosen(),
            whole: 1,
            floors: vec![0.into(); trellis.steps() + 1],
            trellis,
            hard: None,
            bits,
        }
    }

    fn new(input: &Input, places: &[Option<usize>], heard: &Heard) -> Self {
        let (values, [zero, one]) = match heard {
            Heard::Bits(word) => return Self::of_bits(input, places, word.bits.clone()),
            Heard::Values { values, is_bpsk } => (values, if *is_bpsk { [1, -1] } else { [0, 1] }),
        };
        // (v − one)² − (v − zero)², in which the squares of v cancel.
        let excess = |place: usize| (zero - one) * (2 * values.units[place] - (zero + one) * values.whole);
        let cost = |place: &Option<usize>| -> Cost {
            place.map_or([0, 0], |place| [(-excess(place)).max(0), excess(place).max(0)])
        };
        let trellis = Trellis::new(&input.code, places.iter().map(cost).collect(), input.has_tail);
        let mut floors = vec![BigInt::default()];
        for step in places.chunks(input.code.n()) {
            let square = |&place: &usize| {
                BigInt::from(values.units[place] - values.whole * if excess(place) < 0 { one } else { zero })
                    .pow(2)
            };
            floors.push(&floors[floors.len() - 1] + step.iter().flatten().map(square).sum::<BigInt>());
        }
        let bits: Vec<_> =
            (0..values.units.len()).map(|place| (excess(place) != 0).then(|| excess(place) < 0)).collect();
        let hard = Some(Box::new(Self::of_bits(input, places, bits.clone())));
        Self { chosen: trellis.chosen(), whole: values.whole, floors, trellis, hard, bits }
    }

    /// A metric of the trellis that has been gathered over these steps, as it is written.
    pub fn exact(&self, steps: std::ops::Range<usize>, metric: i128) -> BigRational {
        let whole = BigInt::from(self.whole);
        BigRational::new(&self.floors[steps.end] - &self.floors[steps.start] + &whole * metric, whole.pow(2))
    }

    /// The same, for drawing.
    pub fn float(&self, steps: std::ops::Range<usize>, metric: i128) -> f64 {
        let floor = (&self.floors[steps.end] - &self.floors[steps.start]).to_f64().unwrap_or_default();
        (floor / self.whole as f64 + metric as f64) / self.whole as f64
    }

    pub fn metric(&self) -> BigRational {
        self.exact(0..self.trellis.steps(), self.trellis.metric_of(&self.chosen))
    }

    pub fn message(&self) -> Pattern {
        self.trellis.message_of(&self.chosen).as_slice().into()
    }
}

pub fn run(input: &Input) -> Report {
    let (code, spectrum) = (&input.code, input.code.spectrum());
    let path = match (&input.message, &input.heard, &spectrum) {
        (Some(message), ..) => Some(code.path(message.iter(), input.has_tail)),
        (None, Some(_), _) => None,
        (None, None, Some(spectrum)) => Some(spectrum.lightest.clone()),
        (None, None, None) => Some(code.path([true].into_iter(), true)),
    };
    let steps = input.heard.as_ref().map_or(0, |heard| input.puncture.steps_within(heard.length()));
    let mut places = vec![None; steps * code.n()];
    input
        .puncture
        .slots(steps)
        .enumerate()
        .for_each(|(place, (step, output))| places[step * code.n() + output] = Some(place));
    let decoding = input.heard.as_ref().map(|heard| Decoding::new(input, &places, heard));
    let codeword = input.message.as_ref().map(|message| input.encode(message));
    Report {
        states: code.states(),
        free_distance: spectrum.as_ref().map(|spectrum| spectrum.free_distance),
        spectrum: spectrum.as_ref().map(|spectrum| spectrum.counts.into()),
        catastrophic: spectrum.is_none(),
        codeword: codeword.as_ref().map(Pattern::to_string),
        decoded: decoding.as_ref().map(|decoding| decoding.message().to_string()),
        metric: decoding.as_ref().and_then(|decoding| decoding.metric().to_f64()),
        unique: decoding.as_ref().map(|decoding| decoding.trellis.is_unique()),
        working: Working { spectrum, path, codeword, places, decoding },
    }
}

pub fn outputs(input: &Input, report: &Report) -> Vec<Output> {
    let word = match &input.heard {
        Some(Heard::Bits(word)) => Some(word.written()),
        Some(Heard::Values { .. }) => {
            report.working.decoding.as_ref().map(|decoding| kit::input::bits::write_erased(&decoding.bits))
        }
        None => None,
    };
    // As soft values, sure bits stand at their levels and an erased one halfway.
    let level = |bit: &Option<bool>| bit.map_or("0.5", |bit| if bit { "1" } else { "0" });
    let values = match &input.heard {
        Some(Heard::Bits(word)) => Some(joined(word.bits.iter().map(level), " ")),
        _ => None,
    };
    let again = (!input.is_flipped())
        .then(|| WayBack::new(label!("encode-it"), MESSAGE).without(&[RECEIVED, SOFT, FLIP]));
    vec![
        Output::maybe(label!("output-codeword"), report.codeword.as_ref()),
        Output::maybe(label!("output-received"), word).back(WayBack::unlabelled(RECEIVED)),
        Output::maybe(label!("output-values"), values).back(WayBack::unlabelled(SOFT).without(&["levels"])),
        Output::maybe(label!("output-decoded"), report.decoded.as_ref()).back(again),
    ]
}
