//! The decoder's state, and the reading of fields that the blocks and the wrappers share.

use super::{Check, CheckKind, Fault, Meaning, Observer, Opened, Piece, Stop};

mod block;
mod code;
mod quick;

/// Room is cleared so much at a time, and is then still in the cache when it is written.
const STRETCH: usize = 1 << 16;

pub struct Decoder<'a> {
    pub input: &'a [u8],
    /// In bits.
    position: u64,
    /// Where the field that is being read began.
    start: u64,
    /// The output's first so many bytes are decoded, and the rest is room.
    written: usize,
    limit: usize,
    pub opened: Opened,
    pub observer: &'a mut dyn Observer,
}

impl<'a> Decoder<'a> {
    /// `expected` is a guess at the output's length.
    pub fn new(input: &'a [u8], limit: usize, expected: usize, observer: &'a mut dyn Observer) -> Self {
        let opened =
            Opened { bytes: Vec::with_capacity(expected.min(limit) + quick::ROOM), ..Opened::default() };
        Self { input, position: 0, start: 0, written: 0, limit, opened, observer }
    }

    pub fn finish(mut self, outcome: Result<(), Fault>) -> Opened {
        self.opened.bytes.truncate(self.written);
        Opened { stop: outcome.err().map(|fault| Stop { at: self.start, fault }), ..self.opened }
    }

    pub fn output(&self) -> &[u8] {
        &self.opened.bytes[..self.written]
    }

    /// The index of the byte that is being read.
    pub fn offset(&self) -> usize {
        (self.position / 8) as usize
    }

    pub fn rest(&self) -> &'a [u8] {
        &self.input[self.offset()..]
    }

    /// At least the next 57 bits, the first lowest, with zeros past the end.
    fn peek(&self) -> u64 {
        let rest = self.rest();
        let word = rest.first_chunk().copied().unwrap_or_else(|| {
            let mut padded = [0; 8];
            padded[..rest.len()].copy_from_slice(rest);
            padded
        });
        u64::from_le_bytes(word) >> (self.position % 8)
    }

    fn remaining(&self) -> u64 {
        8 * self.input.len() as u64 - self.position
    }

    /// A number of up to 32 bits.
    pub fn take(&mut self, width: u32) -> Result<u32, Fault> {
        if self.remaining() < width.into() {
            return Err(Fault::Cut);
        }
        let value = self.peek() & ((1 << width) - 1);
        self.position += u64::from(width);
        Ok(value as u32)
    }

    pub fn take_bytes(&mut self, count: usize) -> Result<&'a [u8], Fault> {
        let bytes = self.rest().get(..count).ok_or(Fault::Cut)?;
        self.position += 8 * count as u64;
        Ok(bytes)
    }

    /// Ends a field. One of no bits is passed over.
    pub fn note(&mut self, meaning: Meaning) {
        let bits = std::mem::replace(&mut self.start, self.position)..self.position;
        if !bits.is_empty() {
            self.observer.see(Piece { width: bits.end - bits.start, bits, written: self.written, meaning });
        }
    }

    pub fn check(&mut self, kind: CheckKind, stored: u32, found: u32) {
        let check = Check { kind, stored, found };
        self.opened.record(check);
        self.note(Meaning::Check(check));
    }

    /// Makes room for `count` more bytes, and says how many of them the limit allows.
    fn reserve(&mut self, count: usize) -> usize {
        let count = count.min(self.limit - self.written);
        let bytes = &mut self.opened.bytes;
        let needed = self.written + count + quick::ROOM;
        if needed > bytes.capacity() {
            bytes.reserve_exact(
                needed.max(bytes.len() + bytes.len() / 2).min(self.limit + quick::ROOM) - bytes.len(),
            );
        }
        if needed > bytes.len() {
            bytes.resize((needed + STRETCH).min(bytes.capacity()).min(self.limit + quick::ROOM), 0);
        }
        count
    }

    /// Copies so many bytes of the input as they are.
    pub fn stored(&mut self, mut count: usize) -> Result<(), Fault> {
        while count > 0 {
            let wanted = if self.observer.is_listening() { 1 } else { count }.min(self.rest().len());
            let allowed = self.reserve(wanted);
            let bytes = self.take_bytes(allowed)?;
            let &first = bytes.first().ok_or(if wanted == 0 { Fault::Cut } else { Fault::TooLong })?;
            self.opened.bytes[self.written..][..allowed].copy_from_slice(bytes);
            self.note(Meaning::Stored(first));
            self.written += allowed;
            count -= allowed;
        }
        Ok(())
    }
}
