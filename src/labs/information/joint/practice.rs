//! Problems on two variables.

use kit::exercise::{Draw, Exercise, GIVEN, Generator, Keyed, Part, Parts, Problem, Question, require};
use kit::language::{Label, Message, list};
use kit::prose::Prose;
use kit::{Params, label, message};
use num_rational::BigRational;

use super::by_hand;
use super::input::{self, Input};
use super::report::{self, Measure, Report};
use super::scene::{Stage, guesses, sums};
use crate::common::drawn::{self, partition};
use crate::common::practice::{
    HOW_AMOUNT, HOW_FRACTION, HOW_FRACTIONS, INPUTS_CONVENTION, UNIT_CONVENTION, request,
};

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions,
    parts: &[
        Parts {
            stem: GIVEN,
            questions: &[
                "output",
                "entropy_x",
                "entropy_y",
                "entropy_xy",
                "entropy_x_given_y",
                "entropy_y_given_x",
                "mutual_information",
            ],
        },
        Parts { stem: GIVEN, questions: &["output", "error_probability", "likelihood_error_probability"] },
    ],
    // Not `inputs`: under it, taking X for Y would count as right.
    conventions: &["unit"],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 4, conventions: &[UNIT_CONVENTION, INPUTS_CONVENTION], draw },
    key,
    statement,
    hints: |problem, _| 0..Measure::named(problem.ask).map_or(1, |measure| Stage::Measure(measure).step()),
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

fn questions(params: &Params) -> Vec<Question> {
    let amount = |measure: Measure, heading: Label, wanted: Label| {
        Question::new(measure.name(), heading, wanted, HOW_AMOUNT)
    };
    vec![
        amount(Measure::Shared, label!("question-shared"), label!("ask-shared")),
        amount(Measure::X, label!("question-x"), label!("ask-x")),
        amount(Measure::Y, label!("question-y"), label!("ask-y")),
        amount(Measure::Both, label!("question-both"), label!("ask-both")),
        amount(Measure::XGivenY, label!("question-equivocation"), label!("ask-equivocation")),
        amount(Measure::YGivenX, label!("question-noise"), label!("ask-noise")),
        Question::new("input", label!("question-input"), label!("ask-input"), HOW_FRACTIONS)
            .in_the_form(input::is_channel(params)),
        Question::new("output", label!("question-output"), label!("ask-output"), HOW_FRACTIONS),
        Question::new("error_probability", label!("question-error"), label!("ask-error"), HOW_FRACTION),
        Question::new(
            "likelihood_error_probability",
            label!("question-blind-error"),
            label!("ask-blind-error"),
            HOW_FRACTION,
        ),
    ]
}

pub fn key(&Problem { input, report, ask }: &Problem<Input, Report>) -> Keyed {
    let (pen, working) = (input.pen, &report.working);
    let error = |value: &BigRational| input.pen.exact(value.clone());
    let swapped = |other: &str| message!("x-for-y", other, lines = input.typed.lines.name());
    let margin_x = || pen.exact_list(&input.inputs, input.joint.input());
    let margin_y = || pen.exact_list(&input.outputs, input.joint.output());
    Ok(Some(match (Measure::named(ask), ask) {
        (Some(measure), _) => {
            let (rule, mirrored) = match measure {
                Measure::X => (label!("rule-margin"), Measure::Y),
                Measure::Y => (label!("rule-margin"), Measure::X),
                Measure::Both => (label!("rule-both"), measure),
                Measure::YGivenX => (label!("rule-noise"), Measure::XGivenY),
                Measure::XGivenY => (label!("rule-equivocation"), Measure::YGivenX),
                Measure::Shared => (label!("rule-shared"), measure),
            };
            pen.key(working.bits(measure))
                .rule(rule)
                .mistaken_for(pen.key(working.bits(mirrored)), swapped(mirrored.formula()))
        }
        (_, "input") => margin_x().rule(label!("rule-input")).mistaken_for(margin_y(), swapped("P(y)")),
        (_, "output") => margin_y().rule(label!("rule-output")).mistaken_for(margin_x(), swapped("P(x)")),
        (_, "error_probability") => error(&working.best.error_probability).rule(label!("rule-error")),
        _ => error(&working.likeliest.error_probability).rule(label!("rule-blind-error")),
    }))
}

fn statement(&Problem { input, ask, .. }: &Problem<Input, Report>) -> Prose {
    let (lines, matrix) = (input.typed.lines.name(), input.typed.quoted());
    let given = match () {
        () if input.is_channel() => message!("given-channel", matrix),
        () if input.is_counted() => message!("given-counts", matrix),
        () => message!("given-table", matrix),
    };
    let source = match input.quoted_source.line() {
        _ if !input.is_channel() => Message::default(),
        source if source.is_empty() => message!("given-uniform"),
        source => message!("given-source", source),
    };
    let task = request(questions(&Params::default()), ask);
    let unit = if ask == GIVEN || Measure::named(ask).is_some() {
        input.pen.unit_rule()
    } else {
        Message::default()
    };
    list::sentences([given, message!("given-lines", lines), source, task, unit]).prose()
}

fn working(&Problem { input, report, ask }: &Problem<Input, Report>) -> Vec<Part> {
    let margins = Part::Tables(super::scene::tables::JOINT);
    let Some(measure) = Measure::named(ask) else {
        return [margins]
            .into_iter()
            .chain(ask.ends_with("probability").then_some(Part::Card(guesses::CARD)))
            .collect();
    };
    let lines = by_hand::entropies_for(measure).into_iter().map(|entropy| sums::sum(input, report, entropy));
    [margins]
        .into_iter()
        .chain(lines.chain(sums::difference(input, report, measure)).map(Part::Reason))
        .collect()
}

fn draw(draw: &mut Draw) -> Option<Params> {
    let (inputs, outputs) = draw.graded([(2, 2), (2, 3), (3, 3)]);
    let problem = if draw.kind < 2 {
        let total = draw.graded([16, 20, 32]);
        let rows: Vec<Vec<usize>> =
            partition(draw, total, inputs * outputs, 0).chunks(outputs).map(<[_]>::to_vec).collect();
        draw.problem(&[("table", &drawn::matrix(draw, "inputs", &rows, total))])
    } else {
        let rows: Vec<Vec<usize>> = (0..inputs).map(|_| partition(draw, 10, outputs, 0)).collect();
        let source = drawn::list(&partition(draw, 10, inputs, 1), 10, ", ");
        draw.problem(&[("matrix", &drawn::matrix(draw, "inputs", &rows, 10)), ("source", &source)])
    };
    let input = input::read(&problem).ok()?;
    let (joint, working) = (&input.joint, report::run(&input).working);
    require(joint.input().support().count() == inputs && joint.output().support().count() == outputs)?;
    require(
        [Measure::Shared, Measure::XGivenY, Measure::YGivenX]
            .iter()
            .all(|&measure| working.bits(measure) > 0.05),
    )?;
    Some(match draw.kind {
        0 | 2 => problem,
        1 => problem.with("ask", "entropy_x_given_y"),
        _ => {
            require(
                [&working.best, &working.likeliest]
                    .iter()
                    .all(|guesses| guesses.candidates.iter().all(|tied| tied.len() == 1)),
            )?;
            problem.with("ask", "error_probability")
        }
    })
}
