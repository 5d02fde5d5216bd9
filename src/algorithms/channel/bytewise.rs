//! A transmission under a Reed-Solomon code, whose blocks are bytes.
//!
//! The code is linear and its decoder works from the syndromes, so a block's fate depends on its
//! errors alone. Only the blocks that someone looks at are ever encoded.

use std::fmt;

use super::{Arrival, Pattern, Resender, Transmission};
use crate::correct::reed_solomon::ReedSolomon;
use crate::correct::{Decoder, Outcome};
use crate::progress;

const BLOCKS_BETWEEN_REPORTS: usize = 1 << 9;

/// `rs-N-K`: K bytes of data and then N − K check bytes, with first root 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ByteCode {
    length: u8,
    data: u8,
}

impl ByteCode {
    /// `None` unless a block has room for both data and checks.
    pub fn new(length: u8, data: u8) -> Option<Self> {
        (0 < data && data < length).then_some(Self { length, data })
    }

    /// The bytes of a block.
    pub fn length(self) -> usize {
        self.length.into()
    }

    pub fn data(self) -> usize {
        self.data.into()
    }

    pub fn checks(self) -> usize {
        self.length() - self.data()
    }

    /// The most wrong bytes that can be repaired.
    pub fn reach(self) -> usize {
        self.checks() / 2
    }
}

impl fmt::Display for ByteCode {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "rs-{}-{}", self.length(), self.data())
    }
}

/// A code with its tables, and what the receiver does with damage.
pub struct ByteCodec {
    code: ByteCode,
    codec: ReedSolomon,
    decoder: Decoder,
}

/// One block's journey.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ByteBlock {
    pub index: usize,
    pub sent: Vec<u8>,
    pub received: Vec<u8>,
    /// The word that the receiver ends up with.
    pub decoded: Vec<u8>,
    pub outcome: Outcome,
}

impl ByteCodec {
    pub fn new(code: ByteCode, decoder: Decoder) -> Self {
        Self { code, codec: ReedSolomon::new(code.checks(), 0), decoder }
    }

    /// Decodes a block with these errors. Gives its outcome, and the errors left in it.
    pub fn fate(&self, errors: &[u8]) -> (Outcome, Vec<u8>) {
        let mut left = errors.to_vec();
        let is_zero = |word: &[u8]| word.iter().all(|&byte| byte == 0);
        if is_zero(errors) {
            return (Outcome::Clean, left);
        }
        let outcome = match self.decoder {
            Decoder::Detect if self.codec.encode(&errors[..self.code.data()]) == errors => {
                Outcome::Undetected
            }
            Decoder::Detect => Outcome::Detected,
            Decoder::Correct => match self.codec.decode(&mut left, &[]) {
                Ok(0) => Outcome::Undetected,
                Ok(_) if is_zero(&left) => Outcome::Corrected,
                Ok(_) => Outcome::Miscorrected,
                Err(_) => {
                    left.copy_from_slice(errors);
                    Outcome::Detected
                }
            },
        };
        (outcome, left)
    }

    /// The codewords of a message, one after another.
    pub fn codewords(&self, message: &[u8]) -> Pattern {
        let (blocks, length) = (message.len().div_ceil(self.code.data()), self.code.length());
        let mut words = Pattern::zeros(8 * length * blocks);
        for index in 0..blocks {
            for (at, byte) in (index * length..).zip(self.codeword(message, index)) {
                words.flip(8 * at, 8, byte.into());
            }
        }
        words
    }

    pub fn block(&self, transmission: &Transmission, index: usize) -> ByteBlock {
        let sent = self.codeword(transmission.message.as_bytes(), index);
        let errors = self.read(&transmission.pattern, index);
        let (outcome, left) = self.fate(&errors);
        let (mut received, mut decoded) = (sent.clone(), sent.clone());
        add(&mut received, &errors);
        add(&mut decoded, &left);
        ByteBlock { index, sent, received, decoded, outcome }
    }

    /// The fates of a detected block's later copies, up to the first that is not detected.
    pub fn copies(
        &self,
        transmission: &Transmission,
        resender: Resender,
        index: usize,
    ) -> Vec<(Outcome, Vec<u8>)> {
        let mut copies = Vec::new();
        for repeat in 1..=resender.repeats {
            let errors = resender.fault.errors_again(&transmission.layout, index, repeat);
            let (outcome, left) = self.fate(&self.read(&errors, 0));
            copies.push((outcome, left));
            if outcome != Outcome::Detected {
                break;
            }
        }
        copies
    }

    /// Sends the whole message, and gives the number of further copies that it took.
    pub fn arrive(&self, transmission: &Transmission, resender: Resender) -> (Arrival, u64) {
        let (total, data) = (transmission.block_count(), self.code.data());
        let (mut arrival, mut resent) = (Arrival::unharmed(transmission), 0);
        for (done, index) in (1..).zip(transmission.damaged()) {
            if done % BLOCKS_BETWEEN_REPORTS == 0 {
                progress::report(index as u64, total as u64);
            }
            let errors = self.read(&transmission.pattern, index);
            let (mut outcome, mut left) = self.fate(&errors);
            arrival.note_first_copy(index, outcome, total);
            if outcome == Outcome::Detected {
                for copy in self.copies(transmission, resender, index) {
                    (outcome, left) = copy;
                    resent += 1;
                }
            }
            add(&mut arrival.uncoded[index * data..], &errors[..data]);
            add(&mut arrival.output[index * data..], &left[..data]);
            arrival.counts.count(outcome);
        }
        (arrival, resent)
    }

    /// The last piece of the message is filled up with zeros.
    fn codeword(&self, message: &[u8], index: usize) -> Vec<u8> {
        let mut piece = vec![0; self.code.data()];
        add(&mut piece, &message[index * self.code.data()..]);
        self.codec.encode(&piece)
    }

    fn read(&self, pattern: &Pattern, block: usize) -> Vec<u8> {
        let length = self.code.length();
        (block * length..(block + 1) * length).map(|at| pattern.read(8 * at, 8) as u8).collect()
    }
}

/// Adds in GF(256), as far as both reach.
fn add(bytes: &mut [u8], others: &[u8]) {
    bytes.iter_mut().zip(others).for_each(|(byte, other)| *byte ^= other);
}
