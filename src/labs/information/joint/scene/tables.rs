//! The joint table with its margins, and the channel that it came from.

use algorithms::information::Distribution;
use kit::figures::matrix::Margin;
use kit::lesson::View;
use kit::scene::{Card, CardId, Cell, Mark, Tone};
use kit::{Params, label, text};

use super::progress::{Progress, Stage, zeros};
use super::{OUTPUT_TOPICS, grid, pair_mark};
use crate::common::matrix::entry;
use crate::common::shown::Shown;
use crate::common::sliders::{self, MOST_SLIDERS};
use crate::joint::input::Input;

pub const JOINT: CardId = CardId("joint");

pub fn joint(progress: &Progress, view: &View) -> Card {
    let input = progress.input;
    let card =
        Card::new(label!("joint"), label!("joint-note")).known_as(JOINT).maybe(grid::drawing(progress));
    let margin = |heading: &str, of: &Distribution, topics: usize| {
        let cell = |index: usize| match progress.stage {
            Stage::Table => Cell::from("·").marked(Tone::Ghost),
            _ => entry(input.pen, &of.probability(index), Mark::default().topic(topics + index)),
        };
        Some(Margin { heading: heading.into(), cells: (0..of.len()).map(cell).collect() })
    };
    let cell = |x, y| match input.is_counted() {
        true => typed_cell(input, x, y),
        false => entry(input.pen, &input.joint.probability(x, y), pair_mark(x, y)),
    };
    let table = Shown {
        margins: (
            margin("P(x)", input.joint.input(), 0),
            margin("P(y)", input.joint.output(), OUTPUT_TOPICS),
        ),
        editing: (!input.is_channel()).then(|| (input.typed.field, input.keeping())),
        ..shown(input, text!("joint"), &cell)
    };
    let card = table.add_to(card, view);
    let card = if input.is_channel() { card } else { input.typed.with_doubt(card) };
    card.maybe(zeros(input).map(|remark| remark.toned(Tone::Muted)))
}

pub fn channel(input: &Input, view: &View) -> Option<Card> {
    let cell = |x, y| typed_cell(input, x, y);
    let table = Shown {
        editing: Some((input.typed.field, input.keeping())),
        ..shown(input, text!("channel"), &cell)
    };
    let card = input.is_channel().then(|| {
        input.typed.with_doubt(table.add_to(Card::new(label!("channel"), label!("channel-note")), view))
    })?;
    let is_dragged = (2..=MOST_SLIDERS).contains(&input.inputs.len());
    Some(
        card.maybe(is_dragged.then(|| {
            sliders::exact(label!("source-sliders"), &input.inputs, input.joint.input(), input.pen)
        })),
    )
}

/// The matrix as it was typed, to read from.
pub fn given(input: &Input) -> Card {
    let cell = |x, y| typed_cell(input, x, y);
    let priors = (0..input.inputs.len())
        .map(|x| entry(input.pen, &input.joint.input().probability(x), Mark::default()));
    let priors = input.is_channel().then(|| Margin { heading: "P(x)".into(), cells: priors.collect() });
    let label = if input.is_channel() { text!("channel") } else { text!("joint") };
    Shown { margins: (priors, None), ..shown(input, label, &cell) }
        .add_to(Card::default(), &View(&Params::default()))
}

fn typed_cell(input: &Input, x: usize, y: usize) -> Cell {
    input.typed.cell(x, y, pair_mark(x, y))
}

fn shown<'a>(input: &'a Input, label: String, cell: &'a dyn Fn(usize, usize) -> Cell) -> Shown<'a> {
    Shown::new(label, input.typed.lines, (&input.inputs, &input.outputs), cell)
}
