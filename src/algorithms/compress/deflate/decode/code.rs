//! A block's code, checked, and ready to be read a word at a time.

use crate::compress::bits::WIDEST;
use crate::compress::canonical::Lookup;
use crate::compress::deflate::Fault;

const LONGEST_WORD: u8 = 15;

pub struct Code {
    pub lengths: Vec<u8>,
    /// Those that have a word.
    symbols: Vec<usize>,
    lookup: Lookup,
}

impl Code {
    /// The words must fill the tree, unless it `may_be_bare`: with one word of one bit, or none.
    pub fn new(lengths: &[u8], may_be_bare: bool) -> Result<Self, Fault> {
        let symbols: Vec<usize> = (0..lengths.len()).filter(|&symbol| lengths[symbol] > 0).collect();
        let widths: Vec<u32> = symbols.iter().map(|&symbol| lengths[symbol].into()).collect();
        let filled: u32 = symbols.iter().map(|&symbol| 1 << (LONGEST_WORD - lengths[symbol])).sum();
        let is_sound = filled == 1 << LONGEST_WORD || may_be_bare && matches!(widths[..], [] | [1]);
        let lookup = Lookup::new(&widths).filter(|_| is_sound).ok_or(Fault::Code)?;
        Ok(Self { lengths: lengths.into(), symbols, lookup })
    }

    /// The symbol and the width of the word that these bits, lowest first, begin with.
    pub fn find(&self, ahead: u64) -> Option<(usize, u32)> {
        let (place, width) = self.lookup.find(ahead.reverse_bits() >> (u64::BITS - WIDEST))?;
        Some((self.symbols[place], width))
    }
}
