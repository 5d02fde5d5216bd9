//! The lab as an exercise.

use algorithms::check_digit::Scheme;
use kit::exercise::{Exercise, Part, Parts, before_the_summary};
use kit::language::{Label, Message, list};
use kit::{label, message, prose};

use super::by_hand;
use super::scene::{TERMS, TRIALS};
use super::{Input, Report};

mod generator;
mod questions;

type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: questions::questions,
    parts: &[Parts { stem: "valid", questions: &["check", "valid"] }],
    conventions: &[],
    values_to_try: |_, _| None,
    generator: generator::GENERATOR,
    key: questions::key,
    statement: |problem| list::sentences([task(problem), rule(problem.report.scheme).into()]).prose(),
    hints: |problem, last| match problem.input {
        Input::Whole(_) => before_the_summary(last),
        Input::Blanks(_) => 0..0,
    },
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

fn task(&Problem { input, report, ask }: &Problem) -> Message {
    let number = &report.number;
    let scheme = match report.scheme {
        Scheme::Isbn10 => "isbn-10",
        Scheme::Isbn13 => "isbn-13",
        Scheme::Ean => "ean",
        Scheme::Luhn => "luhn",
        Scheme::LithuanianPerson => "personal",
    };
    match input {
        Input::Blanks(_) => message!("find-completions", scheme, number),
        Input::Whole(_) if ask == "valid" => message!("is-it-valid", number, scheme),
        // The last digit is left out, since in a valid number it is the answer.
        Input::Whole(_) => message!("find-check-digit", scheme, digits = &number[..number.len() - 1]),
    }
}

fn rule(scheme: Scheme) -> Label {
    match scheme {
        Scheme::Isbn10 => label!("state-isbn-10"),
        Scheme::Isbn13 | Scheme::Ean => label!("state-ean"),
        Scheme::Luhn => label!("state-luhn"),
        Scheme::LithuanianPerson => label!("state-personal"),
    }
}

fn working(problem: &Problem) -> Vec<Part> {
    let Input::Whole(whole) = problem.input else {
        return vec![Part::Card(TERMS), Part::Tables(TRIALS), Part::LastStep];
    };
    let weights = match &whole.copy.sums()[..] {
        [first, _] => prose!("take-second-weights", sum = first.total()),
        _ => prose!("weigh-each-digit"),
    };
    vec![Part::Reason(weights), Part::Tables(TERMS), Part::LastStep]
}
