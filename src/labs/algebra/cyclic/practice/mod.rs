//! The lab as an exercise.

use std::ops::Range;

use algorithms::correct::cyclic::Method;
use kit::exercise::{Exercise, GIVEN, Part, Parts};
use kit::input::algebra::polynomial::Order;
use kit::language::{Message, list};
use kit::message;
use kit::polynomials::shown;
use kit::prose::Prose;

use super::input::Way;
use super::scene::{COSETS, bch, cycle, register};
use super::stages::{self, Stage};
use super::{Input, Report, by_hand};
use crate::common::practice::field_statement;
use crate::common::tables::brief;
use kit::timeline::leading_to;

mod generator;
pub mod questions;

pub type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: questions::questions,
    parts: &[
        Parts { stem: GIVEN, questions: &["generator", "check", "k", "codeword"] },
        Parts { stem: GIVEN, questions: &["syndrome", "error_powers", "corrected", "decoded"] },
    ],
    conventions: &["order", "systematic"],
    values_to_try: |_, _| None,
    generator: generator::GENERATOR,
    key: questions::key,
    statement,
    hints,
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

/// The stages that work out an answer.
fn stages_of(ask: &str) -> Range<Stage> {
    match ask {
        "generator" => Stage::Given..Stage::Clock(0),
        "check" | "k" => Stage::Generator..Stage::Clock(0),
        "codeword" => Stage::Clock(0)..Stage::Arrived,
        "syndrome" => Stage::Arrived..Stage::Value(0),
        "error_powers" | "corrected" | "decoded" => Stage::Arrived..Stage::End,
        _ => Stage::Given..Stage::Given,
    }
}

fn hints(&Problem { input, report, ask }: &Problem, last: usize) -> Range<usize> {
    if ask == "factors" && input.chosen.is_none() {
        0..last
    } else {
        leading_to(&stages::of(input, report), stages_of(ask))
    }
}

fn working(&Problem { input, report, ask }: &Problem) -> Vec<Part> {
    let steps = leading_to(&stages::of(input, report), stages_of(ask));
    match ask {
        "factors" => vec![Part::Card(COSETS)],
        "distance" | "dual" => Vec::new(),
        "codeword" => vec![Part::Tables(register::CARD), Part::StepsFrom(steps.end, steps.end)],
        "error_powers" | "corrected" | "decoded" => vec![Part::StepsFrom(steps.start, steps.end + 1)],
        _ => vec![Part::StepsFrom(steps.start, steps.end)],
    }
}

fn statement(&Problem { input, ask, .. }: &Problem) -> Prose {
    let (field, n, q) = (&input.field, input.n, input.field.order());
    let Some(chosen) = input.chosen.as_ref().filter(|_| ask != "factors") else {
        return list::sentences([message!("find-factors", cycle = cycle(n), q), field_statement(field)])
            .prose();
    };
    let code = match &chosen.way {
        Way::Typed => message!("state-generator", n, q, generator = shown(&chosen.code.generator)),
        Way::Containing(word) => message!("state-containing", n, q, word = shown(word)),
        Way::Bch(own) => list::sentences([message!("state-bch", n, t = own.t), bch::field(own)]),
    };
    let (transmission, is_asked) =
        (&chosen.transmission, |names: &[&str]| ask == GIVEN || names.contains(&ask));
    let message = transmission.message.as_ref().filter(|_| is_asked(&["codeword"]));
    let is_damaged = transmission.is_typed || transmission.sent.as_ref() != Some(&transmission.received);
    let is_decoded = is_damaged && is_asked(&["syndrome", "error_powers", "corrected", "decoded"]);
    let sentences = [
        Some(code),
        Some(field_statement(field)),
        (message.is_some() || is_decoded)
            .then(|| message!("state-order", is_high = input.order == Order::High)),
        (message.is_some() || is_decoded && is_asked(&["decoded"]))
            .then(|| message!("state-encoding", is_systematic = input.is_systematic)),
        message.map(|message| message!("state-message", message = brief(message, field))),
        is_decoded.then(|| message!("state-arrival", word = brief(&transmission.received, field))),
        (is_decoded && ask != "syndrome" && chosen.bch().is_some() && input.method == Method::Peterson)
            .then(|| message!("state-peterson")),
        task(ask),
    ];
    list::sentences(sentences.into_iter().flatten()).prose()
}

fn task(ask: &str) -> Option<Message> {
    Some(match ask {
        "generator" => message!("find-generator"),
        "check" => message!("find-check"),
        "dual" => message!("find-dual"),
        "k" => message!("find-dimension"),
        "distance" => message!("find-distance"),
        "codeword" => message!("find-codeword"),
        "syndrome" => message!("find-syndrome"),
        "error_powers" => message!("find-powers"),
        "corrected" => message!("find-corrected"),
        "decoded" => message!("find-decoded"),
        _ => return None,
    })
}
