//! The codes to compare, the channel, and how many blocks to send.

use algorithms::codes::{Code, Method, Sweep, Trial, USUAL_ITERATIONS};
use algorithms::rates::{Channel, Medium};
use kit::form::{Choice, Control, Field, Takes, Whole};
use kit::input::codes::{self, DECODER, DEFAULT_CODE, Titled, own};
use kit::input::number;
use kit::input::text::trim;
use kit::input::whole::{self, WholeError};
use kit::language::Message;
use kit::{Blame, InputError, Params, label, message};
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::levels::Levels;

const INPUTS: &[&str] = &["code", "generator", "checks"];
const CHANNEL: Choice<Medium> = Choice {
    name: "channel",
    label: label!("field-channel"),
    options: &[
        ("bsc", label!("channel-bsc"), Medium::Symmetric),
        ("bec", label!("channel-bec"), Medium::Erasure),
        ("awgn", label!("channel-awgn"), Medium::Soft),
    ],
};
const DECISIONS: Choice<Medium> = Choice {
    name: "decisions",
    label: label!("field-decisions"),
    options: &[
        ("soft", label!("decisions-soft"), Medium::Soft),
        ("hard", label!("decisions-hard"), Medium::Hard),
    ],
};
const ITERATIONS: Whole = Whole {
    name: "iterations",
    label: label!("field-iterations"),
    default: USUAL_ITERATIONS as u64,
    range: 1..=500,
};
const SEED: Whole = Whole { name: "seed", label: label!("field-seed"), default: 1, range: 0..=u64::MAX };

const BLOCK_LIMIT: u64 = 1_000_000_000_000;
/// The most codes beside the chosen one: each needs a marker of its own.
pub const COMPARE_LIMIT: usize = 4;

const DEFAULT_P: &str = "0.01";
const DEFAULT_DECIBELS: &str = "4";
const DECIBELS: std::ops::RangeInclusive<f64> = -10.0..=20.0;
/// A longer matrix is read in a worker.
const QUICK_BYTES: usize = 40_000;
const DEFAULT_BLOCKS: &str = "1e6";
/// The short codes on the menu. A link may name any other.
const CODES: &str = "none repetition-3 repetition-5 repetition-7 repetition-9 parity-5 parity-9 \
                     hamming-7 hamming-15 hamming-31 hamming-63 secded-8 secded-16 secded-32 secded-64";
const P_STOPS: &str = "0 0.00001 0.00002 0.00005 0.0001 0.0002 0.0005 0.001 0.002 0.005 0.01 0.02 0.03 0.05 \
                       0.06 0.07 0.08 0.09 0.1 0.15 0.2 0.3 0.4 0.45 0.5 0.7 0.9 1";

pub struct Input {
    /// The chosen code, then those to compare it with, each once.
    pub codes: Vec<Code>,
    pub trial: Trial,
    pub blocks: u64,
    /// The blocks in a message.
    pub length: Option<u64>,
}

pub fn fields(params: &Params) -> Vec<Field> {
    let p_stops = P_STOPS.split(' ').map(String::from).collect();
    let decibel_stops =
        (-4..=24).map(|halves| number::write(&BigRational::new(halves.into(), 2.into()), true)).collect();
    let block_stops = (2..=BLOCK_LIMIT.ilog10()).map(|power| format!("1e{power}")).collect();
    let (medium, named) = (CHANNEL.peek(params), codes::from_params(params).ok());
    let compared = names(params.typed("compare"))
        .into_iter()
        .take(COMPARE_LIMIT)
        .filter_map(|name| codes::read(&name).ok());
    let iterates = params.size("checks") > 0
        || compared.chain(named.clone()).any(|code| code.method() == Method::Belief);
    let matrix =
        |name, label, opening| Field::text(name, label).takes(Takes::Numbers).one_of(INPUTS, params, opening);
    let p_label = if medium == Medium::Erasure { label!("field-p-erased") } else { label!("field-p") };
    vec![
        Field {
            default: (params.one_of(INPUTS) == Ok("code")).then(|| DEFAULT_CODE.into()),
            ..Field::new(
                "code",
                label!("field-code"),
                Control::Choice(codes::menu(CODES, named.as_ref().map(|code| code.outline()))),
            )
        }
        .one_of(INPUTS, params, "code=hamming-7"),
        matrix("generator", label!("field-generator"), "generator=100110%0A010101%0A001011"),
        matrix("checks", label!("field-checks"), "checks=1101100%0A1011010%0A0111001"),
        Field::text("compare", label!("field-compare")).placeholder("none, golay-23, conv-7-5"),
        CHANNEL.field(),
        DECISIONS.field().applies(medium.is_gaussian()),
        DECODER.field(),
        Field::new("p", p_label, Control::Slider(p_stops)).default(DEFAULT_P).applies(!medium.is_gaussian()),
        Field::new("ebn0", label!("field-ebn0"), Control::Slider(decibel_stops))
            .default(DEFAULT_DECIBELS)
            .applies(medium.is_gaussian()),
        Field::new("blocks", label!("field-blocks"), Control::Slider(block_stops)).default(DEFAULT_BLOCKS),
        ITERATIONS.field().applies(iterates),
        Field::short("length", label!("field-length")).optional().placeholder("1000").in_figure(),
        Field { control: Control::Seed, ..SEED.field() },
    ]
}

/// The page waits only for the codes and their theory.
pub fn is_costly(params: &Params) -> bool {
    params.size("generator").max(params.size("checks")) > QUICK_BYTES
}

pub fn usual_codes() -> Vec<Code> {
    codes::usual(CODES).filter_map(|name| codes::read(name).ok()).collect()
}

impl Input {
    pub fn read(params: &Params) -> Result<Self, InputError> {
        let channel = read_channel(params)?;
        let blocks = params.optional("blocks", read_blocks);
        let blocks =
            blocks.map_err(|error| error.with_fix(label!("use-a-million"), &[("blocks", DEFAULT_BLOCKS)]))?;
        let (codes, decoder) = (read_codes(params)?, DECODER.read(params)?);
        let iterates = codes.iter().any(|code| code.method() == Method::Belief);
        let iterations = if iterates { ITERATIONS.read(params)? as usize } else { USUAL_ITERATIONS };
        Ok(Self {
            codes,
            trial: Trial { channel, decoder, iterations, seed: SEED.read(params)? },
            blocks: blocks.map_or_else(|| read_blocks(DEFAULT_BLOCKS).blame("blocks"), Ok)?,
            length: params.optional("length", read_blocks)?,
        })
    }

    pub fn levels(&self) -> Levels {
        let has_cliff =
            self.codes.iter().any(|code| matches!(code.method(), Method::Belief | Method::Viterbi));
        Levels::around(&self.trial.channel, has_cliff)
    }

    /// Every code on the chosen channel, which comes first, and at round values along the curves.
    pub fn sweep(&self) -> Sweep {
        let chosen = &self.trial.channel;
        let others = self.levels().stops().into_iter().filter(|level| *level != chosen.level);
        let others = others.map(|level| Channel { level, medium: chosen.medium });
        let channels = [chosen.clone()].into_iter().chain(others).collect();
        Sweep { codes: self.codes.clone(), channels, trial: self.trial.clone(), blocks: self.blocks }
    }
}

fn read_channel(params: &Params) -> Result<Channel, InputError> {
    let (medium, name, level, default) = match CHANNEL.read(params)? {
        Medium::Soft => {
            (DECISIONS.read(params)?, "ebn0", params.optional("ebn0", read_decibels)?, DEFAULT_DECIBELS)
        }
        medium => (medium, "p", params.optional("p", number::read_probability)?, DEFAULT_P),
    };
    Ok(Channel { medium, level: level.map_or_else(|| number::read(default).blame(name), Ok)? })
}

fn read_decibels(typed: &str) -> Result<BigRational, Message> {
    let level = number::read(trim(typed).trim_end_matches(['d', 'B', 'b', 'D']))?;
    let is_sensible = !typed.contains('%') && level.to_f64().is_some_and(|level| DECIBELS.contains(&level));
    is_sensible.then_some(level).ok_or_else(|| {
        message!("decibels-out-of-range", least = -*DECIBELS.start() as u64, most = *DECIBELS.end() as u64)
    })
}

fn read_codes(params: &Params) -> Result<Vec<Code>, InputError> {
    let mut codes = vec![match params.one_of(INPUTS)? {
        "generator" => own::generated(params)?,
        "checks" => own::checked(params)?,
        _ => codes::from_params(params)?,
    }];
    let typed = params.text("compare")?.unwrap_or_default();
    for name in names(&typed) {
        let offer = |cause: Message| {
            let good: Vec<String> = codes[1..].iter().map(Code::to_string).collect();
            InputError::new("compare", cause)
                .with_fix(label!("cut-the-list"), &[("compare", &good.join(", "))])
        };
        match codes::read(&name) {
            Err(cause) => return Err(offer(cause)),
            Ok(code) if codes.contains(&code) => {}
            Ok(code) if codes.len() > COMPARE_LIMIT => {
                return Err(offer(message!("too-many-codes", code = code.title(), limit = COMPARE_LIMIT)));
            }
            Ok(code) => codes.push(code),
        }
    }
    Ok(codes)
}

/// Splits a list at commas and blanks, but keeps "hamming 7" and "No code" together.
fn names(typed: &str) -> Vec<String> {
    let words = typed.split(|sign: char| ",;".contains(sign) || sign.is_whitespace()).map(trim);
    let mut names: Vec<String> = Vec::new();
    for word in words.filter(|word| !word.is_empty()) {
        let goes_on = ["code", "solomon"].iter().any(|start| word.to_lowercase().starts_with(start));
        match names.last_mut() {
            Some(name) if goes_on || !word.starts_with(char::is_alphabetic) => name.extend([" ", word]),
            _ => names.push(word.into()),
        }
    }
    names
}

/// A whole number, which may be written as in `1e9`.
fn read_blocks(typed: &str) -> Result<u64, WholeError> {
    let range = 1..=BLOCK_LIMIT;
    let scientific = typed.contains(['e', 'E']).then(|| number::read(typed).ok()).flatten();
    match (whole::read(typed, range.clone()), scientific.filter(BigRational::is_integer)) {
        (Err(WholeError::NotWhole(typed)), Some(number)) => number
            .to_u64()
            .filter(|blocks| range.contains(blocks))
            .ok_or(WholeError::OutOfRange { typed, range }),
        (read, _) => read,
    }
}
