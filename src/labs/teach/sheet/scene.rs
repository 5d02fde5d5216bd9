//! The sheets as on paper, beside what they are made from.

use kit::lesson::View;
use kit::scene::{Action, Button, Card, Download, Fields, Paper, Scene};
use kit::{label, prose, text};

use super::heading::{imprint, title};
use super::input::{COUNT, Input};
use super::report::Report;
use super::solution::Solution;
use super::{conventions, latex};

pub const SOLUTIONS: &str = "solutions";

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let is_solved = view.text(SOLUTIONS) == "1";
    let variants = input.variants.clone().zip(report.solutions().chunks(input.count));
    let papers = variants.map(|(variant, problems)| paper(input, variant, problems, is_solved));
    let has_conventions = input.topics.iter().any(|(exercise, _)| !exercise.generator.conventions.is_empty());
    let conventions = has_conventions.then(|| {
        Card::new(label!("conventions"), label!("conventions-note")).with(Fields(conventions::names()))
    });
    let controls = [topics(input), downloads(input, report, is_solved)].into_iter().chain(conventions);
    Scene::default().row([(1, controls.collect()), (2, papers.collect())])
}

fn paper(input: &Input, variant: u64, problems: &[Solution], is_solved: bool) -> Card {
    let heading = Paper::Heading {
        title: title(is_solved).into(),
        note: imprint(input, variant, is_solved),
        signed: !is_solved,
    };
    let mut card = Card::default().with(heading);
    for (index, problem) in problems.iter().enumerate() {
        card = card.with(Paper::Problem {
            number: index + 1,
            topic: problem.topic.clone(),
            statement: problem.statement.clone(),
        });
        card.figures.extend(if is_solved { problem.figures(Some("")) } else { problem.requests() });
    }
    // Further variants would put the controls out of a phone's reach.
    if variant == input.variants.start { card.leading(0) } else { card }
}

fn topics(input: &Input) -> Card {
    let labs = crate::on_paper;
    let buttons = labs().map(|lab| {
        let is_chosen = input.has_topic(lab.name);
        let after: Vec<&str> = labs()
            .map(|other| other.name)
            .filter(|&other| input.has_topic(other) != (other == lab.name))
            .collect();
        let mut action = Action::set("topics", after.join(","));
        if !is_chosen && after.len() > input.count {
            action = action.and(Action::set(COUNT.name, after.len()));
        }
        Button::new(lab.lesson.title, (!after.is_empty()).then_some(action)).pressed(is_chosen)
    });
    let count = input.topics.len().saturating_sub(input.count);
    let warning = (count > 0).then(|| prose!("topics-left-out", count));
    Card::new(label!("topics"), label!("topics-note")).with(buttons.collect::<Vec<_>>()).maybe(warning)
}

fn downloads(input: &Input, report: &Report, is_solved: bool) -> Card {
    let tabs = vec![
        Button::new(label!("problems"), Action::remove(SOLUTIONS)).pressed(!is_solved),
        Button::new(label!("solutions"), Action::set(SOLUTIONS, 1)).pressed(is_solved),
    ];
    let download = |label: String, name: &str, file: String| Download {
        label,
        file_name: format!("{name}-{}.tex", input.seed),
        bytes: file.into_bytes(),
    };
    let count = input.variants.end - input.variants.start;
    Card::new(label!("hand-out"), prose!("variant-count", count))
        .with(tabs)
        .with(Paper::Print(text!("print", is_solved)))
        .with(download(text!("download-problems"), "problems", latex::problems(report)))
        .with(download(text!("download-solutions"), "solutions", latex::solutions(report)))
        .with(Fields::named(&["site"]))
}
