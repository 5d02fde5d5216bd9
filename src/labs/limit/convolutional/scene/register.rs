//! The encoder: a register, with a rail of sums for each generator.

use algorithms::correct::convolutional::Convolutional;
use kit::language::{Message, list};
use kit::polynomials::rising;
use kit::prose::Prose;
use kit::scene::{
    Action, Align, Anchor, Button, Card, Cell, Drawing, Fields, Mark, Point, Shape, Table, TableRow, Tone,
};
use kit::words::{joined, raised};
use kit::{label, message, prose, text};

use super::Page;
use crate::convolutional::input::Notation;

const CELL: f32 = 38.0;
const PITCH: f32 = 62.0;
const ADDER: f32 = 8.0;
/// From the cells' middle to the nearest rails, and from rail to rail.
const FIRST_RAIL: f32 = 52.0;
const RAIL: f32 = 30.0;
const LEFT: f32 = 66.0;

/// In rising powers of D.
pub fn polynomial(code: &Convolutional, generator: usize) -> Prose {
    in_delays(rising(&code.polynomial(generator)))
}

pub fn in_delays(mut formula: Prose) -> Prose {
    formula.0.iter_mut().for_each(|span| span.text = span.text.replace('x', "D"));
    formula
}

/// Newest first.
pub fn taps(code: &Convolutional, generator: usize) -> String {
    format!("{:0width$b}", code.generators()[generator], width = code.length())
}

/// The rails go above and below the cells by turns. Without a `register`, the cells show their delays.
pub fn drawn(code: &Convolutional, register: Option<usize>) -> Drawing {
    let (n, length) = (code.n(), code.length());
    let row = FIRST_RAIL + RAIL * (n.div_ceil(2) - 1) as f32 + 16.0;
    let right = LEFT + PITCH * length as f32;
    let size = (right + 74.0, row + FIRST_RAIL + RAIL * (n / 2 - 1) as f32 + 16.0);
    let cells = register.map(|register| format!("{register:0length$b}"));
    let mut drawing = Drawing::new(text!("register-label", cells = cells.clone().unwrap_or_default()), size);
    let centre = |delay: usize| -> Point { (LEFT + PITCH * delay as f32, row) };
    for generator in 0..n {
        let (side, rank) = (if generator % 2 == 0 { -1.0 } else { 1.0 }, (generator / 2) as f32);
        let (rail, ranks) = (row + side * (FIRST_RAIL + RAIL * rank), ((n + 1 - generator % 2) / 2) as f32);
        let aside = (rank - (ranks - 1.0) / 2.0) * (CELL - 8.0) / ranks.max(2.0) * 1.3;
        let tapped: Vec<f32> = (0..length)
            .filter(|&delay| code.has_tap(generator, delay))
            .map(|delay| centre(delay).0 + aside)
            .collect();
        let mut shapes: Vec<Shape> =
            tapped.iter().map(|&across| Shape::Line(vec![(across, row), (across, rail)])).collect();
        shapes.extend(Shape::arrow((tapped[0], rail), (right, rail)));
        for &across in &tapped[1..] {
            shapes.extend([
                Shape::Disc { centre: (across, rail), radius: ADDER },
                Shape::Line(vec![(across - 4.5, rail), (across + 4.5, rail)]),
                Shape::Line(vec![(across, rail - 4.5), (across, rail + 4.5)]),
            ]);
        }
        let (name, bit) = (
            kit::figures::checks::subscripted('v', generator + 1),
            register.map(|register| code.output_bit(register, generator)),
        );
        shapes.push(Shape::caption(
            (right + 8.0, rail),
            bit.map_or(name.clone(), |bit| format!("{name} = {}", u8::from(bit))),
            Anchor::Start,
        ));
        drawing.add(if bit == Some(true) { Tone::Check } else { Tone::Plain }, shapes);
    }
    let wire = |delay: usize| {
        Shape::arrow(
            (centre(delay).0 - PITCH + if delay == 0 { 4.0 } else { CELL / 2.0 }, row),
            (centre(delay).0 - CELL / 2.0, row),
        )
    };
    drawing.add(
        Tone::Plain,
        (0..length).flat_map(wire).chain([Shape::caption(
            (22.0, row - 14.0),
            text!("register-in"),
            Anchor::Middle,
        )]),
    );
    for delay in 0..length {
        let shapes = [
            Shape::Frame { centre: (0.0, 0.0), size: (CELL, CELL) },
            match &cells {
                Some(cells) => Shape::code((0.0, 0.0), &cells[delay..=delay], 18.0),
                None => Shape::caption(
                    (0.0, 0.0),
                    ["u", "Du"].get(delay).map_or(format!("D{}u", raised(delay)), |&name| name.into()),
                    Anchor::Middle,
                ),
            },
        ];
        let label = if delay == 0 { text!("cell-input") } else { text!("cell-state", delay) };
        drawing.place(
            centre(delay),
            Mark::from(if delay == 0 { Tone::Good } else { Tone::Plain }).label(label),
            shapes,
        );
    }
    drawing
}

pub fn card(page: &Page) -> Card {
    let (code, input) = (page.code, page.input);
    let row =
        |generator: usize| {
            let mut cells = vec![
                Cell::from(Prose::math(format!("v_{}", generator + 1))),
                Cell::code(taps(code, generator)),
                polynomial(code, generator).into(),
            ];
            let number = code.generators()[generator];
            let number = if input.notation == Notation::OctalLow {
                number.reverse_bits() >> (usize::BITS as usize - code.length())
            } else {
                number
            };
            cells.push(Cell::code(format!("{number:o}")));
            cells.extend((!input.puncture.is_none()).then(|| {
                Cell::code(joined(input.puncture.0[generator].iter().map(|&bit| u8::from(bit)), ""))
            }));
            TableRow::new(cells)
        };
    let headings = [
        label!("column-output"),
        label!("column-taps"),
        label!("column-polynomial"),
        label!("column-octal"),
        label!("column-sent-when"),
    ];
    let headings = headings.into_iter().take(if input.puncture.is_none() { 4 } else { 5 });
    let table =
        headings.fold(Table::new(label!("generators")), |table, heading| table.column(heading, Align::Left));
    // Tables that fill octal out to the right leave cells with no tap.
    let idle = code.generators().iter().map(|taps| taps.trailing_zeros() as usize).min().unwrap_or(0);
    let shorten = (idle > 0 && idle < code.memory()).then(|| {
        let shorter = joined(
            (0..code.n()).map(|generator| taps(code, generator)[..code.length() - idle].to_owned()),
            ",",
        );
        vec![Button::new(
            label!("drop-idle-cells"),
            Action::set("generators", shorter).and(Action::remove("notation")),
        )]
    });
    let (period, sent) = (input.puncture.period(), input.puncture.sent_in(input.puncture.period()));
    let common = (1..=period).rfind(|factor| period % factor == 0 && sent % factor == 0).unwrap_or(1);
    let note = prose!(
        "register-note",
        steps = period / common,
        bits = sent / common,
        length = code.length(),
        states = code.states()
    );
    Card::new(label!("register"), note)
        .with(drawn(code, page.branch()))
        .with(table.rows((0..code.n()).map(row)))
        .with(reading(page).prose())
        .maybe(shorten)
        .with(Fields::named(&["puncture"]))
}

fn reading(page: &Page) -> Message {
    let notation = match page.input.notation {
        Notation::Auto => Message::default(),
        Notation::Bits => message!("read-as-bits"),
        Notation::Octal => message!("read-as-octal"),
        Notation::OctalLow => message!("read-as-octal-low"),
    };
    let is_idle = (0..page.code.n()).all(|generator| !page.code.has_tap(generator, page.code.memory()));
    list::sentences([
        notation,
        message!("cells-are-the-state"),
        if is_idle { message!("last-cell-is-idle") } else { Message::default() },
    ])
}
