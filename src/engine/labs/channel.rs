//! The `channel` lab: a text crosses a binary symmetric channel, with a code and without.

use num_rational::BigRational;
use serde::Serialize;

use super::hamming::DECODER;
use crate::channel::{Arrival, Counts, ErrorVector, Noise, Transmission};
use crate::correct::{Bits, NamedCode, Outcome};
use crate::form::{Control, Field, Whole};
use crate::input::number;
use crate::input::positions::Positions;
use crate::input::text::grouped;
use crate::{BULK_LIMIT, Blame, InputError, Params, Value};

/// The most bits on the wire: room for the largest file under any code of rate 1/3 or more.
pub const WIRE_LIMIT: u64 = 2_000_000_000;
/// So many bits can be decoded between two keystrokes, even if every block is damaged.
const INSTANT_WIRE: u64 = 1_000_000;

const DEFAULT_CODE: &str = "hamming-7";
/// The codes on the menu. A link may name any other.
const CODES: [&str; 15] = [
    "none",
    "repetition-2",
    "repetition-3",
    "repetition-5",
    "repetition-7",
    "parity-5",
    "parity-9",
    "hamming-7",
    "hamming-15",
    "hamming-31",
    "hamming-63",
    "secded-8",
    "secded-16",
    "secded-32",
    "secded-64",
];
/// Where the slider stops: close together at small p, where the codes differ most.
const STOPS: &str = "0 0.0001 0.0002 0.0005 0.001 0.002 0.005 0.01 0.015 0.02 0.03 0.04 0.05 0.06 0.08 0.1 0.12 \
                     0.15 0.2 0.25 0.3 0.4 0.5 0.6 0.7 0.8 0.9 0.95 1";
const SEED: Whole = Whole { name: "seed", label: "New noise", default: 1, range: 0..=u64::MAX };

#[derive(Serialize)]
pub struct Report {
    /// The bits put on the wire.
    pub sent: Option<String>,
    /// The bits taken off it.
    pub received: Option<String>,
    /// The decoded text, with U+FFFD wherever its UTF-8 is broken.
    pub output: Option<String>,
    /// The same as bytes, at any length.
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
    pub blocks: Counts,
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
}

pub fn fields(params: &Params) -> Vec<Field> {
    let stops = STOPS.split(' ').map(String::from).collect();
    vec![
        Field::text("text", "Message"),
        Field::new("code", "Code", Control::Choice(menu(params))).default(DEFAULT_CODE),
        DECODER.field(),
        Field::new("p", "Chance p that a bit flips", Control::Slider(stops)).default("0"),
        Field { control: Control::Seed, ..SEED.field() },
        Field::short("flip", "Clicked bits").optional().placeholder("3, 10-12"),
    ]
}

/// The usual codes, and the one in the link if it is none of them.
fn menu(params: &Params) -> Vec<(String, String)> {
    let mut menu = Vec::new();
    for code in CODES.iter().filter_map(|name| name.parse().ok()).chain(read_code(params).ok()) {
        let option = (code.to_string(), code.title());
        if !menu.contains(&option) {
            menu.push(option);
        }
    }
    menu
}

pub fn is_costly(params: &Params) -> bool {
    read_code(params).is_ok_and(|code| {
        (INSTANT_WIRE..=WIRE_LIMIT).contains(&Transmission::wire_length_for(params.size("text"), &code))
    })
}

/// Whether [`run_plain`] serves these parameters.
pub fn is_plain(_params: &Params) -> bool {
    true
}

/// The lab with a text and no stages, which links little code.
pub fn run_plain(params: &Params) -> Result<Report, InputError> {
    run(params)
}

pub fn run(params: &Params) -> Result<Report, InputError> {
    let code = read_code(params)?;
    let decoder = DECODER.read(params)?;
    let probability = params.optional("p", number::read_probability)?.unwrap_or_default();
    let noise = Noise::new(SEED.read(params)?, &probability);
    let text = params.text("text")?.ok_or_else(|| InputError::new("text", "Type a message to send."))?;
    let length = Transmission::wire_length_for(text.len(), &code);
    if length > WIRE_LIMIT {
        return Err(too_long(length, &code));
    }
    let errors = ErrorVector { noise, clicks: Positions::from_params(params, "flip", length)? };
    let message = match params.get("text") {
        Some(typed @ Value::Text(_)) => typed.clone(),
        _ => Value::from(&*text),
    };

    let transmission = Transmission { message, code, decoder, errors };
    let Arrival { output, uncoded, counts, flips, worst, overview } = transmission.arrive();
    let (sent, received) = (length <= BULK_LIMIT as u64).then(|| spell_out(&transmission)).unzip();
    let (spoiled, spoiled_uncoded) = (count_spoiled(&text, &output), count_spoiled(&text, &uncoded));
    let letters = text.chars().count() as u64;
    Ok(Report {
        sent,
        received,
        output: (letters <= BULK_LIMIT as u64).then(|| String::from_utf8_lossy(&output).into_owned()),
        bytes: output,
        blocks: counts,
        working: Working {
            transmission,
            probability,
            uncoded,
            flips,
            worst,
            overview,
            letters,
            spoiled,
            spoiled_uncoded,
        },
    })
}

fn read_code(params: &Params) -> Result<NamedCode, InputError> {
    let named = params.optional("code", str::parse);
    let named = named.map_err(|error| error.with_fix("Use Hamming (7,4)", &[("code", DEFAULT_CODE)]))?;
    named.map_or_else(|| DEFAULT_CODE.parse().blame("code"), Ok)
}

fn too_long(length: u64, code: &NamedCode) -> InputError {
    let message = format!(
        "{} would put {} bits on the wire, past the limit of {}. Shorten the message or choose a code of higher rate.",
        code.title(),
        grouped(length),
        grouped(WIRE_LIMIT)
    );
    InputError::new("code", message).with_fix("Use Hamming (7,4)", &[("code", DEFAULT_CODE)])
}

/// The wire's bits as sent and as received.
fn spell_out(transmission: &Transmission) -> (String, String) {
    let digits = |word: Bits| word.iter().map(|bit| if bit { '1' } else { '0' });
    let (mut sent, mut received) = (String::new(), String::new());
    for block in transmission.blocks(0..transmission.block_count()) {
        sent.extend(digits(block.sent));
        received.extend(digits(block.received));
    }
    (sent, received)
}

fn count_spoiled(text: &str, arrived: &[u8]) -> u64 {
    let mut spoiled = 0;
    let mut counted = false;
    for (index, (sent, arrived)) in text.bytes().zip(arrived).enumerate() {
        counted &= !text.is_char_boundary(index);
        if sent != *arrived && !counted {
            (spoiled, counted) = (spoiled + 1, true);
        }
    }
    spoiled
}
