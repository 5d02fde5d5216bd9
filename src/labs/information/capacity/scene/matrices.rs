//! The channel: its diagram, its matrix, and for a cascade the second matrix and their product.

use kit::lesson::View;
use kit::scene::{Card, Mark};
use kit::{Params, label, prose, text};

use super::diagram::{self, way_mark};
use super::progress::Progress;
use crate::capacity::input::Discrete;
use crate::common::matrix::entry;
use crate::common::revision::Keeping;
use crate::common::shown::Shown;

pub fn card(progress: &Progress, view: &View) -> Card {
    let card = Card::new(label!("channel"), label!("channel-note")).maybe(diagram::drawing(progress));
    stages(progress.discrete, card, Some(view))
}

pub fn cascade(progress: &Progress, view: &View) -> Option<Card> {
    let (pen, discrete) = (progress.pen, progress.discrete);
    let [first, second] =
        <[f64; 2]>::try_from(&progress.summit.stages_alone[..]).ok()?.map(|bits| pen.amount(bits));
    let cell =
        |x: usize, z| entry(pen, &discrete.channel.rows()[x].probability(z), Mark::default().lit_by([x]));
    let shown = Shown::new(
        text!("product"),
        discrete.stages[1].typed.lines,
        (discrete.inputs(), discrete.outputs()),
        &cell,
    );
    let card = Shown { sides: ("x".into(), "z".into()), ..shown }
        .add_to(Card::new(label!("product"), label!("product-note")), view);
    Some(card.with(prose!("never-gains", first, second)))
}

/// Without a view, they are only to read.
pub fn stages(discrete: &Discrete, card: Card, view: Option<&View>) -> Card {
    discrete.stages.iter().enumerate().fold(card, |card, (index, stage)| {
        let (typed, cell) = (&stage.typed, |from, to| stage.typed.cell(from, to, way_mark(index, from, to)));
        let shown = Shown {
            sides: [("x", "y"), ("y", "z")].map(|(from, to)| (from.into(), to.into()))[index].clone(),
            editing: (view.is_some() && !typed.field.is_empty())
                .then_some((typed.field, Keeping::Each(typed.lines))),
            ..Shown::new(
                text!("matrix-label", number = index + 1),
                typed.lines,
                (&stage.inputs, &stage.outputs),
                &cell,
            )
        };
        match view {
            Some(view) => typed.with_doubt(shown.add_to(card, view)),
            None => shown.add_to(card, &View(&Params::default())),
        }
    })
}
