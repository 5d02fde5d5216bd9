//! The chain's matrix, with the stationary distribution and each state's entropy in its margin.

use kit::figures::matrix::Margin;
use kit::lesson::View;
use kit::scene::{Card, Cell, Mark, Tone};
use kit::{Params, label, text};

use super::progress::{Progress, Stage};
use crate::common::matrix::{Lines, entry};
use crate::common::revision::Keeping;
use crate::common::shown::Shown;
use crate::common::writing::short;
use crate::markov::input::{Given, Input};

/// A state's topic is its index. Pointing at it lights the edges that leave it.
pub fn edge_mark(from: usize, to: usize) -> Mark {
    Mark::default().topic(1_000 + 200 * from + to).lit_by([from])
}

pub fn card(progress: &Progress, view: &View) -> Card {
    let input = progress.input;
    let cell = |from, to| {
        let tone = if progress.is_current(from, to) { Tone::Focus } else { Tone::Plain };
        cell(input, from, to, Mark { tone, ..edge_mark(from, to) })
    };
    let settled = progress.report.working.stationary().map(|settled| {
        let share = |state: usize| match progress.stage() < Stage::Stationary {
            true => Cell::from("·").marked(Tone::Ghost),
            false => {
                Cell::code(input.pen.brief(&settled.probability(state))).marked(Mark::default().topic(state))
            }
        };
        Margin { heading: "π".into(), cells: (0..settled.len()).map(share).collect() }
    });
    let editing = if let Given::Matrix(typed) = &input.given {
        Some((typed.field, Keeping::Each(typed.lines)))
    } else {
        None
    };
    Shown { margins: (None, settled), editing, ..shown(input, &cell) }
        .add_to(Card::new(label!("transitions"), label!("transitions-note")), view)
}

/// Only to read from, with the symbols on the edges.
pub fn given(input: &Input) -> Card {
    let cell = |from: usize, to| {
        let cell = cell(input, from, to, Mark::default());
        match input.symbols.as_ref().filter(|_| input.chain.rows()[from].is_possible(to)) {
            Some(names) => Cell::code(format!(
                "{} {}",
                short(&names[input.emission.symbols[from][to]]),
                cell.content.plain()
            )),
            None => cell,
        }
    };
    shown(input, &cell).add_to(Card::default(), &View(&Params::default()))
}

fn cell(input: &Input, from: usize, to: usize, mark: Mark) -> Cell {
    match &input.given {
        Given::Matrix(typed) => typed.cell(from, to, mark),
        Given::Text { .. } => entry(input.pen, &input.chain.rows()[from].probability(to), mark),
    }
}

fn shown<'a>(input: &'a Input, cell: &'a dyn Fn(usize, usize) -> Cell) -> Shown<'a> {
    let lines = if let Given::Matrix(typed) = &input.given { typed.lines } else { Lines::Rows };
    Shown {
        sides: (text!("side-from"), text!("side-to")),
        ..Shown::new(text!("transitions"), lines, (&input.states, &input.states), cell)
    }
}
