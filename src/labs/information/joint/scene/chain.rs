//! Why H(X,Y) = H(X) + H(Y|X): each pair's rectangle is cut in two, since log 1/P(x,y) = log 1/P(x) + log 1/P(y|x).

use std::borrow::Cow;

use algorithms::information::float;
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Action, Button, Card, Mark, Tone};
use kit::{label, prose, text};

use super::progress::{Progress, Stage};
use super::{OUTPUT_TOPICS, pair_mark};
use crate::common::areas::Areas;
use crate::common::writing::short;
use crate::joint::report::Measure;

/// `y` puts Y underneath.
pub const FIRST: &str = "first";

const MOST_PAIRS: usize = 150;

pub fn card(progress: &Progress, view: &View) -> Option<Card> {
    let (input, pen, working) = (progress.input, progress.input.pen, &progress.report.working);
    input.joint.support().nth(MOST_PAIRS).is_none().then_some(())?;
    let is_y_first = match progress.stage {
        Stage::Measure(Measure::Y | Measure::XGivenY) => true,
        Stage::Measure(Measure::X | Measure::YGivenX) => false,
        _ => view.text(FIRST) == "y",
    };
    let (joint, names, [lower, upper]) = match is_y_first {
        true => (
            Cow::Owned(input.joint.swapped()),
            (&input.outputs, &input.inputs),
            [Measure::Y, Measure::XGivenY],
        ),
        false => {
            (Cow::Borrowed(&input.joint), (&input.inputs, &input.outputs), [Measure::X, Measure::YGivenX])
        }
    };
    let tone = |measure, usual| match progress.stage {
        Stage::Measure(current) if current == measure || current == Measure::Both => Tone::Focus,
        _ => usual,
    };
    let pairs: Vec<_> = joint
        .support()
        .zip(joint.entropy_terms())
        .map(|(pair, term)| (pair, float(&term.weight), term.logarithm()))
        .collect();
    let tallest =
        pairs.iter().filter(|(_, width, _)| *width > 1e-3).map(|(.., height)| *height).fold(0.0, f64::max);
    let titles = [text!("axis-pairs"), text!("axis-information", units = pen.units())];
    let (mut areas, mut left) =
        (Areas::new(&text!("chain-drawing"), [&titles[0], &titles[1]], tallest, pen), 0.0);
    for first in joint.input().support() {
        let (sides, height) = (
            [left, left + joint.input().float(first)],
            joint.input().term(first).logarithm().min(areas.ceiling()),
        );
        let (name, topic) = (short(&names.0[first]), if is_y_first { OUTPUT_TOPICS + first } else { first });
        areas.block(sides, [0.0, height], Mark::from(tone(lower, Tone::Check)).topic(topic), &[]);
        areas.name(sides, &name, Mark::default().topic(topic));
        for ((_, second), width, top) in pairs.iter().filter(|((own, _), ..)| *own == first) {
            let mark = if is_y_first { pair_mark(*second, first) } else { pair_mark(first, *second) };
            let mark = Mark { tone: tone(upper, Tone::Warn), ..mark };
            areas.block(
                [left, left + width],
                [height, top.min(areas.ceiling())],
                mark,
                &[short(&names.1[*second])],
            );
            left += width;
        }
    }
    let tab = |is_y: bool, name| {
        let step = Action::set(
            "step",
            Stage::Measure(if is_y { Measure::XGivenY } else { Measure::YGivenX }).step(),
        );
        Button::new(name, Action::set(FIRST, if is_y { "y" } else { "x" }).and(step))
            .pressed(is_y == is_y_first)
    };
    let [below, above, both] = [lower, upper, Measure::Both].map(|measure| pen.number(working.bits(measure)));
    let [lower, upper] = [lower, upper].map(|measure| Prose::math(measure.formula()));
    let card = Card::new(label!("chain"), label!("chain-note"))
        .with(areas.drawing)
        .with(prose!("chain-reading", is_y_first, lower, upper, below, above, both))
        .with(vec![tab(false, label!("x-first")), tab(true, label!("y-first"))]);
    Some(card)
}
