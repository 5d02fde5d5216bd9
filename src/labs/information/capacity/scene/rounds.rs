//! Blahut and Arimoto's rounds: each input's divergence now, and the bounds so far.

use kit::prose::Prose;
use kit::scene::{Action, Align, Card, Cell, Mark, Table, TableRow, Tone};
use kit::{label, prose, text};

use super::progress::Progress;
use crate::common::writing::{rounded, short};

/// So many rounds are listed at the start, and as many up to the one in hand.
const LISTED: usize = 3;

pub fn card(progress: &Progress) -> Card {
    let (pen, trial) = (progress.pen, progress.trial());
    let longest =
        trial.divergences.iter().copied().filter(|divergence| divergence.is_finite()).fold(1e-9, f64::max);
    let input = |(x, name): (usize, &String)| {
        let divergence = Cell {
            bar: Some((trial.divergences[x] / longest).min(1.0) as f32),
            ..pen.number(trial.divergences[x]).into()
        };
        let share = rounded((trial.input[x] * 1e6).round() / 1e6);
        TableRow::new([short(name).into(), Prose::from(share).into(), divergence])
            .marked(Mark::default().topic(x))
    };
    let inputs = Table::new(label!("divergences"))
        .column(label!("column-input"), Align::Left)
        .column("P(x)", Align::Right)
        .column("D(x)", Align::Left)
        .rows(progress.discrete.inputs().iter().enumerate().map(input));
    let round = |step: usize| {
        let trial = progress.rounds.get(step).unwrap_or(&progress.summit.top);
        let name = if step < progress.rounds.len() { step.to_string() } else { "∞".into() };
        let go = Mark::default().click(text!("go-to", round = name), Action::set("step", step));
        let cells = [
            Cell::from(name).marked(go),
            pen.in_a_column(trial.lower).into(),
            pen.in_a_column(trial.upper).into(),
        ];
        TableRow::new(cells).marked(if step == progress.step { Tone::Focus } else { Tone::Plain })
    };
    let is_listed = |step: usize| step < LISTED || step + LISTED > progress.step;
    let rows = (0..=progress.step).filter_map(|step| match is_listed(step) {
        true => Some(round(step)),
        false => (step == LISTED).then(|| TableRow::new(["⋮"; 3]).marked(Tone::Muted)),
    });
    let bounds = Table::new(label!("bounds"))
        .column(label!("column-round"), Align::Left)
        .column(label!("column-lower"), Align::Right)
        .column(label!("column-upper"), Align::Right)
        .rows(rows);
    let growth = Prose::math(format!("{}^{{D(x)}}", pen.base()));
    Card::new(label!("rounds"), label!("rounds-note"))
        .with(if progress.is_at_the_top() {
            prose!("level-at-the-top")
        } else {
            prose!("how-a-round-goes", growth)
        })
        .with(inputs)
        .with(bounds)
}
