//! The lab as an exercise.

use algorithms::correct::linear::bounds::Bounds;
use kit::exercise::{Draw, Exercise, GIVEN, Generator, Keyed, Part, Parts, Question, require, those};
use kit::key::Key;
use kit::language::{Message, list};
use kit::prose::Prose;
use kit::{Params, label, message};

use super::scene::working::{formula, sentence};
use super::scene::{Stage, stages};
use super::{Input, Report, by_hand, input, report};
use crate::common::practice::{A_NUMBER, YES_OR_NO, count};

pub type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions,
    parts: &[Parts { stem: GIVEN, questions: &["hamming", "singleton", "gilbert", "griesmer"] }],
    conventions: &[],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 3, conventions: &[], draw },
    key,
    statement,
    hints: |problem, last| if problem.ask == "exists" { 0..last - 1 } else { 0..0 },
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

fn questions(params: &Params) -> Vec<Question> {
    let is_open = || {
        input::read(params)
            .is_ok_and(|input| !input::is_costly(params) && report::run(&input).exists.is_none())
    };
    let bound = |name, heading, wanted| Question::new(name, heading, wanted, label!("how-a-count"));
    those([
        (true, bound("hamming", label!("hamming"), label!("ask-hamming"))),
        (true, bound("singleton", label!("singleton"), label!("ask-singleton"))),
        (true, bound("plotkin", label!("plotkin"), label!("ask-plotkin"))),
        (true, bound("gilbert", label!("gilbert"), label!("ask-gilbert"))),
        (true, bound("varshamov", label!("varshamov"), label!("ask-varshamov"))),
        (
            params.size("k") > 0,
            Question::new("griesmer", label!("griesmer"), label!("ask-griesmer"), A_NUMBER),
        ),
        (
            params.size("k") > 0 && !is_open(),
            Question::new("exists", label!("question-exists"), label!("ask-exists"), YES_OR_NO),
        ),
    ])
}

fn key(&Problem { input, report, ask }: &Problem) -> Keyed {
    let bounds = input.bounds;
    Ok(match ask {
        "hamming" => Some(count(&report.hamming).rule(label!("rule-hamming"))),
        "singleton" => Some(count(&report.singleton).rule(label!("rule-singleton"))),
        "plotkin" => Some(plotkin(bounds).rule(label!("rule-plotkin"))),
        "gilbert" => {
            let rounded_down = vec![(bounds.gilbert() - 1u8).to_string()];
            Some(
                count(&report.gilbert)
                    .rule(label!("rule-gilbert"))
                    .mistaken_as(rounded_down, label!("round-up")),
            )
        }
        "varshamov" => Some(count(&report.varshamov).rule(label!("rule-varshamov"))),
        "griesmer" => report.griesmer.as_ref().map(|length| count(length).rule(label!("rule-griesmer"))),
        _ => report
            .exists
            .map(|exists| Key::yes_or_no(exists, &["exists", "possible"]).rule(label!("rule-exists"))),
    })
}

/// Many books give only the form that holds over any field, which for bits is weaker.
fn plotkin(bounds @ Bounds { q, n, d }: Bounds) -> Key {
    let key = count(bounds.plotkin());
    match (q * d).checked_sub((q - 1) * n).filter(|&gap| gap > 0) {
        Some(gap) => key.or_valid(count(q * d / gap), label!("weaker-plotkin")),
        None => key,
    }
}

fn statement(&Problem { input, ask, .. }: &Problem) -> Prose {
    let Bounds { q, n, d } = input.bounds;
    let dimension = input.k.filter(|_| [GIVEN, "griesmer", "exists"].contains(&ask));
    let task = match ask {
        "hamming" => message!("find-hamming"),
        "singleton" => message!("find-singleton"),
        "plotkin" => message!("find-plotkin"),
        "gilbert" => message!("find-gilbert"),
        "varshamov" => message!("find-varshamov"),
        "griesmer" => message!("find-griesmer"),
        "exists" => message!("find-exists"),
        _ => Message::default(),
    };
    list::sentences([
        message!("state-code", q, n, d),
        dimension.map(|k| message!("state-dimension", k)).unwrap_or_default(),
        task,
    ])
    .prose()
}

fn working(&Problem { input, ask, .. }: &Problem) -> Vec<Part> {
    let names = ["", "hamming", "singleton", "plotkin", "gilbert", "varshamov", "griesmer"];
    match stages(input).into_iter().zip(names).find(|(_, name)| *name == ask) {
        Some((stage, _)) if stage != Stage::End => {
            vec![Part::Reason(formula(input, stage)), Part::Reason(sentence(input, stage).prose())]
        }
        _ => vec![Part::Steps],
    }
}

/// Hamming's bound, Gilbert's or Griesmer's.
fn draw(draw: &mut Draw) -> Option<Params> {
    let (lengths, distances) = draw.graded([((5, 14), (3, 4)), ((9, 18), (4, 6)), ((7, 13), (5, 7))]);
    let (n, d, q) =
        (draw.within(lengths.0..=lengths.1), draw.within(distances.0..=distances.1), draw.graded([2, 2, 3]));
    let k = draw.within(3..=6);
    require(d + 2 <= n && k < n)?;
    let [n, d, k, q] = [n, d, k, q].map(|number| number.to_string());
    let given =
        [("n", &*n), ("d", &d), ("q", &q), ("ask", ["hamming", "gilbert", "griesmer"][draw.kind]), ("k", &k)];
    Some(draw.problem(&given[..if draw.kind == 2 { 5 } else { 4 }]))
}
