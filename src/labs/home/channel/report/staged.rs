//! The whole scheme: compress, encrypt, encode, interleave, damage, and all the way back.

use std::sync::Arc;

use algorithms::channel::stages::Compression;
use algorithms::channel::{ErrorVector, Fault, Interleaver, Noise, Resender, Transmission};
use algorithms::codes::{Code, Receiver};
use algorithms::compress::size::Size;
use kit::input::positions::PositionError;
use kit::language::number::grouped;
use kit::{InputError, Value, label, message};
use num_traits::ToPrimitive;

use super::{Report, error_vector, lay_out};
use crate::channel::input::staged::{Disturbance, Stages};
use crate::channel::input::{BESIDE, Input};

/// The stages, and the bytes between them that neither the transmission nor the report holds.
pub struct Journey {
    /// Before any stage.
    pub message: Value,
    pub stages: Arc<Stages>,
    pub packing: Option<Packing>,
    pub resender: Resender,
    pub receiver: Receiver,
    /// What arrives under the stages' other code.
    pub beside: Option<Vec<u8>>,
    /// What leaves the code's decoder, if a stage comes after it.
    pub decoded: Option<Vec<u8>>,
}

pub struct Packing {
    pub method: Compression,
    pub size: Size,
    pub packed: Value,
}

pub fn run(input: &Input, stages: &Arc<Stages>) -> Result<Report, InputError> {
    let flips = input.probability.to_f64().unwrap_or_default();
    let (code, receiver) = (&stages.code, Receiver { decoder: input.decoder, flips, ..Receiver::default() });
    let packing = stages.compression.map(|method| {
        let packed = method.pack(input.message.as_bytes());
        Packing { method, size: packed.size, packed: packed.bytes.into() }
    });
    let clear = packing.as_ref().map_or(&input.message, |packing| &packing.packed);
    let message = stages
        .cipher
        .as_ref()
        .map_or_else(|| clear.clone(), |cipher| cipher.encrypt(clear.as_bytes()).into());

    let (transmission, resender) =
        transmit(input, stages, code, &message, |layout| error_vector(input, layout))?;
    let (arrival, resent) = code.arrive(&transmission, &receiver, resender);
    let codewords = |message: &[u8]| code.codewords(message);
    let mut report =
        Report { resent, ..Report::new(transmission, input.probability.clone(), arrival, codewords) };
    let mut journey = Journey {
        message: input.message.clone(),
        stages: stages.clone(),
        packing,
        resender,
        receiver,
        beside: None,
        decoded: None,
    };
    if let Some(other) = &stages.beside {
        // The clicks are on the first code's wire.
        let unclicked = ErrorVector { clicks: Default::default(), ..report.working.transmission.errors };
        let (transmission, resender) =
            transmit(input, stages, other, &message, |_| Ok(unclicked)).map_err(|error| {
                InputError::new(BESIDE, error.message).with_fix(label!("send-one-code"), &[(BESIDE, "")])
            })?;
        let output = other.arrive(&transmission, &receiver, resender).0.output;
        journey.beside = Some(journey.undo(&output).unwrap_or(output));
    }
    if let Some(uncoded) = journey.undo(&report.working.uncoded) {
        report.working.uncoded = uncoded;
    }
    journey.decoded = journey.undo(&report.bytes).map(|output| std::mem::replace(&mut report.bytes, output));
    report.compare(&input.message);
    report.working.journey = Some(Box::new(journey));
    Ok(report)
}

/// Puts the bytes on the wire under a code, and damages them.
fn transmit(
    input: &Input,
    stages: &Stages,
    code: &Code,
    message: &Value,
    errors: impl FnOnce(&Interleaver) -> Result<ErrorVector, InputError>,
) -> Result<(Transmission, Resender), InputError> {
    let layout = lay_out(message.as_bytes().len(), code.outline(), stages.depth)?;
    let errors = errors(&layout)?;
    let fault = fault(stages.noise, errors.noise, input.seed, &layout)?;
    let mut marks = errors.clicked(layout.wire_length());
    if let Some(scratch) = stages.source.scratch() {
        scratch.mark(&mut marks);
    }
    let pattern = fault.errors(&layout, marks, || code.codewords(message.as_bytes()));
    let (message, code) = (message.clone(), code.outline().clone());
    let transmission = Transmission { message, code, decoder: input.decoder, errors, layout, pattern };
    Ok((transmission, Resender { fault, repeats: stages.repeats }))
}

impl Journey {
    /// Decrypts and unpacks, if there is either to do.
    fn undo(&self, decoded: &[u8]) -> Option<Vec<u8>> {
        let clear = self.stages.cipher.as_ref().map(|cipher| cipher.decrypt(decoded));
        let Some(packing) = &self.packing else { return clear };
        Some(packing.method.unpack(clear.as_deref().unwrap_or(decoded), self.message.as_bytes().len()))
    }
}

/// The noise that was asked for, placed on this wire.
fn fault(asked: Disturbance, noise: Noise, seed: u64, layout: &Interleaver) -> Result<Fault, InputError> {
    let end = layout.wire_length();
    let place = |at: Option<u64>, length: usize| match at {
        Some(position) if position > end as u64 => {
            let error = PositionError::PastTheEnd { position, length: end as u64 };
            Err(InputError::new("at", error).with_fix(label!("let-the-seed-choose"), &[("at", "")]))
        }
        Some(position) => Ok(position as usize - 1),
        None => Ok(Fault::place(seed, end.saturating_sub(length) + 1)),
    };
    Ok(match asked {
        Disturbance::Random => Fault::Random(noise),
        Disturbance::Burst { length, at } => {
            let start = place(at, length)?;
            Fault::Burst { start, length: length.min(end - start) }
        }
        Disturbance::Slip { kind, at } => Fault::Slip { kind, position: place(at, 1)? },
        Disturbance::Exact { errors } if errors <= layout.length => Fault::Exact { errors, seed },
        Disturbance::Exact { errors } => {
            let most = layout.length;
            let message = message!("too-many-flips", most, errors = grouped(errors));
            let fix = message!("use-fewer-flips", most);
            return Err(InputError::new("errors", message).with_fix(fix, &[("errors", &most.to_string())]));
        }
    })
}
