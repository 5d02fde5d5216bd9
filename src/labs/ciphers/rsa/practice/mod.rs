//! Practice: the numbers of a key, and what they make of a message.

use kit::exercise::{Convention, Exercise, GIVEN, Generator, Part, Parts};
use kit::{label, prose};

use super::by_hand;
use super::input::Input;
use super::report::{Report, Working};
use super::scene::{EUCLID, steps_towards};
use crate::common::public_key::by_squares;

mod generator;
mod questions;
mod statement;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: questions::questions,
    parts: &[
        Parts { stem: GIVEN, questions: &["n", "phi", "d"] },
        Parts { stem: "ciphertext", questions: &["n", "ciphertext"] },
        Parts { stem: "decrypted", questions: &["n", "phi", "decrypted"] },
    ],
    conventions: &["totient"],
    values_to_try: |_, _| None,
    generator: Generator {
        kinds: 3,
        conventions: &[Convention::named("totient").labelled(label!("sheet-totient"))],
        draw: generator::problem,
    },
    key: |problem| Ok(questions::key(problem.report, problem.ask)),
    statement: statement::statement,
    hints: |problem, _| {
        if problem.input.is_long { 0..0 } else { steps_towards(&problem.report.working, problem.ask) }
    },
    finds_an_item_a_step: |_| false,
    working: |problem| working(problem.report, problem.ask).unwrap_or_default(),
    by_hand: by_hand::start,
};

fn working(report: &Report, ask: &str) -> Option<Vec<Part>> {
    let Working { key, sending, opening, .. } = &report.working;
    let mut parts = Vec::new();
    if ask != "ciphertext" {
        let trapdoor = key.trapdoor.as_ref()?;
        parts.extend([
            Part::Reason(prose!(
                "modulus-and-totient",
                p = trapdoor.p,
                q = trapdoor.q,
                n = key.n,
                totient = trapdoor.totient.symbol(),
                value = trapdoor.modulus()
            )),
            Part::Legend(prose!("euclid-legend")),
            Part::Card(EUCLID),
        ]);
    }
    if ask != "d" {
        // Encrypting, or decrypting where there is no message.
        let power = sending.as_ref().or(opening.as_ref().map(|(power, _)| power))?;
        parts.push(Part::Reason(by_squares(power).prose()));
    }
    Some(parts)
}
