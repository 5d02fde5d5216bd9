use algorithms::compress::deflate::pack;
use kit::Params;
use kit::lab::report;
use kit::lesson::View;
use kit::link::parse_query;
use kit::marking::Grade::{Right, Wrong};
use kit::scene::{Figure, Scene};
use kit::testing::{drawn, example, grade, marks, progress, refused, says, verdict};

use super::{Deflate, LAB, Report};

fn run(query: &str) -> Report {
    report::<Deflate>(&parse_query(query)).unwrap()
}

fn opening(file: Vec<u8>) -> Params {
    Params::from([("mode", "decode")]).with("data", file)
}

fn cells(scene: &Scene) -> Vec<&kit::scene::Bit> {
    let grid =
        scene.figures().find_map(|figure| if let Figure::Bits(grid) = figure { Some(grid) } else { None });
    grid.unwrap().rows[0].groups.iter().flat_map(|group| &group.bits).collect()
}

#[test]
fn a_fixed_block_has_the_standards_symbols_and_bits() {
    let report = run("text=abababababababab");
    assert_eq!(report.symbols.unwrap(), [97, 98, 266, 1, 256]);
    assert_eq!(report.bits.unwrap(), "110 10010001 10010010 0001010 1 00001 0000000".replace(' ', ""));
    assert_eq!(run("text=").bytes, b"\x1F\x8B\x08\0\0\0\0\0\0\xFF\x03\0\0\0\0\0\0\0\0\0");
}

#[test]
fn the_examples_are_what_they_are_named() {
    assert_eq!(run(example(&LAB, "Inside a .zip")).text.unwrap(), "hello, hello, hello!");
    assert_eq!(run(example(&LAB, "Inside a .png")).bytes.len(), 8 * 9);
    assert_eq!(
        run(example(&LAB, "A block with")).blocks.unwrap(),
        [algorithms::compress::deflate::BlockKind::Dynamic]
    );
    assert!(verdict(&drawn(&LAB, example(&LAB, "One flip"))).reason.plain().contains("with 3 wrong"));
}

#[test]
fn every_flip_of_every_example_is_drawn_and_only_49_bits_of_a_header_are_harmless() {
    for name in ["A sentence", "A block with", "Stored", "Inside a .zip", "Inside a .png", "A bare"] {
        let query = example(&LAB, name);
        let mut harmless = Vec::new();
        for flip in 1..=8 * run(query).file().len() {
            let scene = drawn(&LAB, &format!("{query}&flip={flip}"));
            assert_eq!(
                cells(&scene).iter().filter(|bit| bit.damage == kit::scene::Damage::Flipped).count(),
                1
            );
            let heading = &verdict(&scene).heading;
            assert!(heading != "Unnoticed." || name == "A bare", "{name} {flip}");
            harmless.extend((heading == "Harmless.").then_some(flip));
        }
        assert!(name != "Inside a .png" || harmless.is_empty());
        assert!(
            name != "A sentence"
                || harmless.into_iter().filter(|&flip| flip <= 80).eq([25].into_iter().chain(33..=80))
        );
    }
}

#[test]
fn a_copys_bits_light_its_words_its_text_and_its_original() {
    let scene = drawn(&LAB, "text=abcdXabcd");
    let topic =
        cells(&scene).iter().find(|bit| bit.mark.label.contains("distance 5")).unwrap().mark.topic.unwrap();
    let is_lit = |mark: &kit::scene::Mark| mark.topic == Some(topic) || mark.lit_by.contains(&topic);
    for figure in scene.figures() {
        match figure {
            Figure::Strip(strip) => {
                let lit: String = strip
                    .tokens
                    .iter()
                    .filter(|token| is_lit(&token.mark))
                    .map(|token| token.text.plain())
                    .collect();
                assert_eq!(
                    (&*lit, strip.tokens[0].shade, strip.tokens[8].shade),
                    ("abcdabcd", Some(80), Some(32))
                );
            }
            // Seven edges and a leaf, and five and a leaf.
            Figure::Drawing(_) => {
                assert_eq!(marks(figure).into_iter().filter(|mark| is_lit(mark)).count(), 14)
            }
            _ => {}
        }
    }
}

#[test]
fn any_place_and_step_of_a_large_file_is_drawn() {
    let text: Vec<u8> =
        (0..60_000u64).flat_map(|index| format!("{} ž", index * index % 99_991).into_bytes()).collect();
    let file = pack(&text, None).bytes;
    let (total, params) = (8 * file.len(), opening(file));
    let working = (LAB.run)(&params).unwrap();
    let last = working.steps(&View(&params)).unwrap().last;
    assert!(last > 100_000);
    for (name, value) in [
        ("step", 32_768),
        ("step", 32_769),
        ("step", last - 1),
        ("place", total / 2),
        ("place", total),
        ("place", 1),
    ] {
        let scene = working.scene(&View(&params.clone().with(name, value.to_string())));
        assert!(name == "step" || cells(&scene).iter().all(|bit| bit.mark.topic.is_some()), "{value}");
        assert!(
            scene.figures().any(|figure| matches!(figure, Figure::Strip(strip) if strip.tokens.len() > 100)),
            "{value}"
        );
    }
}

#[test]
fn what_it_does_not_open_is_named() {
    let zip = example(&LAB, "Inside a .zip");
    refused::<Deflate>(&zip.replacen("504b030414000000", "504b030414000100", 1), "hex", "encrypted");
    refused::<Deflate>(&zip.replacen("504b03041400000008", "504b0304140000000e", 1), "hex", "LZMA");
    refused::<Deflate>("hex=ffd8ff00", "hex", "JPEG");
    assert_eq!(run("hex=6881cb48cdc9c90700062c0215").bytes, b"hello");
    assert_eq!(run("hex=110 10010001 0000000").bytes, b"a");
    assert_eq!(run("hex=4b4c4a0600").bytes, b"abc");
    assert_eq!(refused::<Deflate>("hex=4b4c4a", "hex", "none of their signatures")[0].bytes, b"ab");
    refused::<Deflate>("text=a&flip=999", "flip", "168");
    says(&LAB, "hex=1f8b0800", "stops here");
    assert_eq!(run("hex=1f8b0800").stopped_at, Some(33));
}

#[test]
fn answers_and_moves_are_marked() {
    let query = "text=abababababababab&block=fixed";
    assert_eq!(
        ["97, 98, 266, 1, 256", "97 98 266 2 256"]
            .map(|answer| grade::<Deflate>(&format!("{query}&ask=symbols"), answer)),
        [Right, Wrong]
    );
    assert_eq!(progress::<Deflate>(query, "110,97,10010001,98,10010010,266,00010101").first_wrong, None);
    assert_eq!(progress::<Deflate>(query, "110,97,10001001").first_wrong, Some(3));
}
