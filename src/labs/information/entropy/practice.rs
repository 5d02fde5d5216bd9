//! Problems on a source's entropy.

use algorithms::source::letter_name;
use kit::exercise::{
    Draw, Exercise, GIVEN, Generator, Keyed, Part, Parts, Problem, Question, distinct, joined, require, those,
};
use kit::key::Key;
use kit::language::{Label, list};
use kit::lesson::View;
use kit::prose::Prose;
use kit::{Params, label, message};

use super::by_hand;
use super::input::Input;
use super::report::Report;
use super::scene::{Progress, Stage, sums};
use crate::common::drawn::{self, partition};
use crate::common::practice::{HOW_AMOUNT, HOW_AMOUNTS, UNIT_CONVENTION, request};
use crate::common::writing::{in_a_formula, rounded, short};

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions,
    parts: &[Parts {
        stem: GIVEN,
        questions: &[
            "information",
            "event_information",
            "entropy",
            "efficiency",
            "information_rate",
            "cross_entropy",
            "divergence",
        ],
    }],
    conventions: &["unit"],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 5, conventions: &[UNIT_CONVENTION], draw },
    key,
    statement,
    hints,
    finds_an_item_a_step: |problem| {
        problem.ask == "information" && problem.report.working.runs.len() == problem.report.symbols.len()
    },
    working,
    by_hand: by_hand::start,
};

fn questions(params: &Params) -> Vec<Question> {
    let has = |name| !params.typed(name).trim().is_empty();
    let amount = |name, heading: Label, wanted: Label| Question::new(name, heading, wanted, HOW_AMOUNT);
    let share =
        |name, heading: Label, wanted: Label| Question::new(name, heading, wanted, label!("how-share"));
    those([
        (true, amount("entropy", label!("stat-entropy"), label!("ask-entropy"))),
        (
            true,
            Question::new(
                "information",
                label!("question-information"),
                label!("ask-information"),
                HOW_AMOUNTS,
            ),
        ),
        (true, amount("max_entropy", label!("stat-most"), label!("ask-most"))),
        (true, share("efficiency", label!("stat-efficiency"), label!("ask-efficiency"))),
        (true, share("redundancy", label!("stat-redundancy"), label!("ask-redundancy"))),
        (has("event"), amount("event_information", label!("stat-event"), label!("ask-event"))),
        (
            has("symbol_rate"),
            Question::new("information_rate", label!("stat-rate"), label!("ask-rate"), label!("how-rate")),
        ),
        (has("against"), amount("cross_entropy", label!("stat-cross"), label!("ask-cross"))),
        (has("against"), amount("divergence", label!("stat-divergence"), label!("ask-divergence"))),
    ])
}

pub fn key(&Problem { input, report, ask }: &Problem<Input, Report>) -> Keyed {
    let (pen, own, working) = (input.pen, &input.distribution, &report.working);
    Ok(match ask {
        "information" => {
            let amounts = (0..own.len()).map(|symbol| own.term(symbol).logarithm());
            Some(pen.keys(&report.symbols, amounts).rule(label!("rule-information")))
        }
        "max_entropy" => Some(pen.key(working.most).rule(label!("rule-most"))),
        "efficiency" | "redundancy" => Some(share(report, ask == "efficiency")),
        "event_information" => {
            working.event.as_ref().map(|(_, bits)| pen.key(*bits).rule(label!("rule-event")))
        }
        "information_rate" => {
            input.symbol_rate.map(|rate| pen.rate_key(rate, working.entropy).rule(label!("rule-rate")))
        }
        "cross_entropy" => working.against.map(|(cross, _)| pen.key(cross).rule(label!("rule-cross"))),
        "divergence" => {
            working.against.map(|(_, divergence)| pen.key(divergence).rule(label!("rule-divergence")))
        }
        _ => Some(pen.key(working.entropy).rule(label!("rule-entropy"))),
    })
}

/// The efficiency, or else the redundancy.
fn share(report: &Report, is_efficiency: bool) -> Key {
    let asked = |efficiency: f64| Key::share(if is_efficiency { efficiency } else { 1.0 - efficiency });
    let places = (2..=4).filter(|_| report.max_entropy > 0.0);
    let key = places.fold(asked(report.efficiency), |key, places| {
        let cut = |amount: f64| (amount * 10f64.powi(places)).round();
        key.or_valid(asked(cut(report.entropy) / cut(report.max_entropy)), message!("valid-rounded", places))
    });
    match is_efficiency {
        true => key.rule(label!("rule-efficiency")),
        false => key
            .or_valid(Key::real(report.max_entropy - report.entropy), label!("valid-shortfall"))
            .rule(label!("rule-redundancy")),
    }
}

fn statement(&Problem { input, ask, .. }: &Problem<Input, Report>) -> Prose {
    let source = match input.is_text {
        true => message!("given-text", text = input.quoted.text()),
        false => message!("given-source", source = input.quoted.line()),
    };
    let needs = |names: &[&str]| ask == GIVEN || names.contains(&ask);
    let event = input.event.as_ref().filter(|_| needs(&["event_information"])).map(|symbols| {
        message!(
            "given-event",
            names = list::or(symbols.iter().take(40).map(|&symbol| short(&input.source.symbols()[symbol])))
        )
    });
    let rate = input
        .symbol_rate
        .filter(|_| needs(&["information_rate"]))
        .map(|rate| message!("given-rate", rate = rounded(rate)));
    let against = (input.against.is_some() && needs(&["cross_entropy", "divergence"]))
        .then(|| message!("given-against", against = input.quoted_against.line()));
    let all = Params::from([("event", "1"), ("symbol_rate", "1"), ("against", "1")]);
    let task = Some(request(questions(&all), ask));
    let sentences = [Some(source), event, rate, against, task, Some(input.pen.unit_rule())];
    list::sentences(sentences.into_iter().flatten()).prose()
}

fn hints(&Problem { input, report, ask }: &Problem<Input, Report>, _last: usize) -> std::ops::Range<usize> {
    let sum = Progress::new(input, report, &View(&Params::default())).step_of(Stage::Sum).unwrap_or(0);
    match ask {
        "information" => 0..sum - 1,
        "entropy" => 0..sum,
        "efficiency" | "redundancy" | "information_rate" => 0..sum + 1,
        _ => 0..0,
    }
}

fn working(&Problem { input, report, ask }: &Problem<Input, Report>) -> Vec<Part> {
    let stages: &[Stage] = match ask {
        "information" => {
            let line = |symbol: usize| {
                let (term, name) = (input.distribution.term(symbol), short(&report.symbols[symbol]));
                input.pen.worked(
                    &format!("I({})", in_a_formula(&name)),
                    [input.pen.log_of(term.ratio.as_ref())],
                    term.logarithm(),
                )
            };
            return report.working.runs.iter().map(|run| Part::Reason(line(run.start))).collect();
        }
        "max_entropy" | "efficiency" | "redundancy" => &[Stage::Sum, Stage::Most],
        "event_information" => &[Stage::Event],
        "information_rate" => &[Stage::Sum, Stage::Rate],
        "cross_entropy" | "divergence" => &[Stage::Against],
        _ => &[Stage::Sum],
    };
    stages.iter().flat_map(|&stage| sums::lines(input, report, stage)).map(Part::Reason).collect()
}

fn draw(draw: &mut Draw) -> Option<Params> {
    let (count, total) = (draw.graded([4, 5, 6]), draw.graded([16, 20, 100]));
    let distribution = |draw: &mut Draw| {
        let parts = partition(draw, total, count, 1);
        // An easy source needs no calculator.
        let is_easy = |part: &usize| total != 16 || part.is_power_of_two();
        (distinct(&parts) > 1 && parts.iter().all(is_easy)).then_some(parts)
    };
    let named = |parts: &[usize]| {
        joined(
            parts
                .iter()
                .enumerate()
                .map(|(symbol, &part)| format!("{}={}", letter_name(symbol), drawn::share(part, total))),
            ", ",
        )
    };
    let own = distribution(draw)?;
    let problem = draw.problem(&[("source", &named(&own))]);
    Some(match draw.kind {
        0 => problem,
        1 => problem.with("ask", "efficiency"),
        2 => {
            let first = draw.below(count - 1);
            let event = [first, draw.within(first + 1..=count - 1)];
            problem.with("event", joined(event.map(letter_name), ", ")).with("ask", "event_information")
        }
        3 => problem
            .with("symbol_rate", draw.pick(&["200", "500", "1200", "2400", "4000", "8000"]))
            .with("ask", "information_rate"),
        _ => {
            let other = distribution(draw)?;
            require(other != own)?;
            problem.with("against", named(&other)).with("ask", "divergence")
        }
    })
}
