//! The stages of the `channel` lab, and its kinds of noise.

use algorithms::channel::stages::Compression;
use algorithms::channel::{Interleaver, Pattern};
use algorithms::correct::Bits;
use algorithms::media::built_in::CHART;
use kit::Params;
use kit::input::codes;

use crate::channel::{Report, input};

const TEXT: &str = "Žąsis ir žąsis, 1 € ir 😀: the rain on the plain is the rain on the train";
const METHODS: [&str; 4] = ["none", "huffman", "lz78", "lzw"];

fn params(query: &str) -> Params {
    let pairs = query.split('&').filter_map(|pair| pair.split_once('='));
    pairs.fold(Params::default(), |params, (name, value)| params.with(name, value))
}

fn run(query: &str) -> Report {
    super::report(&params(query)).unwrap()
}

fn send(query: &str) -> Report {
    run(&format!("text={TEXT}&{query}"))
}

fn flipped(report: &Report) -> Vec<usize> {
    let pairs = report.sent.as_ref().unwrap().bytes().zip(report.received.as_ref().unwrap().bytes());
    (1..).zip(pairs).filter(|(_, (sent, received))| sent != received).map(|(position, _)| position).collect()
}

#[test]
fn with_no_noise_every_combination_returns_its_input() {
    let bytes: Vec<u8> = (0..700u32).map(|index| (index * index / 7) as u8).collect();
    for (method, cipher) in METHODS.into_iter().flat_map(|method| [(method, "none"), (method, "vigenere")]) {
        let stages = format!("compress={method}&cipher={cipher}&key=ž😀");
        for rest in ["code=none", "code=hamming-15&interleave=7", "code=secded-128&interleave=999&resend=2"] {
            assert_eq!(send(&format!("{stages}&{rest}")).output.as_deref(), Some(TEXT));
            for file in [&bytes[..], &[0], &[]] {
                let given = params(&format!("{stages}&{rest}")).with("data", file.to_vec());
                assert_eq!(super::report(&given).unwrap().bytes, file);
            }
        }
        assert!(run(&format!("picture=chart&{stages}")).bytes == CHART.pixels.as_flattened());
    }
}

#[test]
fn any_one_flip_of_a_packed_text_gives_a_result_no_longer_than_the_text() {
    for method in [Compression::Huffman, Compression::Lz78, Compression::Lzw] {
        let packed = method.pack(TEXT.as_bytes()).bytes;
        for bit in 0..8 * packed.len() {
            let mut damaged = packed.clone();
            damaged[bit / 8] ^= 1 << (bit % 8);
            let unpacked = method.unpack(&damaged, TEXT.len());
            assert!(unpacked.len() <= TEXT.len());
            assert!(bit / 8 < packed.len() - 4 || unpacked.starts_with(&TEXT.as_bytes()[..40]));
        }
    }
}

#[test]
fn an_lzw_stream_that_swells_still_gives_its_beginning() {
    let packed = Compression::Lzw.pack(&[7; 500_000]).bytes;
    assert_eq!(Compression::Lzw.unpack(&packed, 1000), [7; 1000]);
}

#[test]
fn the_cipher_adds_the_key_to_the_bytes() {
    let sent = run("text=ABž&cipher=vigenere&key=a~&code=none").sent.unwrap();
    assert_eq!(sent, [0xA2, 0xC0, 0x26, 0x3C].map(|byte: u8| format!("{byte:08b}")).concat());
}

#[test]
fn the_wire_is_the_columns_of_each_table_and_decodes_as_its_blocks_do() {
    for (name, depth) in [("hamming-7", 4), ("hamming-15", 9), ("parity-70", 2), ("repetition-3", 5000)] {
        let code = codes::read_binary(name).unwrap();
        let straight = send(&format!("code={name}")).sent.unwrap().into_bytes();
        let table = |table: &[u8]| {
            (0..code.n())
                .flat_map(|column| table[column..].iter().step_by(code.n()))
                .copied()
                .collect::<Vec<_>>()
        };
        let columns: Vec<u8> = straight.chunks(depth * code.n()).flat_map(table).collect();
        for noise in ["p=0.1", "noise=slip&at=99", "noise=burst&burst=70", "noise=exact&errors=2"] {
            let report = send(&format!("code={name}&interleave={depth}&{noise}&flip=3"));
            assert_eq!(report.sent.as_ref().unwrap().as_bytes(), columns);
            let transmission = &report.working.transmission;
            let blocks = transmission.blocks(0..transmission.block_count());
            let bits: Vec<bool> = blocks.flat_map(|block| code.message(block.decoded()).iter()).collect();
            let bytes = bits.chunks(8).map(|byte| byte.iter().copied().collect::<Bits>().number() as u8);
            assert!(bytes.take(TEXT.len()).eq(report.bytes), "{name} with {noise}");
        }
        let noisy = |depth| flipped(&send(&format!("code={name}&p=0.1&interleave={depth}")));
        assert_eq!(noisy(depth), noisy(1));
    }
}

#[test]
fn wide_symbols_stay_together_and_are_gathered_again() {
    let interleaver = Interleaver::new(7, 40, 8, 3);
    assert_eq!([7, 8].map(|index| interleaver.position(1, index)), [15, 32]);
    let blocks = Pattern::from_words(280, |index| (index + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15));
    assert_eq!(interleaver.gather(interleaver.spread(blocks.clone())), blocks);
}

#[test]
fn a_burst_as_long_as_the_depth_is_always_repaired_and_a_longer_one_is_not() {
    for at in 1..=105 {
        let report = run(&format!("text=BURSTING&interleave=8&noise=burst&burst=8&at={at}"));
        assert_eq!(flipped(&report), Vec::from_iter(at..at + 8));
        assert_eq!(report.bytes, b"BURSTING");
    }
    assert_eq!(run("text=BURSTING&interleave=8&noise=burst&burst=9&at=1").blocks.miscorrected, 1);
    assert_eq!(flipped(&run("text=B&noise=burst&burst=99")).len(), 14);
}

#[test]
fn exact_noise_hits_every_block_so_often_and_every_place_alike() {
    for errors in 0..=7 {
        let report = run(&format!("text={}&noise=exact&errors={errors}&interleave=3", "x".repeat(700)));
        let mut hits = [0usize; 7];
        for block in report.working.transmission.blocks(0..1400) {
            assert_eq!(block.error().weight(), errors);
            block.error().ones().for_each(|index| hits[index] += 1);
        }
        assert!(hits.iter().all(|hits| hits.abs_diff(200 * errors) < 80), "{hits:?}");
    }
}

#[test]
fn a_slip_shifts_all_that_follows() {
    for (at, depth) in [(1, 1), (65, 1), (100, 5), (112, 3)] {
        let slipped = |kind| run(&format!("text=SLIPPERY&noise=slip&slip={kind}&at={at}&interleave={depth}"));
        let sent = slipped("lost").sent.unwrap();
        assert_eq!(slipped("lost").received.unwrap(), format!("{}{}0", &sent[..at - 1], &sent[at..]));
        assert_eq!(
            slipped("inserted").received.unwrap(),
            format!("{}0{}", &sent[..at - 1], &sent[at - 1..111])
        );
    }
}

#[test]
fn detected_blocks_are_sent_again_until_the_tries_run_out() {
    let clicked = run("text=ABC&code=parity-9&flip=1,10,11&resend=3");
    assert_eq!((clicked.resent, clicked.blocks.clean, clicked.blocks.undetected), (1, 2, 1));
    assert_eq!(clicked.bytes, b"A\x82C");
    let hopeless = run("text=ABC&code=parity-9&noise=exact&resend=3");
    assert_eq!((hopeless.resent, hopeless.blocks.detected), (9, 3));
    // A copy is detected with chance q = (1 − 0.9⁹)/2, so a block needs q/(1 − q) = 0.441 more.
    let noisy = run(&format!("text={}&code=parity-9&p=0.05&resend=10", "x".repeat(10_000)));
    assert!(noisy.resent.abs_diff(4414) < 320, "{}", noisy.resent);
}

#[test]
fn interleaving_heals_a_scratch() {
    let scratched = |depth| run(&format!("picture=chart&scratch=40,30-400,480&interleave={depth}"));
    assert!(scratched(1).bytes != CHART.pixels.as_flattened());
    assert!(scratched(3072).bytes == CHART.pixels.as_flattened());
    assert_eq!(run("picture=chart&scratch=9,9; 9,9").working.flips, 9 * 42);
    assert_eq!(
        input::staged::scratch::read("1,1 – 1,4;4,4;", 4, 4).unwrap().0.read(0, 16),
        0b1100_1100_1111_1111
    );
}

#[test]
fn a_picture_under_hamming_stays_off_the_worker() {
    let picture = params("picture=planet&p=0.1&interleave=3072");
    assert!(!(crate::channel::LAB.is_costly)(&picture) && !input::is_plain(&picture));
    assert!((crate::channel::LAB.is_costly)(&picture.with("code", "repetition-7")));
}

#[test]
fn bad_input_is_laid_at_the_right_field() {
    let faults = [
        "text=A&compress=zip",
        "text=A&cipher=rot",
        "text=A&interleave=-1",
        "text=A&resend=11",
        "text=A&noise=exact&errors=8",
        "text=A&noise=slip&at=15",
        "text=A&picture=chart",
        "picture=chart&scratch=0,1",
        "picture=chart&scratch=1,513",
        "picture=chart&scratch=1",
        "photo=words",
        "data=",
    ];
    for query in faults {
        let field = query.rsplit('&').next().unwrap().split('=').next().unwrap();
        assert_eq!(super::report(&params(query)).err().unwrap().field, field);
    }
}
