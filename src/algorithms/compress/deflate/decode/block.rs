//! A stream's blocks, field by field. Whatever is usual is left to [`super::quick`], unless someone is listening.

use std::sync::LazyLock;

use super::Decoder;
use super::code::Code;
use super::quick::Tables;
use crate::compress::deflate::alphabet::{
    Alphabet, DISTANCE_SYMBOLS, END_OF_BLOCK, FIRST_LENGTH, FIXED_DISTANCES, HELPER_ORDER, LITERAL_SYMBOLS,
    Span, fixed_literals,
};
use crate::compress::deflate::{BlockKind, Fault, MOST_BLOCKS, Meaning};
use crate::progress;

/// Bits between reports of progress.
const STRIDE: u64 = 1 << 23;

struct Codes {
    literals: Code,
    distances: Code,
    tables: Box<Tables>,
}

impl Codes {
    fn new(literals: &[u8], distances: &[u8]) -> Result<Self, Fault> {
        let (literals, distances) = (Code::new(literals, true)?, Code::new(distances, true)?);
        if literals.lengths[END_OF_BLOCK] == 0 {
            return Err(Fault::Code);
        }
        Ok(Self { tables: Tables::new(&literals.lengths, &distances.lengths), literals, distances })
    }
}

static FIXED: LazyLock<Codes> =
    LazyLock::new(|| Codes::new(&fixed_literals(), &FIXED_DISTANCES).expect("the fixed codes are complete"));

impl Decoder<'_> {
    /// Reads blocks up to the last, and on to the end of its byte.
    pub fn stream(&mut self) -> Result<(), Fault> {
        let floor = self.written;
        loop {
            let (before, is_last) = (self.position, self.take(1)? == 1);
            let kinds = [BlockKind::Stored, BlockKind::Fixed, BlockKind::Dynamic];
            let &kind = kinds.get(self.take(2)? as usize).ok_or(Fault::BlockKind)?;
            self.note(Meaning::Block { is_last, kind });
            self.opened.block_count += 1;
            self.opened.blocks.extend((self.opened.block_count <= MOST_BLOCKS).then_some(kind));
            match kind {
                BlockKind::Stored => self.stored_block()?,
                BlockKind::Fixed => self.coded_block(&FIXED, floor)?,
                BlockKind::Dynamic => {
                    let codes = self.described_codes()?;
                    self.coded_block(&codes, floor)?;
                }
            }
            if is_last {
                self.align();
                return Ok(());
            }
            if before / STRIDE != self.position / STRIDE {
                progress::report(self.position, 8 * self.input.len() as u64);
            }
        }
    }

    fn align(&mut self) {
        self.position = self.position.next_multiple_of(8);
        self.note(Meaning::Padding);
    }

    fn stored_block(&mut self) -> Result<(), Fault> {
        self.align();
        let (length, inverted) = (self.take(16)?, self.take(16)?);
        if length ^ inverted != 0xFFFF {
            return Err(Fault::StoredLength);
        }
        self.note(Meaning::StoredLength(length as usize));
        self.stored(length as usize)
    }

    fn symbol(&mut self, code: &Code) -> Result<usize, Fault> {
        let unknown = if self.remaining() == 0 { Fault::Cut } else { Fault::Word };
        let (symbol, width) = code.find(self.peek()).ok_or(unknown)?;
        self.take(width).map(|_| symbol)
    }

    fn number(&mut self, span: Option<Span>) -> Result<usize, Fault> {
        let span = span.ok_or(Fault::Word)?;
        Ok(span.first + self.take(span.extra)? as usize)
    }

    fn described_codes(&mut self) -> Result<Codes, Fault> {
        let (literals, distances) = (FIRST_LENGTH + self.take(5)? as usize, 1 + self.take(5)? as usize);
        let helpers = 4 + self.take(4)? as usize;
        if literals > LITERAL_SYMBOLS || distances > DISTANCE_SYMBOLS {
            return Err(Fault::Lengths);
        }
        self.note(Meaning::Counts { literals, distances, helpers });

        let mut helper = [0; HELPER_ORDER.len()];
        for &symbol in &HELPER_ORDER[..helpers] {
            helper[symbol] = self.take(3)? as u8;
            self.note(Meaning::HelperLength { symbol, length: helper[symbol] });
        }
        let helper = Code::new(&helper, false)?;
        self.observer.code(Alphabet::Helper, &helper.lengths);

        // One list holds both codes, and a run may cross from the first into the second.
        let mut lengths = Vec::with_capacity(literals + distances);
        while lengths.len() < literals + distances {
            let symbol = self.symbol(&helper)?;
            let count = self.number(Some(Span::of_helper(symbol)))?;
            let length = match symbol {
                0..16 => symbol as u8,
                16 => *lengths.last().ok_or(Fault::Lengths)?,
                _ => 0,
            };
            if lengths.len() + count > literals + distances {
                return Err(Fault::Lengths);
            }
            let (alphabet, first) = match lengths.len().checked_sub(literals) {
                Some(first) => (Alphabet::Distances, first),
                None => (Alphabet::Literals, lengths.len()),
            };
            self.note(Meaning::Lengths { symbol, alphabet, first, count, length });
            lengths.resize(lengths.len() + count, length);
        }
        Codes::new(&lengths[..literals], &lengths[literals..])
    }

    /// A copy cannot reach below `floor`, where this stream's output began.
    fn coded_block(&mut self, codes: &Codes, floor: usize) -> Result<(), Fault> {
        self.observer.code(Alphabet::Literals, &codes.literals.lengths);
        self.observer.code(Alphabet::Distances, &codes.distances.lengths);
        loop {
            if !self.observer.is_listening() {
                let output = &mut self.opened.bytes[floor..];
                let (position, written) =
                    codes.tables.decode(self.input, self.position, output, self.written - floor);
                (self.start, self.position, self.written) = (position, position, floor + written);
            }
            match self.symbol(&codes.literals)? {
                END_OF_BLOCK => {
                    self.note(Meaning::End);
                    return Ok(());
                }
                byte @ 0..END_OF_BLOCK => self.literal(byte as u8)?,
                symbol => self.copy(symbol, &codes.distances, floor)?,
            }
        }
    }

    fn literal(&mut self, byte: u8) -> Result<(), Fault> {
        if self.reserve(1) == 0 {
            return Err(Fault::TooLong);
        }
        self.opened.bytes[self.written] = byte;
        self.note(Meaning::Literal(byte));
        self.written += 1;
        Ok(())
    }

    fn copy(&mut self, symbol: usize, distances: &Code, floor: usize) -> Result<(), Fault> {
        let length = self.number(Span::of_length(symbol))?;
        self.note(Meaning::Length { symbol, length });
        let symbol = self.symbol(distances)?;
        let (distance, available) = (self.number(Span::of_distance(symbol))?, self.written - floor);
        if distance > available {
            return Err(Fault::TooFar { distance, available });
        }
        let allowed = self.reserve(length);
        super::quick::copy(&mut self.opened.bytes, self.written, distance, allowed);
        if allowed == length {
            self.note(Meaning::Distance { symbol, distance, length });
        }
        self.written += allowed;
        if allowed == length { Ok(()) } else { Err(Fault::TooLong) }
    }
}
