//! The practice page of every topic: what it hides, and where its buttons lead.

use std::collections::BTreeMap;

use kit::exercise::AnyExercise;
use kit::lab::AnyLab;
use kit::lab_form::Form;
use kit::link::Link;
use kit::marking::conventions;
use kit::scene::{Figure, Scene};
use kit::{introduction, practice};

use crate::support::{self, open};

fn lab(link: &Link) -> &'static AnyLab {
    support::lab(&link.lab)
}

fn statement(exercise: &AnyExercise, link: &Link) -> String {
    exercise.pose(&link.params, |posed| posed.statement().plain()).unwrap()
}

fn draw(link: &Link) -> Scene {
    support::draw(link).unwrap_or_else(|error| panic!("{link}: {error}"))
}

pub fn press(link: &mut Link, label: &str) {
    let scene = draw(link);
    let mut buttons = scene.figures().flat_map(|figure| match figure {
        Figure::Buttons(buttons) => &buttons[..],
        _ => &[],
    });
    let action = buttons.find(|button| button.label == label).and_then(|button| button.action.as_ref());
    link.apply(action.unwrap_or_else(|| panic!("{link} has no {label}")));
}

/// The figures of the problem and its typed answer, without the card in which it is worked by hand.
fn typed_part(scene: &Scene) -> impl Iterator<Item = &Figure> {
    scene.cards().filter(|card| card.title != "Work it by hand").flat_map(|card| &card.figures)
}

fn verdict(link: &Link) -> Option<String> {
    typed_part(&draw(link)).find_map(|figure| match figure {
        Figure::Verdict(verdict) => Some(verdict.heading.clone()),
        _ => None,
    })
}

/// The paragraphs after the statement.
fn hints(link: &Link) -> Vec<String> {
    let scene = draw(&Link { lab: link.lab.clone(), params: link.params.clone().with("hints", "999") });
    let paragraphs = typed_part(&scene).filter_map(|figure| match figure {
        Figure::Prose(text) => Some(text.plain()),
        _ => None,
    });
    paragraphs.skip(1).collect()
}

#[test]
fn every_new_problem_has_hints_that_keep_its_answer_and_can_be_solved() {
    for exercise in labs::exercises() {
        let mut link = open(&format!("#/{}?practise=1", exercise.lab));
        for level in ["Easy", "Easy", "Medium", "Hard"] {
            press(&mut link, level);
            assert_eq!((verdict(&link), draw(&link).steps), (None, None), "{link}");
            let (solution, hints) = (exercise.solution(&link.params).unwrap(), hints(&link));
            assert!(!hints.is_empty() && !exercise.question(&link.params).unwrap().is_in_the_form, "{link}");
            assert!(solution.len() < 5 || hints.iter().all(|hint| !hint.contains(&solution)), "{link}");
            link.params.set("answer", solution);
            assert_eq!(verdict(&link), None, "{link}");
            press(&mut link, "Check");
            assert_eq!(verdict(&link).as_deref(), Some("Right."), "{link}");
        }
    }
}

#[test]
fn every_example_can_be_practised_with_any_of_its_questions() {
    for exercise in labs::exercises() {
        let lab = support::lab(exercise.lab);
        let examples = introduction::examples(lab).map(|(_, link)| link);
        for link in examples.filter(|link| !(lab.is_costly)(&link.params)) {
            for question in exercise.questions(&link.params) {
                let params = link.params.clone().with("ask", question.name).with("practise", "1");
                let solution = exercise.solution(&params).unwrap_or_else(|error| panic!("{link}: {error}"));
                if solution.len() > 10_000 {
                    continue;
                }
                let params = params.with("answer", solution.as_str()).with("checked", solution);
                let link = Link { lab: link.lab.clone(), params };
                assert_eq!(verdict(&link).as_deref(), Some("Right."), "{link}");
            }
        }
    }
}

/// The file says how many hints each problem has. If a lab gains or loses one, see that its hints still stop in time.
#[test]
fn hints_stop_before_the_step_that_completes_the_answer() {
    let expected: BTreeMap<&str, usize> = serde_json::from_str(include_str!("../frozen/hints.json")).unwrap();
    for (link, count) in expected {
        let hints = hints(&open(&format!("#/{link}&practise=1")));
        assert_eq!(hints.len(), count, "{link}: {hints:#?}");
    }
}

#[test]
fn a_slip_names_its_step_and_the_working_opens_there() {
    let mut link = open("#/prufer?edges=1-4+2-4+3-5+4-5+5-6&practise=1&answer=4+4+3+5");
    press(&mut link, "Check");
    assert_eq!(verdict(&link).as_deref(), Some("Wrong at step 3."));
    press(&mut link, "Show the working");
    assert_eq!(draw(&link).steps.unwrap().current, 3);
}

#[test]
fn switching_convention_makes_the_answer_right() {
    let mut link = open("#/hamming?message=1011&practise=1&answer=1011001");
    press(&mut link, "Check");
    press(&mut link, "Switch to that convention");
    assert_eq!((link.params.typed("layout"), verdict(&link).as_deref()), ("circles", Some("Right.")));
}

fn checked(link: &Link, answer: &str) -> Link {
    Link { lab: link.lab.clone(), params: link.params.clone().with("answer", answer).with("checked", answer) }
}

/// All that the page says in paragraphs.
fn said(link: &Link) -> String {
    hints(link).join(" ")
}

#[test]
fn a_match_that_may_be_chance_is_a_slip_first() {
    let link = open("#/hamming?practise=1&received=1001000&ask=syndrome");
    let answers = (0..8).map(|syndrome| checked(&link, &format!("{syndrome:03b}")));
    let wrong: Vec<Link> = answers.filter(|link| verdict(link).as_deref() == Some("Wrong.")).collect();
    let (possible, plain): (Vec<_>, Vec<_>) =
        wrong.into_iter().partition(|link| said(link).contains("may be chance"));
    assert_eq!((possible.len(), plain.len()), (5, 2));
    assert!(
        said(&plain[0]).contains("tried too") && said(&plain[0]).contains("Parity: Odd"),
        "{}",
        said(&plain[0])
    );
    for mut link in possible {
        press(&mut link, "Switch to that convention");
        assert_eq!(verdict(&link).as_deref(), Some("Right."));
    }
}

#[test]
fn a_drawn_problem_keeps_to_its_conventions_until_it_is_typed_over() {
    let under_odd_parity = |link: &Link| {
        let answer =
            lab(link).exercise.unwrap().solution(&link.params.clone().with("parity", "odd")).unwrap();
        verdict(&checked(link, &answer)).unwrap()
    };
    let mut link = open("#/hamming?practise=1");
    press(&mut link, "Hard");
    let shared = open(&Form::new(lab(&link), &link.params).share(&link).to_string());
    assert_eq!([&link, &shared].map(under_odd_parity), ["Wrong."; 2]);
    link.params.set("message", "10110011100");
    assert_eq!(under_odd_parity(&link), "Right under another convention.");
}

#[test]
fn the_conventions_of_every_drawn_problem_are_stated() {
    for exercise in labs::exercises() {
        let mut link = open(&format!("#/{}?practise=1", exercise.lab));
        for _ in 0..exercise.generator.kinds {
            press(&mut link, "Medium");
            for changes in conventions(exercise, &link.params) {
                let changed = changes
                    .iter()
                    .fold(link.params.clone(), |params, (name, value)| params.with(name, &**value));
                let Ok(answer) = exercise.solution(&changed) else { continue };
                let counts = verdict(&checked(&link, &answer)).unwrap().contains("another convention");
                assert!(!counts || changes.contains_key("base"), "{link} {changes:?}");
            }
        }
    }
}

#[test]
fn every_lab_opens_on_a_problem_and_never_draws_the_same_one_twice_running() {
    for exercise in labs::exercises() {
        let name = exercise.lab;
        let mut pressed = open(&format!("#/{name}"));
        pressed.apply(&Form::new(lab(&pressed), &pressed.params).opening.and(practice::start(7)));
        for mut link in [pressed, open(&format!("#/{name}?practise=1"))] {
            assert!(exercise.question(&link.params).is_ok_and(|asked| !asked.is_in_the_form), "{link}");
            let mut seen = vec![statement(exercise, &link)];
            for level in ["Easy", "Medium", "Hard", "Hard", "Hard"] {
                press(&mut link, level);
                let statement = statement(exercise, &link);
                assert!(!seen.contains(&statement), "{link}");
                seen.push(statement);
                link.params.set("answer", "1");
                press(&mut link, "Show the working");
                press(&mut link, "Back to the problem");
            }
        }
    }
}

#[test]
fn a_shared_problem_leaves_the_attempt_behind() {
    let link = open("#/caesar?text=abc&practise=1&answer=def&checked=def&hints=2");
    let shared = Form::new(lab(&link), &link.params).share(&link).to_string();
    assert!(
        shared.contains("practise=1") && !shared.contains("def") && !shared.contains("hints"),
        "{shared}"
    );
}

#[test]
fn a_new_problem_keeps_the_notation_that_was_chosen() {
    for (start, name, value) in [
        ("crc?message=1101&polynomial=1011", "order", "low"),
        ("fano?source=3,2,1", "radix", "3"),
        ("predict?samples=1,2,3", "first_guess", "0"),
    ] {
        let mut link = open(&format!("{start}&{name}={value}&practise=1"));
        press(&mut link, "Medium");
        assert!(link.params.has("drawn") && link.params.typed(name) == value, "{link}");
    }
}
