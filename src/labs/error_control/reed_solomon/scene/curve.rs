//! The symbols of an evaluation code as points on the curve of their polynomial. A point has its symbol's topic.

use algorithms::algebra::{Element, Polynomial};
use algorithms::correct::plain_reed_solomon::Form;
use kit::figures::plot::{Axis, Marker, Plot, Series, Style};
use kit::polynomials;
use kit::scene::{Card, Mark, Shape, Tone};
use kit::{label, prose, text};

use super::block::click;
use super::state::State;
use crate::reed_solomon::stages::Stage;

/// In a larger field the curve would be a scribble.
const MOST_JOINED: usize = 32;

pub fn card(state: &State, is_erasing: bool) -> Option<Card> {
    let (working, code) = (state.working, &state.working.block.code);
    let (block, field) = (&working.block, &code.field);
    (code.form == Form::Evaluation).then_some(())?;
    let found = working.decoded.as_ref().filter(|_| state.stage() == Stage::End);
    let curve = block.sent.as_ref().or(found).map(|codeword| Polynomial::new(code.data(codeword)));
    let (q, last) = (field.order(), field.order() as f64 - 1.0);
    let axis = |title: &str| {
        let ticks =
            (0..q).step_by(q.div_ceil(16).next_power_of_two()).map(|value| (value as f64, value.to_string()));
        Axis::ticked(title, -0.04 * last, 1.04 * last, ticks.collect())
    };
    let mut plot = Plot::new(&text!("curve-label"), axis("x"), axis("f(x)"));
    if let Some(curve) = curve.as_ref().filter(|_| q <= MOST_JOINED) {
        let points = field.elements().map(|point| (point.into(), curve.at(point, field).into()));
        plot = plot.with(Series::new("", Style::Dashed, Tone::Check, points));
    }
    let mut drawing = plot.draw();
    for (index, &symbol) in block.received.iter().enumerate() {
        let at = |value: Element| plot.place((code.place(index).into(), value.into()));
        let due = curve.as_ref().map(|curve| curve.at(code.place(index), field));
        let is_erased = block.erasures.contains(&index);
        let miss =
            due.filter(|&due| due != symbol && !is_erased).map(|due| Shape::Line(vec![at(due), at(symbol)]));
        let (tone, marker, value) = match miss {
            _ if is_erased => (Tone::Warn, Shape::code((0.0, 0.0), "?", 13.0), due.unwrap_or(symbol)),
            Some(_) => (Tone::Bad, Shape::code((0.0, 0.0), "×", 15.0), symbol),
            None => (Tone::Focus, Marker::Dot.at((0.0, 0.0)), symbol),
        };
        let reach = (q <= MOST_JOINED).then_some(Shape::Disc { centre: (0.0, 0.0), radius: 9.0 });
        drawing.add(tone, miss);
        drawing.place(
            at(value),
            Mark { tone, ..click(block, index, is_erasing) },
            reach.into_iter().chain([marker]),
        );
    }
    let note = curve.map(|curve| prose!("curve-note", curve = polynomials::rising(&curve)));
    Some(
        Card::new(label!("curve"), note.unwrap_or_default())
            .with(drawing)
            .with(prose!("curve-key", k = code.k())),
    )
}
