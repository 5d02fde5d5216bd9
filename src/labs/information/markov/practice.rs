//! Problems on Markov sources.

use algorithms::information::Distribution;
use kit::exercise::{
    Convention, Draw, Exercise, GIVEN, Generator, Keyed, Part, Parts, Problem, Question, joined, require,
    those,
};
use kit::key::Key;
use kit::language::{Message, list};
use kit::lesson::View;
use kit::prose::Prose;
use kit::{Params, label, message};

use super::by_hand;
use super::input::{self, Given, Input};
use super::report::{self, Report};
use super::scene::{Progress, Stage, sums};
use crate::common::drawn::{self, partition};
use crate::common::practice::{HOW_AMOUNT, HOW_AMOUNTS, HOW_FRACTIONS, UNIT_CONVENTION, request};
use crate::common::writing::{numbered, short};

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions,
    parts: &[Parts {
        stem: GIVEN,
        questions: &[
            "distribution",
            "stationary",
            "state_entropies",
            "entropy_rate",
            "adjoint_entropy",
            "block_entropies",
        ],
    }],
    conventions: &["unit", "from", "ends"],
    values_to_try: |_, _| None,
    generator: Generator {
        kinds: 4,
        conventions: &[UNIT_CONVENTION, Convention::named("from").labelled(label!("sheet-from"))],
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
    those([
        (true, Question::new("entropy_rate", label!("stat-rate"), label!("ask-rate"), HOW_AMOUNT)),
        (
            true,
            Question::new(
                "stationary",
                label!("question-stationary"),
                label!("ask-stationary"),
                HOW_FRACTIONS,
            ),
        ),
        (
            true,
            Question::new("state_entropies", label!("question-states"), label!("ask-states"), HOW_AMOUNTS),
        ),
        (
            true,
            Question::new("adjoint_entropy", label!("question-adjoint"), label!("ask-adjoint"), HOW_AMOUNT),
        ),
        (
            true,
            Question::new("block_entropies", label!("question-blocks"), label!("ask-blocks"), HOW_AMOUNTS),
        ),
        (
            !params.typed("time").trim().is_empty(),
            Question::new(
                "distribution",
                label!("question-distribution"),
                label!("ask-distribution"),
                HOW_FRACTIONS,
            ),
        ),
    ])
}

pub fn key(&Problem { input, report, ask }: &Problem<Input, Report>) -> Keyed {
    let (pen, working) = (input.pen, &report.working);
    let (settled, entropies) = (working.stationary(), working.entropies.as_ref());
    let (key, rule) = match ask {
        "distribution" => {
            return Ok(working
                .distribution
                .as_ref()
                .map(|after| pen.exact_list(&input.states, after).rule(label!("rule-distribution"))));
        }
        "state_entropies" => {
            (Some(pen.keys(&input.states, working.state_entropies.iter().copied())), label!("rule-states"))
        }
        "stationary" => {
            (settled.map(|settled| pen.exact_list(&input.states, settled)), label!("rule-stationary"))
        }
        "adjoint_entropy" => (settled.map(|settled| pen.key(settled.entropy())), label!("rule-adjoint")),
        "block_entropies" => (
            entropies.map(|entropies| pen.keys(&numbered('G', 3), entropies.per_symbol())),
            label!("rule-blocks"),
        ),
        _ => (entropies.and_then(|entropies| entropies.rate).map(|rate| pen.key(rate)), label!("rule-rate")),
    };
    const PHRASES: &[&str] = &[
        "not unique",
        "no unique one",
        "several",
        "many",
        "infinitely many",
        "undefined",
        "not defined",
        "no closed form",
    ];
    Ok(Some(match key {
        Some(key) => key.or_none(false).none_as(PHRASES).rule(rule),
        None => {
            let key = Key::new("", Vec::new(), String::new(), |typed| Ok::<_, Message>(vec![typed.into()]));
            key.or_none(true).none_as(PHRASES).rule(if settled.is_none() {
                label!("rule-several")
            } else {
                label!("rule-hidden")
            })
        }
    }))
}

fn statement(&Problem { input, ask, .. }: &Problem<Input, Report>) -> Prose {
    let names = list::brief(input.states.iter().map(|name| short(name)));
    let given = match &input.given {
        Given::Matrix(typed) => {
            message!("given-matrix", names, matrix = typed.quoted(), lines = typed.lines.name())
        }
        Given::Text { are_ends_joined, quoted, .. } => {
            message!("given-text", text = quoted.text(), are_ends_joined, names)
        }
    };
    let emits = input.symbols.as_ref().map(|_| message!("given-emits", emits = input.quoted_emits.line()));
    let start = input.start.as_ref().zip(input.time).filter(|_| [GIVEN, "distribution"].contains(&ask)).map(
        |(start, time)| {
            let shares = joined(
                (0..start.len().min(40)).map(|state| input.pen.probability(&start.probability(state))),
                ", ",
            );
            message!("given-start", shares, time)
        },
    );
    let task = request(questions(&Params::from([("time", "1")])), ask);
    let unit = (!["stationary", "distribution"].contains(&ask)).then(|| input.pen.unit_rule());
    let sentences = [Some(given), emits, start, Some(task), unit];
    list::sentences(sentences.into_iter().flatten()).prose()
}

fn hints(&Problem { input, report, ask }: &Problem<Input, Report>, _last: usize) -> std::ops::Range<usize> {
    let progress = Progress::new(input, report, &View(&Params::default()));
    let [settled, rate] = [Stage::Stationary, Stage::Rate].map(|stage| progress.step_of(stage).unwrap_or(0));
    match ask {
        "entropy_rate" => settled..rate,
        "adjoint_entropy" => settled..settled + 1,
        "block_entropies" => settled..rate + 1,
        "state_entropies" => settled + 1..rate - 1,
        _ => 0..0,
    }
}

fn working(&Problem { input, report, ask }: &Problem<Input, Report>) -> Vec<Part> {
    let states = (0..input.states.len()).map(Stage::State);
    let stages: Vec<Stage> = match ask {
        "distribution" => vec![Stage::After],
        "stationary" | "adjoint_entropy" => vec![Stage::Stationary],
        "state_entropies" => states.collect(),
        _ => [Stage::Stationary]
            .into_iter()
            .chain(states)
            .chain([Stage::Rate])
            .chain((ask == "block_entropies").then_some(Stage::Blocks))
            .collect(),
    };
    let adjoint =
        sums::lines(input, report, Stage::Blocks).into_iter().take(usize::from(ask == "adjoint_entropy"));
    stages
        .into_iter()
        .flat_map(|stage| sums::lines(input, report, stage))
        .chain(adjoint)
        .map(Part::Reason)
        .collect()
}

fn draw(draw: &mut Draw) -> Option<Params> {
    let (count, total, least) = draw.graded([(2, 10, 1), (3, 4, 0), (3, 10, 0)]);
    let rows: Vec<Vec<usize>> = (0..count).map(|_| partition(draw, total, count, least)).collect();
    let problem = draw.problem(&[("matrix", &drawn::matrix(draw, "from", &rows, total))]);
    let input = input::read(&problem).ok()?;
    let working = report::run(&input).ok()?.working;
    let (settled, entropies) = working.stationary().zip(working.entropies.as_ref())?;
    // The answer is neither a guess nor a long division, and the source has a memory.
    require(
        settled.support().count() == count
            && *settled != Distribution::uniform(count)
            && working.classes[0].0.period == 1,
    )?;
    require(
        settled.probabilities().iter().all(|share| share.denom().bits() <= 6)
            && entropies.blocks[0] - entropies.rate? > 0.02,
    )?;
    Some(match draw.kind {
        0 => problem,
        1 => problem.with("ask", "stationary"),
        2 => {
            let start = input.states[draw.below(count)].as_str();
            problem
                .with("start", start)
                .with("time", draw.graded(["2", "3", "3"]))
                .with("ask", "distribution")
        }
        _ => problem.with("ask", "block_entropies"),
    })
}
