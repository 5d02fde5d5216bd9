//! Places round a circle, clockwise from the top, and arrows between them.

use std::f32::consts::TAU;

use crate::scene::{Anchor, Drawing, Face, Mark, Point, Shape, Tone, text_width};

/// So many places have room for a face each.
pub const MOST_FACES: usize = 36;

/// The least radius, and the room between two faces, of a dial and of a small one.
const SIZES: [(f32, f32); 2] = [(132.0, 7.0), (98.0, 0.7)];
const FACE_TEXT: f32 = 14.0;
const NOTE_TEXT: f32 = 14.0;

#[derive(Default)]
pub struct Dial {
    pub label: String,
    /// Of places.
    pub count: u64,
    /// Past [`MOST_FACES`] places, only a few of them.
    pub hours: Vec<Hour>,
    pub arrows: Vec<(u64, u64, Mark)>,
    /// The place that is ringed.
    pub hand: Option<u64>,
    /// In the middle, where there are no arrows.
    pub centre: String,
    pub caption: String,
    /// For one that only goes with another picture.
    pub is_small: bool,
}

/// It glides when its place changes.
#[derive(Default)]
pub struct Hour {
    pub place: u64,
    pub face: String,
    pub mark: Mark,
    /// Outside the circle.
    pub note: String,
}

impl Hour {
    pub fn new(place: u64, face: impl ToString, mark: impl Into<Mark>) -> Self {
        Self { place, face: face.to_string(), mark: mark.into(), note: String::new() }
    }

    pub fn noted(self, note: impl ToString) -> Self {
        Self { note: note.to_string(), ..self }
    }
}

impl Dial {
    pub fn draw(self) -> Drawing {
        let widest = |text: fn(&Hour) -> f32| self.hours.iter().map(text).fold(0.0, f32::max);
        let (face, note) = (
            widest(|hour| text_width(&hour.face, FACE_TEXT)),
            widest(|hour| text_width(&hour.note, NOTE_TEXT)),
        );
        let (disc, (least, gap)) = ((face / 2.0 + 4.0).max(15.0), SIZES[usize::from(self.is_small)]);
        let crowd =
            if self.count <= MOST_FACES as u64 { self.count as f32 * (2.0 * disc + gap) / TAU } else { 0.0 };
        let radius = crowd.max(least);
        let margin = if note > 0.0 { (disc + note + 10.0, disc + 24.0) } else { (disc + 27.0, disc + 5.0) };
        let width = (2.0 * (radius + margin.0)).max(text_width(&self.caption, 15.0));
        let centre = (width / 2.0, radius + margin.1);
        let height = 2.0 * centre.1 + if self.caption.is_empty() { 0.0 } else { 26.0 };
        let turns = |place: u64| (place as f64 / self.count as f64) as f32;
        let at = |place: u64, radius| on_circle(centre, turns(place), radius);

        let mut drawing = Drawing::new(&self.label, (width, height));
        drawing.add(
            Tone::Muted,
            [Shape::Hairline((0..=72).map(|part| on_circle(centre, part as f32 / 72.0, radius)).collect())],
        );
        for hour in &self.hours {
            let mut shapes = vec![
                Shape::Disc { centre: (0.0, 0.0), radius: disc },
                Shape::code((0.0, 0.0), &hour.face, FACE_TEXT),
            ];
            if !hour.note.is_empty() {
                let (across, down) = on_circle((0.0, 0.0), turns(hour.place), 1.0);
                let at =
                    (across * (disc + 6.0 + text_width(&hour.note, NOTE_TEXT) / 2.0), down * (disc + 13.0));
                shapes.push(Shape::Text {
                    at,
                    text: hour.note.clone(),
                    size: NOTE_TEXT,
                    anchor: Anchor::Middle,
                    face: Face::Sans,
                });
            }
            drawing.place(at(hour.place, radius), hour.mark.clone(), shapes);
        }
        if let Some(place) = self.hand {
            drawing.place(
                at(place, radius),
                Tone::Focus,
                [Shape::Ring { centre: (0.0, 0.0), radius: disc + 4.0 }],
            );
        }
        let words = [(centre, &self.centre), ((centre.0, height - 12.0), &self.caption)];
        drawing.add(
            Tone::Plain,
            words
                .into_iter()
                .filter(|(_, text)| !text.is_empty())
                .map(|(at, text)| Shape::code(at, text, 15.0)),
        );
        let inside = radius - disc - 2.0;
        for (from, to, mark) in self.arrows.iter().cloned() {
            if from == to {
                drawing.add(mark, [Shape::Ring { centre: at(from, inside - 5.0), radius: 6.0 }]);
            } else {
                drawing.add(mark, Shape::arrow(at(from, inside), at(to, inside)));
            }
        }
        drawing
    }
}

fn on_circle(centre: Point, turns: f32, radius: f32) -> Point {
    let (sine, cosine) = (turns * TAU).sin_cos();
    (centre.0 + radius * sine, centre.1 - radius * cosine)
}
