//! Reed-Solomon codes in the `channel` and `rates` labs.

use algorithms::codes::Trial;
use algorithms::correct::Decoder;
use algorithms::correct::reed_solomon::ReedSolomon;
use algorithms::rates::{Chance, Channel, Estimate, Medium};
use kit::Params;
use kit::input::{codes, number};

use crate::channel::{Report, input};

const TEXT: &str = "A scratch spoils neighbouring bits, and so only a few bytes.";

fn params(link: &str) -> Params {
    let pairs = link.split('&').filter_map(|pair| pair.split_once('='));
    pairs.fold(Params::from([("text", TEXT)]), |params, (name, value)| params.with(name, value))
}

fn run(link: &str) -> Report {
    super::report(&params(link)).unwrap()
}

fn bytes(bits: &Option<String>) -> Vec<u8> {
    let byte = |digits: &[u8]| digits.iter().fold(0, |byte, digit| byte << 1 | digit & 1);
    bits.as_ref().unwrap().as_bytes().chunks(8).map(byte).collect()
}

#[test]
fn what_arrives_is_what_the_codec_makes_of_the_received_bits() {
    for (length, data) in [(2, 1), (7, 3), (16, 11), (40, 38), (255, 253)] {
        let codec = ReedSolomon::new(length - data, 0);
        for noise in [
            "p=0",
            "p=0.01",
            "p=0.1",
            "p=1",
            "noise=slip&at=9",
            "noise=exact&errors=2",
            "noise=burst&burst=20",
        ] {
            let report = run(&format!("code=rs-{length}-{data}&{noise}"));
            let (mut output, mut counts) = (Vec::<u8>::new(), [0; 5]);
            for (sent, received) in
                bytes(&report.sent).chunks(length).zip(bytes(&report.received).chunks(length))
            {
                assert_eq!(codec.encode(&sent[..data]), sent);
                let mut word = received.to_vec();
                let result = codec.decode(&mut word, &[]);
                output.extend(&if result.is_ok() { &word[..] } else { received }[..data]);
                counts[match (result.ok(), word == sent) {
                    (Some(0), true) => 0,
                    (Some(_), true) => 1,
                    (None, _) => 2,
                    (Some(0), false) => 4,
                    (Some(_), false) => 3,
                }] += 1;
            }
            let found = report.blocks;
            assert_eq!(
                [found.clean, found.corrected, found.detected, found.miscorrected, found.undetected],
                counts
            );
            assert_eq!(report.bytes, output[..TEXT.len()], "{length}, {data}, {noise}");
        }
    }
}

#[test]
fn every_stage_returns_its_input() {
    for compress in ["none", "huffman", "lz78", "lzw"] {
        let link =
            format!("code=rs-9-5&compress={compress}&cipher=vigenere&interleave=5&noise=exact&errors=2");
        assert_eq!(run(&link).output.as_deref(), Some(TEXT));
    }
    assert_eq!(run("code=rs-9-5&text=").output.as_deref(), Some(""));
}

#[test]
fn interleaving_moves_whole_bytes_and_spreads_a_burst() {
    assert_eq!(bytes(&run("code=rs-4-2&text=abcd&interleave=2").sent)[..4], *b"acbd");
    let burst = "code=rs-14-10&noise=burst&at=1&burst=96";
    assert_ne!(run(burst).bytes, TEXT.as_bytes());
    assert_eq!(run(&format!("{burst}&interleave=6")).blocks.corrected, 6);
}

#[test]
fn a_detected_block_is_sent_again() {
    let report = run("code=rs-14-10&decoder=detect&flip=1&resend=3");
    assert_eq!((report.resent, report.blocks.clean, report.output.as_deref()), (1, 6, Some(TEXT)));
    assert_eq!(run("code=rs-14-10&decoder=detect&noise=exact&errors=1&resend=3").resent, 18);
}

#[test]
fn names_are_read_or_refused() {
    assert_eq!(codes::read("RS (255, 223)").unwrap().to_string(), "rs-255-223");
    assert!(!input::is_plain(&params("code=rs-32-28")));
    for name in ["rs", "rs-32", "rs-256-200", "rs-8-8", "rs-8-0", "rs-8-4-2", "rs-x-1", "rž"] {
        assert!(super::report(&params(&format!("code={name}"))).is_err(), "{name}");
    }
}

#[test]
fn the_counts_agree_with_the_theory_however_they_are_split() {
    for (name, p) in [
        ("rs-3-1", "0.05"),
        ("rs-15-10", "0.02"),
        ("rs-32-28", "0.01"),
        ("rs-60-58", "0.003"),
        ("rs-9-8", "0.01"),
        ("rs-7-3", "1"),
        ("rs-7-3", "0"),
    ] {
        for decoder in [Decoder::Correct, Decoder::Detect] {
            let (code, p) = (codes::read(name).unwrap(), number::read(p).unwrap());
            let trial = Trial {
                channel: Channel { medium: Medium::Symmetric, level: p.clone() },
                decoder,
                iterations: 1,
                seed: 7,
            };
            let simulate = |blocks| code.simulate(&trial, blocks);
            let (tally, theory) = (
                simulate(0..1500),
                code.theory_for(Medium::Symmetric, decoder).unwrap().at(Chance::from(&p)),
            );
            assert_eq!(simulate(0..37) + simulate(37..100), simulate(0..100));
            assert!(Estimate::new(tally.failed as f64, 1500, 1e-4).contains(theory.block), "{name}");
            let seen = tally.bit_errors as f64 / (1500 * code.k()) as f64;
            assert!((seen - theory.bit).abs() <= 0.3 * theory.bit, "{name}: {seen}, {theory:?}");
        }
    }
}

#[test]
fn a_block_fails_when_too_many_bytes_are_wrong() {
    let theory = codes::read("rs-3-1").unwrap().theory(Medium::Symmetric).unwrap().at(0.1.into());
    let byte = 1.0 - 0.9f64.powi(8);
    assert!((theory.block - (3.0 * byte * byte * (1.0 - byte) + byte.powi(3))).abs() < 1e-14);
}
