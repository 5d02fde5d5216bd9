//! A whole message across the wire, under any code.

use super::{Code, Decoded, Receiver};
use crate::channel::{Arrival, Resender, Transmission};
use crate::correct::{Outcome, Pattern, Received};
use crate::progress;
use crate::rates::Medium;

/// About so much [`super::ChannelCode::effort`] passes between two reports of progress.
const EFFORT_BETWEEN_REPORTS: u64 = 1 << 27;

/// One block's journey.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LongBlock {
    pub index: usize,
    pub message: Pattern,
    pub sent: Pattern,
    pub received: Pattern,
    pub decoded: Decoded,
    pub outcome: Outcome,
}

impl Code {
    /// The codewords of a message, one after another.
    pub fn codewords(&self, message: &[u8]) -> Pattern {
        self.tuned_codewords(message).unwrap_or_else(|| {
            let (n, blocks) = (self.n(), (8 * message.len()).div_ceil(self.k()));
            let mut words = Pattern::zeros(blocks * n);
            (0..blocks).for_each(|index| {
                words.flip_from(index * n, &self.encode(&self.piece(message, index)), 0..n)
            });
            words
        })
    }

    pub fn block(&self, transmission: &Transmission, receiver: &Receiver, index: usize) -> LongBlock {
        self.copy(transmission, receiver, index, &self.errors(transmission, index))
    }

    /// A detected block's later copies, up to the first that is not detected.
    pub fn copies(
        &self,
        transmission: &Transmission,
        receiver: &Receiver,
        resender: Resender,
        index: usize,
    ) -> Vec<LongBlock> {
        let mut copies: Vec<LongBlock> = Vec::new();
        for repeat in 1..=resender.repeats {
            if copies.last().is_none_or(|last| last.outcome == Outcome::Detected) {
                let errors = resender.fault.errors_again(&transmission.layout, index, repeat);
                copies.push(self.copy(transmission, receiver, index, &errors));
            }
        }
        copies
    }

    /// Sends the whole message, and gives the number of further copies that it took.
    pub fn arrive(
        &self,
        transmission: &Transmission,
        receiver: &Receiver,
        resender: Resender,
    ) -> (Arrival, u64) {
        self.tuned_arrival(transmission, resender)
            .unwrap_or_else(|| self.arrive_plainly(transmission, receiver, resender))
    }

    /// The same through the trait. Each round sends again the blocks that the last one detected.
    pub fn arrive_plainly(
        &self,
        transmission: &Transmission,
        receiver: &Receiver,
        resender: Resender,
    ) -> (Arrival, u64) {
        let (bytes, total, k) = (transmission.message.as_bytes(), transmission.block_count(), self.k());
        let (mut arrival, mut resent) = (Arrival::unharmed(transmission), 0);
        let between_reports = (EFFORT_BETWEEN_REPORTS / self.effort(Medium::Symmetric)).max(1) as usize;
        let stand_in = |index| if self.is_symmetric() { Pattern::zeros(k) } else { self.piece(bytes, index) };
        let codeword = |index| {
            if self.is_symmetric() { Pattern::zeros(self.n()) } else { self.encode(&stand_in(index)) }
        };
        let mut waiting: Box<dyn Iterator<Item = usize>> = Box::new(transmission.damaged());
        for repeat in 0..=resender.repeats {
            let errors = |index| match repeat {
                0 => self.errors(transmission, index),
                _ => resender.fault.errors_again(&transmission.layout, index, repeat),
            };
            let mut detected = Vec::new();
            let mut next =
                || waiting.next().map(|index| (index, Received::Hard(codeword(index).plus(&errors(index)))));
            self.decode_all(receiver, &mut next, &mut |index, decoded| {
                let (sent, errors) = (codeword(index), errors(index));
                let outcome = decoded.outcome(&sent, &sent.clone().plus(&errors));
                if repeat == 0 {
                    arrival.note_first_copy(index, outcome, total);
                    flip(&mut arrival.uncoded, index * k, &self.outline().data_of(&errors));
                }
                if index % between_reports == between_reports - 1 {
                    progress::report(index as u64, total as u64);
                }
                if outcome == Outcome::Detected && repeat < resender.repeats {
                    return detected.push(index);
                }
                flip(&mut arrival.output, index * k, &decoded.message.plus(&stand_in(index)));
                arrival.counts.count(outcome);
            });
            resent += detected.len() as u64;
            waiting = Box::new(detected.into_iter());
        }
        (arrival, resent)
    }

    /// The last piece of the message is filled up with zeros.
    fn piece(&self, message: &[u8], index: usize) -> Pattern {
        Pattern::of_bytes(message, index * self.k(), self.k())
    }

    fn errors(&self, transmission: &Transmission, index: usize) -> Pattern {
        transmission.pattern.slice(index * self.n(), self.n())
    }

    fn copy(
        &self,
        transmission: &Transmission,
        receiver: &Receiver,
        index: usize,
        errors: &Pattern,
    ) -> LongBlock {
        let message = self.piece(transmission.message.as_bytes(), index);
        let sent = self.encode(&message);
        let received = sent.clone().plus(errors);
        let decoded = self.decode(&Received::Hard(received.clone()), receiver);
        LongBlock { index, outcome: decoded.outcome(&sent, &received), message, sent, received, decoded }
    }
}

/// Flips the bits from `start` on wherever `mask` has a 1. Flips past the end are lost.
fn flip(bytes: &mut [u8], start: usize, mask: &Pattern) {
    mask.for_each_one(|at| {
        if let Some(byte) = bytes.get_mut((start + at) / 8) {
            *byte ^= 0x80 >> ((start + at) % 8);
        }
    });
}
