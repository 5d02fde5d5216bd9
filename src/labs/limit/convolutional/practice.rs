//! The lab as an exercise.

use std::ops::Range;

use algorithms::correct::Pattern;
use algorithms::correct::convolutional::Convolutional;
use kit::exercise::{
    Convention, Draw, Exercise, GIVEN, Generator, Keyed, Part, Parts, Question, Quotation, require, those,
};
use kit::key::{Finding, Key};
use kit::language::{Message, list};
use kit::prose::Prose;
use kit::timeline::leading_to;
use kit::words::joined;
use kit::{Params, label, message, text};

use super::input::{self, Heard, SOFT};
use super::report::{self, Decoding};
use super::scene::{self, Stage, distance, register, tables};
use super::{Input, Report, by_hand};
use crate::common::questions::{A_NUMBER, BITS};
use crate::common::word::{FLIP, MESSAGE, RECEIVED};

pub type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions,
    parts: &[
        Parts { stem: "decoded", questions: &["decoded", "metric"] },
        Parts { stem: "codeword", questions: &["codeword", "states", "free_distance"] },
        Parts { stem: GIVEN, questions: &["states", "catastrophic", "free_distance"] },
    ],
    conventions: &["tail", "notation", "levels"],
    values_to_try: |_, _| None,
    generator: Generator {
        kinds: 4,
        conventions: &[
            Convention::named("tail").labelled(label!("sheet-tail")),
            Convention::named("levels").labelled(label!("sheet-levels")),
        ],
        draw,
    },
    key,
    statement,
    hints,
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

fn questions(params: &Params) -> Vec<Question> {
    let has = |name| params.size(name) > 0;
    let is_damaged = has(FLIP) || has(RECEIVED) || has(SOFT);
    those([
        (is_damaged, Question::new("decoded", label!("question-decoded"), label!("ask-decoded"), BITS)),
        (is_damaged, Question::new("metric", label!("question-metric"), label!("ask-metric"), A_NUMBER)),
        (has(MESSAGE), Question::new("codeword", label!("question-codeword"), label!("ask-codeword"), BITS)),
        (true, Question::new("free_distance", label!("distance"), label!("ask-distance"), A_NUMBER)),
        (
            true,
            Question::new("spectrum", label!("spectrum"), label!("ask-spectrum"), label!("how-five-counts")),
        ),
        (true, Question::new("states", label!("question-states"), label!("ask-states"), A_NUMBER)),
        (
            true,
            Question::new(
                "catastrophic",
                label!("question-catastrophic"),
                label!("ask-catastrophic"),
                label!("how-yes-or-no"),
            ),
        ),
    ])
}

fn key(&Problem { input, report, ask }: &Problem) -> Keyed {
    let decoding = report.working.decoding.as_ref();
    Ok(match ask {
        "decoded" => decoding.map(|decoding| decoded(input, decoding)),
        "metric" => decoding.map(|decoding| match decoding.hard {
            Some(_) => Key::decimal(decoding.metric()).rule(label!("rule-soft-metric")),
            None => Key::whole(decoding.metric()).rule(label!("rule-metric")),
        }),
        "codeword" => {
            report.codeword.as_ref().map(|codeword| Key::digits(codeword, 2).rule(label!("rule-codeword")))
        }
        "free_distance" => {
            let key = Key::whole(report.free_distance.unwrap_or_default()).rule(label!("rule-distance"));
            Some(key.or_none(report.catastrophic).none_as(&["catastrophic"]))
        }
        "spectrum" => {
            let key = Key::numbers("", &[report.spectrum.clone().unwrap_or_default()])
                .rule(label!("rule-spectrum"));
            Some(key.or_none(report.catastrophic).none_as(&["catastrophic"]))
        }
        "states" => Some(
            Key::whole(report.states)
                .or_written(|typed| {
                    Some(1u64.checked_shl(typed.trim().strip_prefix("2^")?.parse().ok()?)?.to_string())
                })
                .rule(label!("rule-states")),
        ),
        _ => Some(
            Key::yes_or_no(report.catastrophic, &["catastrophic"])
                .or_written(|typed| {
                    Some(typed.to_lowercase().replace("non-", "not ").replace("nonc", "not c"))
                })
                .rule(label!("rule-catastrophic")),
        ),
    })
}

/// The message of any best path is as good, and so is one with its tail.
pub fn decoded(input: &Input, decoding: &Decoding) -> Key {
    let (code, has_tail, tail, trellis) =
        (input.code.clone(), input.has_tail, input.tail(), &decoding.trellis);
    let (length, least, is_soft) =
        (trellis.message_length, trellis.metric_of(&decoding.chosen), decoding.hard.is_some());
    let (own, costs) = (decoding.message(), trellis.costs().to_vec());
    Key::digits(&own, 2).rule(label!("rule-decoded")).judged_by(move |given| {
        let bits: Vec<bool> = given.iter().map(|bit| bit == "1").collect();
        let (message, rest) = bits
            .split_at_checked(length)
            .filter(|(_, rest)| rest.is_empty() || *rest == vec![false; tail])?;
        let sent = code.encode(&message.into(), has_tail);
        let metric: i128 = sent.iter().zip(&costs).map(|(bit, cost)| cost[usize::from(bit)]).sum();
        match metric == least {
            true if Pattern::from(message) == own && !rest.is_empty() => {
                Some(Finding::Valid(text!("with-its-tail")))
            }
            true => Some(Finding::Valid(text!("another-best-path"))),
            false if is_soft => None,
            false => Some(Finding::Wrong(
                message.iter().zip(own.iter()).position(|(&one, other)| one != other),
                text!("worse-path", metric = metric as u64),
            )),
        }
    })
}

/// Step by step, with spaces between.
fn in_steps(input: &Input, word: &str) -> String {
    let ends = (0..=input.puncture.steps_within(word.len()))
        .map(|steps| input.puncture.sent_in(steps))
        .collect::<Vec<_>>();
    joined(ends.windows(2).map(|ends| &word[ends[0]..ends[1]]), " ")
}

fn statement(&Problem { input, ask, .. }: &Problem) -> Prose {
    let (code, line) = (&input.code, |text: &str| Quotation::from(text).line());
    let generators = (0..code.n()).map(|generator| {
        message!(
            "state-generator",
            polynomial = register::polynomial(code, generator),
            taps = Prose::code(register::taps(code, generator))
        )
    });
    let mut sentences = vec![message!("state-code", n = code.n(), generators = list::and(generators))];
    if matches!(ask, "codeword" | "decoded" | "metric") {
        sentences.push(message!("state-tail", has_tail = input.has_tail, tail = input.tail()));
        let rows = input.puncture.0.iter().map(|row| Prose::code(Pattern::from(&row[..])));
        sentences
            .extend((!input.puncture.is_none()).then(|| message!("state-puncture", rows = list::and(rows))));
    }
    sentences.push(match (ask, &input.heard) {
        ("codeword", _) => message!(
            "state-message",
            message = line(&input.message.as_ref().map(Pattern::to_string).unwrap_or_default())
        ),
        ("decoded" | "metric", Some(Heard::Bits(word))) => message!(
            "state-received",
            word = line(&in_steps(input, &word.written())),
            has_erasures = word.has_erasures()
        ),
        ("decoded" | "metric", Some(Heard::Values { values, is_bpsk })) => message!(
            "state-soft",
            values = line(&values.written().join(" ").replace('-', "−")),
            is_bpsk = *is_bpsk
        ),
        _ => Message::default(),
    });
    sentences.push(match ask {
        "codeword" => message!("find-codeword"),
        "decoded" => message!("find-decoded"),
        "metric" => message!("find-metric"),
        "free_distance" => message!("find-distance"),
        "spectrum" => message!("find-spectrum"),
        "states" => message!("find-states"),
        "catastrophic" => message!("find-catastrophic"),
        _ => Message::default(),
    });
    list::sentences(sentences).prose()
}

fn hints(&Problem { input, report, ask }: &Problem, _last: usize) -> Range<usize> {
    let stages = scene::stages(input, &report.working);
    match ask {
        "codeword" if input.is_flipped() => leading_to(&stages, Stage::Given..Stage::Decode(0)),
        "decoded" | "metric" => leading_to(&stages, Stage::Decode(0)..Stage::Back(1)),
        "free_distance" if input.heard.is_none() && !report.catastrophic => {
            leading_to(&stages, Stage::Given..Stage::End)
        }
        _ => 0..0,
    }
}

fn working(&Problem { input, report, ask }: &Problem) -> Vec<Part> {
    match ask {
        "codeword" => vec![Part::Tables(tables::ENCODING)],
        "decoded" | "metric" if input.code.states() > scene::lattice::MOST_NUMBERED => vec![Part::LastStep],
        "decoded" | "metric" => {
            vec![Part::Legend(kit::prose!("metrics-legend")), Part::Tables(tables::METRICS), Part::LastStep]
        }
        "states" => vec![Part::Reason(kit::prose!(
            "states-reason",
            memory = input.code.memory(),
            states = report.states
        ))],
        "catastrophic" if !report.catastrophic => vec![Part::Reason(kit::prose!("no-common-factor"))],
        _ => vec![Part::Card(distance::CARD)],
    }
}

/// A message to encode, a word or some values to decode, or a free distance.
fn draw(draw: &mut Draw) -> Option<Params> {
    let (length, count) = if draw.kind == 2 {
        draw.graded([(3, 2), (4, 2), (4, 3)])
    } else {
        draw.graded([(3, 2), (3, 2), (4, 2)])
    };
    let generators: Vec<usize> =
        (0..count).map(|_| (1 << (length - 1)) + draw.below(1 << (length - 1))).collect();
    let code = Convolutional::new(generators.clone(), length).ok()?;
    let distance = code.spectrum()?.free_distance;
    require(
        kit::exercise::distinct(&generators) == count
            && generators.iter().any(|taps| taps % 2 == 1)
            && distance > length,
    )?;
    let generators = joined((0..count).map(|generator| register::taps(&code, generator)), ",");
    let bits = draw.graded([4, 6, 6]) - usize::from(draw.kind == 3);
    let message = draw.digits(bits, 2);
    require(message.contains("10") && message.contains("01"))?;
    let problem =
        |draw: &Draw, more: &[(&str, &str)]| draw.problem(&[&[("generators", &*generators)], more].concat());
    let sent = input::read(&problem(draw, &[(MESSAGE, &message)])).ok()?;
    let codeword = sent.encode(sent.message.as_ref()?);
    let flips = draw.shuffled((0..codeword.length()).collect())[..draw.graded([1, 2, 2])].to_vec();
    let received = Pattern::with_ones(codeword.length(), flips.iter().copied()).plus(&codeword);
    let params = match draw.kind {
        0 => return Some(problem(draw, &[(MESSAGE, &message)])),
        1 => problem(draw, &[(RECEIVED, &in_steps(&sent, &received.to_string()))]),
        2 => return Some(problem(draw, &[])),
        _ => {
            // In tenths from the level of 0 towards that of 1. A flipped value is only just on the wrong side.
            let is_bpsk = draw.conventions.has("levels");
            let value = |(at, bit): (usize, bool)| {
                let away = if flips.contains(&at) { 4 } else { draw.below(4) as i32 };
                let tenths = if bit { 10 - away } else { away };
                let tenths = if is_bpsk { 10 - 2 * tenths } else { tenths };
                kit::input::number::write(&num_rational::BigRational::new(tenths.into(), 10.into()), true)
            };
            let values = joined(received.iter().enumerate().map(value).collect::<Vec<_>>(), " ");
            problem(draw, &[(SOFT, &values)])
        }
    };
    let found = report::run(&input::read(&params).ok()?);
    require(found.unique == Some(true) && found.decoded == Some(message))?;
    Some(params)
}
