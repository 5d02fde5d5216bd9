//! The row reduction as it is written out: the matrix again after each pivot's operations.

use algorithms::algebra::{Element, Field, Matrix, RowOperation};
use kit::figures::checks::subscripted;
use kit::prose::Prose;
use kit::scene::{Align, Card, CardId, Cell, Mark, TableRow, Tone};
use kit::{label, prose};

use super::Page;
use crate::common::tables::{entry, headed};
use crate::linear::stages::{self, Stage};

pub const CARD: CardId = CardId("reduction");

pub fn row_name(row: usize) -> String {
    subscripted('R', row + 1)
}

/// What a row becomes: "R₂ − 2R₁". In a prime field, it takes away where that has the smaller factor.
pub fn result(operation: RowOperation, field: &Field) -> String {
    let times =
        |factor: Element, row| if factor == 1 { row_name(row) } else { format!("{factor}{}", row_name(row)) };
    match operation {
        RowOperation::Swap(one, other) => format!("{} ↔ {}", row_name(one), row_name(other)),
        RowOperation::Scale { row, factor } => times(factor, row),
        RowOperation::Add { row, factor, source }
            if field.degree() == 1 && field.order() > 2 && field.negate(factor) <= factor =>
        {
            format!("{} − {}", row_name(row), times(field.negate(factor), source))
        }
        RowOperation::Add { row, factor, source } => format!("{} + {}", row_name(row), times(factor, source)),
    }
}

/// "R₂ ← R₂ − 2R₁".
pub fn notation(operation: RowOperation, field: &Field) -> String {
    match operation {
        RowOperation::Swap(..) => result(operation, field),
        RowOperation::Scale { row, .. } | RowOperation::Add { row, .. } => {
            format!("{} ← {}", row_name(row), result(operation, field))
        }
    }
}

pub fn changes(operation: RowOperation, index: usize) -> bool {
    match operation {
        RowOperation::Swap(one, other) => index == one || index == other,
        RowOperation::Scale { row, .. } | RowOperation::Add { row, .. } => index == row,
    }
}

pub fn card(page: &Page) -> Card {
    let (input, field) = (page.input, &page.input.code.field);
    let (name, operations) = (if input.is_from_checks() { "H" } else { "G" }, &input.reduction().operations);
    let card = Card::new(label!("reduction"), prose!("reduction-note", name, count = operations.len()))
        .known_as(CARD);
    if !stages::shows_operations(input) {
        return card.with(prose!(
            "reduction-too-large",
            rows = stages::MOST_ROWS,
            columns = crate::common::tables::WIDEST
        ));
    }
    let done = match page.time.now() {
        Stage::Given => 0,
        Stage::Operation(index) => index + 1,
        _ => operations.len(),
    };
    let current = matches!(page.time.now(), Stage::Operation(_)).then(|| operations[done - 1].0);
    let is_add = |operation: &(RowOperation, usize)| matches!(operation.0, RowOperation::Add { .. });
    let blocks: Vec<_> =
        operations[..done].chunk_by(|one, other| is_add(one) && is_add(other) && one.1 == other.1).collect();
    let mut matrix = input.given.clone();
    let mut rows = block(&matrix, &[], None, field);
    for (index, &made) in blocks.iter().enumerate() {
        made.iter().for_each(|&(operation, _)| matrix.apply(operation, field));
        rows.last_mut().into_iter().flat_map(|row| &mut row.cells).for_each(|cell| cell.ruled = true);
        rows.extend(block(&matrix, made, current.filter(|_| index + 1 == blocks.len()), field));
    }
    let headings =
        [Prose::default()].into_iter().chain(input.columns.iter().map(|name| name.as_str().into()));
    card.with(headed(label!("reduction"), headings).column("", Align::Left).rows(rows))
}

/// The matrix after these operations, which all work on one column.
fn block(
    matrix: &Matrix,
    made: &[(RowOperation, usize)],
    current: Option<RowOperation>,
    field: &Field,
) -> Vec<TableRow> {
    let row = |(index, entries): (usize, &Vec<Element>)| {
        let cell = |(column, &value): (usize, &Element)| {
            let is_worked_on = made.first().is_some_and(|&(_, own)| own == column);
            entry(value, Mark::from(if is_worked_on { Tone::Check } else { Tone::Plain }).topic(column))
        };
        let note = made
            .iter()
            .find(|(operation, _)| changes(*operation, index))
            .map(|&(operation, _)| notation(operation, field));
        let cells = [Cell::from(row_name(index)).marked(Tone::Muted)]
            .into_iter()
            .chain(entries.iter().enumerate().map(cell));
        let tone = if current.is_some_and(|operation| changes(operation, index)) {
            Tone::Focus
        } else {
            Tone::Plain
        };
        TableRow::new(cells.chain([note.unwrap_or_default().into()])).marked(tone)
    };
    matrix.rows.iter().enumerate().map(row).collect()
}
