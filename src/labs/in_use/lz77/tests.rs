use kit::Params;
use kit::lab::{Lab, report};
use kit::link::parse_query;
use kit::marking::Grade::{OtherConvention, Right, Valid, Wrong};
use kit::scene::Figure;
use kit::testing::{applied, drawn, grade, progress, refused, says};

use super::{LAB, Lz77};

fn tokens(params: &Params) -> String {
    let input = Lz77::read(params).unwrap();
    Lz77::run(&input).unwrap().all_spelt(&input).unwrap().join(" ")
}

#[test]
fn each_convention_changes_the_tokens_as_it_says() {
    for (query, expected) in [
        ("text=abXabYab", "(0,0,a) (0,0,b) (0,0,X) (3,2,Y) (3,2,)"),
        ("text=abXabYab&ties=farthest", "(0,0,a) (0,0,b) (0,0,X) (3,2,Y) (6,2,)"),
        ("text=aaaaaaab", "(0,0,a) (1,6,b)"),
        ("text=aaaaaaab&overlap=no", "(0,0,a) (1,1,a) (3,3,a) (0,0,b)"),
        ("text=aaaaaaab&longest=2", "(0,0,a) (1,2,a) (1,2,a) (0,0,b)"),
        ("text=abcab!&window=2", "(0,0,a) (0,0,b) (0,0,c) (0,0,a) (0,0,b) (0,0,!)"),
        ("text=abcab!&window=8&offsets=left0&known=3", "(5,2,!)"),
        ("text=abcab!&window=8&offsets=left1&known=3", "(6,2,!)"),
        ("text=abab!&format=lzss&shortest=3", "a b a b !"),
        ("text=abab, !&format=runs", "(ab,2,2) (\", !\",0,0)"),
        ("text=", ""),
    ] {
        assert_eq!(tokens(&parse_query(query)), expected, "{query}");
    }
}

#[test]
fn the_way_back_gives_the_text_under_every_convention() {
    for (format, offsets, known) in
        [("triples", "back", "0"), ("lzss", "left0", "4"), ("runs", "left1", "9"), ("lzss", "back", "0")]
    {
        let text = "žąsis (1,2), \"žąsis\"_\n🦆🦆🦆 (1,2)\\";
        let params = Params::from([
            ("text", text),
            ("format", format),
            ("offsets", offsets),
            ("known", known),
            ("window", "20"),
        ]);
        let input = Lz77::read(&params).unwrap();
        let output = Lz77::outputs(&input, &Lz77::run(&input).unwrap()).remove(0);
        let mut back = applied(&params, &output.ways[0].also).with("tokens", output.value);
        back.remove("text");
        assert_eq!(report::<Lz77>(&back).unwrap().text.as_deref(), Some(text));
    }
}

#[test]
fn what_cannot_be_is_refused_with_a_way_out() {
    let offered = (LAB.run)(&parse_query("tokens=a b (2,4)")).err().unwrap().fixes;
    assert!(offered.iter().any(|fix| fix.set == [("format".into(), "lzss".into())]));
    let texts = |query, cause| {
        let error = report::<Lz77>(&parse_query(query)).err().unwrap();
        assert!(error.field == "tokens" && error.message.to_string().contains(cause), "{error}");
    };
    texts("tokens=(0,0,a)(3,1,b)", "goes back 3, but the text has only 1 character");
    texts("tokens=(0,0,a)(0,1,b)", "offset 0");
    texts("tokens=(0,0,a)(1,4000000000,b)", "past the limit");
    texts("tokens=(0,0,a)(2,1,b)&offsets=left0&window=4", "holds no character");
    refused::<Lz77>("text=abc&known=4", "known", "3 characters");
    refused::<Lz77>("text=abc&format=lzss&longest=1", "shortest", "No match");
    assert!(Lz77::is_costly(&parse_query("tokens=(0,0,a)(1,9000000,b)")));
}

#[test]
fn any_longest_match_is_accepted_and_a_shorter_one_is_not() {
    let start = "(0,0,a)(0,0,b)(0,0,X)(3,2,Y)";
    for (end, expected) in [
        ("(3,2,)", Right),
        ("(3,2,-)", Right),
        ("(6,2,)", OtherConvention),
        ("(3,1,b)", Valid),
        ("(3,1,)", Wrong),
        ("(0,0,a)(0,0,b)", Wrong),
    ] {
        assert_eq!(grade::<Lz77>("text=abXabYab", &[start, end].concat()), expected, "{end}");
    }
    assert_eq!(grade::<Lz77>("text=aXaYaZa!", "(0,0,a)(0,0,X)(2,1,Y)(2,1,Z)(4,1,!)"), Valid);
    assert_eq!(grade::<Lz77>("text=abababc", "(0,0,a)(0,0,b)(4,2,c)"), Valid);
    assert_eq!(grade::<Lz77>("text=abababc&format=lzss", "(0,0)a(0,0)b(2,4)(0,0)c"), Right);
    assert_eq!(progress::<Lz77>("text=aaab", "0,2,1").first_wrong, None);
    assert_eq!(progress::<Lz77>("text=aaab", "0,1").first_wrong, Some(2));
}

#[test]
fn a_step_gives_its_numbers_and_a_far_original_is_still_drawn() {
    says(
        &LAB,
        "text=hahaha!&step=3",
        "“haha”: 2 back and 4 long. Then comes “!”, so the encoder sends (2,4,!). The copy runs on",
    );
    let scene = drawn(&LAB, &format!("text=needle{}needle", "-".repeat(900)));
    let Some(Figure::Drawing(tape)) = scene.figures().next() else { panic!() };
    let originals = tape.items.iter().filter(|item| item.mark.tone == kit::scene::Tone::Check).count();
    assert!(originals == 5 && tape.size.0 < 1_200.0, "{originals}");
}
