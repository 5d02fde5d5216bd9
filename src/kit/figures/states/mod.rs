//! A state diagram: states round a circle, and arrows between them whose labels never overlap.

mod layout;
#[cfg(test)]
mod tests;

use crate::scene::{Drawing, Mark, Point, Shape, Tone};
use layout::Layout;

/// The most that are drawn.
pub const MOST_STATES: usize = 16;

/// A wider or taller diagram sits in a window. The 16 states of a shift register need none.
const ROOM: f32 = 760.0;
const NAME_SIZE: f32 = 15.0;

pub struct State {
    /// Keep it to about 8 characters.
    pub name: String,
    pub mark: Mark,
}

pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
    pub mark: Mark,
}

pub struct StateDiagram {
    pub label: String,
    pub states: Vec<State>,
    /// At most one from any state to any other, or to itself.
    pub edges: Vec<Edge>,
    /// The state that a token rings. It glides from step to step.
    pub walker: Option<usize>,
}

impl StateDiagram {
    /// Its shape depends on the names and labels alone, so it stays still while the marks change.
    pub fn draw(&self) -> Drawing {
        let layout = Layout::of(self);
        let mut drawing = Drawing::new(&self.label, layout.size);
        drawing.zoomable = layout.size.0.max(layout.size.1) > ROOM;
        for (edge, path) in self.edges.iter().zip(&layout.paths) {
            drawing.add(Mark { action: None, ..edge.mark.clone() }, arrow(path));
        }
        // After every line, so that none is drawn across a label.
        for (edge, &at) in self.edges.iter().zip(&layout.labels) {
            drawing.add(edge.mark.clone(), [Shape::Tag { at, text: edge.label.clone() }]);
        }
        let (centre, radius) = ((0.0, 0.0), layout.radius);
        for (state, &at) in self.states.iter().zip(&layout.states) {
            let shapes = [Shape::Disc { centre, radius }, Shape::code(centre, &state.name, NAME_SIZE)];
            drawing.place(at, state.mark.clone(), shapes);
        }
        if let Some(state) = self.walker {
            let rim = (0..=36).map(|turn| (turn as f32 * std::f32::consts::TAU / 36.0).sin_cos());
            let ring = rim.map(|(down, across)| ((radius + 4.0) * across, (radius + 4.0) * down));
            drawing.place(layout.states[state], Tone::Focus, [Shape::Line(ring.collect())]);
        }
        drawing
    }
}

/// The head takes the place of the path's last stretch.
fn arrow(path: &[Point]) -> [Shape; 2] {
    let tip = path[path.len() - 1];
    let kept = path.iter().rposition(|point| layout::distance(*point, tip) > 9.0).unwrap_or(0);
    let [_, head] = Shape::arrow(path[kept], tip);
    let share = 1.0 - 8.0 / layout::distance(path[kept], tip).max(8.0);
    [
        Shape::Line(path[..=kept].iter().copied().chain([layout::between(path[kept], tip, share)]).collect()),
        head,
    ]
}
