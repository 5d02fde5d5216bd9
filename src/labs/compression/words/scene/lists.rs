//! The dictionary's two lists, with what each entry gains or loses over the whole text.

use algorithms::compress::words::{Kind, Numbering};
use kit::language::number::{grouped, signed};
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Align, Card, Cell, Mark, Pager, Table, TableRow, Tone};
use kit::words::shown;
use kit::{label, prose};

use super::{LONGEST_SHOWN, StepState, topic};
use crate::words::report::Row;

const ROWS_SHOWN: usize = 10;

pub fn card(state: &StepState, kind: Kind, view: &View) -> Card {
    let (title, heading, parameter) = if kind == Kind::Word {
        (label!("words"), label!("column-word"), "rows")
    } else {
        (label!("gaps"), label!("column-gap"), "gaps")
    };
    let list = &state.working.lists[kind as usize];
    let known = list.partition_point(|row| row.first < state.step);
    let latest = state.working.pieces[..state.step].iter().rfind(|piece| piece.kind == kind);
    let pager = Pager::following(
        view,
        parameter,
        label!("pager-rows"),
        ROWS_SHOWN,
        known,
        latest.map_or(0, |piece| piece.number),
    );
    // A fixed number is sent as itself.
    let has_codewords = state.working.numbering == Numbering::Huffman;
    let row = |number: usize| {
        let (row, topic) = (&list[number], topic(kind, number));
        let is_current = state.current().is_some_and(|piece| (piece.kind, piece.number) == (kind, number));
        let text = shown(&row.text, LONGEST_SHOWN);
        let codeword = has_codewords.then(|| row.codeword.to_string());
        let cells = [number.to_string(), text].into_iter().chain(codeword).chain([grouped(row.count).into()]);
        TableRow::new(cells.map(Cell::code).chain([saving(row).into()]))
            .marked(Mark::from(if is_current { Tone::Focus } else { Tone::Plain }).topic(topic))
    };
    let table = Table::new(title).column(label!("column-number"), Align::Right).column(heading, Align::Left);
    let table = if has_codewords { table.column(label!("column-codeword"), Align::Left) } else { table };
    let table = table
        .column(label!("column-uses"), Align::Right)
        .column(label!("column-saved"), Align::Right)
        .rows(pager.range().map(row));
    let count = grouped(state.working.entry_counts[kind as usize]);
    let total = match kind {
        Kind::Word => prose!("word-count", count),
        Kind::Gap => prose!("gap-count", count),
    };
    Card::new(title, total).with(table).maybe(pager.if_needed())
}

/// Spelling it out every time, less its entry and its numbers.
fn saving(row: &Row) -> Prose {
    let (plain, packed) =
        (row.count * row.plain_bits, row.entry_bits + row.count * u64::from(row.codeword.width));
    match plain.checked_sub(packed) {
        Some(0) => Prose::code(0),
        Some(saved) => Prose::code(grouped(saved)).toned(Tone::Good),
        None => Prose::code(signed(-i128::from(packed - plain)).grouped()).toned(Tone::Bad),
    }
}
