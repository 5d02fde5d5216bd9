//! The receiver's best guess at x, beside the one that ignores the priors.

use algorithms::information::Guesses;
use kit::language::list;
use kit::prose::Prose;
use kit::scene::{Align, Card, CardId, Cell, Mark, Table, TableRow, Tone};
use kit::{label, prose};
use num_rational::BigRational;

use super::OUTPUT_TOPICS;
use crate::common::writing::{equals, short};
use crate::joint::input::Input;
use crate::joint::report::Report;

pub const CARD: CardId = CardId("guesses");

/// The most right guesses whose probabilities are written out.
const MOST_ADDED: usize = 16;

pub fn card(input: &Input, report: &Report) -> Card {
    let (best, likeliest) = (&report.working.best, &report.working.likeliest);
    let names = |tied: &[usize]| match tied {
        [] => Prose::from("–"),
        [_, _, _, _, ..] => list::brief(tied.iter().map(|&x| short(&input.inputs[x]))).prose(),
        _ => list::or(tied.iter().map(|&x| short(&input.inputs[x]))).prose(),
    };
    let row = |y: usize| {
        let (own, other) = (&best.candidates[y], &likeliest.candidates[y]);
        let is_worse = other.first().is_some_and(|guess| !own.contains(guess));
        let sure = own.first().map(|&x| {
            input.pen.probability(&(input.joint.probability(x, y) / input.joint.output().probability(y)))
        });
        let other = Cell::from(if is_worse { names(other).then(" ≠") } else { names(other) });
        let cells = [
            short(&input.outputs[y]).into(),
            names(own).into(),
            Cell::code(sure.unwrap_or_default()),
            other.marked(if is_worse { Tone::Warn } else { Tone::Plain }),
        ];
        TableRow::new(cells).marked(Mark::default().topic(OUTPUT_TOPICS + y))
    };
    let table = Table::new(label!("guesses"))
        .column(label!("column-seen"), Align::Left)
        .column(label!("column-best"), Align::Left)
        .column("P(x|y)", Align::Right)
        .column(label!("column-likeliest"), Align::Left)
        .rows((0..input.outputs.len()).map(row));
    let [best, likeliest] = [best, likeliest].map(|guesses| error(input, guesses));
    let is_as_good = report.error_probability == report.likelihood_error_probability;
    Card::new(label!("guesses"), label!("guesses-note"))
        .known_as(CARD)
        .with(table)
        .with(prose!("best-rule", working = best))
        .with(prose!("likeliest-rule", is_as_good, working = likeliest))
}

/// P(x,y) for each guess.
pub fn right(input: &Input, guesses: &Guesses) -> Vec<BigRational> {
    let guessed = guesses.candidates.iter().enumerate();
    guessed.filter_map(|(y, tied)| Some(input.joint.probability(*tied.first()?, y))).collect()
}

fn error(input: &Input, guesses: &Guesses) -> Prose {
    let (start, right) = (Prose::math("P_e"), right(input, guesses));
    let taken = |line: Prose, share| line.then(" −\u{A0}").then(Prose::math(input.pen.tex(share)));
    let line =
        if right.len() <= MOST_ADDED { right.iter().fold(equals(start, ["1".into()]), taken) } else { start };
    equals(line, [input.pen.tex(&guesses.error_probability)])
}
