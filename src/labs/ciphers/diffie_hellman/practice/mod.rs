//! Practice: a number that is sent, or a key.

use kit::exercise::{Exercise, Generator, Part, Parts, Problem, Quotation};
use kit::language::list;
use kit::message;
use kit::prose::Prose;

use super::by_hand;
use super::input::Input;
use super::report::Report;
use super::scene::steps_towards;
use crate::common::public_key::by_squares;

mod generator;
mod questions;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: questions::questions,
    parts: &[Parts { stem: "shared", questions: &["public_a", "public_b", "shared"] }],
    conventions: &[],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 3, conventions: &[], draw: generator::exchange },
    key: questions::key,
    statement,
    hints: |problem, _| {
        if problem.input.is_long { 0..0 } else { steps_towards(&problem.report.working, problem.ask) }
    },
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

fn statement(&Problem { input, ask, .. }: &Problem<Input, Report>) -> Prose {
    let [p, g, a, b, middle] = input.typed.each_ref().map(Quotation::line);
    let mut sentences = vec![message!("given-exchange", p, g)];
    match ask {
        "public_a" => sentences.push(message!("find-public-a", a)),
        "public_b" => sentences.push(message!("find-public-b", b)),
        _ => {
            sentences.push(message!("given-secrets", a, b));
            if input.middle.is_some() {
                sentences.push(message!("given-middle", middle));
            }
            sentences.push(match ask {
                "key_b" => message!("find-key-b"),
                _ if input.middle.is_none() => message!("find-shared"),
                _ => message!("find-key-a"),
            });
        }
    }
    list::sentences(sentences).prose()
}

fn working(problem: &Problem<Input, Report>) -> Vec<Part> {
    let [alice, bob] = &problem.report.working.sides;
    let reason = |lead, power| Part::Reason(list::sentences([lead, by_squares(power)]).prose());
    let bob_sends = || reason(message!("working-public-b"), &bob.public);
    match problem.ask {
        "public_a" => vec![reason(message!("working-public-a"), &alice.public)],
        "public_b" => vec![bob_sends()],
        _ => vec![bob_sends(), reason(message!("working-key-a"), &alice.key)],
    }
}
