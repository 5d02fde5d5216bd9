//! Where the nodes of some steps of a trellis stand, with their states to the left and what was received above.

use std::ops::Range;

use algorithms::correct::convolutional::Convolutional;
use kit::language::number::decimal;
use kit::scene::{Action, Anchor, Drawing, Face, Mark, Point, Role, Shape, Tone, text_width};
use kit::text;

use super::{NOT_SENT, state_name};
use crate::convolutional::Input;
use crate::convolutional::input::Heard;
use crate::convolutional::report::Working;

/// With more states, nodes are dots and have no metrics.
pub const MOST_NUMBERED: usize = 16;
/// About the width of a wide card, and of the one for working by hand.
pub const WIDE: f32 = 1090.0;
pub const NARROW: f32 = 680.0;
/// Few steps are spread this far apart, so that their labels can be told apart.
const ROOMY: f32 = 170.0;
const BIT: f32 = 36.0;
const SMALL_BIT: f32 = 22.0;
const VALUE: f32 = 46.0;
const LEFT: f32 = 72.0;

pub struct Lattice<'a> {
    input: &'a Input,
    working: &'a Working,
    pub steps: Range<usize>,
    /// Of a node.
    pub size: Point,
    pitch: Point,
    origin: Point,
}

fn is_soft(input: &Input) -> bool {
    matches!(input.heard, Some(Heard::Values { .. }))
}

fn column_width(input: &Input) -> f32 {
    match (input.code.n() as f32, is_soft(input)) {
        (n, true) => (n * VALUE + 12.0).max(if input.code.states() > MOST_NUMBERED { 0.0 } else { 124.0 }),
        _ if input.code.states() > MOST_NUMBERED => SMALL_BIT + 3.0,
        (n, false) => (n * BIT + 14.0).max(if input.code.states() > 4 { 112.0 } else { 96.0 }),
    }
}

/// How many steps are shown at a time. A few more are squeezed in, if that is all of them.
pub fn window(input: &Input, steps: usize, room: f32) -> usize {
    let fitting = ((room - LEFT - 40.0) / column_width(input)).max(3.0);
    if steps as f32 <= 1.35 * fitting { steps } else { fitting as usize }
}

impl<'a> Lattice<'a> {
    pub fn new(input: &'a Input, working: &'a Working, steps: Range<usize>, room: f32) -> Self {
        let (states, is_dense) = (input.code.states(), input.code.states() > MOST_NUMBERED);
        let down = match states {
            ..=4 => 60.0,
            8 => 46.0,
            16 => 34.0,
            _ => 330.0 / states as f32,
        };
        let heard = match &input.heard {
            None => 0.0,
            Some(Heard::Bits(_)) if is_dense => (SMALL_BIT + 2.0) * input.code.n() as f32,
            Some(_) => BIT + 6.0,
        };
        let size = if is_dense {
            (4.0, 4.0)
        } else {
            (if is_soft(input) { 46.0 } else { 28.0 }, if is_soft(input) { 24.0 } else { 28.0 })
        };
        let origin = (LEFT + size.0 / 2.0 + 4.0, 26.0 + heard + size.1 / 2.0 + 6.0);
        let spread =
            ((room - LEFT - 60.0) / steps.len() as f32).min(if is_dense { 2.0 * SMALL_BIT } else { ROOMY });
        Self { input, working, steps, size, pitch: (column_width(input).max(spread), down), origin }
    }

    pub fn code(&self) -> &'a Convolutional {
        &self.input.code
    }

    pub fn is_dense(&self) -> bool {
        self.code().states() > MOST_NUMBERED
    }

    /// A node at the start of a step, or at the end of the last.
    pub fn node(&self, time: usize, state: usize) -> Point {
        (
            self.origin.0 + self.pitch.0 * (time - self.steps.start) as f32,
            self.origin.1 + self.pitch.1 * state as f32,
        )
    }

    pub fn ends(&self, step: usize, register: usize) -> [Point; 2] {
        [self.node(step, self.code().origin(register)), self.node(step + 1, self.code().target(register))]
    }

    /// Solid for an input of 0, and dashed for 1.
    pub fn branch(&self, step: usize, register: usize) -> Shape {
        let ends = self.ends(step, register).into();
        if self.code().input(register) { Shape::Dashes(ends) } else { Shape::Line(ends) }
    }

    /// The nodes of a path that are on show, moved down a little.
    pub fn line(&self, path: &[usize], steps: Range<usize>, drop: f32) -> Vec<Point> {
        let shown = steps.start.max(self.steps.start)..steps.end.min(self.steps.end);
        let first = shown.clone().take(1).map(|step| self.ends(step, path[step])[0]);
        first
            .chain(shown.map(|step| self.ends(step, path[step])[1]))
            .map(|(across, down)| (across, down + drop))
            .collect()
    }

    pub fn numbered(&self, text: &str) -> [Shape; 2] {
        let centre = (0.0, 0.0);
        let size = (15.0 * (self.size.0 - 2.0) / text_width(text, 15.0).max(1.0)).min(15.0);
        let outline = if self.size.0 > self.size.1 {
            Shape::Frame { centre, size: self.size }
        } else {
            Shape::Disc { centre, radius: self.size.0 / 2.0 }
        };
        [outline, Shape::code(centre, text, size)]
    }

    fn middle(&self, step: usize) -> f32 {
        self.node(step, 0).0 + self.pitch.0 / 2.0
    }

    fn foot(&self) -> f32 {
        self.node(self.steps.start, self.code().states() - 1).1 + self.size.1 / 2.0 + 6.0
    }

    /// With the states' names and the steps' numbers.
    pub fn drawing(&self, label: String) -> Drawing {
        let (code, states) = (self.code(), self.code().states());
        // On a phone the far end is what shows, so the states are named there too.
        let beyond = if self.is_dense() { 6.0 } else { 10.0 + text_width(&state_name(code, 0), 14.0) };
        let mut drawing =
            Drawing::new(label, (self.node(self.steps.end, 0).0 + self.size.0 / 2.0 + beyond, self.foot()));
        for state in
            (0..states).filter(|&state| !self.is_dense() || (state + 1) % (states / 4) == 0 || state == 0)
        {
            let at = (LEFT - 6.0, self.node(self.steps.start, state).1);
            let name = Shape::Text {
                at,
                text: state_name(code, state),
                size: if self.is_dense() { 12.0 } else { 14.0 },
                anchor: Anchor::End,
                face: Face::Mono,
            };
            let again = (!self.is_dense())
                .then(|| Shape::code((drawing.size.0 - beyond / 2.0, at.1), state_name(code, state), 14.0));
            drawing.add(Mark::from(Tone::Muted).topic(state), [name].into_iter().chain(again));
        }
        let numbered = self.steps.clone().filter(|step| self.pitch.0 > 40.0 || (step + 1) % 5 == 0);
        let numbers =
            numbered.map(|step| Shape::caption((self.middle(step), 10.0), step + 1, Anchor::Middle));
        drawing.add(
            Tone::Muted,
            numbers.chain([Shape::caption((LEFT - 6.0, 10.0), text!("row-step"), Anchor::End)]),
        );
        drawing
    }

    /// Adds what was received. With `also`, a click flips it and does that too.
    pub fn add_heard(&self, drawing: &mut Drawing, also: Option<Action>) {
        let (Some(heard), n) = (&self.input.heard, self.code().n()) else { return };
        let is_stacked = self.is_dense() && !is_soft(self.input);
        drawing.add(Tone::Muted, [Shape::caption((LEFT - 6.0, 42.0), text!("row-received"), Anchor::End)]);
        for (step, output) in self.steps.clone().flat_map(|step| (0..n).map(move |output| (step, output))) {
            let aside =
                (output as f32 - (n - 1) as f32 / 2.0) * if is_soft(self.input) { VALUE } else { BIT };
            let at = if is_stacked {
                (self.middle(step), 34.0 + (SMALL_BIT + 2.0) * output as f32)
            } else {
                (self.middle(step) + aside, 42.0)
            };
            let Some(place) = self.working.places[step * n + output] else {
                drawing.place(
                    at,
                    Mark::from(Tone::Muted).label(text!("not-sent")),
                    [Shape::code((0.0, 0.0), NOT_SENT, 18.0)],
                );
                continue;
            };
            // By hand, nothing gives the flips away.
            let sent =
                self.working.codeword.as_ref().filter(|_| also.is_some()).map(|codeword| codeword.get(place));
            let nearer = self.working.decoding.as_ref().and_then(|decoding| decoding.bits[place]);
            let tone = if nearer.zip(sent).is_some_and(|(nearer, sent)| nearer != sent) {
                Tone::Bad
            } else {
                Tone::Plain
            };
            let boxed = |drawing: &mut Drawing, mark: Mark, text: String, size: Point| {
                let mark = if also.is_some() { Mark { tone, ..mark } } else { Mark::default() };
                let letters = (14.0 * (size.0 - 3.0) / text_width(&text, 14.0)).min(14.0);
                drawing.place(
                    at,
                    mark,
                    [Shape::Frame { centre: (0.0, 0.0), size }, Shape::code((0.0, 0.0), text, letters)],
                );
            };
            match heard {
                Heard::Bits(word) => {
                    let mut bit = word.bit(place, Role::Data, sent, also.clone().unwrap_or_default());
                    if is_stacked {
                        boxed(drawing, bit.mark, bit.value.into(), (SMALL_BIT, SMALL_BIT));
                    } else {
                        bit.mark = if also.is_some() { bit.mark } else { Mark::default() };
                        drawing.bits.push((at, bit));
                    }
                }
                Heard::Values { values, .. } => {
                    let value: String = decimal(values.units[place] as f64 / values.whole as f64, 3)
                        .trimmed()
                        .signed()
                        .into();
                    let action = also.clone().unwrap_or_default().and(Action::revise(&place.to_string()));
                    let mark =
                        Mark::default().click(text!("soft-value", position = place + 1, value), action);
                    boxed(drawing, mark, value, (VALUE - 3.0, 28.0));
                }
            }
        }
    }

    /// Adds a row underneath, with a text for each step that has one.
    pub fn add_row(
        &self,
        drawing: &mut Drawing,
        name: String,
        cell: impl Fn(usize) -> Option<(String, Tone)>,
    ) {
        let down = drawing.size.1 + 12.0;
        drawing.size.1 += 24.0;
        drawing.add(Tone::Muted, [Shape::caption((LEFT - 6.0, down), name, Anchor::End)]);
        for step in self.steps.clone() {
            let (text, tone) = cell(step).unwrap_or((String::new(), Tone::Hidden));
            let shape = Shape::Text {
                at: (0.0, 0.0),
                text,
                size: 16.0,
                anchor: Anchor::Middle,
                face: Face::MonoBold,
            };
            drawing.place((self.middle(step), down), tone, [shape]);
        }
    }
}
