//! The lab as an exercise.

use std::ops::Range;

use algorithms::correct::Pattern;
use algorithms::correct::ldpc::belief::Rule;
use algorithms::correct::ldpc::{Encoder, Graph};
use kit::exercise::{
    Draw, Exercise, GIVEN, Generator, Keyed, Part, Parts, Question, Quotation, require, those,
};
use kit::input::alist::LONGEST;
use kit::input::bits;
use kit::key::{Key, NONE, TOO_MANY};
use kit::language::number::Number;
use kit::language::{Message, list};
use kit::prose::Prose;
use kit::words::joined;
use kit::{Params, label, message};
use num_rational::BigRational;

use super::input::{self, CHECKS, LLR};
use super::report::{self, Method, is_drawn};
use super::scene::{facts, progress, table};
use super::{Input, Report, by_hand};
use crate::common::questions::{A_NUMBER, BITS};
use crate::common::word::RECEIVED;

pub type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions,
    parts: &[
        Parts { stem: GIVEN, questions: &["k", "syndrome", "corrected"] },
        Parts { stem: GIVEN, questions: &["llr", "corrected"] },
    ],
    conventions: &["algorithm"],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 3, conventions: &[], draw },
    key,
    statement,
    hints,
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

fn questions(params: &Params) -> Vec<Question> {
    let has_erasures =
        bits::read_erased(params.typed(RECEIVED), LONGEST).is_ok_and(|word| word.contains(&None));
    let is_passed = !has_erasures && !params.typed("algorithm").eq_ignore_ascii_case("flip");
    those([
        (
            true,
            Question::new(
                "corrected",
                label!("question-corrected"),
                label!("ask-corrected"),
                label!("how-bits-or-none"),
            ),
        ),
        (is_passed, Question::new("llr", label!("question-llr"), label!("ask-llr"), label!("how-ratios"))),
        (!has_erasures, Question::new("syndrome", label!("column-syndrome"), label!("ask-syndrome"), BITS)),
        (true, Question::new("k", label!("question-k"), label!("ask-k"), A_NUMBER)),
    ])
}

fn key(&Problem { report, ask, .. }: &Problem) -> Keyed {
    Ok(match ask {
        "corrected" => {
            let last = report.working.last().word.clone();
            let rule = match report.working.method {
                Method::Passing(_) => label!("rule-passing"),
                Method::Flipping => label!("rule-flipping"),
                Method::Peeling => label!("rule-peeling"),
            };
            Some(
                Key::digits(report.corrected.as_deref().unwrap_or_default(), 2)
                    .rule(rule)
                    .or_none(report.corrected.is_none())
                    .none_as(TOO_MANY)
                    .none_as(&["stuck", "fails", "gives up"])
                    // As far as peeling gets.
                    .or_written(move |typed| {
                        bits::read_erased(typed, LONGEST)
                            .is_ok_and(|word| word.contains(&None) && word == last)
                            .then(|| NONE.into())
                    }),
            )
        }
        "llr" => report.llr.as_ref().map(|ratios| {
            let names: Vec<String> = (1..=ratios.len()).map(|position| format!("L{position}")).collect();
            let key = |factor: f64| {
                Key::amounts(&names, ratios.iter().map(|&ratio| ratio_key(factor * ratio)).collect())
            };
            key(1.0)
                .rule(label!("rule-llr"))
                .or_valid(key(-1.0), label!("ratios-turned"))
                .or_valid(key(std::f64::consts::LOG2_E), label!("ratios-in-bits"))
        }),
        "syndrome" => {
            report.syndrome.as_ref().map(|syndrome| Key::digits(syndrome, 2).rule(label!("rule-syndrome")))
        }
        _ => Some(Key::whole(report.k).rule(label!("rule-k"))),
    })
}

/// Min-sum makes short decimals of short decimals, and those are written as they are.
pub fn ratio_key(ratio: f64) -> Key {
    let hundredths = (100.0 * ratio).round();
    match (100.0 * ratio - hundredths).abs() < 1e-7 && hundredths.abs() < 1e9 {
        true => Key::decimal(BigRational::new((hundredths as i64).into(), 100.into())),
        false => Key::sum(ratio),
    }
}

fn statement(&Problem { input, report, ask }: &Problem) -> Prose {
    let (graph, line) = (&*input.graph, |text: &str| Quotation::from(text).line());
    let rows = (0..graph.checks()).take(Quotation::LONGEST / graph.n() + 1).map(|check| graph.row(check));
    let mut sentences = vec![message!("state-checks", rows = line(&joined(rows, ", ")))];
    sentences.extend((ask != "k").then(|| match &input.ratios {
        Some(ratios) => {
            message!("state-ratios", values = line(&ratios.written().join(" ").replace('-', "−")))
        }
        None => message!(
            "state-received",
            word = line(&input.word.written()),
            has_erasures = input.word.has_erasures()
        ),
    }));
    if matches!(ask, "corrected" | "llr" | GIVEN) {
        sentences.push(match report.working.method {
            Method::Peeling => message!("state-peeling"),
            Method::Flipping => message!("state-flipping"),
            Method::Passing(rule) => {
                let chance = input
                    .ratios
                    .is_none()
                    .then(|| message!("state-chance", p = Number::bare(&input.supposed())));
                list::sentences(chance.into_iter().chain([message!(
                    "state-passing",
                    is_min_sum = rule == Rule::MinSum,
                    iterations = input.iterations
                )]))
            }
        });
    }
    sentences.push(match ask {
        "corrected" => message!("find-corrected"),
        "llr" => message!("find-llr"),
        "syndrome" => message!("find-syndrome"),
        "k" => message!("find-k"),
        _ => Message::default(),
    });
    list::sentences(sentences).prose()
}

fn hints(problem: &Problem, last: usize) -> Range<usize> {
    if matches!(problem.ask, "corrected" | "llr") { 0..last.saturating_sub(2) } else { 0..0 }
}

fn working(&Problem { input, report, ask }: &Problem) -> Vec<Part> {
    /// The messages of so many iterations are printed.
    const PRINTED: usize = 3;
    match (ask, report.working.method) {
        ("k", _) => vec![Part::Card(facts::CARD)],
        ("syndrome", _) => {
            vec![Part::Reason(kit::prose!("syndrome-reason", failing = report.working.rounds[0].open))]
        }
        (_, Method::Passing(_)) if is_drawn(&input.graph) && report.iterations <= PRINTED => {
            let iteration = |number| {
                [Part::Legend(kit::prose!("iteration-legend", number)), Part::CardAt(2 * number, table::CARD)]
            };
            (1..=report.iterations).flat_map(iteration).chain([Part::LastStep]).collect()
        }
        (_, Method::Passing(_)) => vec![Part::Tables(progress::CARD), Part::LastStep],
        _ => vec![Part::Steps],
    }
}

/// Erasures to peel, bits to flip, or one iteration of min-sum.
fn draw(draw: &mut Draw) -> Option<Params> {
    let (checks, n) = if draw.kind == 2 {
        draw.graded([(3, 6), (3, 7), (4, 8)])
    } else {
        draw.graded([(4, 7), (5, 9), (6, 12)])
    };
    // Different columns, so that no two bits have the same checks.
    let weights = if draw.kind == 2 { 1..=2 + u32::from(n > 6) } else { 2..=3 };
    let mut columns = draw
        .shuffled((1..1usize << checks).filter(|column| weights.contains(&column.count_ones())).collect());
    // Most are light.
    let light = n - draw.within(1..=2);
    let heavy: Vec<usize> = columns.extract_if(.., |column| column.count_ones() == 3).collect();
    let columns = draw.shuffled(
        columns.iter().take(light).chain(&heavy).chain(columns.iter().skip(light)).copied().take(n).collect(),
    );
    let graph = Graph::new(
        n,
        (0..checks).map(|check| (0..n).filter(|&bit| columns[bit] >> check & 1 == 1).collect()),
    );
    require((0..checks).all(|check| (3..=5).contains(&graph.edges_of(check).len())))?;
    let (rows, encoder) = (joined((0..checks).map(|check| graph.row(check)), " "), Encoder::new(&graph));
    let message: Vec<bool> = encoder.data_indices().map(|_| draw.below(2) == 1).collect();
    let sent = encoder.encode(&message.as_slice().into());
    let count = [draw.graded([3, 4, 5]), draw.graded([1, 1, 2]), 1][draw.kind];
    let hit = Pattern::with_ones(n, draw.shuffled((0..n).collect()).into_iter().take(count));
    let params = match draw.kind {
        0 => {
            let word: Vec<_> = (0..n).map(|bit| (!hit.get(bit)).then(|| sent.get(bit))).collect();
            draw.problem(&[(CHECKS, &rows), (RECEIVED, &bits::write_erased(&word))])
        }
        1 => {
            draw.problem(&[(CHECKS, &rows), (RECEIVED, &hit.plus(&sent).to_string()), ("algorithm", "flip")])
        }
        _ => {
            let ratio = |bit: usize| if hit.get(bit) { -1 } else { draw.within(2..=6) as i32 } * if sent.get(bit) { -1 } else { 1 };
            let ratios = joined((0..n).map(ratio).collect::<Vec<_>>(), " ");
            draw.problem(&[
                (CHECKS, &rows),
                (LLR, &ratios),
                ("algorithm", "min-sum"),
                ("iterations", "1"),
                ("ask", "llr"),
            ])
        }
    };
    let found = report::run(&input::read(&params).ok()?);
    let is_lively = (if draw.kind == 0 { 2..=5 } else { 1..=3 }).contains(&found.iterations);
    require(is_lively && !sent.is_zero() && found.corrected == Some(sent.to_string()))?;
    Some(params)
}
