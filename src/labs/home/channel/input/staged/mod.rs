//! The input of a link that is not plain.

use std::sync::Arc;

use algorithms::channel::Slip;
use algorithms::channel::stages::{Compression, Vigenere};
use algorithms::codes::Code;
use kit::input::codes::{self, DECODER};
use kit::input::whole;
use kit::{InputError, Params};
use num_rational::BigRational;

use super::form::{
    BESIDE, BURST, CIPHER, COMPRESS, DEFAULT_KEY, ERRORS, INTERLEAVE, NOISE, NoiseKind, RESEND, SEED, SLIP,
};
use super::{Input, read_clicks, read_probability};

pub mod scratch;
mod source;

pub use source::Source;

pub struct Stages {
    pub code: Code,
    /// Another, under which a picture is sent too.
    pub beside: Option<Code>,
    pub source: Source,
    pub compression: Option<Compression>,
    pub cipher: Option<Vigenere>,
    /// How many blocks are interleaved.
    pub depth: usize,
    pub noise: Disturbance,
    /// The most times that a block is sent again.
    pub repeats: u64,
}

/// The noise that is asked for. A position is from 1, and without one the seed chooses.
#[derive(Clone, Copy)]
pub enum Disturbance {
    Random,
    Burst { length: usize, at: Option<u64> },
    Exact { errors: usize },
    Slip { kind: Slip, at: Option<u64> },
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let (code, decoder, seed) = (codes::from_params(params)?, DECODER.read(params)?, SEED.read(params)?);
    let (compression, cipher, kind) = (COMPRESS.read(params)?, read_cipher(params)?, NOISE.read(params)?);
    let (depth, repeats) = (INTERLEAVE.read(params)? as usize, RESEND.read(params)?);
    let probability =
        if kind == NoiseKind::Random { read_probability(params)? } else { BigRational::default() };
    let (message, source) = source::read(params)?;
    let (clicks, noise) = (read_clicks(params)?, read_noise(params, kind)?);
    let beside =
        if matches!(source, Source::Picture { .. }) { params.optional(BESIDE, codes::read)? } else { None };
    let outline = code.outline().clone();
    let stages = Stages { code, beside, source, compression, cipher, depth, noise, repeats };
    Ok(Input { message, code: outline, decoder, probability, seed, clicks, stages: Some(Arc::new(stages)) })
}

fn read_cipher(params: &Params) -> Result<Option<Vigenere>, InputError> {
    if !CIPHER.read(params)? {
        return Ok(None);
    }
    let key = params.bytes("key")?.filter(|key| !key.is_empty()).unwrap_or(DEFAULT_KEY.as_bytes());
    Ok(Some(Vigenere { key: key.to_vec() }))
}

fn read_noise(params: &Params, kind: NoiseKind) -> Result<Disturbance, InputError> {
    let at = || params.optional("at", |typed| whole::read(typed, 1..=u64::MAX));
    Ok(match kind {
        NoiseKind::Random => Disturbance::Random,
        NoiseKind::Burst => Disturbance::Burst { length: BURST.read(params)? as usize, at: at()? },
        NoiseKind::Exact => Disturbance::Exact { errors: ERRORS.read(params)? as usize },
        NoiseKind::Slip => Disturbance::Slip { kind: SLIP.read(params)?, at: at()? },
    })
}
