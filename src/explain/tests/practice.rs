//! The practice page of every topic: what it hides, and where its buttons lead.

use codeword::teach::problem::SETTERS;
use codeword::teach::{self, TOPICS};
use codeword_explain::frame::{self, Frame};
use codeword_explain::lesson::View;
use codeword_explain::lessons::{ALL, Lab};
use codeword_explain::link::Link;
use codeword_explain::scene::{Figure, Scene};

fn lab(link: &Link) -> &'static Lab {
    ALL.iter().find(|lab| lab.name == link.lab).unwrap()
}

fn open(fragment: &str) -> Link {
    let link = Link::parse(fragment);
    let opened = frame::open(lab(&link), &link);
    assert_eq!(opened.notices, [""; 0], "{fragment}");
    opened.link
}

fn draw(link: &Link) -> Scene {
    (lab(link).run)(&link.params).unwrap_or_else(|error| panic!("{link}: {error}"))(&View(&link.params))
}

fn press(link: &mut Link, label: &str) {
    let scene = draw(link);
    let mut buttons = scene.figures().flat_map(|figure| match figure {
        Figure::Buttons(buttons) => &buttons[..],
        _ => &[],
    });
    let action = buttons.find(|button| button.label == label).and_then(|button| button.action.as_ref());
    link.apply(action.unwrap_or_else(|| panic!("{link} has no {label}")));
}

fn verdict(link: &Link) -> Option<String> {
    draw(link).figures().find_map(|figure| match figure {
        Figure::Verdict(verdict) => Some(verdict.heading.clone()),
        _ => None,
    })
}

/// The paragraphs after the statement.
fn hints(link: &Link) -> Vec<String> {
    let scene = draw(&Link { lab: link.lab.clone(), params: link.params.clone().with("hints", "999") });
    let paragraphs = scene.figures().filter_map(|figure| match figure {
        Figure::Prose(text) => Some(text.plain()),
        _ => None,
    });
    paragraphs.skip(1).collect()
}

#[test]
fn every_new_problem_has_hints_that_keep_its_answer_and_can_be_solved() {
    for setter in SETTERS {
        let mut link = open(&format!("#/{}?practise=1", setter.lab));
        for level in ["Easy", "Easy", "Medium", "Hard"] {
            press(&mut link, level);
            assert_eq!((verdict(&link), draw(&link).steps), (None, None), "{link}");
            let (solution, hints) = (teach::solution(setter.lab, &link.params).unwrap(), hints(&link));
            assert!(!hints.is_empty() && link.params.typed("ask") != "restored", "{link}");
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
    for lab in ALL.iter().filter(|lab| TOPICS.contains(&lab.name)) {
        let examples = Frame::new(lab, &Default::default()).examples.into_iter().map(|(_, link)| link);
        for link in examples.filter(|link| !(lab.is_costly)(&link.params)) {
            for question in teach::questions(lab.name, &link.params) {
                let params = link.params.clone().with("ask", question.name).with("practise", "1");
                let solution =
                    teach::solution(lab.name, &params).unwrap_or_else(|error| panic!("{link}: {error}"));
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

#[test]
fn a_shared_problem_leaves_the_attempt_behind() {
    let link = open("#/caesar?text=abc&practise=1&answer=def&checked=def&hints=2");
    let shared = Frame::new(lab(&link), &link.params).share(&link).to_string();
    assert!(
        shared.contains("practise=1") && !shared.contains("def") && !shared.contains("hints"),
        "{shared}"
    );
}
