//! What crosses the wire, and what the receiver makes of it.

use algorithms::channel::{Arrival, Counts, ErrorVector, Interleaver, Noise, Outline, Pattern, Transmission};
use algorithms::correct::Outcome;
use kit::input::codes::{self, Titled};
use kit::input::positions;
use kit::language::number::grouped;
use kit::{BULK_LIMIT, InputError, Value, message};
use num_rational::BigRational;
use serde::Serialize;
use ts_rs::TS;

use super::input::{Input, WIRE_LIMIT};

pub mod staged;

pub use staged::Journey;

#[derive(Serialize, TS)]
pub struct Report {
    /// The bits put on the wire; null past 100,000.
    #[ts(type = "Bits | null")]
    pub sent: Option<String>,
    /// The bits taken off it; likewise.
    #[ts(type = "Bits | null")]
    pub received: Option<String>,
    /// The text that arrives, with U+FFFD where its UTF-8 is broken; null for a picture, a file or a long text.
    pub output: Option<String>,
    /// What arrives, at any length.
    #[serde(with = "serde_bytes")]
    #[ts(type = "Uint8Array")]
    pub bytes: Vec<u8>,
    /// How many blocks met each outcome.
    #[ts(type = "Record<Outcome, number>")]
    pub blocks: Counts,
    /// How many further copies of blocks were sent.
    pub resent: u64,
    #[serde(skip)]
    pub working: Working,
}

pub struct Working {
    pub transmission: Transmission,
    pub probability: BigRational,
    /// The message with no code, hit by the flips that fell on its data bits.
    pub uncoded: Vec<u8>,
    /// The number of bits flipped on the wire.
    pub flips: u64,
    /// The first block among those with the worst outcome.
    pub worst: usize,
    /// The worst outcome in each of a number of equal stretches of blocks.
    pub overview: Vec<Outcome>,
    /// The number of characters in the message.
    pub letters: u64,
    /// How many of them arrive changed, with the code and without.
    pub spoiled: u64,
    pub spoiled_uncoded: u64,
    /// What a plain run has none of.
    pub journey: Option<Box<Journey>>,
}

impl Report {
    /// The bytes as they leave the code's decoder, before any stage is undone.
    pub fn decoded(&self) -> &[u8] {
        self.working.journey.as_ref().and_then(|journey| journey.decoded.as_deref()).unwrap_or(&self.bytes)
    }

    fn new(
        transmission: Transmission,
        probability: BigRational,
        arrival: Arrival,
        codewords: impl FnOnce(&[u8]) -> Pattern,
    ) -> Self {
        let Arrival { output, uncoded, counts, flips, worst: (_, worst), overview } = arrival;
        let is_short = transmission.wire_length() <= BULK_LIMIT as u64;
        let (sent, received) =
            is_short.then(|| spell_out(&transmission, &codewords(transmission.message.as_bytes()))).unzip();
        let working = Working {
            transmission,
            probability,
            uncoded,
            flips,
            worst,
            overview,
            letters: 0,
            spoiled: 0,
            spoiled_uncoded: 0,
            journey: None,
        };
        Self { sent, received, output: None, bytes: output, blocks: counts, resent: 0, working }
    }

    /// Reads what arrived against what was sent, if that is a text.
    fn compare(&mut self, sent: &Value) {
        let Value::Text(text) = sent else { return };
        let working = &mut self.working;
        working.letters = text.chars().count() as u64;
        (working.spoiled, working.spoiled_uncoded) =
            (count_spoiled(text, &self.bytes), count_spoiled(text, &working.uncoded));
        self.output =
            (working.letters <= BULK_LIMIT as u64).then(|| String::from_utf8_lossy(&self.bytes).into_owned());
    }
}

pub fn run_plain(input: &Input) -> Result<Report, InputError> {
    let (message, code) = (input.message.clone(), input.code.clone());
    let layout = lay_out(message.as_bytes().len(), &code, 1)?;
    let errors = error_vector(input, &layout)?;
    let pattern = errors.pattern(layout.wire_length());
    let transmission = Transmission { message, code, decoder: input.decoder, errors, layout, pattern };
    let arrival = transmission.arrive();
    let codewords = |message: &[u8]| Transmission::codewords(message, input.code.binary());
    let mut report = Report::new(transmission, input.probability.clone(), arrival, codewords);
    report.compare(&input.message);
    Ok(report)
}

fn lay_out(bytes: usize, code: &Outline, depth: usize) -> Result<Interleaver, InputError> {
    let length = Transmission::wire_length_for(bytes, code);
    if length > WIRE_LIMIT {
        let message = message!(
            "wire-too-long",
            code = code.title(),
            length = grouped(length),
            limit = grouped(WIRE_LIMIT)
        );
        return Err(codes::offer_default(InputError::new("code", message)));
    }
    Ok(Interleaver::new(length as usize / code.n(), code.n(), code.symbol, depth))
}

fn error_vector(input: &Input, layout: &Interleaver) -> Result<ErrorVector, InputError> {
    let clicks = positions::within(input.clicks.clone(), "flip", layout.wire_length() as u64)?;
    Ok(ErrorVector { noise: Noise::new(input.seed, &input.probability), clicks })
}

/// The wire's bits as sent and as received.
fn spell_out(transmission: &Transmission, codewords: &Pattern) -> (String, String) {
    let layout = &transmission.layout;
    let mut digits = vec![(false, false); layout.wire_length()];
    for at in 0..layout.wire_length() {
        let (sent, flipped) = (codewords.read(at, 1) == 1, transmission.pattern.read(at, 1) == 1);
        digits[layout.position(at / layout.length, at % layout.length)] = (sent, sent ^ flipped);
    }
    let digit = |bit| if bit { '1' } else { '0' };
    digits.into_iter().map(|(sent, received)| (digit(sent), digit(received))).unzip()
}

/// The letters with a byte that is wrong or missing.
fn count_spoiled(text: &str, arrived: &[u8]) -> u64 {
    let mut spoiled = 0;
    let mut counted = false;
    for (index, sent) in text.bytes().enumerate() {
        counted &= !text.is_char_boundary(index);
        if arrived.get(index) != Some(&sent) && !counted {
            (spoiled, counted) = (spoiled + 1, true);
        }
    }
    spoiled
}
