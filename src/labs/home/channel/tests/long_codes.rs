//! BCH, Golay, convolutional and LDPC codes in the `channel` lab.

use kit::link::parse_query;
use kit::prose::Style;
use kit::scene::Figure;
use kit::testing::drawn;

use crate::channel::{LAB, Report};

fn report(query: &str) -> Report {
    super::report(&parse_query(query)).unwrap()
}

#[test]
fn up_to_t_flips_are_repaired_and_more_are_reported() {
    for (code, reach) in [("bch-15-7", 2), ("bch-63-36", 5), ("golay-23", 3), ("golay-24", 3)] {
        let repaired = report(&format!("text=Golay+and+Bose&code={code}&noise=exact&errors={reach}"));
        assert_eq!(
            (repaired.output.as_deref(), repaired.blocks.clean),
            (Some("Golay and Bose"), 0),
            "{code}"
        );
    }
    assert_eq!(report("text=Golay+24&code=golay-24&noise=exact&errors=4").blocks.detected, 6);
    // A perfect code has no room to report anything.
    assert_eq!(report("text=Golay+23&code=golay-23&noise=exact&errors=4").blocks.miscorrected, 6);
}

#[test]
fn a_convolutional_block_is_1024_bits_and_a_tail() {
    let sent = report("text=%C2%A0&code=conv-7-5").sent.unwrap();
    assert_eq!((sent.len(), &sent[..8]), (2052, "11010111"));
    assert_eq!(report("text=Viterbi&code=conv-171-133&flip=1-4,60,90").output.as_deref(), Some("Viterbi"));
}

#[test]
fn only_the_long_code_brings_the_picture_through_whole() {
    let report = report("picture=planet&code=ldpc-8192&beside=hamming-7&p=0.07");
    let journey = report.working.journey.as_ref().unwrap();
    let wrong = |bytes: &[u8]| {
        bytes.iter().zip(journey.message.as_bytes()).filter(|(one, other)| one != other).count()
    };
    let [uncoded, hamming, long] =
        [&report.working.uncoded, journey.beside.as_ref().unwrap(), &report.bytes].map(|bytes| wrong(bytes));
    assert!(long == 0 && 100_000 < hamming && hamming < uncoded, "{uncoded}, {hamming}, {long}");
    assert_eq!(journey.beside, Some(self::report("picture=planet&p=0.07").bytes));
}

#[test]
fn a_block_links_to_its_own_lab_with_its_damage() {
    for (code, address) in [
        ("bch-15-7", "#/cyclic?n=15&t=2&message=0100001&flip=2,9"),
        ("golay-24", "#/linear?code=golay-24&message=010000100110&flip=2,9"),
        ("conv-7-5", "#/convolutional?generators=7,5&notation=octal&message=01000010"),
        ("ldpc-16", "#/ldpc?code=ldpc-16&message=01000010&received=00000010"),
    ] {
        let scene = drawn(&LAB, &format!("text=Bose&code={code}&flip=2,9"));
        let mut spans = scene
            .figures()
            .filter_map(|figure| if let Figure::Prose(prose) = figure { Some(&prose.0) } else { None })
            .flatten();
        assert!(
            spans.any(|span| matches!(&span.style, Style::Link(link) if link.starts_with(address))),
            "{code}"
        );
    }
}

#[test]
fn every_stage_and_noise_works_under_them() {
    for code in ["bch-15-7", "bch-1023-513", "conv-7-5", "ldpc-96", "ldpc-1024"] {
        for rest in [
            "p=1",
            "p=0.5&resend=2",
            "noise=slip&interleave=4&stage=interleave",
            "noise=burst&decoder=detect&resend=1",
            "compress=lzw&p=0.001",
        ] {
            assert!(
                drawn(&LAB, &format!("text={}&code={code}&{rest}", "long+codes+".repeat(20)))
                    .verdict()
                    .is_some()
            );
        }
    }
    assert_eq!(report("text=A&code=ldpc-1024&p=0.3").blocks.detected, 1);
}
