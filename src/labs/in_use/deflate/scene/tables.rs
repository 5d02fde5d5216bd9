//! The fields on the page, the blocks, and what the file's bits are spent on.

use kit::language::number::{decimal, grouped};
use kit::lesson::View;
use kit::scene::{Align, Card, Cell, Mark, Pager, Table, TableRow, Tone};
use kit::words::shown;
use kit::{label, prose, text};

use super::bits::look;
use super::page::Page;
use super::{BLOCKS, VIEW, names};
use crate::common::go_to;
use crate::deflate::report::digits;
use crate::deflate::trace::Job;

const BLOCKS_SHOWN: usize = 5;
const LONGEST_SHOWN: usize = 24;

pub fn fields(page: &Page) -> Card {
    let row = |place: usize| {
        let field = &page.fields[place];
        let (bits, name) = (&field.piece.bits, names::name(field.piece.meaning).text());
        let plain = || {
            shown(
                &digits(page.report.file(), bits.start..bits.end.min(bits.start + LONGEST_SHOWN as u64 + 1)),
                LONGEST_SHOWN,
            )
        };
        let written =
            field.word().map_or_else(plain, |(word, extra)| [word, extra].join(" ").trim_end().into());
        let start =
            Cell::code(grouped(bits.start + 1)).marked(go_to(Mark::default(), field.index + 1, &name, VIEW));
        let symbol = field.piece.meaning.symbol().map(|(_, symbol)| symbol.to_string()).unwrap_or_default();
        let tone = if page.is_current(field) {
            Tone::Focus
        } else if page.is_read(field) {
            Tone::Plain
        } else {
            Tone::Ghost
        };
        TableRow::new([start, name.into(), Cell::code(symbol), Cell::code(written)])
            .marked(Mark::from(tone).topic(page.topic(place)))
    };
    let table = Table::new(label!("fields"))
        .column(label!("column-from"), Align::Right)
        .column(label!("column-field"), Align::Left)
        .column(label!("column-symbol"), Align::Right)
        .column(label!("column-bits"), Align::Left);
    Card::new(label!("fields"), label!("fields-note")).with(table.rows(page.shown.clone().map(row)))
}

pub fn spending(page: &Page) -> Card {
    let (bits, total) = (page.survey.bits, 8 * page.report.file().len() as u64);
    let most = bits.into_iter().max().unwrap_or(0).max(1);
    let row = |job: Job| {
        let spent = bits[job as usize];
        let share = text!("percent", percent = decimal(100.0 * spent as f64 / total.max(1) as f64, 1));
        TableRow::new([
            look(job).2.into(),
            Cell { bar: Some(spent as f32 / most as f32), ..Cell::default() },
            grouped(spent).into(),
            share.into(),
        ])
    };
    let table = Table::new(label!("spending"))
        .column(label!("column-job"), Align::Left)
        .column("", Align::Left)
        .column(label!("column-bits"), Align::Right)
        .column(label!("column-share"), Align::Right);
    Card::new(label!("spending"), prose!("spending-note", total = grouped(total)))
        .with(table.rows(Job::ALL.map(row)))
}

pub fn blocks(page: &Page, view: &View) -> Option<Card> {
    let (blocks, count) = (&page.survey.blocks, page.report.working.opened.block_count);
    let current = blocks
        .partition_point(|(field, _)| (field.piece.bits.start as usize) < page.pager.range().end)
        .saturating_sub(1);
    let pager = Pager::new(view, BLOCKS, label!("blocks"), BLOCKS_SHOWN, blocks.len(), current);
    let row = |index: usize| {
        let (field, kind) = &blocks[index];
        let end = blocks
            .get(index + 1)
            .map(|next| next.0.piece.written)
            .or((count == blocks.len()).then_some(page.report.contents().len()));
        let number = Cell::code(index + 1).marked(go_to(
            Mark::default(),
            field.index + 1,
            &text!("block-number", number = index + 1),
            VIEW,
        ));
        let length = end.map(|end| grouped(end - field.piece.written).into()).unwrap_or_default();
        TableRow::new([
            number,
            names::block(*kind).into(),
            grouped(field.piece.bits.start + 1).into(),
            length,
        ])
    };
    let table = Table::new(label!("blocks"))
        .column(label!("column-block"), Align::Right)
        .column(label!("column-kind"), Align::Left)
        .column(label!("column-from"), Align::Right)
        .column(label!("column-bytes"), Align::Right);
    let note = if count > blocks.len() {
        text!("blocks-cut", shown = grouped(blocks.len()), count = grouped(count))
    } else {
        String::new()
    };
    (!blocks.is_empty()).then(|| {
        Card::new(label!("blocks"), note).with(table.rows(pager.range().map(row))).maybe(pager.if_needed())
    })
}
