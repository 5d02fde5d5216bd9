//! The working as it is written down: a row for each token.

use std::ops::Range;

use algorithms::compress::lz77::Token;
use kit::label;
use kit::lesson::View;
use kit::prose::{Prose, Style};
use kit::scene::{Align, Card, CardId, Cell, Mark, Pager, Table, TableRow, Tone};
use kit::words::visible;

use super::{cursor, name};
use crate::lz77::{Input, Report};

pub const WORKING: CardId = CardId("working");
pub const ROWS: &str = "rows";
const ROWS_SHOWN: usize = 14;
/// The most characters of the window, and of what lies ahead.
const BEHIND: usize = 20;
const AHEAD: usize = 12;

pub fn card(input: &Input, report: &Report, step: usize, view: &View) -> Card {
    let pager = Pager::following(
        view,
        ROWS,
        label!("pager-rows"),
        ROWS_SHOWN,
        report.steps.len(),
        step.saturating_sub(1),
    );
    let table = Table::new(label!("working-table")).column(label!("column-step"), Align::Right);
    let table = match input.decodes() {
        true => table
            .column(label!("column-token"), Align::Left)
            .column(label!("column-so-far"), Align::Right)
            .column(label!("column-written"), Align::Left),
        false => table
            .column(label!("column-window"), Align::Right)
            .column(label!("column-ahead"), Align::Left)
            .column(label!("column-token"), Align::Left),
    };
    let rows = pager.range().map(|index| {
        let tone = if index + 1 == step { Tone::Focus } else { Tone::Plain };
        let mut cells = row(input, report, report.steps[index]);
        cells
            .iter_mut()
            .skip(usize::from(input.decodes()))
            .filter(|_| index >= step)
            .for_each(|cell| *cell = "·".into());
        let cells = [Cell::code(index + 1)].into_iter().chain(cells.map(Cell::from));
        TableRow::new(cells).marked(Mark::from(if index < step { tone } else { Tone::Ghost }).topic(index))
    });
    Card::new(label!("working"), label!("working-note"))
        .known_as(WORKING)
        .with(table.rows(rows))
        .maybe(pager.if_needed())
}

fn row(input: &Input, report: &Report, token: Token) -> [Prose; 3] {
    let (text, cursor, name) = (&report.characters, cursor(token), Prose::code(name(input, report, token)));
    let start = if input.decodes() { 0 } else { cursor.saturating_sub(input.rules.window) };
    let end = if input.decodes() {
        token.end()
    } else {
        text.len().min(cursor + input.rules.longest + usize::from(token.has_next))
    };
    let (first, last) = (start.max(cursor.saturating_sub(BEHIND)), end.min(cursor + AHEAD));
    let dots = |is_cut: bool| Prose::code(if is_cut { "…" } else { "" });
    let behind = dots(first > start).then(underlined(text, first..cursor, token.original()));
    let ahead = underlined(text, cursor..last, token.copied()).then(dots(last < end));
    if input.decodes() { [name, behind, ahead] } else { [behind, ahead, name] }
}

fn underlined(text: &[char], shown: Range<usize>, part: Range<usize>) -> Prose {
    let [start, end] = [part.start, part.end].map(|place| place.clamp(shown.start, shown.end));
    let pieces =
        [(shown.start..start, Style::Code), (start..end, Style::Underlined), (end..shown.end, Style::Code)];
    let piece = |(range, style): (Range<usize>, Style)| {
        Prose::styled(text[range].iter().copied().map(visible).collect::<String>(), style)
    };
    pieces.into_iter().filter(|piece| !piece.0.is_empty()).map(piece).collect()
}
