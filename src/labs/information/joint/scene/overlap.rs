//! The entropies as bars, placed so that H(X) and H(Y) overlap in I(X;Y).

use kit::scene::{Action, Anchor, Card, Drawing, Face, Mark, Shape, Tone};
use kit::{label, text};

use super::progress::{Progress, Stage};
use crate::joint::report::Measure;

const LEFT: f32 = 68.0;
const SPAN: f32 = 312.0;
const LINE: f32 = 29.0;

pub fn card(progress: &Progress) -> Card {
    let (pen, working) = (progress.input.pen, &progress.report.working);
    let across = |bits: f64| LEFT + SPAN * (bits / working.bits(Measure::Both).max(1e-300)).min(1.0) as f32;
    let (lost, known) = (working.bits(Measure::XGivenY), working.bits(Measure::X));
    let bars = [
        (Measure::Both, 0.0, Tone::Plain),
        (Measure::X, 0.0, Tone::Check),
        (Measure::Y, lost, Tone::Check),
        (Measure::XGivenY, 0.0, Tone::Warn),
        (Measure::Shared, lost, Tone::Good),
        (Measure::YGivenX, known, Tone::Warn),
    ];
    let mut drawing = Drawing::new(text!("overlap-drawing"), (460.0, LINE * bars.len() as f32 + 4.0));
    let guide =
        |bits| Shape::Dashes(vec![(across(bits), 0.0), (across(bits), LINE * bars.len() as f32 + 4.0)]);
    drawing.add(Tone::Muted, [guide(lost), guide(known)]);
    for (index, (measure, start, tone)) in bars.into_iter().enumerate() {
        let (stage, down) = (Stage::Measure(measure), LINE * (index as f32 + 0.5) + 2.0);
        let (left, right) = (across(start), across(start + working.bits(measure)));
        let tone = match () {
            () if progress.stage < stage => Tone::Ghost,
            () if progress.stage == stage && measure != Measure::Shared => Tone::Focus,
            () => tone,
        };
        let value = if tone == Tone::Ghost { "?".into() } else { pen.number(working.bits(measure)).text() };
        let word = |at: f32, text: String, anchor| Shape::Text {
            at: (at, down),
            text,
            size: 14.0,
            anchor,
            face: Face::Mono,
        };
        let shapes = [
            Shape::Patch {
                centre: ((left + right) / 2.0, down),
                size: ((right - left).max(1.0), LINE - 8.0),
            },
            word(LEFT - 9.0, measure.formula().into(), Anchor::End),
            word(LEFT + SPAN + 9.0, value, Anchor::Start),
        ];
        drawing.add(
            Mark::from(tone)
                .click(text!("go-to", formula = measure.formula()), Action::set("step", stage.step())),
            shapes,
        );
    }
    Card::new(label!("overlap"), text!("overlap-note", units = pen.units())).with(drawing)
}
