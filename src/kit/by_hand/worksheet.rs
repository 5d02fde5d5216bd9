//! A working that is a run of blanks, filled in order: in tables, or by a click in a picture.

use std::ops::Range;

use super::{Blank, Hint, MOST_MOVES, Slip, Start, Turn, Unworkable, Work, within};
use crate::language::Message;
use crate::moves::{quote, unquote};
use crate::prose::Prose;
use crate::scene::{Action, Align, Cell, Figure, Mark, Strip, StripKind, Table, TableRow, Token, Tone};
use crate::text;
use crate::words::shown;

/// The cells' topics count up from here, clear of a lab's own.
const FIRST_TOPIC: usize = 1 << 28;

/// It is written down in the order in which it is worked. A cell shows once the blanks before it are filled.
#[derive(Default)]
pub struct Worksheet<'a> {
    blanks: Vec<Blank>,
    /// A table has its rows in `rows`.
    parts: Vec<Part<'a>>,
    rows: Vec<Row>,
    cells: usize,
    done: usize,
    answer: (&'static str, String),
    /// See [`Work::caution`].
    pub caution: Message,
}

type Picture<'a> = Box<dyn Fn(&Filling) -> Option<Figure> + 'a>;

enum Part<'a> {
    /// With the number of blanks after which it is no longer shown.
    Table(Table, usize),
    Picture(Picture<'a>),
}

struct Row {
    part: usize,
    squares: Vec<Square>,
}

struct Square {
    /// It shows once so many blanks are filled.
    from: usize,
    topic: usize,
    /// A blank has none: it is the one of index `from`.
    given: Option<Cell>,
}

/// How far a worksheet is filled, for a picture to show.
pub struct Filling<'a> {
    pub turn: &'a Turn<'a>,
    /// The index of the blank to fill next.
    pub done: usize,
    blanks: &'a [Blank],
}

impl Filling<'_> {
    /// What stands in the blank of this index, once it is filled.
    pub fn value(&self, index: usize) -> Option<&str> {
        self.blanks[..self.done].get(index).map(|blank| &*blank.solution)
    }

    /// The click that tries this value in the next blank.
    pub fn trying(&self, value: &str) -> Action {
        self.turn.play(&quote(value))
    }

    pub fn has_refused(&self, value: &str) -> bool {
        self.turn.refused().is_some_and(|written| unquote(written) == value)
    }

    /// Both of those, for a [`super::Tape`].
    pub fn cutting(&self, piece: &str) -> (Action, bool) {
        (self.trying(piece), self.has_refused(piece))
    }

    /// Makes a mark try a value, and shows if it was just refused.
    pub fn offer(&self, mark: Mark, label: String, value: &str) -> Mark {
        let tone = if self.has_refused(value) { Tone::Bad } else { mark.tone };
        Mark { tone, ..mark }.click(label, self.trying(value))
    }
}

impl<'a> Worksheet<'a> {
    /// How many blanks it has so far, which is the index of the next.
    pub fn count(&self) -> usize {
        self.blanks.len()
    }

    /// Starts a table, of which only the headings are given.
    pub fn table(&mut self, table: Table) -> usize {
        self.parts.push(Part::Table(table, usize::MAX));
        self.parts.len() - 1
    }

    /// Takes a table off the page once the blanks so far are filled, so that a long working stays in sight.
    pub fn put_away(&mut self, table: usize) {
        if let Part::Table(_, until) = &mut self.parts[table] {
            *until = self.blanks.len();
        }
    }

    pub fn picture(&mut self, draw: impl Fn(&Filling) -> Option<Figure> + 'a) {
        self.parts.push(Part::Picture(Box::new(draw)));
    }

    /// Adds a figure that shows while one of these blanks is next.
    pub fn reference(&mut self, blanks: Range<usize>, figure: impl Into<Figure>) {
        let figure = figure.into();
        self.picture(move |filling| blanks.contains(&filling.done).then(|| figure.clone()));
    }

    /// Starts a row of the last table. Cells may be added to it at any time.
    pub fn row(&mut self) -> usize {
        let part = self.parts.iter().rposition(|part| matches!(part, Part::Table(..))).unwrap_or_default();
        self.rows.push(Row { part, squares: Vec::new() });
        self.rows.len() - 1
    }

    /// A row that starts with its name.
    pub fn named_row(&mut self, name: impl Into<Prose>) -> usize {
        let row = self.row();
        self.given(row, Cell::from(name.into()).marked(Tone::Muted));
        row
    }

    /// Adds a cell that shows when the working reaches it. Like the next two, it gives the cell's topic.
    pub fn given(&mut self, row: usize, cell: impl Into<Cell>) -> usize {
        self.put(row, self.count(), Some(cell.into()))
    }

    /// Adds a cell that shows with its row.
    pub fn known(&mut self, row: usize, cell: impl Into<Cell>) -> usize {
        let from = self.rows[row].squares.first().map_or(0, |first| first.from);
        self.put(row, from, Some(cell.into()))
    }

    pub fn blank(&mut self, row: usize, blank: Blank) -> usize {
        let topic = self.put(row, self.count(), None);
        self.blanks.push(blank);
        topic
    }

    /// Adds a blank that has no cell, and is filled by its keys or in a picture.
    pub fn tapped(&mut self, blank: Blank) {
        self.blanks.push(blank);
    }

    /// Ends it with the question that it answers, and that answer.
    pub fn answering(self, ask: &'static str, answer: String) -> Start<'a> {
        if self.blanks.is_empty() {
            return Err(Unworkable::NoWorking);
        }
        within(self.count(), MOST_MOVES)?;
        Ok(Box::new(Self { answer: (ask, answer), ..self }))
    }

    fn put(&mut self, row: usize, from: usize, given: Option<Cell>) -> usize {
        self.cells += 1;
        let topic = FIRST_TOPIC + self.cells;
        self.rows[row].squares.push(Square { from, topic, given });
        topic
    }

    fn cell(&self, square: &Square, turn: &Turn) -> Cell {
        let cell = match (&square.given, self.blanks.get(square.from)) {
            (Some(cell), _) if square.from <= self.done => cell.clone(),
            (None, Some(blank)) if square.from < self.done => {
                let tone = if square.from + 1 == self.done { Tone::Good } else { Tone::Plain };
                Cell::code(shown(&blank.solution, usize::MAX)).marked(tone)
            }
            (None, Some(blank)) if square.from == self.done => {
                turn.cell("", blank.prompt.clone().text(), blank.keyboard, blank.solution.chars().count())
            }
            (None, _) => Cell::from("·").marked(Tone::Ghost),
            _ => Cell::default(),
        };
        Cell { mark: cell.mark.topic(square.topic), ..cell }
    }

    fn filled(&self, part: usize, table: &Table, turn: &Turn) -> Option<Figure> {
        let is_reached =
            |row: &&Row| row.part == part && row.squares.iter().any(|square| square.from <= self.done);
        let row = |row: &Row| TableRow::new(row.squares.iter().map(|square| self.cell(square, turn)));
        let mut table = table.clone().rows(self.rows.iter().filter(is_reached).map(row));
        // A table that runs across the page has no headings.
        let width = table.rows.iter().map(|row| row.cells.len()).max()?.max(table.columns.len());
        table.columns.resize(width, (Prose::default(), Align::Centre));
        table.rows.iter_mut().for_each(|row| row.cells.resize(width, Cell::default()));
        Some(table.into())
    }

    fn keys(&self, filling: &Filling) -> Option<Figure> {
        let blank = self.blanks.get(self.done).filter(|blank| blank.has_keys)?;
        let key = |value: &String| {
            let name = shown(value, usize::MAX);
            Token::new(name.clone(), filling.offer(Mark::default(), name, value))
        };
        Some(Strip::new(text!("keys"), StripKind::Keys, blank.choices.iter().map(key)).into())
    }
}

impl Work for Worksheet<'_> {
    fn allowed(&self, _choose: &mut dyn FnMut(usize) -> usize) -> Option<String> {
        self.blanks.get(self.done).map(|blank| quote(&blank.solution))
    }

    fn play(&mut self, written: &str) -> Result<(), Slip> {
        let (blank, typed) = (&mut self.blanks[self.done], unquote(written));
        blank.check(&typed)?;
        if blank.keeps_typed {
            blank.solution = typed;
        }
        self.done += 1;
        Ok(())
    }

    fn answer(&self) -> (&'static str, String) {
        self.answer.clone()
    }

    fn caution(&self) -> Message {
        self.caution.clone()
    }

    fn prompt(&self, _part: &str) -> Message {
        self.blanks.get(self.done).map(|blank| blank.prompt.clone()).unwrap_or_default()
    }

    fn hint(&self, _part: &str) -> Hint {
        self.blanks.get(self.done).map(|blank| blank.hint.clone()).unwrap_or_default()
    }

    /// The keys stand under the table that holds their blank, or else last.
    fn figures(&self, turn: &Turn) -> Vec<Figure> {
        let filling = Filling { turn, done: self.done, blanks: &self.blanks };
        let is_next = |square: &Square| square.given.is_none() && square.from == self.done;
        let home = self.rows.iter().find(|row| row.squares.iter().any(is_next)).map(|row| row.part);
        let mut figures = Vec::new();
        for (index, part) in self.parts.iter().enumerate() {
            figures.extend(match part {
                Part::Table(table, until) => self.filled(index, table, turn).filter(|_| self.done < *until),
                Part::Picture(draw) => draw(&filling),
            });
            figures.extend((home == Some(index)).then(|| self.keys(&filling)).flatten());
        }
        figures.extend(home.is_none().then(|| self.keys(&filling)).flatten());
        figures
    }
}
