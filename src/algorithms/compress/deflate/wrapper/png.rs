//! A PNG: a row of chunks, each with its CRC-32. The bodies of those named `IDAT` join into one zlib stream.

use std::collections::VecDeque;

use super::{bare, zlib};
use crate::compress::deflate::alphabet::Alphabet;
use crate::compress::deflate::decode::Decoder;
use crate::compress::deflate::{CheckKind, Fault, Meaning, Observer, Opened, Part, Piece, Stop};
use crate::crc::crc32;

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1A\n";
pub const MOST_CHUNKS: usize = 100_000;

#[derive(Default)]
struct Stream {
    bytes: Vec<u8>,
    /// The first bit of each chunk's body: in the stream, and in the file.
    starts: Vec<(u64, u64)>,
    /// Apple's tools leave out zlib's header and checksum, and say so in a chunk.
    is_bare: bool,
}

impl Stream {
    fn in_file(&self, bit: u64) -> u64 {
        let (start, place) = self.starts[self.starts.partition_point(|start| start.0 <= bit) - 1];
        place + bit - start
    }
}

pub fn open(file: &[u8], limit: usize, observer: &mut dyn Observer) -> Opened {
    let (mut stream, mut fields) = (Stream::default(), Fields::default());
    let mut walker = Decoder::new(file, 0, 0, &mut fields);
    let outcome = chunks(&mut walker, &mut stream);
    let mut outer = walker.finish(outcome);
    if stream.starts.is_empty() {
        fields.0.into_iter().for_each(|piece| observer.see(piece));
        outer.stop.get_or_insert(Stop { at: 8 * SIGNATURE.len() as u64, fault: Fault::Empty });
        return outer;
    }

    let mut placing = Placing { observer, stream: &stream, waiting: fields.0 };
    let mut decoder = Decoder::new(&stream.bytes, limit, 2 * stream.bytes.len(), &mut placing);
    let outcome = if stream.is_bare { bare(&mut decoder) } else { zlib::read(&mut decoder) };
    let mut opened = decoder.finish(outcome);
    let stop = opened.stop.map(|stop| Stop { at: stream.in_file(stop.at), ..stop });
    placing.pass_on(stop.map_or(u64::MAX, |stop| stop.at), opened.bytes.len());
    outer.check.into_iter().for_each(|check| opened.record(check));
    let refusal = outer.stop.filter(|stop| stop.fault == Fault::TooManyChunks);
    Opened { stop: refusal.or(stop).or(outer.stop), left_over: opened.left_over + outer.left_over, ..opened }
}

fn chunks(walker: &mut Decoder, stream: &mut Stream) -> Result<(), Fault> {
    walker.signature(SIGNATURE)?;
    for _ in 0..MOST_CHUNKS {
        let length = walker.take(32)?.swap_bytes();
        walker.note(Meaning::Wrapping(Part::Size, length));
        let (start, name) = (walker.offset(), walker.field(Part::ChunkName, 32)?.to_le_bytes());
        if &name == b"IDAT" {
            stream.starts.push((8 * stream.bytes.len() as u64, 8 * walker.offset() as u64));
            stream.bytes.extend(walker.rest().iter().take(length as usize));
            walker.long_field(Part::Rest, length as usize)?;
        } else {
            walker.long_field(Part::Chunk, length as usize)?;
        }
        let (found, stored) = (crc32(&walker.input[start..walker.offset()]), walker.take(32)?.swap_bytes());
        walker.check(CheckKind::Chunk, stored, found);
        stream.is_bare |= &name == b"CgBI";
        if &name == b"IEND" {
            return walker.left_over();
        }
    }
    Err(Fault::TooManyChunks)
}

/// The fields round the stream. What the walk passes over is the stream's own, or lies past the end.
#[derive(Default)]
struct Fields(VecDeque<Piece>);

impl Observer for Fields {
    fn is_listening(&self) -> bool {
        true
    }

    fn see(&mut self, piece: Piece) {
        self.0.extend((piece.meaning != Meaning::Wrapping(Part::Rest, 0)).then_some(piece));
    }

    fn code(&mut self, _: Alphabet, _: &[u8]) {}
}

/// Moves the stream's fields to their places in the file, and puts the chunks' own between them.
struct Placing<'a> {
    observer: &'a mut dyn Observer,
    stream: &'a Stream,
    waiting: VecDeque<Piece>,
}

impl Placing<'_> {
    fn pass_on(&mut self, before: u64, written: usize) {
        while self.waiting.front().is_some_and(|piece| piece.bits.start < before)
            && let Some(piece) = self.waiting.pop_front()
        {
            self.observer.see(Piece { written, ..piece });
        }
    }
}

impl Observer for Placing<'_> {
    fn is_listening(&self) -> bool {
        self.observer.is_listening()
    }

    fn see(&mut self, piece: Piece) {
        let bits = self.stream.in_file(piece.bits.start)..self.stream.in_file(piece.bits.end - 1) + 1;
        self.pass_on(bits.start, piece.written);
        self.observer.see(Piece { bits, ..piece });
    }

    fn code(&mut self, alphabet: Alphabet, lengths: &[u8]) {
        self.observer.code(alphabet, lengths);
    }
}
