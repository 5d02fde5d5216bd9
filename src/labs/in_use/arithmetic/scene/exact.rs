//! The working in fractions. Step k narrows the interval by symbol k; then come the tag and the bits.

use algorithms::compress::arithmetic::exact::{Finish, Model};
use kit::language::number::{decimal, grouped};
use kit::language::{Message, list};
use kit::lesson::View;
use kit::scene::{Action, Align, Card, Cell, Mark, Pager, Steps, Table, TableRow, Tone};
use kit::words::shown;
use kit::{label, message, text};

use super::ladder::Ladder;
use super::{ROWS, ROWS_SHOWN, VIEW, WORKING};
use crate::arithmetic::Report;
use crate::arithmetic::amount::Writer;
use crate::arithmetic::input::{Coding, MESSAGE};
use crate::common::go_to;

pub struct State<'a> {
    coding: &'a Coding,
    report: &'a Report,
    writer: Writer,
    step: usize,
    last: usize,
}

/// After so many symbols.
pub fn model_after(coding: &Coding, report: &Report, count: usize) -> Model {
    let mut model = coding.model.clone();
    report.message[..count].iter().for_each(|&symbol| model.learn(symbol));
    model
}

impl<'a> State<'a> {
    pub fn new(coding: &'a Coding, report: &'a Report, view: &View) -> Self {
        let last = report.intervals.len() + usize::from(!coding.decodes() && !report.message.is_empty())
            - usize::from(report.message.is_empty());
        Self { coding, report, writer: Writer::of(coding), step: view.step(last), last }
    }

    /// How many symbols have narrowed the interval.
    pub fn row(&self) -> usize {
        self.step.min(self.report.intervals.len() - 1)
    }

    pub fn steps(&self) -> Steps {
        let (report, stepped) = (self.report, self.report.intervals.len() - 1);
        let skipped = (stepped < report.message.len())
            .then(|| message!("skipped", count = grouped(report.message.len() - stepped)));
        let [low, high] =
            self.writer.ends(if self.step > stepped { &report.last } else { &report.intervals[0] });
        let sentence = match self.step {
            0 => message!(
                "opening",
                is_adaptive = self.coding.is_adaptive,
                is_empty = report.message.is_empty() && !self.coding.decodes()
            ),
            step if step <= stepped => self.narrowing(step - 1),
            _ if self.coding.decodes() => {
                let message = shown(report.decoded.as_deref().unwrap_or_default(), 60);
                list::sentences([
                    skipped.unwrap_or_default(),
                    message!("decoded", count = grouped(report.message.len()), message, low, high),
                ])
            }
            step if step < self.last => {
                let (above, below) = report.last.middle();
                list::sentences([
                    skipped.unwrap_or_default(),
                    message!("the-tag", low, high, tag = self.writer.point(&above, &below, &report.last)),
                ])
            }
            _ => {
                let (bits, information) = (
                    report.bits.as_deref().unwrap_or_default(),
                    decimal(report.last.information(), 2).trimmed(),
                );
                let (count, bits) = (grouped(bits.len()), shown(bits, 64));
                match self.coding.finish {
                    Finish::Midpoint => message!("midpoint-bits", information, count, bits),
                    Finish::Shortest => message!("shortest-bits", count, bits),
                }
            }
        };
        Steps { current: self.step, last: self.last, sentence: sentence.prose() }
    }

    fn narrowing(&self, index: usize) -> Message {
        let (report, writer, model) =
            (self.report, self.writer, model_after(self.coding, self.report, index));
        let (before, symbol) = (&report.intervals[index], self.coding.name(report.message[index]));
        let ([start, end], [low, high]) = (
            writer.shares(self.coding, &model, report.message[index]),
            writer.ends(&report.intervals[index + 1]),
        );
        let after = &report.intervals[index + 1];
        let is_exact =
            [&after.start, &after.end()].into_iter().all(|end| writer.exact(end, &after.scale).is_some());
        match (
            &report.number,
            writer.exact(&before.start, &before.scale).zip(writer.exact(&before.width, &before.scale)),
        ) {
            (Some(number), _) => {
                message!("falls-in", place = writer.stretched(number, before), start, end, symbol, low, high)
            }
            (None, Some((old, width))) if index > 0 && is_exact => {
                message!("narrows-by-sum", symbol, start, end, old, width, low, high)
            }
            _ => message!("narrows", symbol, start, end, low, high),
        }
    }

    pub fn picture(&self) -> Card {
        let (coding, report, past) = (self.coding, self.report, self.step - self.row());
        let (encodes, is_editable) = (!coding.decodes(), !coding.decodes() && !coding.is_counted);
        let ladder = Ladder {
            coding,
            report,
            row: self.row(),
            shows_tag: encodes && past > 0,
            shows_bits: encodes && past > 1,
        };
        let click = |mark: Mark, row: usize, symbol: usize| match report.message.get(row) {
            Some(&taken) if taken == symbol && row + 1 < report.intervals.len() => {
                go_to(mark, row + 1, &coding.name(symbol), VIEW)
            }
            _ if is_editable => {
                let message = coding.written(&[&report.message[..row], &[symbol]].concat());
                mark.click(
                    text!("send-instead", symbol = coding.name(symbol), number = row + 1),
                    Action::set(MESSAGE, message).and(Action::remove("step")),
                )
            }
            _ => mark.label(coding.name(symbol)),
        };
        let card = Card::new(
            label!("interval"),
            if encodes { label!("interval-note") } else { label!("interval-decoding-note") },
        );
        if is_editable { card.on_screen(label!("interval-screen-note")) } else { card }
            .with(ladder.draw(click))
    }

    pub fn table(&self, view: &View) -> Card {
        let (report, writer) = (self.report, self.writer);
        let pager = Pager::following(
            view,
            ROWS,
            label!("pager-rows"),
            ROWS_SHOWN,
            report.intervals.len(),
            self.row(),
        );
        let mut model = model_after(self.coding, report, pager.first.saturating_sub(1));
        let row = |row: usize| {
            let (mut cells, mut mark) =
                (vec![String::new(); 2 + usize::from(self.coding.decodes())], Mark::default());
            if let Some(index) = row.checked_sub(1) {
                let symbol = report.message[index];
                let [start, end] = writer.shares(self.coding, &model, symbol);
                let place =
                    report.number.as_ref().map(|number| writer.stretched(number, &report.intervals[index]));
                cells =
                    place.into_iter().chain([self.coding.name(symbol), text!("range", start, end)]).collect();
                mark = mark.topic(symbol);
                model.learn(symbol);
            }
            cells.extend(writer.ends(&report.intervals[row]));
            if row > self.step {
                cells
                    .iter_mut()
                    .skip(usize::from(!self.coding.decodes()))
                    .for_each(|cell| *cell = "·".into());
            }
            let tone = if row > self.step {
                Tone::Ghost
            } else if row == self.row() {
                Tone::Focus
            } else {
                Tone::Plain
            };
            TableRow::new(cells.into_iter().map(Cell::code)).marked(Mark { tone, ..mark })
        };
        let columns =
            [label!("column-symbol"), label!("column-share"), label!("column-low"), label!("column-high")];
        let columns = self.coding.decodes().then_some(label!("column-place")).into_iter().chain(columns);
        let table = columns
            .fold(Table::new(label!("working-table")), |table, name| table.column(name, Align::Left))
            .rows(pager.range().map(row));
        let is_elided = Writer::elides(&report.intervals[pager.range().end - 1]);
        Card::new(label!("working"), if is_elided { text!("elided-note") } else { String::new() })
            .known_as(WORKING)
            .with(table)
            .maybe(pager.if_needed())
    }
}
