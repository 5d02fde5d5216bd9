//! Reed-Solomon codes over bytes, tuned for whole files. `plain_reed_solomon` is its twin, and explains the decoder.
//!
//! A block is a polynomial, first byte highest. It is a codeword when it vanishes at `checks` consecutive powers of α.
//! Two codewords differ in more than `checks` bytes, so any damage with 2 × errors + erasures ≤ `checks` can be undone.
//!
//! The codes are those of Reed and Solomon, “Polynomial Codes over Certain Finite Fields”, 1960, in their
//! cyclic form.

pub mod field;

mod diagnosis;

pub use diagnosis::Failure;

/// The most bytes in a block: each place needs a power of α of its own.
pub const LONGEST_BLOCK: usize = field::ORDER;

/// The code with a given number of check bytes, for blocks of any length up to [`LONGEST_BLOCK`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReedSolomon {
    first_root: usize,
    checks: usize,
    /// For each byte, its product with the generator's lower terms, packed eight to a word.
    multiples: Vec<u64>,
}

impl ReedSolomon {
    /// The code whose generator has the roots α^`first_root` onwards.
    ///
    /// # Panics
    /// Unless `checks` is from 1 to 254.
    pub fn new(checks: usize, first_root: u8) -> Self {
        assert!((1..LONGEST_BLOCK).contains(&checks), "a block has 1 to 254 check bytes");
        let first_root = usize::from(first_root);
        let generator = field::product_of_factors(first_root..first_root + checks);
        let pack = |terms: &[u8], factor| {
            terms.iter().rev().fold(0, |word, &term| (word << 8) | u64::from(field::multiply(term, factor)))
        };
        let multiples = (0..=u8::MAX)
            .flat_map(|factor| generator[1..].chunks(8).map(move |terms| pack(terms, factor)))
            .collect();
        Self { first_root, checks, multiples }
    }

    pub fn checks(&self) -> usize {
        self.checks
    }

    pub fn first_root(&self) -> usize {
        self.first_root
    }

    /// The data, then its check bytes.
    ///
    /// # Panics
    /// If the block would be longer than [`LONGEST_BLOCK`].
    pub fn encode(&self, data: &[u8]) -> Vec<u8> {
        assert!(data.len() + self.checks() <= LONGEST_BLOCK, "a block has at most 255 bytes");
        [data, &self.check_bytes(data)].concat()
    }

    /// The remainder of data × x^checks by the generator, highest first: long division, a table row for each byte.
    fn check_bytes(&self, data: &[u8]) -> Vec<u8> {
        let words = self.checks().div_ceil(8);
        let mut register = [0u64; LONGEST_BLOCK.div_ceil(8)];
        for &byte in data {
            let row = &self.multiples[usize::from(byte ^ register[0] as u8) * words..][..words];
            let mut carry = 0;
            for (word, multiple) in register[..words].iter_mut().zip(row).rev() {
                (*word, carry) = (((*word >> 8) | carry) ^ multiple, *word << 56);
            }
        }
        register.iter().flat_map(|word| word.to_le_bytes()).take(self.checks()).collect()
    }

    /// The block's values at the generator's roots. Its remainder has the same values there, and is shorter.
    fn syndromes(&self, block: &[u8]) -> Vec<u8> {
        let (data, checks) = block.split_at(block.len() - self.checks());
        let mut remainder = self.check_bytes(data);
        remainder.iter_mut().zip(checks).for_each(|(due, found)| *due ^= found);
        if remainder.iter().all(|&term| term == 0) {
            return remainder;
        }
        remainder.reverse();
        (0..self.checks()).map(|root| field::evaluate(&remainder, self.first_root + root)).collect()
    }
}
