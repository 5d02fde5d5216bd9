//! What is to be sent, and how.

use std::sync::Arc;

use algorithms::channel::Outline;
use algorithms::correct::Decoder;
use algorithms::positions::Positions;
use kit::input::codes::{self, DECODER};
use kit::input::{number, positions};
use kit::{InputError, Params, Value, label};
use num_rational::BigRational;

mod cost;
mod form;
pub mod staged;

pub use cost::is_costly;
pub use form::{BESIDE, COMPRESS, fields};
use form::{CIPHER, INPUTS, INTERLEAVE, NOISE, NoiseKind, RESEND, SEED};
use staged::Stages;

/// The most bits on the wire: room for the largest file under any code of rate 1/3 or more.
pub const WIRE_LIMIT: u64 = 2_000_000_000;

pub struct Input {
    /// [`Value::Text`] for a text alone.
    pub message: Value,
    pub code: Outline,
    pub decoder: Decoder,
    /// Zero unless the noise is random.
    pub probability: BigRational,
    pub seed: u64,
    /// The bits flipped by hand, which may yet prove to lie past the end of the wire.
    pub clicks: Positions,
    /// What a plain link has none of.
    pub stages: Option<Arc<Stages>>,
}

/// Whether these parameters ask for a text, random noise and no stage but a short code.
pub fn is_plain(params: &Params) -> bool {
    params.one_of(INPUTS) == Ok("text")
        && COMPRESS.read(params) == Ok(None)
        && CIPHER.read(params) == Ok(false)
        && NOISE.read(params) == Ok(NoiseKind::Random)
        && INTERLEAVE.read(params).is_ok_and(|depth| depth <= 1)
        && RESEND.read(params) == Ok(0)
        && codes::short_from_params(params).is_some()
}

pub fn read_plain(params: &Params) -> Result<Input, InputError> {
    let code =
        codes::short_from_params(params).ok_or_else(|| InputError::new("code", label!("not-plain")))?;
    Ok(Input {
        code: code.into(),
        decoder: DECODER.read(params)?,
        probability: read_probability(params)?,
        seed: SEED.read(params)?,
        message: read_text(params)?,
        clicks: read_clicks(params)?,
        stages: None,
    })
}

fn read_probability(params: &Params) -> Result<BigRational, InputError> {
    Ok(params.optional("p", number::read_probability)?.unwrap_or_default())
}

fn read_clicks(params: &Params) -> Result<Positions, InputError> {
    Ok(params.optional("flip", positions::read)?.unwrap_or_default())
}

fn read_text(params: &Params) -> Result<Value, InputError> {
    let text = params.text("text")?.ok_or_else(|| InputError::new("text", label!("type-a-message")))?;
    Ok(match params.get("text") {
        Some(typed @ Value::Text(_)) => typed.clone(),
        _ => Value::from(&*text),
    })
}
