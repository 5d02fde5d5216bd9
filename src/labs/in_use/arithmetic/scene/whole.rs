//! The working in whole numbers. Step k is change k, a narrowing or a doubling; the last step ends the message.

use algorithms::compress::arithmetic::whole::{Half, Registers};
use kit::language::number::grouped;
use kit::language::{Message, list};
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Align, Card, Cell, Pager, Steps, Table, TableRow, Tone};
use kit::words::shown;
use kit::{label, message, prose, text};

use super::{ROWS, ROWS_SHOWN, VIEW, WORKING};
use crate::arithmetic::registers::{Change, STEPPED, Trace, rule};
use crate::arithmetic::{Input, Report};
use crate::common::{byte_name, go_to};

/// Wider registers are not also written in binary.
const WIDEST_IN_BINARY: u32 = 10;

pub struct State<'a> {
    pub(super) input: &'a Input,
    report: &'a Report,
    pub(super) trace: &'a Trace,
    pub step: usize,
    pub last: usize,
}

impl<'a> State<'a> {
    pub fn new(input: &'a Input, report: &'a Report, trace: &'a Trace, view: &View) -> Self {
        let last = trace.changes.len() + 1;
        Self { input, report, trace, step: view.step(last), last }
    }

    pub(super) fn row(&self) -> usize {
        self.step.min(self.trace.changes.len())
    }

    /// How many symbols have narrowed the interval.
    pub fn passed(&self) -> usize {
        self.trace.changes[..self.row()].iter().filter(|change| change.half.is_none()).count()
    }

    pub(super) fn decodes(&self) -> bool {
        self.trace.first_value.is_some()
    }

    fn symbol(&self, symbol: usize) -> String {
        if let Input::Symbols(coding) = self.input { coding.name(symbol) } else { byte_name(symbol as u8) }
    }

    /// What made this row: a symbol or a doubling.
    pub(super) fn cause(&self, row: usize) -> String {
        let change = row.checked_sub(1).map(|index| self.trace.changes[index]);
        change
            .map(|change| change.half.map_or_else(|| self.symbol(change.symbol), |half| rule(half).into()))
            .unwrap_or_default()
    }

    pub fn steps(&self) -> Steps {
        let (trace, (registers, value)) = (self.trace, self.trace.state(self.row()));
        let sentence = match self.step {
            0 => {
                let opening = message!("whole-opening", width = registers.width(), high = registers.high);
                list::sentences([
                    opening,
                    value
                        .map(|value| message!("whole-first-value", width = registers.width(), value))
                        .unwrap_or_default(),
                ])
            }
            step if step < self.last => self.change(step - 1),
            _ if trace.is_cut => message!("whole-cut", count = STEPPED),
            _ if self.decodes() => match &self.report.decoded {
                Some(decoded) => {
                    message!("whole-decoded", count = grouped(self.passed()), message = shown(decoded, 60))
                }
                None => message!("whole-unpacked", count = grouped(self.passed())),
            },
            _ => {
                let (sent, owed, bits) = (
                    shown(trace.sent_by(self.row()), 64),
                    trace.changes.last().map_or(0, |last| last.owed),
                    shown(&trace.bits, 64),
                );
                match self.input.ends_with_low() {
                    true => {
                        message!("end-with-low", low = registers.low, owes = owed > 0, sent, bits)
                    }
                    false => message!(
                        "end-with-quarter",
                        is_second = registers.low < registers.quarter,
                        owes = owed > 0,
                        sent,
                        bits
                    ),
                }
            }
        };
        Steps { current: self.step, last: self.last, sentence: sentence.prose() }
    }

    fn change(&self, index: usize) -> Message {
        let (
            Change { symbol, share, half, registers: Registers { low, high, .. }, owed, value, .. },
            (before, seen),
        ) = (self.trace.changes[index], self.trace.state(index));
        let (symbol, start, end, total, size, old) =
            (self.symbol(symbol), share.start, share.end, share.total, before.size(), before.low);
        let Some(half) = half else {
            return match seen {
                Some(value) => message!(
                    "whole-falls-in",
                    value,
                    old,
                    size,
                    total,
                    target = before.target(value, total),
                    symbol,
                    start,
                    end,
                    low,
                    high
                ),
                None => message!("whole-narrows", symbol, start, end, total, size, old, low, high),
            };
        };
        let (rule, sent) = (rule(half), shown(self.trace.sent_by(index), 40));
        let doubled = message!("doubled", rule, less = before.start_of(half), low, high);
        let consequence = match value {
            Some(value) => message!("takes-a-bit", value),
            None if half == Half::Middle => message!("owes-a-bit", owed = grouped(owed)),
            None => message!("sends-bits", pays = sent.len() > 1, sent),
        };
        list::sentences([doubled, consequence])
    }

    pub fn picture(&self) -> Card {
        let note = prose!("registers-note", width = self.trace.start.width());
        Card::new(label!("registers"), note)
            .with(self.draw(|mark, row| go_to(mark, row, &text!("row-number", row), VIEW)))
    }

    /// The bits that a change sends, or a question mark for each that is then owed.
    pub(super) fn sent(&self, index: usize) -> String {
        let change = self.trace.changes[index];
        if change.half == Some(Half::Middle) {
            "?".repeat(change.owed.min(40) as usize)
        } else {
            shown(self.trace.sent_by(index), 40)
        }
    }

    pub fn table(&self, view: &View) -> Card {
        let (trace, width) = (self.trace, self.trace.start.width());
        let has_ending = !self.decodes() && !trace.is_cut;
        let pager = Pager::following(
            view,
            ROWS,
            label!("pager-rows"),
            ROWS_SHOWN + 2,
            self.last + usize::from(has_ending),
            self.step,
        );
        let number = |value: u64| {
            let binary =
                (width <= WIDEST_IN_BINARY).then(|| format!(" {value:0width$b}", width = width as usize));
            Cell::from(Prose::code(value).then(Prose::code(binary.unwrap_or_default()).toned(Tone::Muted)))
        };
        let row = |row: usize| {
            let cells = match row {
                _ if row > self.step => vec![Cell::code("·"); 4],
                _ if row == self.last => vec![
                    label!("the-end").into(),
                    Cell::default(),
                    Cell::default(),
                    Cell::code(shown(trace.sent_by(row - 1), 40)),
                ],
                _ => {
                    let (registers, value) = trace.state(row);
                    let sent =
                        || Cell::code(row.checked_sub(1).map(|index| self.sent(index)).unwrap_or_default());
                    vec![
                        Cell::code(self.cause(row)),
                        number(registers.low),
                        number(registers.high),
                        value.map_or_else(sent, number),
                    ]
                }
            };
            TableRow::new(cells).marked(if row > self.step {
                Tone::Ghost
            } else if row == self.step {
                Tone::Focus
            } else {
                Tone::Plain
            })
        };
        let table = Table::new(label!("working-table"))
            .column(label!("column-cause"), Align::Left)
            .column(label!("column-low"), Align::Right)
            .column(label!("column-high"), Align::Right);
        let table = if self.decodes() {
            table.column(label!("column-value"), Align::Right)
        } else {
            table.column(label!("column-sent"), Align::Left)
        };
        let note = if self.decodes() { String::new() } else { text!("owed-note") };
        Card::new(label!("working"), note)
            .known_as(WORKING)
            .with(table.rows(pager.range().map(row)))
            .maybe(pager.if_needed())
    }
}
