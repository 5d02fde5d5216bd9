//! Every code that can protect a message, behind one trait.
//!
//! A code need only encode and decode a block. Sending a message across the wire, and counting failures on any
//! channel, then follow; a code that has a faster way gives its own.
//!
//! ```
//! use algorithms::codes::{Code, Receiver};
//! use algorithms::correct::{Pattern, Received};
//!
//! let code = Code::golay(false);
//! let decoded = code.decode(&Received::Hard(Pattern::with_ones(23, [0, 9, 20])), &Receiver::default());
//! assert!(decoded.word.is_zero() && !decoded.is_rejected);
//! ```

mod bytes;
mod convolutional;
mod cosets;
mod dense;
mod experiment;
mod linear;
mod sending;
mod short;
mod sparse;
mod sweep;

use std::fmt;
use std::ops::{Deref, Range};
use std::sync::Arc;

pub use experiment::Trial;
pub use linear::{LONGEST_BCH, OwnError};
pub use sending::LongBlock;
pub use sweep::Sweep;

use crate::channel::{Arrival, Outline, Resender, Transmission};
use crate::correct::{Decoder, Outcome, Pattern, Received};
use crate::rates::{Medium, Theory};
use crate::simulate::Tally;

pub const USUAL_ITERATIONS: usize = 50;

/// What a decoder is told besides the word.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Receiver {
    pub decoder: Decoder,
    /// The most for belief propagation.
    pub iterations: usize,
    /// The chance that a hard bit is wrong, or 0 if that is not known.
    pub flips: f64,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    /// The word that the receiver ends up with.
    pub word: Pattern,
    pub message: Pattern,
    /// Whether it knows that it has failed.
    pub is_rejected: bool,
}

/// How a code's decoder works, for a page to say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The nearest codeword, if there is just one.
    Nearest,
    /// Up to [`Outline::reach`] errors.
    Bounded,
    Viterbi,
    Belief,
}

pub trait ChannelCode: Send + Sync {
    fn outline(&self) -> &Outline;

    fn method(&self) -> Method;

    /// The codeword of k bits.
    fn encode(&self, message: &Pattern) -> Pattern;

    /// Repairs a word as best it can.
    fn repair(&self, received: &Received, receiver: &Receiver) -> Decoded;

    /// About how much work a block is, counted in the wire bits of a bit-sliced code.
    fn effort(&self, medium: Medium) -> u64;

    /// The same as [`Self::repair`] for each numbered word that `next` gives, in any order.
    fn repair_all(&self, receiver: &Receiver, next: Source, done: Sink) {
        while let Some((number, received)) = next() {
            done(number, self.repair(&received, receiver));
        }
    }

    /// What any word says, with nothing repaired.
    fn message(&self, word: &Pattern) -> Pattern {
        self.outline().data_of(word)
    }

    fn is_codeword(&self, word: &Pattern) -> bool {
        self.encode(&self.message(word)) == *word
    }

    /// If not, it goes by their signs.
    fn takes_soft_values(&self) -> bool {
        true
    }

    /// Whether what becomes of a block depends on its errors alone, so that zeros can stand in for any codeword.
    fn is_symmetric(&self) -> bool {
        true
    }

    /// Of the repairing decoder, if it is known. For soft decisions, see [`Theory::on`].
    fn theory(&self, _medium: Medium) -> Option<Theory> {
        None
    }

    /// A faster [`Code::simulate`], which may draw its noise in its own way.
    fn tuned_simulation(&self, _trial: &Trial, _blocks: Range<u64>) -> Option<Tally> {
        None
    }

    /// A faster [`Code::arrive`].
    fn tuned_arrival(&self, _transmission: &Transmission, _resender: Resender) -> Option<(Arrival, u64)> {
        None
    }

    /// A faster [`Code::codewords`].
    fn tuned_codewords(&self, _message: &[u8]) -> Option<Pattern> {
        None
    }
}

pub type Source<'a> = &'a mut dyn FnMut() -> Option<(usize, Received)>;
pub type Sink<'a> = &'a mut dyn FnMut(usize, Decoded);

/// Any code. Two are the same if their outlines are.
#[derive(Clone)]
pub struct Code(Arc<dyn ChannelCode>);

impl Code {
    pub fn new(code: impl ChannelCode + 'static) -> Self {
        Self(Arc::new(code))
    }

    pub fn n(&self) -> usize {
        self.outline().n()
    }

    pub fn k(&self) -> usize {
        self.outline().k()
    }

    pub fn rate(&self) -> f64 {
        self.outline().rate()
    }

    pub fn decode(&self, received: &Received, receiver: &Receiver) -> Decoded {
        if receiver.decoder == Decoder::Correct {
            return self.repair(received, receiver);
        }
        let word = received.bits();
        let has_erasures = matches!(received, Received::Erased { erased, .. } if !erased.is_zero());
        Decoded { is_rejected: has_erasures || !self.is_codeword(&word), message: self.message(&word), word }
    }

    fn decode_all(&self, receiver: &Receiver, next: Source, done: Sink) {
        if receiver.decoder == Decoder::Correct {
            return self.repair_all(receiver, next, done);
        }
        while let Some((number, received)) = next() {
            done(number, self.decode(&received, receiver));
        }
    }

    /// The channel as this decoder hears it.
    pub fn hears(&self, medium: Medium, decoder: Decoder) -> Medium {
        let is_deaf = decoder == Decoder::Detect || !self.takes_soft_values();
        if medium == Medium::Soft && is_deaf { Medium::Hard } else { medium }
    }

    /// On the channel as it [`Self::hears`] it.
    pub fn theory_for(&self, medium: Medium, decoder: Decoder) -> Option<Theory> {
        /// A binomial coefficient of more would be too large for a float.
        const LONGEST: usize = 1024;
        let Outline { length, symbol, is_systematic, .. } = *self.outline();
        match (decoder, self.hears(medium, decoder)) {
            (Decoder::Correct, medium) => self.theory(medium),
            _ if !is_systematic || length > LONGEST * symbol => None,
            (Decoder::Detect, Medium::Erasure) => {
                Some(Theory::unrepaired(length / symbol).of_symbols(symbol).guessing())
            }
            (Decoder::Detect, _) => Some(Theory::unrepaired(length / symbol).of_symbols(symbol)),
        }
    }
}

impl Default for Receiver {
    fn default() -> Self {
        Self { decoder: Decoder::Correct, iterations: USUAL_ITERATIONS, flips: 0.0 }
    }
}

impl Decoded {
    fn of(code: &impl ChannelCode, word: Pattern, is_rejected: bool) -> Self {
        Self { message: code.message(&word), word, is_rejected }
    }

    pub fn outcome(&self, sent: &Pattern, received: &Pattern) -> Outcome {
        match (self.word == *sent, self.word == *received) {
            _ if self.is_rejected => Outcome::Detected,
            (true, true) => Outcome::Clean,
            (true, false) => Outcome::Corrected,
            (false, true) => Outcome::Undetected,
            (false, false) => Outcome::Miscorrected,
        }
    }
}

impl Deref for Code {
    type Target = dyn ChannelCode;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}

impl PartialEq for Code {
    fn eq(&self, other: &Self) -> bool {
        self.outline() == other.outline()
    }
}

/// The name in a link.
impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.outline().name)
    }
}

impl fmt::Debug for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.outline().name)
    }
}
