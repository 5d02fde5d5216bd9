//! The lab as an exercise.

use std::ops::Range;

use algorithms::algebra::recurrence::Recurrence;
use algorithms::algebra::{Field, weight};
use kit::exercise::{
    Convention, Draw, Exercise, GIVEN, Generator, Keyed, Part, Parts, Question, require, those,
};
use kit::input::algebra::polynomial::Order;
use kit::input::algebra::word::write;
use kit::key::{Finding, Key};
use kit::language::{Message, list};
use kit::polynomials::{rising, shown};
use kit::prose::Prose;
use kit::{Params, label, message, text};
use num_traits::ToPrimitive;

use super::input::{self, Reading, Task};
use super::scene::{attack, register, rule};
use super::{Input, Report, by_hand};
use crate::common::practice::{A_NUMBER, A_POLYNOMIAL, A_WORD, count, drawn_word, field_statement};

pub type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions,
    parts: &[
        Parts { stem: GIVEN, questions: &["stream", "period", "cycles", "ciphertext"] },
        Parts { stem: GIVEN, questions: &["complexity", "connection", "plaintext"] },
    ],
    conventions: &["reading", "first"],
    values_to_try: |_, _| None,
    generator: Generator {
        kinds: 4,
        conventions: &[
            Convention::named("reading").renamed("lfsr_reading").labelled(label!("sheet-reading")),
            Convention::named("first").renamed("lfsr_first").labelled(label!("sheet-first")),
        ],
        draw,
    },
    key,
    statement,
    hints,
    finds_an_item_a_step: |problem| problem.ask == "stream",
    working,
    by_hand: by_hand::start,
};

fn questions(params: &Params) -> Vec<Question> {
    let has = |name| params.size(name) > 0;
    let is_run = has("polynomial");
    those([
        (
            is_run && has("message"),
            Question::new("ciphertext", label!("question-ciphertext"), label!("ask-ciphertext"), A_WORD),
        ),
        (is_run, Question::new("stream", label!("stream"), label!("ask-stream"), A_WORD)),
        (is_run, Question::new("period", label!("question-period"), label!("ask-period"), A_NUMBER)),
        (
            is_run && !input::is_costly(params),
            Question::new("cycles", label!("cycles"), label!("ask-cycles"), label!("how-lengths")),
        ),
        (
            has("ciphertext"),
            Question::new("plaintext", label!("question-plaintext"), label!("ask-plaintext"), A_WORD),
        ),
        (
            !is_run,
            Question::new(
                "connection",
                label!("question-connection"),
                label!("ask-connection"),
                A_POLYNOMIAL,
            ),
        ),
        (
            !is_run,
            Question::new("complexity", label!("question-complexity"), label!("ask-complexity"), A_NUMBER),
        ),
    ])
}

fn key(&Problem { input, report, ask }: &Problem) -> Keyed {
    let (field, working) = (&input.field, &report.working);
    let text = |index: usize| {
        working.texts.as_ref().map(|texts| Key::word(&texts[index], field).rule(label!("rule-cipher")))
    };
    Ok(match ask {
        "stream" => Some(Key::word(&working.terms[..working.length], field).rule(label!("rule-stream"))),
        "period" => report.period.as_ref().map(|period| count(&period.0).rule(label!("rule-period"))),
        "cycles" => report.cycles.clone().map(|cycles| {
            let without_zero = Key::numbers("", &[cycles[1..].to_vec()]).in_any_order();
            Key::numbers("", &[cycles])
                .in_any_order()
                .rule(label!("rule-cycles"))
                .or_valid(without_zero, label!("without-zero"))
        }),
        "ciphertext" => text(1),
        "plaintext" => text(0),
        "complexity" => report.complexity.map(|cells| Key::whole(cells).rule(label!("rule-connection"))),
        _ => Some(connection(
            &working.recurrence,
            working.terms[..working.rounds.len()].to_vec(),
            field.clone(),
        )),
    })
}

/// Any register of that length that gives the sequence is as good.
fn connection(found: &Recurrence, sequence: Vec<u16>, field: Field) -> Key {
    let (cells, characteristic) = (found.length(), found.characteristic().to_string());
    Key::polynomial(&found.connection(), &field, Order::Low).rule(label!("rule-connection")).judged_by(
        move |given| {
            let polynomial =
                kit::input::algebra::polynomial::read(&given.concat(), &field, Order::Low, cells).ok()?;
            let fits = polynomial.coefficient(0) == 1
                && Recurrence(polynomial.padded(cells + 1)).stream(
                    &sequence[..cells],
                    sequence.len(),
                    &field,
                ) == sequence;
            let reason = if fits {
                text!("another-register")
            } else {
                (given.concat() == characteristic).then(|| text!("as-characteristic"))?
            };
            Some(Finding::Valid(reason))
        },
    )
}

fn statement(&Problem { input, report, ask }: &Problem) -> Prose {
    let (field, q) = (&input.field, input.field.order());
    let word = |word: &[u16]| kit::exercise::Quotation::from(&*write(word, field)).line();
    let given = match &input.task {
        Task::Run { recurrence, state, message } => {
            let polynomial = if input.reading == Reading::Connection {
                rising(&recurrence.connection())
            } else {
                shown(&recurrence.characteristic())
            };
            list::sentences([
                message!(
                    "state-register",
                    q,
                    is_connection = input.reading == Reading::Connection,
                    polynomial,
                    rule = rule(recurrence, field)
                ),
                if ask == "cycles" {
                    Message::default()
                } else {
                    message!("state-start", state = input.written(state), is_left = input.is_left_first)
                },
                if [GIVEN, "stream"].contains(&ask) {
                    message!("state-length-wanted", length = report.working.length)
                } else {
                    Message::default()
                },
                message
                    .as_ref()
                    .filter(|_| [GIVEN, "ciphertext"].contains(&ask))
                    .map(|message| message!("state-message", message = word(message)))
                    .unwrap_or_default(),
            ])
        }
        Task::Attack { sequence, ciphertext: None } => {
            message!("state-sequence", q, sequence = word(sequence))
        }
        Task::Attack { sequence, ciphertext: Some(cipher) } => message!(
            "state-ciphertext",
            q,
            ciphertext = word(cipher),
            plaintext = word(&field.difference(cipher, sequence))
        ),
    };
    let task = match ask {
        "stream" => message!("find-stream"),
        "period" => message!("find-period"),
        "cycles" => message!("find-cycles"),
        "ciphertext" => message!("find-ciphertext"),
        "plaintext" => message!("find-plaintext"),
        "complexity" => message!("find-complexity"),
        "connection" => message!("find-connection"),
        _ => Message::default(),
    };
    list::sentences([given, field_statement(field), task]).prose()
}

fn hints(&Problem { report, ask, .. }: &Problem, last: usize) -> Range<usize> {
    let changes = report.working.rounds.iter().filter(|round| round.discrepancy != 0);
    match ask {
        "cycles" => 0..0,
        "period" => {
            0..report
                .period
                .as_ref()
                .and_then(|period| period.0.to_usize())
                .map_or(last, |period| period.min(last))
        }
        "stream" | "ciphertext" => 0..last - 1,
        "complexity" => {
            0..changes
                .clone()
                .find(|round| Some(round.after.length()) == report.complexity)
                .map_or(0, |round| round.index + 1)
        }
        _ => 0..changes.clone().next_back().map_or(0, |round| round.index + 1),
    }
}

fn working(problem: &Problem) -> Vec<Part> {
    match problem.input.task {
        Task::Run { .. } => vec![Part::Tables(register::TABLE)],
        Task::Attack { .. } => vec![Part::Tables(attack::TABLE)],
    }
}

/// A stream, its period, a ciphertext, or the register behind a stream.
fn draw(draw: &mut Draw) -> Option<Params> {
    let (field, cells) = (Field::binary(), draw.graded([3, 4, 5]));
    let recurrence = Recurrence([vec![1], drawn_word(draw, cells - 1, &field), vec![1]].concat());
    let state = drawn_word(draw, cells, &field);
    let period = recurrence.period(&state, &field).to_usize()?;
    require(weight(&recurrence.0) > 2 && period > cells && (period <= 15 || draw.kind != 1))?;
    let polynomial =
        if draw.conventions.has("reading") { recurrence.connection() } else { recurrence.characteristic() }
            .to_string();
    let written =
        if draw.conventions.has("first") { state.iter().rev().copied().collect() } else { state.clone() };
    let (written, length, message) = (
        write(&written, &field),
        (3 * cells).to_string(),
        write(&drawn_word(draw, 3 * cells, &field), &field),
    );
    let run = |more: &[(&str, &str)]| {
        draw.problem(&[&[("polynomial", &*polynomial), ("state", &written)], more].concat())
    };
    Some(match draw.kind {
        0 => run(&[("length", &length)]),
        1 => run(&[("ask", "period")]),
        2 => run(&[("message", &message), ("length", &length)]),
        _ => draw.problem(&[("sequence", &write(&recurrence.stream(&state, 2 * cells + 2, &field), &field))]),
    })
}
