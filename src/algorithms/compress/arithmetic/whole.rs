//! The coder in whole numbers. Whenever the interval fits in a half of the range, that half is doubled.
//!
//! So the interval always covers over a quarter of the range, and a total up to that leaves every symbol a share.

use super::{Counts, Share};
use crate::compress::bits::{BitReader, BitWriter, width_for};

pub const WIDEST: u32 = 32;

/// The narrowest registers that serve a model of this total.
pub fn least_width(total: u64) -> u32 {
    width_for(total) + 2
}

/// The half of the range that holds the interval. Books call these E1, E2 and E3.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Half {
    Lower,
    Upper,
    /// The next bit is not known yet, but the one after it will be its opposite.
    Middle,
}

/// How the encoder says where the last interval lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// Two bits name a quarter of the range that lies inside.
    Quarter,
    /// All the bits of the low end.
    Low,
}

/// Both ends belong to the interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Registers {
    pub low: u64,
    pub high: u64,
    pub quarter: u64,
}

impl Registers {
    pub fn new(width: u32) -> Self {
        Self { low: 0, high: (1 << width) - 1, quarter: 1 << (width - 2) }
    }

    pub fn width(self) -> u32 {
        self.quarter.ilog2() + 2
    }

    pub fn size(self) -> u64 {
        self.high - self.low + 1
    }

    #[inline]
    pub fn narrowed(self, Share { start, end, total }: Share) -> Self {
        Self {
            low: self.low + self.size() * start / total,
            high: self.low + self.size() * end / total - 1,
            ..self
        }
    }

    /// A value's place among so many counts.
    #[inline]
    pub fn target(self, value: u64, total: u64) -> u64 {
        ((value - self.low + 1) * total - 1) / self.size()
    }

    #[inline]
    pub fn half(self) -> Option<Half> {
        match () {
            () if self.high < 2 * self.quarter => Some(Half::Lower),
            () if self.low >= 2 * self.quarter => Some(Half::Upper),
            () => (self.low >= self.quarter && self.high < 3 * self.quarter).then_some(Half::Middle),
        }
    }

    #[inline]
    pub fn start_of(self, half: Half) -> u64 {
        match half {
            Half::Lower => 0,
            Half::Middle => self.quarter,
            Half::Upper => 2 * self.quarter,
        }
    }

    #[inline]
    fn doubled(self, half: Half) -> Self {
        let start = self.start_of(half);
        Self { low: 2 * (self.low - start), high: 2 * (self.high - start) + 1, ..self }
    }
}

pub struct Encoder {
    pub registers: Registers,
    /// How many opposites of the next bit are owed.
    pub owed: u64,
    pub writer: BitWriter,
}

impl Encoder {
    pub fn new(width: u32, writer: BitWriter) -> Self {
        Self { registers: Registers::new(width), owed: 0, writer }
    }

    /// Tells of the narrowing, and then of each doubling.
    #[inline]
    pub fn push(&mut self, counts: &mut Counts, symbol: usize, mut observe: impl FnMut(&Self, Option<Half>)) {
        self.registers = self.registers.narrowed(counts.share(symbol));
        counts.learn(symbol);
        observe(self, None);
        while let Some(half) = self.registers.half() {
            match half {
                Half::Middle => self.owed += 1,
                _ => self.send(half == Half::Upper),
            }
            self.registers = self.registers.doubled(half);
            observe(self, Some(half));
        }
    }

    #[inline]
    fn send(&mut self, bit: bool) {
        self.writer.write(bit.into(), 1);
        (0..std::mem::take(&mut self.owed)).for_each(|_| self.writer.write((!bit).into(), 1));
    }

    pub fn finish(mut self, ending: Ending) -> BitWriter {
        let Registers { low, quarter, .. } = self.registers;
        match ending {
            Ending::Quarter => {
                self.owed += 1;
                self.send(low >= quarter);
            }
            Ending::Low => {
                (0..self.registers.width()).rev().for_each(|place| self.send(low >> place & 1 == 1))
            }
        }
        self.writer
    }
}

pub struct Decoder<'a> {
    pub registers: Registers,
    /// The bits in view, which always lie in the interval.
    pub value: u64,
    /// How many of those lie past the end, and are taken as zeros.
    missing: u32,
    pub reader: BitReader<'a>,
}

impl<'a> Decoder<'a> {
    pub fn new(width: u32, reader: BitReader<'a>) -> Self {
        let mut decoder = Self { registers: Registers::new(width), value: 0, missing: 0, reader };
        (0..width).for_each(|_| decoder.shift_in());
        decoder
    }

    #[inline]
    fn shift_in(&mut self) {
        let bit = self.reader.read(1);
        self.missing = (self.missing + u32::from(bit.is_none())).min(WIDEST + 1);
        self.value = 2 * self.value + bit.unwrap_or(0);
    }

    /// The next symbol, and whether it is the same whatever lies past the end. It tells of each change, as the encoder does.
    #[inline]
    pub fn next(
        &mut self,
        counts: &mut Counts,
        mut observe: impl FnMut(&Self, Option<Half>),
    ) -> (usize, bool) {
        let symbol = counts.find(self.registers.target(self.value, counts.total()));
        self.registers = self.registers.narrowed(counts.share(symbol));
        let is_certain = self.value + (1 << self.missing) - 1 <= self.registers.high;
        counts.learn(symbol);
        observe(self, None);
        while let Some(half) = self.registers.half() {
            self.value -= self.registers.start_of(half);
            self.registers = self.registers.doubled(half);
            self.shift_in();
            observe(self, Some(half));
        }
        (symbol, is_certain)
    }
}
