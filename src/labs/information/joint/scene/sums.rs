//! Each entropy, worked term by term.

use kit::prose::Prose;
use kit::scene::{Card, Tone};
use kit::{label, prose};

use super::progress::{Progress, Stage};
use crate::joint::input::Input;
use crate::joint::report::{Measure, Report};

pub fn card(progress: &Progress) -> Card {
    let reached = Measure::ALL.into_iter().filter(|&measure| Stage::Measure(measure) <= progress.stage);
    let lines = reached.flat_map(|measure| {
        [
            Some(sum(progress.input, progress.report, measure)),
            difference(progress.input, progress.report, measure),
        ]
    });
    let card = lines.flatten().fold(Card::new(label!("sums"), label!("sums-note")), Card::with);
    card.maybe((progress.stage <= Stage::Margins).then(|| prose!("sums-to-come").toned(Tone::Muted)))
}

pub fn sum(input: &Input, report: &Report, measure: Measure) -> Prose {
    input.pen.sum(measure.formula(), measure.terms(&input.joint), report.working.bits(measure))
}

/// The shorter way, by the chain rule.
pub fn difference(input: &Input, report: &Report, measure: Measure) -> Option<Prose> {
    let formula = measure.difference(|one| one.formula().into())?;
    let numbers = measure.difference(|one| input.pen.number(report.working.bits(one)).text())?;
    Some(input.pen.worked(measure.formula(), [formula, numbers], report.working.bits(measure)))
}
