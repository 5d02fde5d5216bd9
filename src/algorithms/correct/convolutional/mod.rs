//! Convolutional codes of rate 1/n.
//!
//! The *register* is the newest input bit followed by the *state*, which is the bits before it, newest first.
//! As numbers, both have their newest bit highest. So each register is one branch of the trellis: it leaves the
//! state in its low bits, and enters the state in its high bits.
//!
//! Follows Elias, “Coding for Noisy Channels”, 1955, and Forney, “The Viterbi Algorithm”, 1973.
//!
//! ```
//! use algorithms::correct::{Pattern, convolutional::Convolutional};
//!
//! let code = Convolutional::new(vec![0b111, 0b101], 3).unwrap();
//! assert_eq!(code.encode(&Pattern::with_ones(1, [0]), true).to_string(), "111011");
//! ```

mod distance;
mod lanes;
mod puncture;
mod viterbi;

pub use distance::Spectrum;
pub use lanes::LANES;
pub use puncture::Puncture;
pub use viterbi::{Cost, Node, Trellis};

use super::Pattern;

/// The greatest constraint length.
pub const LONGEST: usize = 9;
pub const MOST_GENERATORS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConvolutionalError {
    /// There are so many generators: too few, or too many.
    Count(usize),
    /// The constraint length is 1, or past [`LONGEST`].
    Length(usize),
    /// The generator at this index has no tap.
    NoTap(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Convolutional {
    generators: Vec<usize>,
    length: usize,
    /// For each register, with the first generator's bit highest.
    outputs: Vec<u8>,
    /// Each byte with its bits n places apart.
    spaced: Box<[u64; 256]>,
}

impl Convolutional {
    /// Each generator is a mask on a register of `length` bits.
    pub fn new(generators: Vec<usize>, length: usize) -> Result<Self, ConvolutionalError> {
        if !(2..=MOST_GENERATORS).contains(&generators.len()) {
            return Err(ConvolutionalError::Count(generators.len()));
        }
        if let Some(index) = generators.iter().position(|&taps| taps == 0) {
            return Err(ConvolutionalError::NoTap(index));
        }
        if !(2..=LONGEST).contains(&length) {
            return Err(ConvolutionalError::Length(length));
        }
        let output = |register: usize| {
            generators.iter().fold(0, |bits, taps| bits << 1 | (register & taps).count_ones() as u8 & 1)
        };
        let spread =
            |byte: usize| (0..8).map(|place| (byte as u64 >> place & 1) << (place * generators.len())).sum();
        Ok(Self {
            outputs: (0..1 << length).map(output).collect(),
            spaced: Box::new(std::array::from_fn(spread)),
            generators,
            length,
        })
    }

    /// The highest bit of the longest generator is the newest.
    pub fn of_numbers(generators: Vec<usize>) -> Result<Self, ConvolutionalError> {
        let length = generators.iter().map(|taps| usize::BITS - taps.leading_zeros()).max().unwrap_or(0);
        Self::new(generators, length as usize)
    }

    pub fn generators(&self) -> &[usize] {
        &self.generators
    }

    /// The bits sent for each bit of the message.
    pub fn n(&self) -> usize {
        self.generators.len()
    }

    /// The constraint length, which is that of the register.
    pub fn length(&self) -> usize {
        self.length
    }

    /// The length of a state, and so of a tail.
    pub fn memory(&self) -> usize {
        self.length - 1
    }

    pub fn states(&self) -> usize {
        1 << self.memory()
    }

    /// Whether a generator takes the bit that came in `delay` steps ago.
    pub fn has_tap(&self, generator: usize, delay: usize) -> bool {
        self.generators[generator] >> (self.memory() - delay) & 1 == 1
    }

    pub fn register(&self, state: usize, input: bool) -> usize {
        usize::from(input) << self.memory() | state
    }

    pub fn input(&self, register: usize) -> bool {
        register >> self.memory() == 1
    }

    /// The state that a branch leaves.
    pub fn origin(&self, register: usize) -> usize {
        register & (self.states() - 1)
    }

    /// The state that it enters.
    pub fn target(&self, register: usize) -> usize {
        register >> 1
    }

    /// The two branches that enter a state.
    pub fn entering(&self, state: usize) -> [usize; 2] {
        [2 * state, 2 * state + 1]
    }

    pub fn output(&self, register: usize) -> usize {
        self.outputs[register].into()
    }

    pub fn output_bit(&self, register: usize, generator: usize) -> bool {
        self.output(register) >> (self.n() - 1 - generator) & 1 == 1
    }

    /// The branches that a message takes from state 0.
    pub fn path(&self, message: impl Iterator<Item = bool>, has_tail: bool) -> Vec<usize> {
        let inputs = message.chain(std::iter::repeat_n(false, if has_tail { self.memory() } else { 0 }));
        let step = |register: &mut usize, input| {
            *register = self.register(self.target(*register), input);
            Some(*register)
        };
        inputs.scan(0, step).collect()
    }

    /// Each output is a sum of delayed copies of the message, so 64 steps are taken at once. Its plain twin is
    /// the outputs along [`Self::path`].
    pub fn encode(&self, message: &Pattern, has_tail: bool) -> Pattern {
        let (n, steps) = (self.n(), message.length() + if has_tail { self.memory() } else { 0 });
        let (mut codeword, mut recent) = (Pattern::zeros(steps.next_multiple_of(64) * n), 0);
        for index in 0..steps.div_ceil(64) {
            let word = *message.words().get(index).unwrap_or(&0);
            // The outputs of each eight steps.
            let mut woven = [0; 8];
            for &taps in &self.generators {
                let (mut sum, mut left) = (0, taps);
                while left != 0 {
                    let delay = self.memory() as u32 - left.trailing_zeros();
                    sum ^= word >> delay | recent << 1 << (63 - delay);
                    left &= left - 1;
                }
                woven
                    .iter_mut()
                    .zip(u64::to_be_bytes(sum))
                    .for_each(|(bits, byte)| *bits = *bits << 1 | self.spaced[usize::from(byte)]);
            }
            if n == 2 {
                let joined = |run: &[u64]| run.iter().fold(0, |joined, bits| joined << 16 | bits);
                codeword.flip(128 * index, 64, joined(&woven[..4]));
                codeword.flip(128 * index + 64, 64, joined(&woven[4..]));
            } else {
                (8 * index..).zip(woven).for_each(|(run, bits)| codeword.flip(8 * run * n, 8 * n, bits));
            }
            recent = word;
        }
        codeword.truncated(steps * n)
    }

    /// Reads `length` bits of message off one generator's outputs, and repairs nothing.
    /// Some generator must take the newest bit.
    pub fn unwind(&self, word: &Pattern, length: usize) -> Pattern {
        let generator = (0..self.n()).find(|&generator| self.has_tap(generator, 0)).unwrap_or(0);
        let (mut message, mut state) = (Pattern::zeros(length), 0);
        for step in 0..length {
            let input = word.get(step * self.n() + generator) != self.output_bit(state, generator);
            message.flip(step, 1, input.into());
            state = self.target(self.register(state, input));
        }
        message
    }
}
