//! A shift register with its taps and adders, and the values on its wires at one clock.

use algorithms::algebra::register::{Circuit, Clock};
use algorithms::algebra::{Element, Field, Polynomial};

use super::checks::subscripted;
use crate::language::Label;
use crate::scene::{Anchor, Drawing, Mark, Point, Shape, Tone};
use crate::{label, text};

/// A longer one is not drawn.
pub const MOST_CELLS: usize = 32;

const CELL: f32 = 34.0;
const GAP: f32 = 14.0;
const ADDER: f32 = 9.0;
/// How far down the wire over the cells is, and the cells themselves.
const RAIL: f32 = 32.0;
const ROW: f32 = 96.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wiring {
    Of(Circuit),
    /// The sum of the taps goes into the first cell.
    Recurrence,
}

pub struct Cell {
    pub value: String,
    pub name: String,
    /// The factor on its wire, or 0 if it has none.
    pub tap: Element,
    pub mark: Mark,
}

pub struct Register {
    pub wiring: Wiring,
    /// In the order in which a symbol passes through them.
    pub cells: Vec<Cell>,
    /// Whether that is from right to left.
    pub is_mirrored: bool,
    /// What goes in at this clock, or what falls out of a recurrence.
    pub terminal: Option<Element>,
    /// What is on the wire over the cells.
    pub signal: Option<Element>,
}

/// Collects the shapes of a register that runs from left to right, and mirrors them at the end.
#[derive(Default)]
struct Pen {
    wires: Vec<(Vec<Point>, bool, Tone)>,
    adders: Vec<Point>,
    tags: Vec<(Point, String)>,
    captions: Vec<(Point, String)>,
    centres: Vec<f32>,
}

impl Register {
    /// A circuit for a monic polynomial, once `done` of its clocks have passed. Its wires hold what the next will bring.
    /// Its cells' topics count up from `first_topic`.
    pub fn of(
        circuit: Circuit,
        polynomial: &Polynomial,
        field: &Field,
        (clocks, done): (&[Clock], usize),
        first_topic: usize,
    ) -> Self {
        let (last, next) = (clocks[..done].last(), clocks.get(done));
        let cell = |(index, tap): (usize, Element)| Cell {
            value: last.map_or(0, |clock| clock.cells[index]).to_string(),
            name: subscripted('r', index),
            tap,
            mark: Mark::from(Tone::Check).topic(first_topic + index),
        };
        Self {
            wiring: Wiring::Of(circuit),
            cells: circuit.taps(polynomial, field).into_iter().enumerate().map(cell).collect(),
            is_mirrored: false,
            terminal: next.map(|clock| clock.input),
            signal: next.map(|clock| clock.signal),
        }
    }

    /// `None` if it has no cells, or more than [`MOST_CELLS`].
    pub fn draw(&self) -> Option<Drawing> {
        (1..=MOST_CELLS).contains(&self.cells.len()).then_some(())?;
        let mut pen = Pen::default();
        let width = match self.wiring {
            Wiring::Of(Circuit::Encoder | Circuit::Divider) => self.dividing(&mut pen),
            _ => self.summing(&mut pen),
        };
        let turned = |(across, down): Point| (if self.is_mirrored { width - across } else { across }, down);
        let mut values: Vec<&str> = self.cells.iter().map(|cell| &*cell.value).collect();
        if self.is_mirrored {
            values.reverse();
        }
        let depth = if self.wiring == Wiring::Of(Circuit::Encoder) { 58.0 } else { 40.0 };
        let mut drawing = Drawing::new(text!("register", cells = values.join(" ")), (width, ROW + depth));
        for (points, has_head, tone) in pen.wires {
            let mut points: Vec<Point> = points.into_iter().map(turned).collect();
            let head = has_head
                .then(|| points.pop().map(|tip| Shape::arrow(points[points.len() - 1], tip)))
                .flatten();
            drawing.add(
                tone,
                (points.len() > 1)
                    .then_some(Shape::Line(points))
                    .into_iter()
                    .chain(head.into_iter().flatten()),
            );
        }
        for centre in pen.adders {
            let cross =
                [[(-5.0, 0.0), (5.0, 0.0)], [(0.0, -5.0), (0.0, 5.0)]].map(|ends| Shape::Line(ends.into()));
            drawing.place(
                turned(centre),
                Tone::Plain,
                [Shape::Disc { centre: (0.0, 0.0), radius: ADDER }].into_iter().chain(cross),
            );
        }
        drawing.add(Tone::Plain, pen.tags.into_iter().map(|(at, text)| Shape::Tag { at: turned(at), text }));
        drawing.add(
            Tone::Plain,
            pen.captions.into_iter().map(|(at, text)| Shape::caption(turned(at), text, Anchor::Middle)),
        );
        for (cell, across) in self.cells.iter().zip(pen.centres) {
            let size = if cell.value.len() > 2 { 14.0 } else { 18.0 };
            let shapes = [
                Shape::Frame { centre: (0.0, 0.0), size: (CELL, CELL) },
                Shape::code((0.0, 0.0), &cell.value, size),
                Shape::caption((0.0, CELL / 2.0 + 12.0), &cell.name, Anchor::Middle),
            ];
            drawing.place(turned((across, ROW)), cell.mark.clone(), shapes);
        }
        Some(drawing)
    }

    /// The feedback is added between the cells. It gives the width.
    fn dividing(&self, pen: &mut Pen) -> f32 {
        let is_encoder = self.wiring == Wiring::Of(Circuit::Encoder);
        let live = if self.signal.is_some_and(|signal| signal != 0) { Tone::Focus } else { Tone::Plain };
        let (mut across, mut first_tap) = (if is_encoder { 18.0 } else { 22.0 }, None);
        if !is_encoder {
            pen.caption((across + 4.0, ROW + 22.0), label!("register-in"), self.terminal);
        }
        for (index, cell) in self.cells.iter().enumerate() {
            let is_fed = index > 0 || !is_encoder;
            if cell.tap != 0 && is_fed {
                across = pen.adder(across + if index == 0 { 18.0 } else { 0.0 }, across);
                pen.wire(vec![(across - ADDER, RAIL), (across - ADDER, ROW - ADDER)], true, live);
            } else if cell.tap != 0 {
                pen.wire(vec![(across, RAIL), (across, ROW)], false, live);
            }
            if cell.tap != 0 {
                let wire = if is_fed { across - ADDER } else { across };
                pen.factor((wire, (RAIL + ROW) / 2.0 - 6.0), cell.tap);
                first_tap.get_or_insert(wire);
            }
            across = pen.cell(across, is_fed || cell.tap != 0);
        }
        let end = if is_encoder { pen.adder(across, across) - ADDER } else { across + GAP };
        if is_encoder {
            pen.wire(vec![(end, ROW + 40.0), (end, ROW + ADDER)], true, Tone::Plain);
            pen.caption((end, ROW + 49.0), label!("register-in"), self.terminal);
        } else {
            pen.wire(vec![(across, ROW), (end, ROW)], false, live);
        }
        let start = first_tap.unwrap_or(end);
        pen.wire(
            vec![(end, ROW - if is_encoder { ADDER } else { 0.0 }), (end, RAIL), (start, RAIL)],
            false,
            live,
        );
        pen.caption(((start + end) / 2.0, RAIL - 14.0), label!("register-feedback"), self.signal);
        end + 24.0
    }

    /// The taps are summed over the cells. It gives the width.
    fn summing(&self, pen: &mut Pen) -> f32 {
        let (is_recurrence, start) = (self.wiring == Wiring::Recurrence, 26.0);
        let end = self.cells.iter().fold(start + 10.0, |across, _| pen.cell(across, true));
        let tapped = self.cells.iter().zip(pen.centres.clone()).filter(|(cell, _)| cell.tap != 0);
        let mut taps: Vec<(f32, f32, Element)> =
            tapped.map(|(cell, across)| (across, ROW - CELL / 2.0, cell.tap)).collect();
        if is_recurrence {
            taps.reverse();
        } else {
            taps.insert(0, (start + 4.0, ROW, 1));
        }
        pen.wire(
            vec![(start - if is_recurrence { 8.0 } else { 16.0 }, ROW), (start + 10.0, ROW)],
            false,
            Tone::Plain,
        );
        let towards = if is_recurrence { -ADDER } else { ADDER };
        let mut from: Option<Point> = None;
        for (across, foot, factor) in taps {
            pen.wire(
                vec![(across, foot), (across, RAIL + if from.is_some() { ADDER } else { 0.0 })],
                from.is_some(),
                Tone::Focus,
            );
            pen.factor((across, RAIL + 30.0), factor);
            if let Some(from) = from {
                pen.wire(vec![from, (across - towards, RAIL)], true, Tone::Focus);
                pen.adders.push((across, RAIL));
            }
            from = Some((across + if from.is_some() { towards } else { 0.0 }, RAIL));
        }
        let from = from.unwrap_or((start - 8.0, RAIL));
        if is_recurrence {
            pen.wire(vec![from, (start - 8.0, RAIL), (start - 8.0, ROW)], false, Tone::Focus);
            pen.wire(vec![(end, ROW), (end + 38.0, ROW)], true, Tone::Plain);
            pen.caption((start + 24.0, RAIL - 20.0), label!("register-feedback"), self.signal);
            pen.caption((end + 24.0, ROW - 18.0), label!("register-out"), self.terminal);
        } else {
            pen.wire(vec![from, (end + 38.0, RAIL)], true, Tone::Focus);
            pen.caption((start - 4.0, ROW + 18.0), label!("register-in"), self.terminal);
            pen.caption((end + 24.0, RAIL - 18.0), label!("register-out"), self.signal);
        }
        end + 50.0
    }
}

impl Pen {
    fn wire(&mut self, points: Vec<Point>, has_head: bool, tone: Tone) {
        self.wires.push((points, has_head, tone));
    }

    /// A wire from `from` into an adder a gap after `across`. Like the next, it gives where that ends.
    fn adder(&mut self, across: f32, from: f32) -> f32 {
        self.wire(vec![(from, ROW), (across + GAP, ROW)], true, Tone::Plain);
        self.adders.push((across + GAP + ADDER, ROW));
        across + GAP + 2.0 * ADDER
    }

    fn cell(&mut self, across: f32, is_fed: bool) -> f32 {
        if is_fed {
            self.wire(vec![(across, ROW), (across + GAP, ROW)], true, Tone::Plain);
        }
        self.centres.push(across + GAP + CELL / 2.0);
        across + GAP + CELL
    }

    fn factor(&mut self, at: Point, factor: Element) {
        self.tags.extend((factor != 1).then(|| (at, format!("×{factor}"))));
    }

    fn caption(&mut self, at: Point, name: Label, value: Option<Element>) {
        self.captions.push((at, value.map_or(name.text(), |value| text!("register-value", name, value))));
    }
}
