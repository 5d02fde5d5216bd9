//! Problems on a given code.

use kit::exercise::{Exercise, GIVEN, Generator, Part, Parts, Problem};
use kit::language::{Message, list};
use kit::prose::Prose;
use kit::{message, prose};

use super::by_hand;
use super::input::Input;
use super::report::Report;
use super::scene::TEST_CARD;
use super::timeline::Timeline;
use crate::common::questions::{FIND_KRAFT_SUM, word_by_word};

mod generator;
mod questions;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: questions::questions,
    parts: &[
        Parts { stem: GIVEN, questions: &["kraft_sum", "prefix_free", "uniquely_decodable"] },
        Parts { stem: "readings", questions: &["kraft_sum", "prefix_free", "readings"] },
        Parts { stem: "encoded", questions: &["kraft_sum", "prefix_free", "encoded"] },
        Parts { stem: "average_length", questions: &["kraft_sum", "prefix_free", "average_length"] },
    ],
    conventions: &[],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 3, conventions: &[], draw: generator::draw },
    key: |problem| Ok(questions::key(problem.report, problem.ask)),
    statement,
    hints: |problem, _| match problem.ask {
        "uniquely_decodable" => Timeline::of(&problem.report.working).before_the_last_round(),
        "readings" => Timeline::of(&problem.report.working).digits_before_the_last(),
        _ => 0..0,
    },
    finds_an_item_a_step: |_| false,
    working: |problem| match problem.ask {
        "uniquely_decodable" => vec![
            Part::Legend(prose!("legend")),
            Part::Card(TEST_CARD),
            Part::Reason(two_readings(problem.report)),
        ],
        _ => vec![Part::Reason(words(problem.report))],
    },
    by_hand: by_hand::start,
};

fn statement(problem: &Problem<Input, Report>) -> Prose {
    let Input { radix, is_radix_chosen, quoted, .. } = problem.input;
    let code = message!("given-code", words = quoted.code.line());
    let kind = is_radix_chosen.then(|| message!("given-radix", radix, last = radix - 1));
    let task = match problem.ask {
        GIVEN => Message::default(),
        "encoded" => message!("task-encode", message = quoted.message.text()),
        "readings" => message!("task-decode", digits = quoted.received.line()),
        "prefix_free" => message!("task-prefix-free"),
        "ambiguous" => message!("task-ambiguous"),
        "kraft_sum" => FIND_KRAFT_SUM.message(),
        "average_length" => message!("task-average", source = quoted.source.line()),
        _ => message!("task-decodable"),
    };
    list::sentences([code, kind.unwrap_or_default(), task]).prose()
}

/// The first reading of the digits received, or else the message.
fn words(report: &Report) -> Prose {
    let read = report.working.received.as_ref().and_then(|received| received.readings.first.first());
    let method = match (read, report.prefix_free) {
        (None, _) => Message::default(),
        (_, true) => message!("reason-forwards"),
        (_, false) => message!("reason-backwards"),
    };
    let message = read.map_or(&report.working.message[..], Vec::as_slice);
    list::sentences([method, word_by_word(message, &report.symbols, &report.codewords)]).prose()
}

fn two_readings(report: &Report) -> Prose {
    match (&report.ambiguous, &report.ambiguous_readings) {
        (Some(digits), Some([one, other])) => prose!("reason-ambiguous", digits, one, other),
        _ => prose!("reason-decodable"),
    }
}
