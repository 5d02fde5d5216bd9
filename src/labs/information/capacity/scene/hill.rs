//! I(X;Y) against one input's probability, with a knob to climb it by.

use kit::figures::plot::{Axis, Marker, Plot, Series, Style};
use kit::lesson::View;
use kit::scene::{Anchor, Card, Mark, Shape, Tone};
use kit::{label, prose, text};

use super::progress::{ALONG, Progress};
use crate::common::sliders::{MOST_SLIDERS, Slider, sliders};
use crate::common::writing::{rounded, short};

const POINTS: usize = 60;

pub fn card(progress: &Progress, view: &View) -> Card {
    let (pen, trial, names) = (progress.pen, progress.trial(), progress.discrete.inputs());
    let (count, along) =
        (names.len(), view.index(ALONG, names.len()).filter(|_| names.len() > 2).unwrap_or(0));
    let rest = 1.0 - trial.input[along];
    // The others keep their proportions.
    let point = |step: usize| {
        let own = step as f64 / POINTS as f64;
        let other = |x: usize| {
            (1.0 - own) * if rest > 1e-9 { trial.input[x] / rest } else { 1.0 / (count - 1) as f64 }
        };
        let shares = (0..count).map(|x| if x == along { own } else { other(x) }).collect();
        (own, pen.unit.of_bits(progress.summit.hill.trial(shares).lower))
    };
    let (name, capacity) = (short(&names[along]), pen.unit.of_bits(progress.bits));
    let up = Axis::linear(
        &format!("I(X;Y), {}", pen.units()),
        0.0,
        if capacity > 1e-6 { 1.15 * capacity } else { 1.0 },
    );
    let trail = progress
        .rounds
        .iter()
        .take(progress.step)
        .filter(|_| count == 2)
        .map(|round| (round.input[0], pen.unit.of_bits(round.lower)));
    let plot = Plot::new(&text!("hill-drawing"), Axis::linear(&text!("axis-share", name), 0.0, 1.0), up)
        .with(Series::new("", Style::Dashed, Tone::Good, [(0.0, capacity), (1.0, capacity)]))
        .with(Series::new("", Style::Line, Tone::Check, (0..=POINTS).filter(|_| count > 1).map(point)))
        .with(Series::new("", Style::Points(Marker::Ring), Tone::Muted, trail));
    let (mut drawing, origin, level) = (plot.draw(), plot.place((0.0, 0.0)).0, plot.place((1.0, capacity)));
    drawing.add(
        Tone::Good,
        [Shape::caption(
            (level.0 - 2.0, level.1 - 11.0),
            format!("C = {}", pen.number(progress.bits)),
            Anchor::End,
        )],
    );
    let knob = Shape::Disc { centre: (0.0, 0.0), radius: 8.0 };
    drawing.place(
        plot.place((trial.input[along], pen.unit.of_bits(trial.lower))),
        Mark::from(Tone::Focus).label(text!("knob", name)),
        [knob],
    );
    let is_dragged = (2..=MOST_SLIDERS).contains(&count);
    if is_dragged {
        drawing.grip(along.to_string(), trial.input[along], level.0 - origin, Some(origin));
    }
    let slider = |(name, &share): (&String, &f64)| Slider {
        name: short(name),
        share,
        value: rounded((share * 1e4).round() / 1e4).into(),
    };
    let card = Card::new(label!("hill"), label!("hill-note"));
    let card = if is_dragged { card.on_screen(label!("hill-drag")) } else { card };
    card.with(drawing)
        .maybe(is_dragged.then(|| {
            sliders(label!("input-sliders"), &names.iter().zip(&trial.input).map(slider).collect::<Vec<_>>())
        }))
        .maybe((count > 2).then(|| prose!("a-slice", name).toned(Tone::Muted)))
}
