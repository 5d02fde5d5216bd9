//! The form, and the checks and received word that it describes.

use std::borrow::Cow;

use algorithms::channel::Noise;
use algorithms::codes::USUAL_ITERATIONS;
use algorithms::correct::Pattern;
use algorithms::correct::ldpc::belief::Rule;
use algorithms::correct::ldpc::{Encoder, Graph, USUAL_CHANCE, construction};
use kit::form::{Choice, Control, Field, Takes, Whole};
use kit::input::alist::LONGEST;
use kit::input::codes::own;
use kit::input::reals::{self, Reals};
use kit::input::{bits, number};
use kit::language::number::grouped;
use kit::scene::Action;
use kit::{Blame, InputError, Params, label, message};
use num_traits::ToPrimitive;

use super::cargo::{self, Layout};
use crate::common::word::{self, FLIP, MESSAGE, RECEIVED, Word};

pub const CHECKS: &str = "checks";
pub const LLR: &str = "llr";
const CODES: &[&str] = &["code", CHECKS];
const DAMAGE: &[&str] = &[FLIP, RECEIVED, LLR];
const DEFAULT_P: &str = "0.05";
const STOPS: &str =
    "0 0.005 0.01 0.02 0.03 0.04 0.05 0.06 0.07 0.075 0.08 0.085 0.09 0.095 0.1 0.11 0.12 0.15 0.2 0.3 0.5";
/// So many messages along edges take a short pause: they let `ldpc-8192` through its usual iterations.
const QUICK_MESSAGES: usize = 2_000_000;
const QUICK_BYTES: usize = 40_000;

const CODE: Choice<usize> = Choice {
    name: "code",
    label: label!("field-code"),
    options: &[
        ("ldpc-16", label!("code-16"), 16),
        ("ldpc-96", label!("code-96"), 96),
        ("ldpc-1024", label!("code-1024"), 1024),
        ("ldpc-8192", label!("code-8192"), 8192),
    ],
};
/// Bit flipping has no rule.
const ALGORITHM: Choice<Option<Rule>> = Choice {
    name: "algorithm",
    label: label!("field-algorithm"),
    options: &[
        ("sum-product", label!("algorithm-sum-product"), Some(Rule::SumProduct)),
        ("min-sum", label!("algorithm-min-sum"), Some(Rule::MinSum)),
        ("flip", label!("algorithm-flip"), None),
    ],
};
const ITERATIONS: Whole = Whole {
    name: "iterations",
    label: label!("field-iterations"),
    default: USUAL_ITERATIONS as u64,
    range: 0..=500,
};
const SEED: Whole = Whole { name: "seed", label: label!("field-seed"), default: 1, range: 0..=u64::MAX };

pub struct Input {
    pub graph: Cow<'static, Graph>,
    /// Where a codeword holds its message.
    pub data: Vec<usize>,
    pub rule: Option<Rule>,
    pub iterations: usize,
    /// The chance of a flip.
    pub chance: f64,
    /// Unknown if only what was received is given.
    pub sent: Option<Pattern>,
    /// Of ratios, their signs.
    pub word: Word,
    pub ratios: Option<Reals>,
}

impl Input {
    /// The chance that the decoder works with. A certainty would leave it nothing to weigh.
    pub fn supposed(&self) -> f64 {
        match self.chance {
            0.0 => USUAL_CHANCE,
            1.0 => 1.0 - USUAL_CHANCE,
            chance => chance,
        }
    }

    /// The ratio of a bit that arrives as 0. Past p = 1/2 it is negative.
    pub fn trust(&self) -> f64 {
        (1.0 - self.supposed()).ln() - self.supposed().ln()
    }

    pub fn is_named(&self) -> bool {
        matches!(self.graph, Cow::Borrowed(_))
    }
}

pub fn fields(params: &Params) -> Vec<Field> {
    let damage = params.one_of(DAMAGE).unwrap_or_default();
    let numbers = |name, label| Field::text(name, label).takes(Takes::Numbers);
    let stops = STOPS.split(' ').map(String::from).collect();
    let has_chance = damage == FLIP || damage == RECEIVED && ALGORITHM.peek(params).is_some();
    let message = if damage == FLIP { label!("field-message") } else { label!("field-message-if-known") };
    vec![
        Field { default: None, ..CODE.field() }.one_of(CODES, params, "code=ldpc-16"),
        numbers(CHECKS, label!("field-checks")).placeholder(label!("checks-placeholder")).one_of(
            CODES,
            params,
            "checks=1101100%0A1011010%0A0111001",
        ),
        Field::short(FLIP, label!("field-flip"))
            .placeholder("3, 10-12")
            .belongs_to(CODES)
            .one_of(DAMAGE, params, ""),
        numbers(RECEIVED, label!("field-received")).belongs_to(CODES).one_of(DAMAGE, params, ""),
        numbers(LLR, label!("field-llr")).belongs_to(CODES).one_of(DAMAGE, params, ""),
        Field {
            prominent: CODE.peek(params) > cargo::LONGEST_IN_BITS,
            ..Field::new("p", label!("field-p"), Control::Slider(stops))
        }
        .default(DEFAULT_P)
        .applies(has_chance),
        Field { control: Control::Seed, ..SEED.field() }.applies(damage == FLIP),
        ALGORITHM.field(),
        ITERATIONS.field(),
        numbers(MESSAGE, message).optional().belongs_to(CODES).belongs_to(&[RECEIVED, LLR]).in_figure(),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    let iterations = ITERATIONS.read(params).unwrap_or(0) as usize;
    [CHECKS, LLR].iter().any(|name| params.size(name) > QUICK_BYTES)
        || graph(params).is_ok_and(|graph| graph.edges() * iterations > QUICK_MESSAGES)
}

fn graph(params: &Params) -> Result<Cow<'static, Graph>, InputError> {
    Ok(match params.one_of(CODES)? {
        CHECKS => Cow::Owned(own::checks(params, false)?),
        _ => {
            Cow::Borrowed(construction::graph(CODE.read(params)?).expect("each option is one of the lengths"))
        }
    })
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let (graph, rule, iterations) =
        (graph(params)?, ALGORITHM.read(params)?, ITERATIONS.read(params)? as usize);
    let (n, encoder, name) = (graph.n(), Encoder::new(&graph), params.one_of(DAMAGE)?);
    let data: Vec<usize> = encoder.data_indices().collect();
    let typed = if name == LLR { None } else { params.optional("p", number::read_probability)? };
    let chance = typed.map_or_else(|| number::read(DEFAULT_P).blame("p"), Ok)?;
    let message = match params.optional(MESSAGE, |typed| bits::read_long(typed, LONGEST))? {
        Some(message) if message.length() != data.len() => {
            return Err(word::unfitting(message.length(), data.len()));
        }
        None if name == FLIP => Some(cargo::message(n, &data)),
        message => message,
    };
    let sent = message.map(|message| encoder.encode(&message));
    let ratios = (name == LLR)
        .then(|| params.required(LLR, label!("type-llr"), |typed| reals::read(typed, LONGEST)))
        .transpose()?;
    let word = match (&ratios, &sent) {
        (Some(ratios), _) => Word {
            bits: ratios.units.iter().map(|&ratio| (ratio != 0).then_some(ratio < 0)).collect(),
            is_typed: true,
        },
        (None, Some(sent)) if name == FLIP => {
            let noise = Noise::new(SEED.read(params)?, &chance);
            Word::flipped(Pattern::from_words(n, |index| noise.word(index)).plus(sent), params)?
        }
        _ => Word::typed(params, LONGEST, &[(LLR, params.typed(RECEIVED))])?,
    };
    if word.bits.len() != n {
        let cause = message!(
            "wrong-length",
            n = grouped(n),
            length = grouped(word.bits.len()),
            is_ratios = name == LLR
        );
        return Err(
            InputError::new(name, cause).with_fix(label!("send-a-codeword"), &[(name, ""), (FLIP, "1")])
        );
    }
    Ok(Input {
        graph,
        data,
        rule,
        iterations,
        chance: chance.to_f64().unwrap_or_default(),
        sent,
        word,
        ratios,
    })
}

/// Flips the received bit whose index is the place; or, if that is a [`Layout`], the one under the pixel in `value`.
pub fn revise(params: &Params, place: &str, value: &str) -> Option<Action> {
    let index = match value.split_once(',').zip(Layout::read(place)) {
        Some(((column, row), layout)) => layout.bit_at(
            column.parse::<usize>().ok()?.checked_sub(1)?,
            row.parse::<usize>().ok()?.checked_sub(1)?,
        )?,
        None => place.parse().ok()?,
    };
    match params.one_of(DAMAGE).ok()? {
        FLIP => Some(Action::toggle(FLIP, index as u64 + 1)),
        RECEIVED => word::revise(params, index, LONGEST),
        _ => {
            let mut ratios = reals::read(&params.text(LLR).ok()??, LONGEST).ok()?;
            *ratios.units.get_mut(index)? *= -1;
            Some(Action::set(LLR, ratios.written().join(" ")))
        }
    }
}
