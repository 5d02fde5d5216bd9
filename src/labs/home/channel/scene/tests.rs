use kit::Params;
use kit::scene::{Action, BitGrid, Figure};
use kit::testing::drawn_from;

use super::*;
use crate::channel::{HOME, LAB, is_plain, tests};

fn draw<const N: usize>(pairs: [(&str, &str); N]) -> Scene {
    let params = Params::from(pairs);
    drawn_from(&LAB, &params)
}

fn said(scene: &Scene) -> String {
    let verdict = scene.figures().find_map(|figure| match figure {
        Figure::Verdict(verdict) => Some(format!("{} {}", verdict.heading, verdict.reason.plain())),
        _ => None,
    });
    verdict.unwrap()
}

fn grid(scene: &Scene) -> &BitGrid {
    let grid = scene.figures().find_map(|figure| match figure {
        Figure::Bits(grid) => Some(grid),
        _ => None,
    });
    grid.unwrap()
}

#[test]
fn a_click_flips_its_bit_and_selects_its_block() {
    let scene = draw([("text", "SH")]);
    let mark = &grid(&scene).rows[1].groups[0].bits[2].mark;
    assert!(mark.label.starts_with("Received bit 17:"));
    assert_eq!(mark.action, Some(Action::toggle("flip", 17).and(Action::set("block", 3))));
}

#[test]
fn the_verdict_follows_the_damage_to_the_letter() {
    let twice = said(&draw([("text", "N"), ("flip", "1,8,10")]));
    assert!(
        twice.starts_with("Miscorrected.") && twice.ends_with("That spoils N, which arrives as F."),
        "{twice}"
    );
    assert!(said(&draw([("text", "N"), ("flip", "1,8,10"), ("block", "1")])).starts_with("Corrected."));
    assert!(
        said(&draw([("text", "ž"), ("code", "none"), ("flip", "9")]))
            .ends_with("ž, which arrives as \u{FFFD}>.")
    );
    assert!(
        said(&draw([("text", "N"), ("code", "hamming-15"), ("flip", "13,14,15"), ("decoder", "detect")]))
            .ends_with("no letter suffers.")
    );
    assert!(said(&draw([("text", "")])).starts_with("Nothing to send."));
}

#[test]
fn every_code_shows_a_bounded_window_that_holds_the_selection() {
    let text = "až😀 ".repeat(200);
    let codes = [
        "none",
        "repetition-1",
        "repetition-3",
        "repetition-256",
        "parity-2",
        "parity-256",
        "hamming-3",
        "hamming-7",
        "secded-4",
        "secded-64",
    ];
    for (code, p) in codes.into_iter().flat_map(|code| ["0", "1e-900", "0.1", "1"].map(|p| (code, p))) {
        for block in ["1", "40", "99999999999"] {
            let scene = draw([("text", &text), ("code", code), ("p", p), ("block", block)]);
            let groups = || grid(&scene).rows.iter().flat_map(|row| &row.groups);
            assert!(groups().map(|group| group.bits.len()).sum::<usize>() <= 1000);
            assert_eq!(groups().filter(|group| group.mark.tone == Tone::Focus).count(), 1);
        }
    }
}

#[test]
fn the_waveform_reads_the_bits_that_were_received() {
    for p in ["0", "0.001", "0.2", "0.5", "0.9", "1"] {
        let report =
            tests::report(&Params::from([("text", "Waveform"), ("p", p), ("flip", "3-40")])).unwrap();
        for block in report.working.transmission.blocks(0..16) {
            assert!(
                signal::pulses(&report.working, &(&block).into())
                    .iter()
                    .map(|pulse| pulse.read())
                    .eq(block.received.iter())
            );
        }
    }
}

#[test]
fn figures_are_rounded_readably() {
    let values = [0.0, 1.0, 100.0, 0.05, 0.698_337, 7.8125e-10, 9.996e-9];
    assert_eq!(
        values.map(|value| odds::rounded(value, 3)),
        ["0", "1", "100", "0.05", "0.698", "7.81 × 10⁻¹⁰", "1 × 10⁻⁸"]
    );
}

#[test]
fn each_example_shows_what_its_name_says() {
    let headings = LAB.lesson.examples.iter().map(|(_, link)| {
        let params = kit::link::parse_query(link);
        let verdict = said(&drawn_from(&LAB, &params));
        verdict.split_once('.').unwrap().0.to_owned()
    });
    assert_eq!(
        headings.collect::<Vec<_>>(),
        [
            "Clean",
            "Miscorrected",
            "Detected",
            "Corrected",
            "Undetected",
            "Corrected",
            "Undetected",
            "Damaged",
            "Damaged",
            "Damaged",
            "Damaged",
            "Intact",
            "Damaged",
            "Intact",
            "Intact",
            "Damaged",
            "Intact"
        ]
    );
}

#[test]
fn a_plain_link_has_one_scene_however_it_is_run() {
    let params = Params::from([("text", "Plain"), ("p", "0.1"), ("interleave", "1"), ("compress", "NONE")]);
    assert!(is_plain(&params));
    let plain = drawn_from(&HOME, &params);
    assert_eq!(plain, drawn_from(&LAB, &params));
}

#[test]
fn every_stage_opens_however_little_survives() {
    let stages =
        ["source", "compress", "encrypt", "protect", "interleave", "noise", "decode", "decrypt", "output"];
    for (input, message) in [("text", "až😀 až😀 až"), ("text", ""), ("data", "some bytes")] {
        for compress in ["none", "huffman", "lz78", "lzw"] {
            for (noise, p) in
                [("random", "0"), ("random", "0.05"), ("random", "0.5"), ("slip", ""), ("burst", "")]
            {
                let params = Params::from([
                    (input, message),
                    ("compress", compress),
                    ("cipher", "vigenere"),
                    ("code", "parity-6"),
                    ("interleave", "5"),
                    ("noise", noise),
                    ("p", p),
                    ("resend", "1"),
                ]);
                let run = (LAB.run)(&params).unwrap();
                let count = |stage| run.scene(&View(&params.clone().with("stage", stage))).figures().count();
                let closed = count("");
                for stage in stages {
                    let is_off = compress == "none" && (stage == "compress" || message.is_empty());
                    assert_eq!(count(stage) == closed, is_off, "{stage} of {params:?}");
                }
            }
        }
    }
}

#[test]
fn the_verdict_says_how_far_the_message_survived_and_at_what_cost() {
    let cut = said(&draw([("text", "žąsis"), ("cipher", "vigenere"), ("code", "none"), ("flip", "25")]));
    assert!(cut.ends_with("1 byte wrong after decoding. The damage starts at letter 2 of 5."), "{cut}");
    let resent = said(&draw([("text", "AB"), ("code", "parity-9"), ("flip", "1"), ("resend", "3")]));
    assert!(resent.starts_with("Intact.") && resent.ends_with("cost 9 bits on top of 18."), "{resent}");
}

#[test]
fn a_reed_solomon_block_shows_a_bounded_window_at_every_stage() {
    let text = "až😀 ".repeat(70);
    for code in ["rs-2-1", "rs-7-3", "rs-255-223", "rs-255-254"] {
        for (stage, p) in [("protect", "0"), ("interleave", "0.01"), ("noise", "0.5"), ("decode", "1")] {
            let pairs = [
                ("text", &*text),
                ("code", code),
                ("p", p),
                ("stage", stage),
                ("interleave", "3"),
                ("resend", "1"),
                ("block", "3"),
                ("from", "250"),
            ];
            let scene = draw(pairs);
            let bits = grid(&scene).rows.iter().flat_map(|row| &row.groups).map(|group| group.bits.len());
            assert!((8..=200).contains(&bits.sum::<usize>()), "{pairs:?}");
        }
    }
}

#[test]
fn a_long_text_has_few_tokens_and_loses_no_letter() {
    let text = "one two ".repeat(25);
    let scene = draw([("text", &text), ("code", "none"), ("flip", "1200"), ("from", "1")]);
    let Figure::Strip(strip) = &scene.rows[0][1].cards[0].figures[0] else { panic!("the text comes first") };
    let read: String = strip.tokens.iter().map(|token| token.text.plain()).collect();
    assert_eq!(read, format!("{}v{}", &text[..149], &text[150..]));
    let spoiled = strip.tokens.iter().filter(|token| token.mark.tone == Tone::Bad);
    // A token for each of the 24 letters on the wire, and three for the rest.
    assert_eq!((strip.tokens.len(), spoiled.count()), (27, 1));
}
