//! A matrix of probabilities on the page, the same way round as it was typed.

use kit::figures::matrix::{Editing, Margin, MatrixFigure};
use kit::lesson::View;
use kit::scene::{Card, Cell};
use kit::{message, prose};

use super::matrix::Lines;
use super::revision::Keeping;
use super::writing::short;

/// All but `lines` is by input and output.
pub struct Shown<'a> {
    pub label: String,
    pub lines: Lines,
    /// What the inputs and the outputs are: "x" and "y".
    pub sides: (String, String),
    pub names: (&'a [String], &'a [String]),
    pub cell: &'a dyn Fn(usize, usize) -> Cell,
    /// A cell for each input, and one for each output.
    pub margins: (Option<Margin>, Option<Margin>),
    /// The field that it is edited in, and what must keep its sum.
    pub editing: Option<(&'a str, Keeping)>,
}

impl<'a> Shown<'a> {
    /// From x to y, with no margins, and only to read.
    pub fn new(
        label: String,
        lines: Lines,
        names: (&'a [String], &'a [String]),
        cell: &'a dyn Fn(usize, usize) -> Cell,
    ) -> Self {
        Self {
            label,
            lines,
            sides: ("x".into(), "y".into()),
            names,
            cell,
            margins: (None, None),
            editing: None,
        }
    }

    pub fn add_to(self, card: Card, view: &View) -> Card {
        let shortened = |names: &[String]| names.iter().map(|name| short(name)).collect::<Vec<_>>();
        let (rows, columns) = self.lines.turned((shortened(self.names.0), shortened(self.names.1)));
        let ((down, across), (right, below)) =
            (self.lines.turned(self.sides), self.lines.turned(self.margins));
        let keeping = self.editing.map_or(Keeping::Nothing, |(_, keeping)| keeping);
        let fault = |typed: &str| keeping.value(typed).err().unwrap_or(message!("must-stay-1")).prose();
        let figure = MatrixFigure {
            label: self.label,
            corner: format!("{down}\\{across}"),
            rows: &rows,
            columns: &columns,
            cell: &|row, column| {
                let (input, output) = self.lines.turned((row, column));
                (self.cell)(input, output)
            },
            right,
            below,
            editing: self.editing.map(|(field, _)| Editing {
                field,
                fault: &fault,
                advice: keeping.advice(),
            }),
        };
        figure.add_to(if figure.is_edited() { card.on_screen(prose!("click-a-cell")) } else { card }, view)
    }
}
