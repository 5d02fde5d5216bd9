//! Tables. A wide or long one scrolls in its own box; past a few hundred rows, use a [`super::Pager`].

use serde::{Deserialize, Serialize};

use super::{Action, Edit, Mark};
use crate::moves;
use crate::prose::Prose;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    /// The table's accessible name.
    pub label: String,
    /// Each column's heading and alignment. If all headings are empty, there is no heading row.
    pub columns: Vec<(Prose, Align)>,
    pub rows: Vec<TableRow>,
    /// Tight, natural-width cells, as for a matrix.
    pub dense: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Align {
    #[default]
    Left,
    Centre,
    Right,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TableRow {
    pub cells: Vec<Cell>,
    /// Its tone and topics apply to the row; put an action on a cell.
    pub mark: Mark,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub content: Prose,
    pub mark: Mark,
    /// A bar before the content, from 0 to 1 of its full length.
    pub bar: Option<f32>,
    /// A heavy line underneath, as above a sum.
    pub ruled: bool,
    /// Whether it may break into lines, so that the cells after it stay in sight.
    pub wraps: bool,
    /// On the screen, a box to type in takes the place of the content.
    pub entry: Option<Box<Entry>>,
}

/// The cell that the student fills next. A scene has one at most.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// Its accessible name.
    pub label: String,
    pub keyboard: Keyboard,
    /// How many it has room for, at least.
    pub characters: usize,
    /// What it starts with.
    pub held: String,
    /// What was last entered here, if it was refused.
    pub refused: String,
    /// What is typed goes at the end of the last value that this sets, or of its revision.
    pub action: Action,
}

/// Which one a phone shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Keyboard {
    Digits,
    Letters,
}

impl Entry {
    pub fn entering(action: &Action, typed: &str) -> Action {
        let mut action = action.clone();
        match action.0.last_mut() {
            Some(Edit::Set(_, list)) => list.push_str(&moves::quote(typed)),
            Some(Edit::Revise(revision)) => revision.push_str(typed),
            _ => {}
        }
        action
    }
}

impl Table {
    pub fn new(label: impl Into<String>) -> Self {
        Self { label: label.into(), ..Self::default() }
    }

    pub fn column(mut self, heading: impl Into<Prose>, align: Align) -> Self {
        self.columns.push((heading.into(), align));
        self
    }

    pub fn rows(mut self, rows: impl IntoIterator<Item = TableRow>) -> Self {
        self.rows.extend(rows);
        self
    }

    pub fn dense(self) -> Self {
        Self { dense: true, ..self }
    }
}

impl TableRow {
    pub fn new(cells: impl IntoIterator<Item = impl Into<Cell>>) -> Self {
        Self { cells: cells.into_iter().map(Into::into).collect(), mark: Mark::default() }
    }

    pub fn marked(self, mark: impl Into<Mark>) -> Self {
        Self { mark: mark.into(), ..self }
    }
}

impl Cell {
    pub fn code(text: impl std::fmt::Display) -> Self {
        Prose::code(text).into()
    }

    pub fn marked(self, mark: impl Into<Mark>) -> Self {
        Self { mark: mark.into(), ..self }
    }
}

impl<T: Into<Prose>> From<T> for Cell {
    fn from(content: T) -> Self {
        Self { content: content.into(), ..Self::default() }
    }
}
