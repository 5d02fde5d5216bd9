//! The `channel` lab, against a receiver that searches every codeword.

use algorithms::correct::{Bits, Outcome};
use kit::form::Control;
use kit::input::codes;
use kit::{BULK_LIMIT, Params};

use crate::channel::{Report, input};

const TEXT: &str = "Žąsis, 1 € ir 😀\n";

fn run<const N: usize>(pairs: [(&str, &str); N]) -> Report {
    super::report(&Params::from(pairs)).unwrap()
}

fn bits(spelt: &Option<String>) -> Vec<bool> {
    spelt.as_ref().unwrap().chars().map(|digit| digit == '1').collect()
}

fn errors(report: &Report) -> Vec<bool> {
    bits(&report.sent).iter().zip(bits(&report.received)).map(|(sent, received)| sent ^ received).collect()
}

/// Packs bits into as many bytes as [`TEXT`] has.
fn pack(bits: &[bool]) -> Vec<u8> {
    let byte = |bits: &[bool]| bits.iter().fold(0, |byte, &bit| byte << 1 | u8::from(bit));
    bits.chunks(8).take(TEXT.len()).map(byte).collect()
}

#[test]
fn a_quiet_channel_returns_the_text_under_every_code() {
    let code = input::fields(&Params::default(), None).into_iter().find(|field| field.name == "code");
    let Control::Choice(menu) = code.unwrap().control else { panic!("a menu") };
    for code in
        menu.iter().map(|(name, _)| name.as_str()).chain(["repetition-256", "parity-2", "hamming-255"])
    {
        for text in [TEXT, " ", ""] {
            let report = run([("text", text), ("code", code)]);
            assert_eq!(report.output.as_deref(), Some(text), "{code}");
            assert_eq!(report.sent, report.received);
        }
    }
}

#[test]
fn noisy_blocks_decode_as_a_search_of_all_codewords_does() {
    let names = ["none", "repetition-4", "repetition-67", "parity-6", "hamming-7", "hamming-15", "secded-8"];
    for (name, p) in names.into_iter().flat_map(|name| ["0.03", "0.2", "0.5", "1"].map(|p| (name, p))) {
        let code = codes::read_binary(name).unwrap();
        let codewords: Vec<Bits> =
            (0..1 << code.k()).map(|message| code.encode(Bits::from_number(message, code.k()))).collect();
        for decoder in ["correct", "detect"] {
            let report =
                run([("text", TEXT), ("code", name), ("p", p), ("decoder", decoder), ("flip", "2,60-70")]);
            let (mut output, mut uncoded, mut outcomes) = (Vec::new(), Vec::new(), Vec::new());
            for pair in bits(&report.sent).chunks(code.n()).zip(bits(&report.received).chunks(code.n())) {
                let [sent, received] = [pair.0, pair.1].map(|word| word.iter().copied().collect::<Bits>());
                let least = codewords.iter().map(|word| word.distance(received)).min().unwrap();
                let nearest: Vec<_> =
                    codewords.iter().filter(|word| word.distance(received) == least).collect();
                let (decoded, outcome) = match nearest[..] {
                    _ if received == sent => (sent, Outcome::Clean),
                    _ if least == 0 => (received, Outcome::Undetected),
                    [&only] if decoder == "correct" && only == sent => (only, Outcome::Corrected),
                    [&only] if decoder == "correct" => (only, Outcome::Miscorrected),
                    _ => (received, Outcome::Detected),
                };
                output.extend(code.message(decoded).iter());
                uncoded.extend(code.message(received).iter());
                outcomes.push(outcome);
            }
            assert_eq!(report.bytes, pack(&output), "{name} at {p}");
            assert_eq!(report.working.uncoded, pack(&uncoded), "{name} at {p}");
            assert_eq!(report.working.overview, outcomes);
            assert_eq!(Some(&outcomes[report.working.worst]), outcomes.iter().max());
            for outcome in Outcome::ALL {
                let count = outcomes.iter().filter(|&&other| other == outcome).count();
                assert_eq!(report.blocks.of(outcome), count as u64);
            }
        }
    }
}

#[test]
fn clicks_toggle_the_noise() {
    let noise = errors(&run([("text", TEXT), ("p", "0.3")]));
    let clicked = errors(&run([("text", TEXT), ("p", "0.3"), ("flip", "1, 64, 66-200")]));
    for (position, (noise, clicked)) in (1..).zip(noise.iter().zip(&clicked)) {
        assert_eq!(noise ^ clicked, matches!(position, 1 | 64 | 66..=200), "{position}");
    }
}

#[test]
fn the_noise_depends_on_neither_text_nor_code() {
    let short = errors(&run([("text", "Another"), ("code", "none"), ("p", "0.3")]));
    assert!(errors(&run([("text", TEXT), ("code", "secded-256"), ("p", "0.3")])).starts_with(&short));
}

#[test]
fn any_block_can_be_had_alone() {
    let report = run([("text", TEXT), ("code", "hamming-15"), ("p", "0.2"), ("flip", "50-140")]);
    let transmission = &report.working.transmission;
    for block in transmission.blocks(0..transmission.block_count()) {
        assert_eq!(transmission.blocks(block.index..block.index + 1).next(), Some(block));
    }
}

#[test]
fn a_letter_is_spoiled_once_however_many_of_its_bytes_are() {
    let report = run([("text", "a€b"), ("code", "none"), ("flip", "9,17,40")]);
    assert_eq!((report.working.letters, report.working.spoiled), (3, 2));
    assert!(report.output.unwrap().contains('\u{FFFD}'));
}

#[test]
fn a_megabyte_comes_back_as_bytes() {
    let text = "0123456789".repeat(BULK_LIMIT + 1);
    let params = Params::from([("text", text.as_str()), ("flip", "14000000")]);
    let report = super::report(&params).unwrap();
    assert!((crate::channel::LAB.is_costly)(&params));
    assert_eq!((report.sent, report.received, report.output), (None, None, None));
    assert!(report.bytes == text.as_bytes());
    assert_eq!((report.blocks.corrected, report.working.worst), (1, 1_999_999));
}

#[test]
fn a_dropped_utf_16_file_is_sent_as_utf_8() {
    let report = super::report(&Params::default().with("text", b"\xFF\xFE\x7E\x01".to_vec())).unwrap();
    assert_eq!(report.bytes, "ž".as_bytes());
}

#[test]
fn bad_input_is_laid_at_the_right_field() {
    let faults =
        [("p", "2"), ("p", "x"), ("flip", "15"), ("code", "hamming-8"), ("seed", "-1"), ("decoder", "?")];
    for (field, value) in faults {
        assert_eq!(super::report(&Params::from([("text", "S"), (field, value)])).err().unwrap().field, field);
    }
    assert_eq!(super::report(&Params::default()).err().unwrap().field, "text");
    let huge = Params::from([("code", "repetition-256")]).with("text", "x".repeat(1 << 20));
    assert!(super::report(&huge).err().unwrap().message.to_string().contains("limit"));
}
