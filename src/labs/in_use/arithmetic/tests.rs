use kit::Params;
use kit::lab::{Lab, report};
use kit::link::parse_query;
use kit::marking::Grade::{OtherConvention, Right, Valid, Wrong};
use kit::scene::{Figure, Item, Shape, Tone};
use kit::testing::{applied, drawn, drawn_from, example, grade, progress, refused, says, verdict};

use super::{Arithmetic, LAB, Report};

const LECTURE: &str = "source=A=0.3 B=0.5 C=0.2&message=BACB";

fn run(query: &str) -> Report {
    report::<Arithmetic>(&parse_query(query)).unwrap()
}

/// The first is Nelson's, from “The Data Compression Book”, where the low end is 0.2572167752.
#[test]
fn a_text_is_its_own_source_in_the_order_asked_for() {
    assert_eq!(run("text=BILL GATES&sort=alphabet").low.unwrap(), "321520969/1250000000");
    assert_eq!(
        ["first", "alphabet", "count"].map(|sort| run(&format!("text=bcca&sort={sort}")).low.unwrap()),
        ["9/64", "7/16", "35/64"].map(String::from)
    );
    assert_eq!(
        [run("text=aaa").bits, run("text=aaa&finish=shortest").bits],
        ["1", ""].map(|bits| Some(bits.into()))
    );
}

#[test]
fn it_beats_huffman_ten_times_over() {
    says(&LAB, example(&LAB, "Ten times"), "Huffman’s code takes 10 times as many bits");
}

#[test]
fn every_way_back_gives_the_message() {
    let long = "a man, a plan = 1: \"a canal\"\n".repeat(20);
    for options in [
        "",
        "model=adaptive",
        "finish=shortest",
        "coder=whole",
        "coder=whole&model=adaptive&ending=low",
        "sort=count",
    ] {
        for text in ["x", "žąsis 🦆", "12 21", &long] {
            let params = parse_query(options).with("text", text);
            let input = Arithmetic::read(&params).unwrap();
            for output in Arithmetic::outputs(&input, &Arithmetic::run(&input).unwrap()) {
                for way in output.ways.iter().filter(|_| !output.value.as_bytes().is_empty()) {
                    let back = applied(&params, &way.also).with(&way.field, output.value.clone());
                    assert_eq!(
                        report::<Arithmetic>(&back).unwrap().decoded.as_deref(),
                        Some(text),
                        "{options}"
                    );
                }
            }
        }
    }
}

#[test]
fn bits_may_be_a_binary_fraction() {
    for received in ["01101111", "0.01101111", ".0110 1111", "0,01101111", "0,1,1,0,1,1,1,1"] {
        assert_eq!(
            run(&format!("source=A=0.3 B=0.5 C=0.2&count=4&received={received}")).decoded.unwrap(),
            "BACB"
        );
    }
}

#[test]
fn a_space_is_never_dropped_where_it_may_be_a_symbol() {
    let lows: Vec<_> = refused::<Arithmetic>("source=_=.2 A=.4 B=.4&message=A B", "message", "only a gap")
        .into_iter()
        .map(|report| report.low.unwrap())
        .collect();
    assert_eq!(lows, ["31/125", "11/25"]);
    assert_eq!(run("source=' '=.2 A=.4 B=.4&message=A␣B").low.unwrap(), "31/125");
}

#[test]
fn symbols_may_be_bare_names_or_numbers_and_a_number_may_be_binary() {
    assert_eq!(run("source=a b c&model=adaptive&message=cc").low.unwrap(), "5/6");
    assert_eq!(
        refused::<Arithmetic>("source=0.7 0.1 0.2&message=a1 a2 a3", "message", "not a symbol")[0]
            .tag
            .as_deref(),
        Some("553/1000")
    );
    assert_eq!(run("source=1 1&number=0.101₂&count=3").decoded.unwrap(), "BAB");
}

#[test]
fn what_cannot_be_coded_is_refused() {
    refused::<Arithmetic>("source=A=1 B=0&message=AB", "message", "probability 0");
    refused::<Arithmetic>("source=1 1&number=1&count=2", "number", "below 1");
    refused::<Arithmetic>("source=1 1&number=0.5", "count", "how many");
    refused::<Arithmetic>("source=1 1&number=0.5&count=99999", "count", "20,000");
    assert_eq!(
        refused::<Arithmetic>("source=40 1 9&message=ACBA&coder=whole&width=7", "width", "8 bits").len(),
        1
    );
    refused::<Arithmetic>("source=1 9999999999&message=A&coder=whole", "coder", "2³⁰");
    assert!(
        refused::<Arithmetic>(&format!("text={}", "ab".repeat(10_001)), "text", "too long")[0]
            .bytes
            .is_some()
    );
    refused::<Arithmetic>("data=words&mode=decode", "data", "43 57 41 01");
}

#[test]
fn a_file_comes_back_and_damage_is_told() {
    let text = "to be or not to be ".repeat(30);
    let unpacking = |bytes: &[u8]| Params::from([("mode", "decode")]).with("data", bytes.to_vec());
    for model in ["fixed", "adaptive"] {
        let mut packed = run(&format!("model={model}&data={text}")).bytes.unwrap();
        let whole = report::<Arithmetic>(&unpacking(&packed)).unwrap();
        assert_eq!(
            (whole.bytes.unwrap(), whole.checksum_ok, whole.stopped_at),
            (text.clone().into(), Some(true), None)
        );
        let cut = report::<Arithmetic>(&unpacking(&packed[..100])).unwrap();
        assert!(
            cut.stopped_at == Some(801)
                && cut.bytes.is_some_and(|bytes| bytes.len() > 99 && text.as_bytes().starts_with(&bytes))
        );
        packed[90] ^= 1;
        assert_eq!(verdict(&drawn_from(&LAB, &unpacking(&packed))).tone, Tone::Bad);
    }
    let bomb = report::<Arithmetic>(&unpacking(b"CWA\x01\x01\xFF\xFF\xFF\xFF\x7F1234")).err().unwrap();
    assert!(bomb.message.to_string().contains("past the limit"));
}

#[test]
fn a_rounded_answer_must_still_tell_the_interval() {
    let tag = ["0.4365", "873/2000", "0,4365", "0.437", "0.44", "0.429", "0.4366"]
        .map(|answer| grade::<Arithmetic>(&format!("{LECTURE}&ask=tag"), answer));
    assert_eq!(tag, [Right, Right, Right, Right, Wrong, Valid, Wrong]);
    let bits = ["01101111", "0.01101111", "0110111", "0111", "01101110", "11"]
        .map(|answer| grade::<Arithmetic>(LECTURE, answer));
    assert_eq!(bits, [Right, Right, OtherConvention, Valid, Wrong, Wrong]);
    assert_eq!(progress::<Arithmetic>(LECTURE, "0.3,0.8,0.3,0.45").first_wrong, None);
    assert_eq!(progress::<Arithmetic>(LECTURE, "0.3,0.8,0.3,0.15").first_wrong, Some(4));
}

#[test]
fn the_next_row_waits_inside_its_share_and_keeps_its_items() {
    let items = |step: usize| match drawn(&LAB, &format!("source=1 3&message=ABBABBBABB&step={step}"))
        .figures()
        .next()
    {
        Some(Figure::Drawing(drawing)) => drawing.items.clone(),
        _ => panic!(),
    };
    let width = |item: &Item| {
        item.shapes
            .iter()
            .find_map(|shape| if let Shape::Patch { size, .. } = shape { Some(size.0) } else { None })
    };
    for (step, share) in [(0, 0.25), (1, 0.75), (7, 0.25), (9, 0.75)] {
        let (before, after) = (items(step), items(step + 1));
        let grows = |(old, new): (&Item, &Item)| {
            old.mark.tone == Tone::Hidden
                && new.mark.tone != Tone::Hidden
                && (width(old), width(new)) == (Some(460.0 * share), Some(460.0))
        };
        assert!(before.len() == after.len() && before.iter().zip(&after).any(grows), "{step}");
    }
}

#[test]
fn a_step_gives_its_numbers() {
    says(&LAB, &format!("{LECTURE}&step=3"), "0.3 + 0.15 × 0.8 = 0.42");
    says(&LAB, "source=40 1 9&message=ACBA&coder=whole&step=2", "0 + ⌊204 × 41/50⌋ = 167");
}
