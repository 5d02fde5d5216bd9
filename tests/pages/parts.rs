//! Problems in parts, in practice and on sheets.

use kit::Params;
use kit::exercise::{AnyExercise, Difficulty, InParts};
use kit::link::Link;
use kit::marking::conventions;
use kit::scene::Figure;

use crate::practice::press;
use crate::support::{draw, open};

fn said(link: &Link) -> String {
    let scene = draw(link).unwrap();
    let paragraphs = scene
        .figures()
        .filter_map(|figure| if let Figure::Prose(text) = figure { Some(text.plain()) } else { None });
    paragraphs.collect::<Vec<_>>().join("\n")
}

fn problems() -> impl Iterator<Item = (&'static AnyExercise, Params, InParts)> {
    labs::exercises().flat_map(|exercise| {
        let drawn = (1..=exercise.generator.kinds as u64)
            .filter_map(|seed| exercise.generate(Difficulty::Medium, seed, &Params::default()));
        drawn.filter_map(move |params| Some((exercise, params.clone(), exercise.in_parts(&params, 0)?)))
    })
}

#[test]
fn every_part_can_be_answered_in_turn_and_its_answer_is_kept() {
    let mut labs = Vec::new();
    for (exercise, params, parts) in problems() {
        let mut link = Link { lab: exercise.lab.into(), params: params.with("practise", "1") };
        press(&mut link, "Set it in parts");
        let count = parts.questions.len();
        for part in 0..count {
            assert_eq!(exercise.question(&link.params).unwrap().name, parts.questions[part].name, "{link}");
            let solution = exercise.solution(&link.params).unwrap();
            link.params.set("answer", solution);
            press(&mut link, if part + 1 < count { "Next part" } else { "Check" });
        }
        assert!(
            said(&link).contains(&format!("Parts right: {count} of {count}.")),
            "{link}\n{}",
            said(&link)
        );
        press(&mut link, "Hard");
        assert!(!said(&link).contains("Parts right"), "{link}");
        labs.push(exercise.lab);
    }
    labs.dedup();
    assert!(labs.len() >= 18, "{labs:?}");
}

#[test]
fn the_statement_settles_every_convention_that_a_part_depends_on() {
    for (exercise, params, parts) in problems() {
        let stem =
            |params: &Params| exercise.pose(params, |posed| posed.solved.statement(parts.stem).plain());
        for changes in conventions(exercise, &params).into_iter().filter(|changes| changes.len() == 1) {
            let changed =
                changes.iter().fold(params.clone(), |params, (name, value)| params.with(name, &**value));
            for question in &parts.questions {
                let [own, other] = [&params, &changed]
                    .map(|params| exercise.solution(&params.clone().with("ask", question.name)));
                assert!(
                    own == other || stem(&params) != stem(&changed),
                    "{} {params:?} {} {changes:?}",
                    exercise.lab,
                    question.name
                );
            }
        }
    }
}

#[test]
fn a_wrong_part_stays_wrong_and_a_working_goes_along() {
    let mut link = open("#/huffman?source=0.4 0.3 0.2 0.1&practise=1&parts=1&moves=C%2BD&answer=0 1 2 3");
    press(&mut link, "(b) Average length");
    link.params.set("answer", "1.9");
    press(&mut link, "Check");
    assert!(
        said(&link).contains("codewords. ✕ 0 1 2 3") && said(&link).contains("Parts right: 1 of 4."),
        "{}",
        said(&link)
    );
    assert_eq!(link.params.typed("moves"), "C+D");
    link.params.set("source", "0.5 0.5");
    assert!(!said(&link).contains("0 1 2 3"));
}

#[test]
fn a_sheet_in_parts_sets_the_same_problems_and_solves_each_part() {
    let sheet = |parts| {
        serde_json::to_value(
            labs::run("sheet", &Params::from([("topics", "huffman,lzw,joint"), ("parts", parts)])).unwrap(),
        )
        .unwrap()
    };
    let (mut parted, plain) = (sheet("1"), sheet("0"));
    assert_eq!(
        parted["problems"][0]["parts"],
        serde_json::json!(["codewords", "average_length", "entropy", "efficiency"])
    );
    parted["problems"]
        .as_array_mut()
        .unwrap()
        .iter_mut()
        .for_each(|problem| drop(problem.as_object_mut().unwrap().remove("parts")));
    assert_eq!(parted, plain);
    let [problems, solutions] = ["", "&solutions=1"]
        .map(|more| said(&open(&format!("#/sheet?topics=huffman&count=1&parts=1{more}"))));
    assert!(problems.contains("(d) Give the efficiency.") && !problems.contains("Answer"), "{problems}");
    assert_eq!(solutions.matches("Answer:").count(), 4, "{solutions}");
}
