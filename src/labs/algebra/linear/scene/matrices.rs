//! The matrix as it was read, the two that come of it, and H times the word that arrived.

use algorithms::algebra::{Element, Matrix, Side};
use kit::figures::checks::subscripted;
use kit::figures::matrix::{Editing, MOST_EDITED};
use kit::language::list;
use kit::prose::Prose;
use kit::scene::{Card, CardId, Cell, Mark, TableRow, Tone};
use kit::{label, prose};

use super::Page;
use crate::common::tables::{self, Grid, WIDEST, entry, headed};
use crate::linear::Input;
use crate::linear::input::{Definition, cell_value};
use crate::linear::stages::{MOST_ROWS, Stage};

pub const PRODUCT: CardId = CardId("product");
pub const RESULTS: CardId = CardId("results");

pub fn given(page: &Page) -> Card {
    let (input, field) = (page.input, &page.input.code.field);
    let card = Card::new(label!("as-read"), "");
    let fault = |typed: &str| cell_value(typed, field).err().unwrap_or_default().prose();
    let editing = |name| {
        Some(Editing {
            field: name,
            fault: &fault,
            advice: prose!("type-an-element", greatest = field.order() - 1),
        })
    };
    let (card, editing) = match &input.definition {
        Definition::Generator => (card, editing("generator")),
        Definition::Checks => (card, editing("checks")),
        Definition::Equations(equations) => (equations.shown().take(MOST_ROWS).fold(card, Card::with), None),
        Definition::Named(_) => (card, None),
    };
    let is_edited = editing.is_some() && input.given.height().max(input.given.width) <= MOST_EDITED;
    let card = if is_edited { card.on_screen(label!("click-an-entry")) } else { card };
    let name = if input.is_from_checks() { "H" } else { "G" };
    Grid { name, matrix: &input.given, columns: &input.columns, tinted: &[], editing }
        .add_to(card, field, page.view)
}

pub fn results(page: &Page) -> Card {
    let (input, code) = (page.input, &page.input.code);
    let mut card = Card::new(label!("results"), label!("results-note")).known_as(RESULTS);
    let mut both = [("G", &code.standard), ("H", &code.dual)];
    if input.is_from_checks() {
        both.reverse();
    }
    for ((name, reduction), stage) in both.into_iter().zip([Stage::Reduced, Stage::Complement]) {
        if page.time.has_reached(stage) {
            let grid = Grid {
                name,
                matrix: &reduction.reduced,
                columns: &input.columns,
                tinted: &reduction.pivots,
                editing: None,
            };
            card = grid.add_to(card, &code.field, page.view);
        }
    }
    if !page.time.has_reached(Stage::Complement) {
        return card.with(prose!("still-to-come").toned(Tone::Muted));
    }
    let moved = equivalent(input).filter(|_| code.n() <= WIDEST).map(|(order, matrix)| {
        prose!(
            "equivalent",
            order = list::commas(order.iter().map(|column| column + 1)),
            matrix = tables::formula(&matrix, &code.field)
        )
    });
    card.maybe(moved)
}

/// Where the identity cannot reach its side: the order of columns that takes it there, and the generator in that order.
pub fn equivalent(input: &Input) -> Option<(Vec<usize>, Matrix)> {
    let standard =
        Some(&input.code.standard).filter(|standard| !standard.reduced.has_identity(input.side))?;
    let mut halves = [standard.pivots.clone(), standard.free_columns()];
    if input.side == Side::Right {
        halves.reverse();
    }
    let order = halves.concat();
    let rows =
        standard.reduced.rows.iter().map(|row| order.iter().map(|&column| row[column]).collect()).collect();
    Some((order, Matrix::new(rows, input.code.n())))
}

pub fn product(page: &Page) -> Option<Card> {
    let (input, checks, working) = (page.input, &page.input.code.checks, &page.report.working);
    ((1..=MOST_ROWS).contains(&checks.height()) && checks.width <= WIDEST).then_some(())?;
    let is_known = input.is_from_checks() || page.time.has_reached(Stage::Complement);
    let error = working
        .lightest
        .as_ref()
        .and_then(|lightest| lightest.only())
        .filter(|_| page.time.has_reached(Stage::Lookup));
    let received = &input.transmission.received;
    let name = |text: String| Cell::from(text).marked(Tone::Muted);
    let word =
        received.iter().enumerate().map(|(column, &value)| entry(value, Mark::default().topic(column)));
    let word = TableRow::new(
        [name("r".into())]
            .into_iter()
            .chain(word)
            .chain([Cell::default()])
            .map(|cell| Cell { ruled: true, ..cell }),
    );
    let row = |(index, entries): (usize, &Vec<Element>)| {
        let cell = |(column, &value): (usize, &Element)| {
            let tone = match error {
                _ if !is_known => return Cell::from("·").marked(Tone::Ghost),
                Some(error) if error[column] != 0 => Tone::Bad,
                _ if received[column] == 0 => Tone::Muted,
                _ => Tone::Plain,
            };
            entry(value, Mark::from(tone).topic(column))
        };
        let (stage, value) = (Stage::Product(index), working.syndrome[index]);
        let sum = Cell::from(page.time.reveal(stage, Prose::code(value)))
            .marked(page.time.tone(stage, if value == 0 { Tone::Good } else { Tone::Bad }));
        let cells = [name(subscripted('h', index + 1))]
            .into_iter()
            .chain(entries.iter().enumerate().map(cell))
            .chain([sum]);
        TableRow::new(cells).marked(if page.time.now() == stage { Tone::Focus } else { Tone::Plain })
    };
    let headings = [""]
        .into_iter()
        .chain(input.columns.iter().map(String::as_str))
        .map(Prose::from)
        .chain([Prose::math('s')]);
    let table =
        headed(label!("product-label"), headings).rows([word]).rows(checks.rows.iter().enumerate().map(row));
    Some(Card::new(label!("syndrome"), prose!("product-note")).known_as(PRODUCT).with(table))
}
