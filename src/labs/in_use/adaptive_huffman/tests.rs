use kit::lab::report;
use kit::link::parse_query;
use kit::marking::Grade::{OtherConvention, Right, Wrong};
use kit::scene::{Figure, Shape};
use kit::testing::{drawn, example, grade, progress, refused, says};

use super::{AdaptiveHuffman, LAB, Report};

fn run(query: &str) -> Report {
    report::<AdaptiveHuffman>(&parse_query(query)).unwrap()
}

#[test]
fn a_new_symbol_is_spelt_by_its_alphabet_or_in_utf8() {
    for (query, bits) in [
        ("text=aab", "01100001 1 0 01100010"),
        ("text=žž", "11000101 10111110 1"),
        ("text=aardva&alphabet=a-z", "00000 1 0 10001 00 00011 000 1011 0"),
        ("text=ec&alphabet=a, b, c, d, e", "11 0 01"),
        ("text=ec&alphabet=a..e&spelling=equal", "100 0 010"),
        ("text=ec&alphabet=[a-e]", "11 0 01"),
        ("text=ec&alphabet={a, ..., e}", "11 0 01"),
        ("text=", ""),
    ] {
        assert_eq!(run(query).bits, Some(bits.replace(' ', "")), "{query}");
    }
}

#[test]
fn bits_that_end_badly_give_the_text_so_far_and_the_place() {
    let ends = |query| {
        let report = run(query);
        (report.text.unwrap(), report.stopped_at)
    };
    assert_eq!(ends(example(&LAB, "Decode")), ("banana".into(), None));
    assert_eq!(ends("received=01100001 1 0 011"), ("aa".into(), Some(10)));
    assert_eq!(ends("received=01100001 0 01100001"), ("a".into(), Some(9)));
    says(&LAB, "received=01100001 0 01100001", "“a” has its leaf already");
    says(&LAB, "received=11111111", "spell no character");
}

#[test]
fn an_alphabet_that_cannot_serve_is_refused() {
    assert_eq!(refused::<AdaptiveHuffman>("text=a b&alphabet=a-z", "text", "Character 2")[0].length(), 3);
    refused::<AdaptiveHuffman>("text=a&alphabet=aba", "alphabet", "twice");
    refused::<AdaptiveHuffman>("text=a&alphabet=a", "alphabet", "two letters");
    refused::<AdaptiveHuffman>("text=a&alphabet=a-鵝", "alphabet", "4,096");
}

#[test]
fn a_node_keeps_its_item_as_it_swaps_so_that_it_glides() {
    let places = |step: usize| {
        let scene = drawn(&LAB, &format!("text=abb&step={step}"));
        let Some(Figure::Drawing(tree)) = scene.figures().next() else { panic!() };
        let is_b = |shape: &Shape| matches!(shape, Shape::Text { text, .. } if text == "b");
        tree.items
            .iter()
            .enumerate()
            .find(|(_, item)| item.shapes.iter().any(is_b))
            .map(|(index, item)| (index, item.at.1))
            .unwrap()
    };
    says(
        &LAB,
        "text=abb&step=8",
        "rises from 1, the leaf b swaps with the highest node of that count, the leaf a",
    );
    assert!(places(7).0 == places(8).0 && places(8).1 < places(7).1);
}

#[test]
fn answers_and_moves_are_marked() {
    let query = "text=ec&alphabet=abcde";
    assert_eq!(grade::<AdaptiveHuffman>(query, "e 0c"), Right);
    assert_eq!(grade::<AdaptiveHuffman>("received=11001&alphabet=abcde", "e, c"), Right);
    assert_eq!(
        ["11 0 01", "100 0 010", "11 1 01"].map(|answer| grade::<AdaptiveHuffman>(query, answer)),
        [Right, OtherConvention, Wrong]
    );
    assert_eq!(progress::<AdaptiveHuffman>("text=abb&alphabet=ab", "0,01,01,1").first_wrong, None);
    assert_eq!(progress::<AdaptiveHuffman>("text=abb&alphabet=ab", "0,01,01,0").first_wrong, Some(4));
}
