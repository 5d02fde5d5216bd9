//! The interval after each symbol, magnified to the full width and divided again.
//!
//! The row that comes next waits, unseen, inside the share that it will magnify. So it zooms out of there.

use algorithms::compress::arithmetic::exact::{Interval, Model, whole_number};
use kit::scene::{Drawing, Mark, Point, Shape, Tone, text_width};
use kit::{label, text};
use num_bigint::BigUint;

use crate::arithmetic::Report;
use crate::arithmetic::amount::Writer;
use crate::arithmetic::input::Coding;

pub const WIDTH: f32 = 480.0;
pub const LEFT: f32 = 10.0;
pub const SPAN: f32 = WIDTH - 2.0 * LEFT;
const TOP: f32 = 36.0;
const PITCH: f32 = 76.0;
const BAR: f32 = 26.0;
const ROWS: usize = 6;
/// With one unseen on either side, so that each row keeps its items while they scroll.
const SLOTS: usize = ROWS + 2;
/// Of a larger alphabet, only the share that is taken is drawn.
const MOST_SHARES: usize = 40;
/// Among more shares than this, a number would stand over several edges.
const MOST_LABELLED: usize = 8;

pub struct Ladder<'a> {
    pub coding: &'a Coding,
    pub report: &'a Report,
    /// The last row on show: so many symbols have narrowed the interval.
    pub row: usize,
    pub shows_tag: bool,
    pub shows_bits: bool,
}

/// Where a row's bar lies: its left end, and its width.
struct Bar {
    at: Point,
    span: f32,
    is_seen: bool,
}

fn fraction(above: &BigUint, below: &BigUint) -> f32 {
    Interval::default().place_of(above, below) as f32
}

fn edge(model: &Model, symbol: usize) -> f32 {
    fraction(model.start(symbol), model.total())
}

impl Ladder<'_> {
    /// `mark` is given a row and a symbol.
    pub fn draw(&self, mark: impl Fn(Mark, usize, usize) -> Mark) -> Drawing {
        let (report, first) = (self.report, (self.row + 1).saturating_sub(ROWS));
        let down = |row: usize| TOP + PITCH * (row as f32 - first as f32);
        let height = TOP + PITCH * (report.intervals.len().min(ROWS) - 1) as f32 + 56.0;
        let (mut model, mut slots) = (self.coding.model.clone(), vec![Vec::new(); SLOTS]);
        // The share of the row above that this row magnifies.
        let mut taken = (0.0, 1.0);
        for row in 0..first + SLOTS - usize::from(first > 0) {
            if row + 1 >= first {
                let bar = match row <= self.row {
                    true => Bar { at: (LEFT, down(row)), span: SPAN, is_seen: row >= first },
                    false => Bar {
                        at: (LEFT + SPAN * taken.0, down(self.row)),
                        span: SPAN * (taken.1 - taken.0),
                        is_seen: false,
                    },
                };
                let mut part = Drawing::default();
                self.funnel(&mut part, &bar, taken, row > first);
                self.shares(&mut part, &bar, &model, row, &mark);
                self.ticks(&mut part, &bar, &model, row);
                slots[row % SLOTS] = part.items;
            }
            if let Some(&symbol) = report.message.get(row).filter(|_| row <= self.row) {
                taken = (edge(&model, symbol), edge(&model, symbol + 1));
                model.learn(symbol);
            }
        }
        let mut drawing = Drawing {
            items: slots.concat(),
            stretches: true,
            ..Drawing::new(label!("ladder"), (WIDTH, height))
        };
        for (row, (above, below)) in (first..=self.row).filter_map(|row| Some((row, report.number.as_ref()?)))
        {
            pointer(
                &mut drawing,
                (LEFT + SPAN * report.intervals[row].place_of(above, below) as f32, down(row)),
            );
        }
        self.finish(&mut drawing, down(self.row));
        drawing
    }

    fn funnel(&self, drawing: &mut Drawing, bar: &Bar, taken: (f32, f32), has_row_above: bool) {
        let side = |end: f32, share: f32| match bar.is_seen {
            true => Shape::Line(vec![
                (SPAN * share, BAR / 2.0 - PITCH),
                (SPAN * end, -BAR / 2.0 - 19.0),
                (SPAN * end, -BAR / 2.0),
            ]),
            false => Shape::Line(vec![(bar.span * end, 0.0); 3]),
        };
        drawing.place(
            bar.at,
            if bar.is_seen && has_row_above { Tone::Muted } else { Tone::Hidden },
            [side(0.0, taken.0), side(1.0, taken.1)],
        );
    }

    /// The symbols whose shares are drawn.
    fn drawn(&self, row: usize) -> Vec<usize> {
        let symbols = self.coding.model.symbols();
        if symbols <= MOST_SHARES {
            (0..symbols).collect()
        } else {
            vec![self.report.message.get(row).copied().unwrap_or(0)]
        }
    }

    fn shares(
        &self,
        drawing: &mut Drawing,
        bar: &Bar,
        model: &Model,
        row: usize,
        mark: impl Fn(Mark, usize, usize) -> Mark,
    ) {
        let seen = |tone: Tone| if bar.is_seen { tone } else { Tone::Hidden };
        let patch = |width: f32| Shape::Patch { centre: (0.0, 0.0), size: (width, BAR) };
        drawing.place((bar.at.0 + bar.span / 2.0, bar.at.1), seen(Tone::Muted), [patch(bar.span)]);
        let (taken, mut last) = (self.report.message.get(row).copied().filter(|_| row < self.row), None);
        for symbol in self.drawn(row) {
            let (start, end) = (edge(model, symbol), edge(model, symbol + 1));
            let (at, width, name) = (
                (bar.at.0 + bar.span * (start + end) / 2.0, bar.at.1),
                bar.span * (end - start),
                self.coding.name(symbol),
            );
            let name = Shape::code(
                (0.0, 0.0),
                if text_width(&name, 14.0) + 2.0 < SPAN * (end - start) { &name } else { "" },
                14.0,
            );
            let is_drawn = bar.is_seen && end > start && (model.symbols() <= MOST_SHARES || taken.is_some());
            let own = if is_drawn {
                mark(Mark::from(Tone::Muted).topic(symbol), row, symbol)
            } else {
                Tone::Hidden.into()
            };
            if taken == Some(symbol) {
                last = Some((
                    at,
                    Mark { tone: seen(Tone::Focus), ..own.clone() },
                    vec![patch(width.max(2.0)), name.clone()],
                ));
            }
            drawing.place(at, own, [patch(width), name]);
        }
        // Over its neighbours' outlines.
        let (at, own, shapes) = last.unwrap_or((bar.at, Tone::Hidden.into(), Vec::new()));
        drawing.place(at, own, shapes);
    }

    /// The two ends, and as many of the numbers between as have room, those of the share that is taken first.
    fn ticks(&self, drawing: &mut Drawing, bar: &Bar, model: &Model, row: usize) {
        let (writer, symbols) = (Writer::of(self.coding), model.symbols());
        let edges: Vec<usize> =
            if symbols <= MOST_SHARES { (0..=symbols).collect() } else { vec![0, symbols] };
        let mut labels: Vec<Option<(f32, String)>> = vec![None; edges.len()];
        let taken = self
            .report
            .message
            .get(row)
            .filter(|_| row < self.row && symbols <= MOST_SHARES)
            .into_iter()
            .flat_map(|&symbol| [symbol, symbol + 1]);
        for index in [0, edges.len() - 1]
            .into_iter()
            .chain(taken)
            .chain((0..edges.len()).filter(|_| symbols <= MOST_LABELLED))
            .filter(|_| bar.is_seen)
        {
            let interval = &self.report.intervals[row];
            let above = &interval.start * model.total() + &interval.width * model.start(edges[index]);
            let text = writer.point(&above, &(&interval.scale * model.total()), interval);
            let half = |text: &str| Shape::tag_size(text).0 / 2.0;
            let across = (LEFT + SPAN * edge(model, edges[index])).clamp(half(&text), WIDTH - half(&text));
            if labels
                .iter()
                .flatten()
                .all(|(other, name)| (across - other).abs() > half(&text) + half(name) + 4.0)
            {
                labels[index] = Some((across, text));
            }
        }
        for (symbol, label) in edges.into_iter().zip(labels) {
            let tone = if label.is_some() { Tone::Plain } else { Tone::Hidden };
            let (across, text) = label.unwrap_or((bar.at.0 + bar.span * edge(model, symbol), String::new()));
            drawing.place((across, bar.at.1 - BAR / 2.0 - 10.0), tone, [Shape::Tag { at: (0.0, 0.0), text }]);
        }
    }

    /// Under the last row: the tag, and then the numbers that begin with the bits.
    fn finish(&self, drawing: &mut Drawing, down: f32) {
        let interval = &self.report.intervals[self.row];
        let is_last = self.row == self.report.message.len();
        let named = |across: f32, text: String| {
            let half = Shape::tag_size(&text).0 / 2.0;
            Shape::Tag { at: (across.clamp(half, WIDTH - half), down + BAR / 2.0 + 28.0), text }
        };
        if let Some(bits) = self.report.bits.as_ref().filter(|_| self.shows_bits && is_last) {
            let (first, below) = (whole_number(bits), BigUint::from(1u8) << bits.len());
            let [left, right] =
                [&first, &(&first + 1u8)].map(|end| LEFT + SPAN * interval.place_of(end, &below) as f32);
            let bracket = Shape::rectangle((left, down + BAR / 2.0 + 11.0), (right, down + BAR / 2.0 + 17.0));
            drawing.add(
                Tone::Good,
                [
                    bracket,
                    named(left.midpoint(right), text!("ladder-bits", bits = kit::words::shown(bits, 32))),
                ],
            );
        } else if self.shows_tag && is_last {
            let (above, below) = interval.middle();
            drawing.add(
                Tone::Check,
                [named(
                    WIDTH / 2.0,
                    text!("ladder-tag", tag = Writer::of(self.coding).point(&above, &below, interval)),
                )],
            );
        }
        if self.shows_tag && is_last {
            pointer(drawing, (WIDTH / 2.0, down));
        }
    }
}

/// An arrowhead under a bar.
fn pointer(drawing: &mut Drawing, (across, down): Point) {
    drawing.place(
        (across, down + BAR / 2.0),
        Tone::Check,
        [Shape::Solid(vec![(0.0, -5.0), (-6.0, 9.0), (6.0, 9.0)])],
    );
}
