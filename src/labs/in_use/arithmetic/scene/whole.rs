//! The working in whole numbers. Step k is change k, a narrowing or a doubling; the last step ends the message.

use algorithms::compress::arithmetic::whole::{Half, Registers};
use kit::language::number::grouped;
use kit::language::{Message, list};
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{
    Align, Anchor, Card, Cell, Drawing, Face, Mark, Pager, Shape, Steps, Table, TableRow, Tone,
};
use kit::words::shown;
use kit::{label, message, prose, text};

use super::ladder::WIDTH;
use super::{ROWS, ROWS_SHOWN, VIEW, WORKING};
use crate::arithmetic::registers::{Change, STEPPED, Trace, rule};
use crate::arithmetic::{Input, Report};
use crate::common::{byte_name, go_to};

const LEFT: f32 = 48.0;
const SPAN: f32 = WIDTH - LEFT - 72.0;
const TOP: f32 = 48.0;
const PITCH: f32 = 34.0;
const BAR: f32 = 16.0;
const BARS: usize = 12;
/// Wider registers are not also written in binary.
const WIDEST_IN_BINARY: u32 = 10;

pub struct State<'a> {
    input: &'a Input,
    report: &'a Report,
    trace: &'a Trace,
    pub step: usize,
    pub last: usize,
}

impl<'a> State<'a> {
    pub fn new(input: &'a Input, report: &'a Report, trace: &'a Trace, view: &View) -> Self {
        let last = trace.changes.len() + 1;
        Self { input, report, trace, step: view.step(last), last }
    }

    fn row(&self) -> usize {
        self.step.min(self.trace.changes.len())
    }

    /// How many symbols have narrowed the interval.
    pub fn passed(&self) -> usize {
        self.trace.changes[..self.row()].iter().filter(|change| change.half.is_none()).count()
    }

    fn decodes(&self) -> bool {
        self.trace.first_value.is_some()
    }

    fn symbol(&self, symbol: usize) -> String {
        if let Input::Symbols(coding) = self.input { coding.name(symbol) } else { byte_name(symbol as u8) }
    }

    /// What made this row: a symbol or a doubling.
    fn cause(&self, row: usize) -> String {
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

    /// Each row shows the interval within the whole range. The next waits, unseen, on the last, and so glides out of it.
    pub fn draw(&self, link: impl Fn(Mark, usize) -> Mark) -> Drawing {
        let (trace, last) = (self.trace, self.row());
        let (first, rows) = ((last + 1).saturating_sub(BARS), BARS.min(trace.changes.len() + 1));
        let mut drawing = Drawing {
            stretches: true,
            ..Drawing::new(label!("registers-drawing"), (WIDTH, TOP + PITCH * rows as f32 - 12.0))
        };
        let across = |value: u64| LEFT + SPAN * (value as f64 / trace.start.size() as f64) as f32;
        for quarters in 0..=4 {
            let (value, is_named) =
                (quarters * trace.start.quarter, trace.start.width() <= 16 || quarters % 2 == 0);
            let guide = Shape::Hairline(vec![(across(value), 24.0), (across(value), drawing.size.1)]);
            drawing.add(
                Tone::Plain,
                [
                    guide,
                    Shape::code(
                        (across(value), 12.0),
                        if is_named { value.to_string() } else { String::new() },
                        12.0,
                    ),
                ],
            );
        }
        let slots = BARS + 2;
        for slot in 0..slots {
            let row = (first.saturating_sub(1)..).find(|row| row % slots == slot).unwrap_or_default();
            let (shown_row, is_seen) = (row.min(last), (first..=last).contains(&row));
            let ((registers, value), down) =
                (trace.state(shown_row), TOP + PITCH * (shown_row as f32 - first as f32));
            let half = shown_row.checked_sub(1).and_then(|index| trace.changes[index].half);
            let seen = |tone: Tone| if is_seen { tone } else { Tone::Hidden };

            let doubled = half.map_or(0, |half| registers.start_of(half));
            let side = |from: u64, to: u64| {
                Shape::Line(vec![(across(from), BAR / 2.0 - PITCH), (across(to), -BAR / 2.0)])
            };
            let funnel = [side(doubled, 0), side(doubled + 2 * registers.quarter, 4 * registers.quarter)];
            drawing.place(
                (0.0, down),
                if half.is_some() && row > first { seen(Tone::Muted) } else { Tone::Hidden },
                funnel,
            );
            let track = Shape::Hairline(vec![(LEFT, 0.0), (LEFT + SPAN, 0.0)]);
            let face = if half.is_some() { Face::Mono } else { Face::MonoBold };
            let cause = Shape::Text {
                at: (LEFT - 8.0, 0.0),
                text: shown(&self.cause(shown_row), 4),
                size: 14.0,
                anchor: Anchor::End,
                face,
            };
            drawing.place((0.0, down), seen(Tone::Plain), [track, cause]);
            let sent = shown_row.checked_sub(1).map(|index| self.sent(index)).unwrap_or_default();
            let sent = Shape::Text {
                at: (0.0, 0.0),
                text: shown(&sent, 7),
                size: 14.0,
                anchor: Anchor::Start,
                face: Face::MonoBold,
            };
            drawing.place(
                (LEFT + SPAN + 8.0, down),
                seen(if half == Some(Half::Middle) { Tone::Warn } else { Tone::Good }),
                [sent],
            );

            let (left, right) = (across(registers.low), across(registers.high + 1));
            let mark = if is_seen {
                link(if row == last { Tone::Focus } else { Tone::Plain }.into(), row)
            } else {
                Tone::Hidden.into()
            };
            drawing.place(
                (left.midpoint(right), down),
                mark,
                [Shape::Patch { centre: (0.0, 0.0), size: ((right - left).max(2.0), BAR) }],
            );
            let dot = value.map(|_| Shape::Dot { centre: (0.0, 0.0), radius: 4.0 });
            drawing.place((across(value.unwrap_or(0)), down), seen(Tone::Check), dot);
        }
        if self.step == self.last && !self.input.ends_with_low() && !self.decodes() && !trace.is_cut {
            let (Registers { low, quarter, .. }, down) =
                (trace.state(last).0, TOP + PITCH * (last - first) as f32 + BAR / 2.0);
            let start = if low < quarter { quarter } else { 2 * quarter };
            drawing.add(
                Tone::Good,
                [Shape::rectangle((across(start), down + 4.0), (across(start + quarter), down + 10.0))],
            );
        }
        drawing
    }

    /// The bits that a change sends, or a question mark for each that is then owed.
    fn sent(&self, index: usize) -> String {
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
