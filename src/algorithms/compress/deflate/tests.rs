use super::alphabet::{Alphabet, Span, distance_symbol, length_symbol};
use super::{BlockKind, Fault, Observer, Piece, Wrapper, open, pack, plain};
use crate::compress::samples;

const KINDS: [Option<BlockKind>; 4] =
    [None, Some(BlockKind::Stored), Some(BlockKind::Fixed), Some(BlockKind::Dynamic)];

impl Observer for Vec<Piece> {
    fn is_listening(&self) -> bool {
        true
    }

    fn see(&mut self, piece: Piece) {
        self.push(piece);
    }

    fn code(&mut self, _: Alphabet, _: &[u8]) {}
}

fn stream(file: &[u8]) -> &[u8] {
    &file[10..file.len() - 8]
}

#[test]
fn every_length_and_distance_lies_in_its_symbols_span() {
    let holds =
        |span: Option<Span>, number| span.is_some_and(|span| (span.first..=span.last()).contains(&number));
    assert!((3..=258).all(|length| holds(Span::of_length(length_symbol(length)), length)));
    assert!((1..=32_768).all(|distance| holds(Span::of_distance(distance_symbol(distance)), distance)));
    assert_eq!([3, 10, 11, 257, 258].map(length_symbol), [257, 264, 265, 284, 285]);
    assert_eq!([1, 4, 5, 24_576, 32_768].map(distance_symbol), [0, 3, 4, 28, 29]);
}

#[test]
fn the_tuned_decoder_agrees_with_its_plain_twin_and_its_fields_cover_the_file() {
    for (text, kind) in samples::texts().iter().flat_map(|text| KINDS.map(|kind| (text, kind))) {
        let file = pack(text, kind).bytes;
        assert_eq!(plain::inflate(stream(&file)).as_ref(), Some(text));
        let mut pieces = Vec::new();
        let opened = open(Wrapper::Gzip, &file, text.len(), &mut pieces);
        assert!(
            opened.is_sound() && opened.bytes == *text && kind.is_none_or(|kind| opened.blocks == [kind])
        );
        assert_eq!(opened, open(Wrapper::Gzip, &file, text.len(), &mut ()));
        let ends = pieces.iter().fold((0, 0), |(bit, byte), piece| {
            assert_eq!((piece.bits.start, piece.written), (bit, byte));
            (piece.bits.end, byte + piece.meaning.output())
        });
        assert_eq!(ends, (8 * file.len() as u64, text.len()));
    }
}

#[test]
fn any_flipped_bit_is_caught_or_harmless_and_both_ways_of_reading_agree() {
    let text = samples::random(1, 1_500, 3);
    for kind in &KINDS[2..] {
        let sound = pack(&text, *kind).bytes;
        for bit in 0..8 * sound.len() {
            let mut file = sound.clone();
            file[bit / 8] ^= 1 << (bit % 8);
            let opened = open(Wrapper::Gzip, &file, 1 << 14, &mut ());
            assert!(!opened.is_sound() || opened.bytes == text, "{bit}");
            assert_eq!(opened, open(Wrapper::Gzip, &file, 1 << 14, &mut Vec::new()), "{bit}");
            let bare = open(Wrapper::Bare, stream(&file), 1 << 20, &mut ());
            assert!(bare.stop.is_some() || plain::inflate(stream(&file)) == Some(bare.bytes), "{bit}");
        }
    }
}

#[test]
fn a_cut_file_gives_its_beginning_and_where_it_stopped() {
    let text = samples::random(2, 700, 5);
    for kind in KINDS {
        let (file, mut before) = (pack(&text, kind).bytes, 0);
        for length in 0..file.len() {
            let opened = open(Wrapper::Gzip, &file[..length], text.len(), &mut ());
            let stop = opened.stop.unwrap();
            assert!(
                stop.fault == Fault::Cut && (stop.at..stop.at + 32).contains(&(8 * length as u64)),
                "{length}"
            );
            assert!(text.starts_with(&opened.bytes) && opened.bytes.len() >= before);
            before = opened.bytes.len();
        }
        assert_eq!(before, text.len());
    }
}

#[test]
fn the_output_stops_at_its_limit_and_takes_no_more_room() {
    for (text, kind) in [vec![0; 300_000], samples::random(3, 300_000, 256)]
        .iter()
        .flat_map(|text| KINDS.map(|kind| (text, kind)))
    {
        let file = pack(text, kind).bytes;
        for limit in [0, 1, 1_000, 70_001, 299_999] {
            let opened = open(Wrapper::Gzip, &file, limit, &mut ());
            assert_eq!(opened.stop.map(|stop| stop.fault), Some(Fault::TooLong));
            assert!(opened.bytes == text[..limit] && opened.bytes.capacity() < limit + 1_000);
        }
    }
}
