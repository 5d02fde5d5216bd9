//! Each result, worked term by term.

use kit::prose::Prose;
use kit::scene::{Card, Tone};
use kit::{label, prose};

use super::progress::{Progress, Stage};
use crate::common::writing::{Pen, equals, rounded};
use crate::entropy::input::Input;
use crate::entropy::report::Report;

/// The most symbols of an event whose probabilities are written out.
const MOST_ADDED: usize = 12;

pub fn card(progress: &Progress) -> Card {
    let (input, report) = (progress.input, progress.report);
    let stages = [Stage::Sum, Stage::Most, Stage::Event, Stage::Rate, Stage::Against];
    let reached = stages.into_iter().filter(|&stage| stage <= progress.stage());
    let mut all: Vec<Prose> = reached.flat_map(|stage| lines(input, report, stage)).collect();
    if all.is_empty() {
        all.push(
            prose!("sum-to-come", formula = Prose::math(format!(r"H = \sum p {} (1/p)", input.pen.log())))
                .toned(Tone::Muted),
        );
    }
    all.into_iter().fold(Card::new(label!("sums"), label!("sums-note")), Card::with)
}

/// Those that a stage adds.
pub fn lines(input: &Input, report: &Report, stage: Stage) -> Vec<Prose> {
    let (pen, own, working) = (input.pen, &input.distribution, &report.working);
    let entropy = pen.number(working.entropy);
    match (stage, &input.event, &working.event, &input.against, working.against) {
        (Stage::Sum, ..) => vec![pen.sum("H", own.entropy_terms(), working.entropy)],
        (Stage::Most, ..) => {
            let most = pen.worked(r"H_\text{max}", [format!("{} {}", pen.log(), own.len())], working.most);
            let ratio = (own.len() > 1).then(|| {
                let formula =
                    Prose::math(format!(r"H / H_\text{{max}} = {entropy} / {}", pen.number(working.most)));
                prose!(
                    "line-efficiency",
                    formula,
                    efficiency = rounded(report.efficiency),
                    redundancy = rounded(report.redundancy)
                )
            });
            [most].into_iter().chain(ratio).collect()
        }
        (Stage::Event, Some(symbols), Some((probability, bits)), ..) => {
            let addends = symbols.iter().map(|&symbol| pen.tex(&own.probability(symbol)));
            let start = Prose::math("P(E)");
            let line = if (2..=MOST_ADDED).contains(&symbols.len()) { equals(start, addends) } else { start };
            let ratio = bits.is_finite().then(|| probability.recip());
            vec![
                equals(line, [pen.tex(probability)]),
                pen.worked("I(E)", [pen.log_of(ratio.as_ref())], *bits),
            ]
        }
        (Stage::Rate, ..) => {
            input.symbol_rate.iter().map(|&rate| rate_line(pen, rate, working.entropy)).collect()
        }
        (Stage::Against, .., Some(other), Some((cross, divergence))) => vec![
            pen.sum("H(p, q)", own.cross_entropy_terms(other), cross),
            pen.sum("D(p ‖ q)", own.divergence_terms(other), divergence),
        ],
        _ => Vec::new(),
    }
}

fn rate_line(pen: Pen, rate: f64, entropy: f64) -> Prose {
    let stages = ["r H".into(), format!(r"{} \times {}", rounded(rate), pen.number(entropy))];
    prose!("line-rate", formula = pen.worked("R", stages, rate * entropy))
}
