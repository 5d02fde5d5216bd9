//! Row reduction by hand. Every operation is allowed, and the working ends when the matrix has its form.

use algorithms::algebra::{Element, Matrix, RowOperation, Side, weight};
use kit::by_hand::{Hint, Slip, Start, Turn, Unworkable, Work, Worksheet};
use kit::language::Message;
use kit::moves::unquote;
use kit::prose::Prose;
use kit::scene::{Align, Cell, Figure, Keyboard, Mark, Strip, StripKind, Table, TableRow, Token, Tone};
use kit::{label, message, text};

use super::{operation, tables};
use crate::common::tables::{entry, headed, rows};
use crate::linear::Input;
use crate::linear::Problem;
use crate::linear::scene::reduction::{changes, notation, result, row_name};

/// Past so many operations on a row, they are typed and not tapped.
const MOST_KEYS: usize = 32;
/// The rows' topics come after those of the columns.
const FIRST_ROW: usize = 64;

struct Reducing<'a> {
    input: &'a Input,
    matrix: Matrix,
    last: Vec<RowOperation>,
    /// The rows of the other matrix, where that is what is asked for.
    then: Option<Box<dyn Work + 'a>>,
    answer: (&'static str, String),
}

pub fn start<'a>(&Problem { input, ask, .. }: &Problem<'a>) -> Start<'a> {
    let (code, is_from_checks) = (&input.code, input.is_from_checks());
    let answer = match ask {
        "k" => code.k().to_string(),
        _ => Some(rows(if ask == "checks" { &code.checks } else { &code.standard.reduced }, &code.field))
            .filter(|rows| !rows.is_empty())
            .ok_or(Unworkable::NoWorking)?,
    };
    if ask == "checks" && is_from_checks {
        let mut sheet = Worksheet::default();
        tables::equations(&mut sheet, input);
        return sheet.answering(ask, answer);
    }
    let then = (ask == if is_from_checks { "standard" } else { "checks" }).then(|| {
        let mut sheet = Worksheet::default();
        tables::complement(&mut sheet, input);
        sheet.answering(ask, answer.clone())
    });
    let work = Reducing {
        input,
        matrix: input.given.clone(),
        last: Vec::new(),
        then: then.transpose()?,
        answer: (ask, answer),
    };
    if work.is_finished() { Err(Unworkable::NoWorking) } else { Ok(Box::new(work)) }
}

impl Reducing<'_> {
    /// The lab's own next operation, and the column that it works on. Rows of zeros may stand anywhere.
    fn next(&self) -> Option<(RowOperation, usize)> {
        let is_reduced =
            self.matrix.rows.iter().filter(|row| weight(row) > 0).eq(&self.input.reduction().reduced.rows);
        (!is_reduced).then(|| {
            self.matrix.reduce(self.input.reducing_side(), &self.input.code.field).operations.first().copied()
        })?
    }

    fn sequel(&self) -> Option<&dyn Work> {
        self.then.as_deref().filter(|_| self.next().is_none())
    }

    fn operations_on(&self, row: usize) -> impl Iterator<Item = RowOperation> {
        let (factors, others) = (
            self.input.code.field.elements().skip(1),
            (0..self.matrix.height()).filter(move |&other| other != row),
        );
        let adding = others.clone().flat_map(move |source| {
            self.input.code.field.elements().skip(1).map(move |factor| RowOperation::Add {
                row,
                factor,
                source,
            })
        });
        adding
            .chain(factors.skip(1).map(move |factor| RowOperation::Scale { row, factor }))
            .chain(others.map(move |other| RowOperation::Swap(row, other)))
    }

    fn table(&self, turn: &Turn, picked: Option<usize>) -> Table {
        let (field, is_open) = (&self.input.code.field, self.next().is_some());
        let row = |(index, entries): (usize, &Vec<Element>)| {
            let pick = turn.pick(&if picked == Some(index) { String::new() } else { index.to_string() });
            let name = Mark::default().topic(FIRST_ROW + index);
            let name = if is_open { name.click(text!("pick-row", row = index + 1), pick) } else { name };
            let note = self
                .last
                .iter()
                .filter(|operation| changes(**operation, index))
                .map(|&operation| notation(operation, field));
            let note = Cell::from(kit::exercise::joined(note, ", ")).marked(Tone::Muted);
            let cells = entries
                .iter()
                .enumerate()
                .map(|(column, &value)| entry(value, Mark::default().topic(column)));
            TableRow::new([Cell::from(row_name(index)).marked(name)].into_iter().chain(cells).chain([note]))
                .marked(if picked == Some(index) { Tone::Focus } else { Tone::Plain })
        };
        let headings = [""].into_iter().chain(self.input.columns.iter().map(String::as_str)).map(Prose::from);
        headed(label!("hand-matrix"), headings)
            .column("", Align::Left)
            .rows(self.matrix.rows.iter().enumerate().map(row))
    }
}

impl Work for Reducing<'_> {
    fn allowed(&self, choose: &mut dyn FnMut(usize) -> usize) -> Option<String> {
        let Some((own, _)) = self.next() else { return self.then.as_ref()?.allowed(choose) };
        // A row may as well be added as swapped in.
        Some(operation::write(match own {
            RowOperation::Swap(row, source) if choose(2) == 1 => RowOperation::Add { row, factor: 1, source },
            _ => own,
        }))
    }

    fn play(&mut self, written: &str) -> Result<(), Slip> {
        let (field, is_reduced) = (&self.input.code.field, self.next().is_none());
        if let Some(then) = self.then.as_mut().filter(|_| is_reduced) {
            return then.play(written);
        }
        self.last = operation::read(&unquote(written), self.matrix.height(), field)?;
        self.last.iter().for_each(|&operation| self.matrix.apply(operation, field));
        Ok(())
    }

    fn answer(&self) -> (&'static str, String) {
        self.answer.clone()
    }

    fn prompt(&self, part: &str) -> Message {
        match (self.sequel(), part.parse::<usize>().ok().filter(|&row| row < self.matrix.height())) {
            (Some(then), _) => then.prompt(part),
            (None, Some(row)) => message!("hand-choose", row = row + 1),
            _ => message!("hand-reduce", is_left = self.input.reducing_side() == Side::Left),
        }
    }

    fn hint(&self, part: &str) -> Hint {
        let Some((own, column)) = self.next() else {
            return self.sequel().map(|then| then.hint(part)).unwrap_or_default();
        };
        let (row, wants) = match own {
            RowOperation::Swap(row, _) => (row, "entry"),
            RowOperation::Scale { row, .. } => (row, "one"),
            RowOperation::Add { row, .. } => (row, "zero"),
        };
        Hint::new(message!("hand-next", row = row + 1, column = column + 1, wants), [column, FIRST_ROW + row])
    }

    fn figures(&self, turn: &Turn) -> Vec<Figure> {
        if self.next().is_none() {
            return self
                .then
                .as_ref()
                .map_or_else(|| vec![self.table(turn, None).into()], |then| then.figures(turn));
        }
        let (field, picked) =
            (&self.input.code.field, turn.part().parse().ok().filter(|&row| row < self.matrix.height()));
        let key = |operation| {
            Token::new(
                result(operation, field),
                Mark::default().click(notation(operation, field), turn.play(&operation::write(operation))),
            )
        };
        let keys: Vec<Token> =
            picked.into_iter().flat_map(|row| self.operations_on(row)).take(MOST_KEYS + 1).map(key).collect();
        let keys = (1..=MOST_KEYS)
            .contains(&keys.len())
            .then(|| Strip::new(label!("hand-operations"), StripKind::Keys, keys).into());
        let typed = TableRow::new([
            Cell { wraps: true, ..Cell::from(label!("hand-or-type")).marked(Tone::Muted) },
            turn.cell("", text!("hand-operation"), Keyboard::Letters, 12),
        ]);
        let typed = headed(label!("hand-operation"), [Prose::default(), Prose::default()]).rows([typed]);
        [self.table(turn, picked).into()].into_iter().chain(keys).chain([typed.into()]).collect()
    }
}
