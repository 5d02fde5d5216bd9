//! Problems on capacity.

use algorithms::information::capacity::{Hill, Shape, Trial, of_band};
use kit::exercise::{
    Difficulty, Draw, Exercise, GIVEN, Generator, Keyed, Part, Parts, Problem, Question, require, those,
};
use kit::input::number;
use kit::key::{Finding, Key, unnamed};
use kit::language::{Message, list};
use kit::prose::Prose;
use kit::{Params, label, message, prose, text};
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::by_hand;
use super::input::{self, Discrete, Input, Kind, Named};
use super::report::{self, Report};
use super::scene::{band, closed_form, progress};
use crate::common::drawn::{self, partition};
use crate::common::matrix::Typed;
use crate::common::practice::{HOW_AMOUNT, HOW_FRACTIONS, INPUTS_CONVENTION, UNIT_CONVENTION, request};
use crate::common::writing::rounded;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions,
    parts: &[Parts { stem: GIVEN, questions: &["capacity", "best_input"] }],
    conventions: &["unit", "inputs"],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 4, conventions: &[UNIT_CONVENTION, INPUTS_CONVENTION], draw },
    key,
    statement,
    // The rounds of a discrete channel come to the answer itself, so its rule is its hint.
    hints: |problem, last| if problem.report.summit.is_none() { 0..last } else { 0..0 },
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

fn questions(params: &Params) -> Vec<Question> {
    let is_band = input::is_band(params);
    those([
        (
            is_band,
            Question::new(
                "capacity",
                label!("stat-capacity"),
                label!("ask-band-capacity"),
                label!("how-rate"),
            ),
        ),
        (!is_band, Question::new("capacity", label!("stat-capacity"), label!("ask-capacity"), HOW_AMOUNT)),
        (
            !is_band,
            Question::new(
                "best_input",
                label!("question-best-input"),
                label!("ask-best-input"),
                HOW_FRACTIONS,
            ),
        ),
    ])
}

pub fn key(&Problem { input, report, ask }: &Problem<Input, Report>) -> Keyed {
    let (discrete, summit) = match (&input.kind, &report.summit) {
        (Kind::Discrete(discrete), Some(summit)) => (discrete, summit),
        (Kind::Band(band), _) => {
            return Ok(Some(
                input.pen.rate_key(band.hertz, of_band(1.0, band.ratio)).rule(label!("rule-band")),
            ));
        }
        _ => return Ok(None),
    };
    let is_symmetric = matches!(summit.shape, Some(Shape::Symmetric | Shape::SymmetricInGroups));
    if ask == "best_input" {
        let (hill, top) = (summit.hill.clone(), summit.top.clone());
        let key = Key::amounts(discrete.inputs(), top.input.iter().map(|&share| share_key(share)).collect());
        let key = key.judged_by(move |given| {
            reaches_the_top(&hill, &top, given).then(|| Finding::Valid(text!("valid-input")))
        });
        return Ok(Some(key.rule(message!("rule-best-input", is_symmetric))));
    }
    let rule = match summit.shape {
        _ if is_symmetric => label!("rule-symmetric"),
        Some(Shape::Binary) => label!("rule-binary"),
        _ => label!("rule-capacity"),
    };
    let cascade = if discrete.stages.len() > 1 { message!("rule-cascade") } else { Message::default() };
    Ok(Some(input.pen.key(report.bits).rule(list::sentences([cascade, rule.message()]))))
}

/// A share that was found by climbing, as the simple fraction that it stands for if there is one.
pub fn share_key(share: f64) -> Key {
    let near = (1..=128)
        .map(|below| ((share * f64::from(below)).round(), below))
        .find(|&(above, below)| (above / f64::from(below) - share).abs() < 1e-6);
    near.map_or_else(
        || Key::sum(share),
        |(above, below)| Key::fraction(BigRational::new((above as i32).into(), below.into())),
    )
}

/// The best input may be one of many, but all give the same output, and use only inputs that reach the capacity.
fn reaches_the_top(hill: &Hill, top: &Trial, given: &[String]) -> bool {
    let shares: Option<Vec<f64>> =
        given.iter().map(|share| number::read_probability(unnamed(share)).ok()?.to_f64()).collect();
    let Some(shares) = shares
        .filter(|shares| shares.len() == top.input.len() && (shares.iter().sum::<f64>() - 1.0).abs() < 0.011)
    else {
        return false;
    };
    let own = hill.trial(shares);
    own.output.iter().zip(&top.output).all(|(own, best)| (own - best).abs() < 1e-3)
        && top.lower - own.lower <= 1e-5 * top.lower + 1e-12
}

fn statement(&Problem { input, ask, .. }: &Problem<Input, Report>) -> Prose {
    let given = match &input.kind {
        Kind::Discrete(discrete) => given_channel(input, discrete),
        Kind::Band(band) => match band.decibels {
            Some(decibels) => {
                message!("given-decibels", hertz = rounded(band.hertz), decibels = rounded(decibels))
            }
            None => message!("given-ratio", hertz = rounded(band.hertz), ratio = rounded(band.ratio)),
        },
    };
    let kind = if matches!(input.kind, Kind::Band(_)) { "bandwidth" } else { "matrix" };
    let task = request(questions(&Params::from([(kind, "1")])), ask);
    list::sentences([given, task, input.pen.unit_rule()]).prose()
}

fn given_channel(input: &Input, discrete: &Discrete) -> Message {
    let first = match &discrete.named {
        Some((Named::Symmetric, p)) => message!("given-bsc", p = input.pen.probability(p)),
        Some((Named::Erasure, p)) => message!("given-bec", p = input.pen.probability(p)),
        Some((Named::Z, p)) => message!("given-z", p = input.pen.probability(p)),
        None => message!("given-matrix", matrix = discrete.stages[0].typed.quoted()),
    };
    let second = discrete.stages.get(1).map(|stage| message!("given-then", matrix = stage.typed.quoted()));
    let typed = discrete.stages.iter().find(|stage| !stage.typed.field.is_empty());
    let lines = typed.map(|stage| message!("given-lines", lines = stage.typed.lines.name()));
    list::sentences([Some(first), second, lines].into_iter().flatten())
}

fn working(&Problem { input, report, ask }: &Problem<Input, Report>) -> Vec<Part> {
    let lines = match (&input.kind, &report.summit) {
        (Kind::Discrete(_), Some(summit)) if ask == "best_input" => {
            vec![prose!(
                "reason-best-input",
                input = progress::listed(&summit.top.input),
                output = progress::listed(&summit.top.output)
            )]
        }
        (Kind::Discrete(discrete), Some(summit)) => {
            let product = discrete.stages.get(1).map(|second| {
                let rows = discrete.channel.rows().iter().map(|row| row.probabilities()).collect();
                let product = Typed { fractions: second.typed.holding(rows), ..second.typed.clone() };
                prose!("reason-product", matrix = product.quoted())
            });
            product.into_iter().chain(closed_form::lines(input.pen, discrete, summit, report.bits)).collect()
        }
        (Kind::Band(given), _) => band::lines(input.pen, *given),
        _ => Vec::new(),
    };
    lines.into_iter().map(Part::Reason).collect()
}

fn draw(draw: &mut Draw) -> Option<Params> {
    let matrix = |draw: &Draw, rows: &[Vec<usize>], total| drawn::matrix(draw, "inputs", rows, total);
    let p = drawn::share(draw.within(1..=9), 20);
    let problem = match (draw.kind, draw.difficulty) {
        (0, Difficulty::Easy) => {
            let name = draw.pick(&["bsc", "bec"]);
            draw.problem(&[("channel", name), ("p", &p)])
        }
        (0, _) => {
            let row = partition(draw, 20, draw.graded([3, 3, 4]), 1);
            let turned = |by: usize| row.iter().cycle().skip(by).take(row.len()).copied().collect();
            draw.problem(&[("matrix", &matrix(draw, &(0..row.len()).map(turned).collect::<Vec<_>>(), 20))])
        }
        (1, Difficulty::Easy) => draw.problem(&[("channel", "z"), ("p", &p)]),
        (1, _) => {
            let total = draw.graded([10, 10, 20]);
            let rows = [(); 2].map(|()| partition(draw, total, 2, 1));
            draw.problem(&[("matrix", &matrix(draw, &rows, total))])
        }
        (2, _) => {
            let row = partition(draw, 10, draw.graded([2, 3, 4]), 1);
            let mirrored = row.iter().rev().copied().collect();
            draw.problem(&[("channel", "bsc"), ("p", &p), ("then", &matrix(draw, &[row, mirrored], 10))])
        }
        _ => {
            let hertz = draw.pick(&["2400", "3000", "3400", "4 kHz", "20 kHz", "200 kHz", "1 MHz", "6 MHz"]);
            let snr = match draw.difficulty {
                Difficulty::Easy => ((1 << draw.within(2..=10)) - 1).to_string(),
                Difficulty::Medium => format!("{} dB", 10 * draw.within(1..=4)),
                Difficulty::Hard => format!("{} dB", draw.within(3..=37)),
            };
            draw.problem(&[("bandwidth", hertz), ("snr", &snr)])
        }
    };
    let worked = report::run(&input::read(&problem).ok()?);
    require(
        worked.bits > 0.04
            && worked.summit.is_none_or(|summit| draw.kind != 1 || summit.shape == Some(Shape::Binary)),
    )?;
    Some(problem)
}
