//! DEFLATE both ways with `flate2` and the program `gzip`, and the files that other tools write.

use std::io::{Read, Write};
use std::process::{Command, Stdio};

use algorithms::compress::deflate::{BlockKind, CheckKind, Fault, Opened, Wrapper, open, pack};
use flate2::{Compression, GzBuilder, write};
use rand_core::RngCore;
use rand_pcg::Pcg64;

const KINDS: [Option<BlockKind>; 4] =
    [None, Some(BlockKind::Stored), Some(BlockKind::Fixed), Some(BlockKind::Dynamic)];

fn noise(seed: u128, length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    Pcg64::new(seed, 0).fill_bytes(&mut bytes);
    bytes
}

/// Made-up words, a few common and most rare.
fn prose(length: usize) -> Vec<u8> {
    let mut random = Pcg64::new(7, 0);
    let mut skewed = |count: u32| (random.next_u32() % count) * (random.next_u32() % count) / count;
    let words: Vec<Vec<u8>> = (0..900)
        .map(|_| (0..2 + skewed(12)).map(|_| b'a' + skewed(26) as u8).chain([b' ']).collect())
        .collect();
    std::iter::repeat_with(|| words[skewed(900) as usize].clone()).flatten().take(length).collect()
}

fn inputs() -> Vec<Vec<u8>> {
    // Counts that grow as Fibonacci's numbers would give Huffman's code words of over 15 bits.
    let deep = (0..19u8).scan((1, 2), |counts, value| {
        Some(vec![value; std::mem::replace(counts, (counts.1, counts.0 + counts.1)).0])
    });
    let mut deep: Vec<(u8, u8)> = noise(3, 20_000).into_iter().zip(deep.flatten()).collect();
    deep.sort();
    vec![
        vec![],
        vec![b'a'],
        vec![0; 200_000],
        (0..=255).collect(),
        "žąsis, гуска, 鵝, 🦆 ".repeat(40).into(),
        prose(300_000),
        noise(1, 140_000),
        noise(2, 32_768).repeat(3),
        deep.into_iter().map(|pair| pair.1).collect(),
        [prose(50_000), noise(4, 50_000), prose(50_000)].concat(),
    ]
}

fn opened(file: &[u8]) -> Opened {
    open(Wrapper::of(file).unwrap(), file, 1 << 24, &mut ())
}

fn sound(file: &[u8]) -> Vec<u8> {
    let opened = opened(file);
    assert!(
        opened.is_sound() && opened.check.is_some() && opened.left_over == 0,
        "{:?} {:?}",
        opened.stop,
        opened.check
    );
    opened.bytes
}

fn gzip(option: &str, input: &[u8]) -> Vec<u8> {
    let mut child = Command::new("gzip")
        .args(["-c", option])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut pipe = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || pipe.write_all(input).unwrap());
        child.wait_with_output().unwrap()
    });
    assert!(output.status.success());
    output.stdout
}

fn by_flate2(builder: GzBuilder, level: u32, input: &[u8]) -> Vec<u8> {
    let mut encoder = builder.write(Vec::new(), Compression::new(level));
    encoder.write_all(input).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn both_peers_open_every_kind_of_block_that_we_write() {
    for (input, kind) in inputs().iter().flat_map(|input| KINDS.map(|kind| (input, kind))) {
        let (packed, mut unpacked) = (pack(input, kind), Vec::new());
        flate2::read::GzDecoder::new(&packed.bytes[..]).read_to_end(&mut unpacked).unwrap();
        assert!(unpacked == *input && gzip("-d", &packed.bytes) == *input && sound(&packed.bytes) == *input);
        assert_eq!(packed.size.bits(), 8 * packed.bytes.len() as u64);
    }
}

#[test]
fn we_open_what_both_peers_write_at_every_level() {
    let mut kinds = Vec::new();
    for (input, level) in inputs().iter().flat_map(|input| (0..=9).map(move |level| (input, level))) {
        let theirs = (level > 0).then(|| gzip(&format!("-{level}"), input));
        for file in theirs.into_iter().chain([by_flate2(GzBuilder::new(), level, input)]) {
            assert!(sound(&file) == *input, "level {level}");
            kinds.extend(opened(&file).blocks);
        }
    }
    assert!(KINDS.iter().flatten().all(|kind| kinds.contains(kind)));
}

#[test]
fn we_pack_within_three_in_a_hundred_of_gzip() {
    for input in inputs() {
        let (ours, theirs) = (pack(&input, None).bytes.len(), gzip("-6", &input).len());
        assert!(100 * ours <= 103 * theirs, "{ours} against {theirs}");
    }
}

#[test]
fn a_copy_has_the_greatest_length_and_distance_and_reaches_into_earlier_blocks() {
    let once = noise(2, 32_768);
    let (twice, too_far) = (pack(&once.repeat(2), None).bytes, pack(&noise(2, 32_769).repeat(2), None).bytes);
    assert!(twice.len() < 33_400 && too_far.len() > 65_536 && opened(&twice).blocks[0] == BlockKind::Stored);

    // A stored block, and then a fixed one by hand: symbol 285, symbol 29 with 13 extra ones, and the end.
    let bits = ["110", "11000101", "11101", "1111111111111", "0000000"].concat();
    let fixed =
        bits.as_bytes().chunks(8).map(|byte| byte.iter().rfold(0, |byte, digit| byte << 1 | (digit - b'0')));
    let stream: Vec<u8> = [0, 0, 0x80, 0xFF, 0x7F].into_iter().chain(once.clone()).chain(fixed).collect();
    let mut theirs = Vec::new();
    flate2::read::DeflateDecoder::new(&stream[..]).read_to_end(&mut theirs).unwrap();
    assert!(
        open(Wrapper::Bare, &stream, 1 << 20, &mut ()).bytes == theirs
            && theirs == [&once, &once[..258]].concat()
    );
}

#[test]
fn members_join_and_names_comments_and_extra_fields_are_passed_over() {
    let dressed =
        GzBuilder::new().filename("notes.txt").comment("a comment").extra(&b"AB\x02\0hi"[..]).mtime(1);
    let file = [
        by_flate2(dressed, 6, b"one, "),
        gzip("-9", b""),
        pack(b"two, two, ", None).bytes,
        gzip("-1", b"three"),
    ]
    .concat();
    assert_eq!(sound(&file), gzip("-d", &file));
    assert_eq!((opened(&file).name, opened(&file).block_count), (b"notes.txt".into(), 4));
    assert_eq!(sound(&[&file[..], &[0; 9]].concat()), b"one, two, two, three");
    assert_eq!(opened(&[&file[..], b"junk"].concat()).left_over, 4);

    // With a check of the header itself.
    let mut checked = pack(b"four", None).bytes;
    checked[3] = 2;
    let check = algorithms::crc::crc32(&checked[..10]) as u16;
    checked.splice(10..10, check.to_le_bytes());
    assert_eq!(sound(&checked), gzip("-d", &checked));
    checked[5] ^= 1;
    assert_eq!(opened(&checked).check.map(|check| check.kind), Some(CheckKind::Header));
}

#[test]
fn flushed_zlib_streams_open() {
    let (input, mut encoder) = (prose(20_000), write::ZlibEncoder::new(Vec::new(), Compression::default()));
    for part in input.chunks(700) {
        encoder.write_all(part).and_then(|()| encoder.flush()).unwrap();
    }
    assert_eq!(sound(&encoder.finish().unwrap()), input);
}

#[test]
fn a_png_opens_however_its_stream_is_cut_into_chunks() {
    let pixels = prose(40 * 30);
    for chunk in [7, 100, 1 << 16] {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, 40, 30);
        encoder.set_filter(png::Filter::NoFilter);
        let mut writer = encoder.write_header().unwrap();
        writer.stream_writer_with_size(chunk).unwrap().write_all(&pixels).unwrap();
        writer.finish().unwrap();
        let rows: Vec<u8> = pixels.chunks(40).flat_map(|row| [&[0], row].concat()).collect();
        assert_eq!(sound(&file), rows);

        let half = opened(&file[..file.len() / 2]);
        assert!(half.stop.is_some_and(|stop| stop.fault == Fault::Cut) && rows.starts_with(&half.bytes));
        file[20] ^= 1;
        assert!(opened(&file).check.is_some_and(|check| check.kind == CheckKind::Chunk && !check.holds()));
    }
}

/// `archives/README.md` says how each was made.
#[test]
fn files_from_other_tools_open_or_are_named() {
    let file =
        |name: &str| std::fs::read(format!("{}/tests/archives/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let contents = "tick tock, tick tock, the clock struck one\n".repeat(5);
    for name in [
        "plain",
        "stored",
        "folders",
        "piped",
        "zip64",
        "python-piped",
        "python-stored-piped",
        "python-zip64",
    ] {
        assert_eq!(sound(&file(&format!("{name}.zip"))), contents.as_bytes(), "{name}");
    }
    for (name, fault) in [
        ("encrypted", Fault::Encrypted),
        ("bzip2", Fault::Method(12)),
        ("lzma", Fault::Method(14)),
        ("empty", Fault::Empty),
    ] {
        assert_eq!(opened(&file(&format!("{name}.zip"))).stop.map(|stop| stop.fault), Some(fault));
    }
    assert_eq!(sound(&file("pillow.png")).len(), 16 * (1 + 16 * 3));
}
