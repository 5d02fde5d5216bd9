//! The digits being decoded, cut into codewords, and how far the decoder has read.

use std::ops::Range;

use codeword::labs::optimal::Code;

use crate::lesson::View;

/// The view parameter that says how many digits the decoder has read.
pub const DIGIT: &str = "digit";

/// The length of the message shown until one is typed.
const SAMPLE: usize = 6;

/// A codeword, or with no symbol the digits left over at the end.
pub struct Piece {
    pub symbol: Option<usize>,
    pub digits: Range<usize>,
}

pub struct Reading {
    pub digits: String,
    /// At least one, unless there are no digits.
    pub pieces: Vec<Piece>,
    /// The digit, from 0, that leads off the tree.
    pub dead_end: Option<usize>,
    /// The digit just read, from 0.
    pub place: usize,
}

/// The typed message, or else the first few symbols of the source.
pub fn sent(code: &Code) -> Vec<usize> {
    match code.transcript.message.is_empty() {
        true => (0..code.symbols.len().min(SAMPLE)).collect(),
        false => code.transcript.message.clone(),
    }
}

impl Reading {
    /// The digits received, or else those sent.
    pub fn new(code: &Code, sent: &[usize], view: &View) -> Self {
        let (digits, symbols, dead_end) = match &code.transcript.received {
            Some((digits, decoding)) => (digits.clone(), &decoding.symbols[..], decoding.dead_end),
            None => (sent.iter().map(|&symbol| code.codewords[symbol].as_str()).collect(), sent, None),
        };
        let (mut pieces, mut used) = (Vec::new(), 0);
        for &symbol in symbols {
            let end = used + code.codewords[symbol].len();
            pieces.push(Piece { symbol: Some(symbol), digits: used..end });
            used = end;
        }
        let readable = dead_end.map_or(digits.len(), |place| place + 1);
        if used < readable {
            pieces.push(Piece { symbol: None, digits: used..readable });
        }
        let place = view.index(DIGIT, readable).unwrap_or(readable.saturating_sub(1));
        Self { digits, pieces, dead_end, place }
    }

    /// How many digits the decoder gets through.
    pub fn readable(&self) -> usize {
        self.pieces.last().map_or(0, |piece| piece.digits.end)
    }

    /// The number of the piece that holds the digit just read.
    pub fn current(&self) -> usize {
        self.pieces.partition_point(|piece| piece.digits.end <= self.place)
    }
}
