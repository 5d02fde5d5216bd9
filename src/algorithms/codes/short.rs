//! The short named codes: repetition, parity, Hamming and SECDED.

use std::ops::Range;
use std::sync::OnceLock;

use super::dense::Dense;
use super::{ChannelCode, Code, Decoded, Method, Receiver, Trial};
use crate::channel::{Arrival, Outline, Resender, Transmission};
use crate::correct::ldpc::Graph;
use crate::correct::{Decision, Decoder, NamedCode, Pattern, Received};
use crate::rates::{Medium, Theory};
use crate::simulate::{Experiment, Tally};

struct Short {
    outline: Outline,
    /// Only erasures and soft values need it.
    dense: OnceLock<Dense>,
}

impl From<NamedCode> for Code {
    fn from(code: NamedCode) -> Self {
        Self::new(Short { outline: code.into(), dense: OnceLock::new() })
    }
}

impl Short {
    fn code(&self) -> &NamedCode {
        self.outline.binary()
    }

    fn dense(&self) -> &Dense {
        let checks = self.code().checks().checks().iter().map(|check| check.covers.ones().collect());
        self.dense.get_or_init(|| Dense::new(&Graph::new(self.outline.n(), checks)))
    }
}

impl ChannelCode for Short {
    fn outline(&self) -> &Outline {
        &self.outline
    }

    fn method(&self) -> Method {
        Method::Nearest
    }

    fn encode(&self, message: &Pattern) -> Pattern {
        Pattern::with_ones(self.outline.n(), self.code().encode(message.word(0, message.length())).ones())
    }

    fn repair(&self, received: &Received, _receiver: &Receiver) -> Decoded {
        let mut word = received.bits();
        let is_rejected = match received {
            Received::Erased { erased, .. } => self.dense().fill(&mut word, erased),
            Received::Soft(ratios) => {
                self.dense().likeliest(ratios).map(|(codeword, _)| word = codeword).is_none()
            }
            Received::Hard(_) => {
                let heard = word.word(0, word.length());
                let decision = self.code().decide(heard, Decoder::Correct);
                word.flip_word(0, decision.word(heard) ^ heard);
                decision == Decision::Reject
            }
        };
        Decoded::of(self, word, is_rejected)
    }

    fn effort(&self, medium: Medium) -> u64 {
        let (n, checks) = (self.outline.n() as u64, (self.outline.n() - self.outline.k()) as u64);
        match medium {
            Medium::Symmetric | Medium::Hard => n,
            Medium::Erasure => 1_000 + checks * (200 + 10 * checks),
            Medium::Soft => 1_000 + 50 * n + self.dense().search_effort(),
        }
    }

    fn theory(&self, medium: Medium) -> Option<Theory> {
        match (medium, self.outline.k()) {
            (Medium::Symmetric | Medium::Hard, _) => Some(Theory::of_named(self.code(), Decoder::Correct)),
            (Medium::Erasure, _) => Some(Theory::of_named_erased(self.code())),
            // The sum of a bit's copies is as good as one bit with all their energy.
            (Medium::Soft, k) => (k == 1 || k == self.outline.n()).then(|| Theory::unrepaired(k)),
        }
    }

    fn tuned_simulation(&self, trial: &Trial, blocks: Range<u64>) -> Option<Tally> {
        let (code, decoder, seed) = (self.code().clone(), trial.decoder, trial.seed);
        let probability = trial.flipping(self.outline.rate())?;
        Some(Experiment { code, decoder, probability, seed }.run(blocks))
    }

    fn tuned_arrival(&self, transmission: &Transmission, resender: Resender) -> Option<(Arrival, u64)> {
        let mut arrival = transmission.arrive();
        let resent = resender.mend(transmission, &mut arrival);
        Some((arrival, resent))
    }

    fn tuned_codewords(&self, message: &[u8]) -> Option<Pattern> {
        Some(Transmission::codewords(message, self.code()))
    }
}
