//! The decoders. Each undoes its encoder, and meets any other bytes with no more output than it is allowed.

use algorithms::compress::deflate::{self, Observer, Piece, Wrapper, alphabet::Alphabet};
use algorithms::compress::lzw::{Dialect, Growth, decode_bytes, encode_bytes};
use algorithms::compress::method::Method;
use algorithms::compress::{adaptive_huffman, arithmetic, container, huffman, lz78, words};
use algorithms::correct::reed_solomon::{LONGEST_BLOCK, ReedSolomon};

use super::Dice;

const ALLOWED: usize = 1 << 16;

pub fn dialects() -> Vec<Dialect> {
    let growing =
        [Growth::Early, Growth::Late].map(|growth| [Dialect::tiff(growth), Dialect::classroom(growth)]);
    let others = [
        Dialect::gif(2),
        Dialect::gif(8),
        Dialect::gif(11),
        Dialect::compress(),
        Dialect::classroom_fixed(8),
    ];
    growing.into_iter().flatten().chain(others).collect()
}

pub fn containers(input: &[u8]) {
    if let Ok(Some(stream)) = container::find(input) {
        // In base 85, one `z` stands for four bytes.
        assert!(stream.bytes.len() <= 4 * input.len());
        assert!(
            decode_bytes(&stream.bytes, &stream.dialect, ALLOWED)
                .ok()
                .is_none_or(|out| out.bytes.len() <= ALLOWED)
        );
    }
}

/// Where the last field that it has heard of began.
struct Listener(u64);

impl Observer for Listener {
    fn is_listening(&self) -> bool {
        true
    }

    fn see(&mut self, piece: Piece) {
        assert!(piece.bits.start >= self.0 && (1..=piece.bits.end - piece.bits.start).contains(&piece.width));
        self.0 = piece.bits.start + 1;
    }

    fn code(&mut self, _: Alphabet, _: &[u8]) {}
}

/// Read quickly or field by field, a file gives the same.
pub fn deflate(input: &[u8]) {
    for wrapper in [Wrapper::Bare].into_iter().chain(Wrapper::of(input)) {
        let opened = deflate::open(wrapper, input, ALLOWED, &mut ());
        assert!(
            opened.bytes.len() <= ALLOWED && opened.stop.is_none_or(|stop| stop.at <= 8 * input.len() as u64)
        );
        assert!(opened == deflate::open(wrapper, input, ALLOWED, &mut Listener(0)));
    }
}

pub fn unpack(input: &[u8]) {
    for unpack in [huffman::unpack, lz78::unpack, words::unpack, arithmetic::file::unpack] {
        assert!(unpack(input, ALLOWED).bytes.len() <= ALLOWED);
    }
    assert!(adaptive_huffman::unpack(input).is_none_or(|bytes| bytes.len() <= 8 * input.len()));
    assert!(Method::Fixed.unpack(input, ALLOWED).is_none_or(|bytes| bytes.len() <= 8 * input.len()));
}

pub fn pack(input: &[u8]) {
    for method in Method::ALL {
        let packed = method.pack(input);
        assert_eq!(method.unpack(&packed.bytes, input.len()).as_deref(), Some(input), "{method:?}");
    }
    assert_eq!(
        arithmetic::file::unpack(&arithmetic::file::pack(input, true).bytes, input.len()).bytes,
        input
    );
    let limit = 1 + Dice::of(input).below(40);
    assert_eq!(lz78::unpack(&lz78::pack(input, limit), input.len()).bytes, input);
    let text = String::from_utf8_lossy(input);
    assert_eq!(
        words::unpack(&words::pack(&text, words::Numbering::Fixed).bytes, text.len()).bytes,
        text.as_bytes()
    );
}

pub fn lzw(input: &[u8]) {
    for dialect in dialects() {
        assert!(decode_bytes(input, &dialect, ALLOWED).ok().is_none_or(|out| out.bytes.len() <= ALLOWED));
        let text: Vec<u8> =
            input.iter().map(|&byte| (u32::from(byte) % dialect.symbols().end) as u8).collect();
        let decoded = decode_bytes(&encode_bytes(&text, &dialect).unwrap(), &dialect, text.len()).unwrap();
        assert_eq!((decoded.bytes, decoded.stopped_at), (text, None), "{dialect:?}");
    }
}

/// Within its reach the decoder restores the block. Past it, it gives some codeword or changes nothing.
pub fn reed_solomon(input: &[u8]) {
    let mut dice = Dice::of(input);
    let checks = 1 + (dice.below(LONGEST_BLOCK - 1) >> dice.below(6));
    let code = ReedSolomon::new(checks, dice.below(2) as u8);
    let sent = code.encode(&input[..input.len().min(LONGEST_BLOCK - checks)]);
    let (mut block, mut erasures) = (sent.clone(), Vec::new());
    for _ in 0..dice.below(checks + 3) {
        let place = dice.below(block.len());
        block[place] = dice.below(256) as u8;
        erasures.extend((dice.one_in(2) && !erasures.contains(&place)).then_some(place));
    }
    let errors =
        (0..block.len()).filter(|place| block[*place] != sent[*place] && !erasures.contains(place)).count();
    let received = block.clone();
    match code.decode(&mut block, &erasures) {
        _ if 2 * errors + erasures.len() <= checks => assert_eq!(block, sent),
        Ok(_) => assert_eq!(block, code.encode(&block[..block.len() - checks])),
        Err(_) => assert_eq!(block, received),
    }
}
