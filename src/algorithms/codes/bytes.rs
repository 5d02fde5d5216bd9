//! Reed-Solomon codes on bytes. A byte with an erased bit counts as erased, and of soft values only signs are used.

use std::ops::Range;
use std::sync::OnceLock;

use super::{ChannelCode, Code, Decoded, Method, Receiver, Trial};
use crate::channel::{Arrival, ByteCode, ByteCodec, Noise, Outline, Resender, Transmission};
use crate::correct::reed_solomon::ReedSolomon;
use crate::correct::{Decoder, Pattern, Received};
use crate::rates::{Medium, Theory};
use crate::simulate::{Tally, run_bytewise};

struct Bytes {
    outline: Outline,
    code: ByteCode,
    codec: OnceLock<ReedSolomon>,
}

impl From<ByteCode> for Code {
    fn from(code: ByteCode) -> Self {
        let outline = Outline::new(code.to_string(), 8 * code.length(), 0..8 * code.data(), code.reach());
        Self::new(Bytes { outline: Outline { symbol: 8, ..outline }, code, codec: OnceLock::new() })
    }
}

impl Bytes {
    fn codec(&self) -> &ReedSolomon {
        self.codec.get_or_init(|| ReedSolomon::new(self.code.checks(), 0))
    }
}

fn bytes(word: &Pattern) -> Vec<u8> {
    word.words().iter().flat_map(|word| word.to_be_bytes()).take(word.length() / 8).collect()
}

impl ChannelCode for Bytes {
    fn outline(&self) -> &Outline {
        &self.outline
    }

    fn method(&self) -> Method {
        Method::Bounded
    }

    fn encode(&self, message: &Pattern) -> Pattern {
        Pattern::of_bytes(&self.codec().encode(&bytes(message)), 0, self.outline.n())
    }

    fn repair(&self, received: &Received, _receiver: &Receiver) -> Decoded {
        let erasures: Vec<usize> = match received {
            Received::Erased { erased, .. } => erased.ones().map(|at| at / 8).collect(),
            _ => Vec::new(),
        };
        let mut block = bytes(&received.bits());
        let is_rejected = self.codec().decode(&mut block, &erasures).is_err();
        Decoded::of(self, Pattern::of_bytes(&block, 0, self.outline.n()), is_rejected)
    }

    fn effort(&self, medium: Medium) -> u64 {
        let unpacking = if medium == Medium::Erasure { 1_000 + 8 * self.outline.n() } else { 0 };
        (4 * self.code.length() * (self.code.checks() + 8) + unpacking) as u64
    }

    fn takes_soft_values(&self) -> bool {
        false
    }

    fn theory(&self, medium: Medium) -> Option<Theory> {
        Some(match medium {
            Medium::Erasure => Theory::of_bytes_erased(self.code),
            _ => Theory::of_bytes(self.code, Decoder::Correct),
        })
    }

    fn tuned_simulation(&self, trial: &Trial, blocks: Range<u64>) -> Option<Tally> {
        let noise = Noise::new(trial.seed, &trial.flipping(self.outline.rate())?);
        Some(run_bytewise(self.code, trial.decoder, noise, blocks))
    }

    fn tuned_arrival(&self, transmission: &Transmission, resender: Resender) -> Option<(Arrival, u64)> {
        Some(ByteCodec::new(self.code, transmission.decoder).arrive(transmission, resender))
    }

    fn tuned_codewords(&self, message: &[u8]) -> Option<Pattern> {
        Some(ByteCodec::new(self.code, Decoder::Correct).codewords(message))
    }
}
