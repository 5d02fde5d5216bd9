//! The channel: its diagram, its matrix, and for a cascade the second matrix and their product.

use kit::lesson::View;
use kit::scene::{Card, Mark};
use kit::{label, prose, text};

use super::diagram::{self, way_mark};
use super::progress::Progress;
use crate::capacity::input::Discrete;
use crate::common::matrix::{Shown, entry};
use crate::common::revision::Keeping;
use crate::common::writing::Pen;

pub fn card(progress: &Progress, view: &View) -> Card {
    let card = Card::new(label!("channel"), label!("channel-note")).maybe(diagram::drawing(progress));
    let card = stages(progress.discrete, card, Some(view));
    if progress.discrete.stages.len() == 1 {
        return card;
    }
    let alone = |stage: usize| progress.pen.amount(progress.summit.stages_alone[stage]);
    product(progress.pen, progress.discrete, card.with(prose!("product")), view).with(prose!(
        "never-gains",
        first = alone(0),
        second = alone(1)
    ))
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
        shown.add_to(card, view.unwrap_or(&View(&kit::Params::default())))
    })
}

fn product(pen: Pen, discrete: &Discrete, card: Card, view: &View) -> Card {
    let cell =
        |x: usize, z| entry(pen, &discrete.channel.rows()[x].probability(z), Mark::default().lit_by([x]));
    let shown = Shown::new(
        text!("product-label"),
        discrete.stages[1].typed.lines,
        (discrete.inputs(), discrete.outputs()),
        &cell,
    );
    Shown { sides: ("x".into(), "z".into()), ..shown }.add_to(card, view)
}
