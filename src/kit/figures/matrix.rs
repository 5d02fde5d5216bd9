//! A matrix as it was read, with headings and margins. A small one is edited cell by cell.
//!
//! A click opens a cell, and what is typed there goes to [`crate::lab::Lab::revise`] with the cell as its place.

use crate::lesson::View;
use crate::prose::Prose;
use crate::scene::{Action, Align, Button, Card, Cell, Entry, Keyboard, Pager, Table, TableRow, Tone};
use crate::{label, text};

/// The open cell.
pub const CELL: &str = "cell";
/// What was typed there and refused.
const REFUSED: &str = "cell_refused";
const FIRST_ROW: &str = "matrix_row";

/// The view state of a lab that shows one.
pub const VIEW: [&str; 3] = [CELL, REFUSED, FIRST_ROW];

/// The most rows, and columns, of one that is edited.
pub const MOST_EDITED: usize = 12;
/// About so many cells are shown at a time.
const PAGE: usize = 600;

/// One cell of the matrix in a field, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place<'a> {
    pub field: &'a str,
    pub row: usize,
    pub column: usize,
}

impl<'a> Place<'a> {
    pub fn read(written: &'a str) -> Option<Self> {
        let mut parts = written.splitn(3, ',');
        let mut index = || parts.next()?.parse::<usize>().ok()?.checked_sub(1);
        Some(Self { row: index()?, column: index()?, field: parts.next()? })
    }

    /// It starts with a digit, so that it goes when the matrix is typed over.
    fn written(self) -> String {
        format!("{},{},{}", self.row + 1, self.column + 1, self.field)
    }

    pub fn open(self) -> Action {
        Action::set(CELL, self.written()).and(Action::remove(REFUSED))
    }

    /// Puts the edited matrix in its field, and opens the next cell, if there is one.
    pub fn accept(self, matrix: String, (rows, columns): (usize, usize)) -> Action {
        let next = self.row * columns + self.column + 1;
        let onward = Self { row: next / columns, column: next % columns, ..self };
        Action::set(self.field, matrix).and(if onward.row < rows { onward.open() } else { close() })
    }

    /// Keeps what was typed in the open cell, for the figure to say what is wrong with it.
    pub fn refuse(self, typed: &str) -> Action {
        Action::set(REFUSED, typed)
    }
}

fn close() -> Action {
    Action::remove_all([CELL, REFUSED])
}

/// A last row or column, such as the sums.
pub struct Margin {
    pub heading: String,
    pub cells: Vec<Cell>,
}

/// How a matrix is edited.
pub struct Editing<'a> {
    pub field: &'a str,
    /// What is wrong with a value that was refused.
    pub fault: &'a dyn Fn(&str) -> Prose,
    /// What an edit does to the other cells.
    pub advice: Prose,
}

pub struct MatrixFigure<'a> {
    pub label: String,
    pub corner: String,
    pub rows: &'a [String],
    pub columns: &'a [String],
    /// By row and column. Only those on show are asked for.
    pub cell: &'a dyn Fn(usize, usize) -> Cell,
    pub right: Option<Margin>,
    pub below: Option<Margin>,
    pub editing: Option<Editing<'a>>,
}

impl MatrixFigure<'_> {
    pub fn is_edited(&self) -> bool {
        self.editing.is_some() && self.rows.len().max(self.columns.len()) <= MOST_EDITED
    }

    /// Adds the table to a card, with its pager or what goes with its open cell.
    pub fn add_to(&self, card: Card, view: &View) -> Card {
        let editing = self.editing.as_ref().filter(|_| self.is_edited());
        let is_here = |place: &Place| {
            editing.is_some_and(|editing| editing.field == place.field)
                && place.row < self.rows.len()
                && place.column < self.columns.len()
        };
        let open = Place::read(view.text(CELL)).filter(is_here);
        let page = (PAGE / self.columns.len()).max(4);
        let pager = Pager::new(view, FIRST_ROW, label!("matrix-rows"), page, self.rows.len(), 0);
        let row = |row: usize| {
            let cells = (0..self.columns.len()).map(|column| match editing {
                Some(editing) => self.edited(Place { field: editing.field, row, column }, open, view),
                None => (self.cell)(row, column),
            });
            let margin = self.right.as_ref().map(|margin| margin.cells[row].clone());
            let ruled = self.below.is_some() && row + 1 == self.rows.len();
            TableRow::new(
                [heading(&self.rows[row])]
                    .into_iter()
                    .chain(cells)
                    .chain(margin)
                    .map(|cell| Cell { ruled, ..cell }),
            )
        };
        let below = self.below.as_ref().map(|margin| {
            let corner = self.right.as_ref().map(|_| Cell::default());
            TableRow::new(
                [heading(&margin.heading)].into_iter().chain(margin.cells.iter().cloned()).chain(corner),
            )
        });
        let table = Table::new(&self.label).dense().column(&*self.corner, Align::Left);
        let headings = self.columns.iter().chain(self.right.as_ref().map(|margin| &margin.heading));
        let table = headings.fold(table, |table, name| table.column(&**name, Align::Centre));
        let card = card.with(table.rows(pager.range().map(row)).rows(below)).maybe(pager.if_needed());
        let Some((editing, _)) = editing.zip(open) else { return card };
        let remark = match view.text(REFUSED) {
            "" => editing.advice.clone().toned(Tone::Muted),
            typed => (editing.fault)(typed).toned(Tone::Bad),
        };
        card.with(remark).with(vec![Button::new(label!("matrix-done"), close())])
    }

    fn edited(&self, place: Place, open: Option<Place>, view: &View) -> Cell {
        let cell = (self.cell)(place.row, place.column);
        let (row, column, value) = (&self.rows[place.row], &self.columns[place.column], cell.content.plain());
        let label = text!("matrix-cell", row, column, value);
        if open != Some(place) {
            return Cell { mark: cell.mark.click(label, place.open()), ..cell };
        }
        let entry = Entry {
            label,
            keyboard: Keyboard::Letters,
            characters: value.chars().count().max(4),
            held: value,
            refused: view.text(REFUSED).into(),
            action: Action::revise(&place.written()),
        };
        Cell { entry: Some(Box::new(entry)), ..cell }
    }
}

fn heading(name: &str) -> Cell {
    Cell::from(name).marked(Tone::Muted)
}
