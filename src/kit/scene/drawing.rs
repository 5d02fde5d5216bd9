//! Vector drawings: what circles, cubes, plots and trees are laid out as. One unit is one pixel at full size.

use serde::{Deserialize, Serialize};
use unicode_width::UnicodeWidthStr;

use super::{Bit, Mark};

/// Across, then down.
pub type Point = (f32, f32);

/// It shrinks to fit its card, down to seven tenths; past that it scrolls.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    /// What it shows, for those who cannot see it.
    pub label: String,
    pub size: Point,
    /// Later items cover earlier ones.
    pub items: Vec<Item>,
    /// Bits 34 units wide, centred on these points.
    pub bits: Vec<(Point, Bit)>,
    /// Whether it sits in a window of its own, to be zoomed and panned.
    pub zoomable: bool,
    /// Whether its last item is its result, to be kept in view when no item has the focus.
    pub ends_in_result: bool,
    /// Whether its rectangles change width smoothly, as its items move.
    pub stretches: bool,
}

/// Shapes that move, light up and are clicked together, drawn relative to `at`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub at: Point,
    pub shapes: Vec<Shape>,
    pub mark: Mark,
    pub grip: Option<Box<Grip>>,
}

/// Lets an item be dragged sideways, to change a value from 0 to [`Grip::WHOLE`] by [`crate::lab::Lab::revise`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Grip {
    pub place: String,
    pub value: i32,
    /// How far it moves for the whole range.
    pub span: i32,
    /// Where the value is 0, if the item is a track. That is a slider: it takes taps and keys too.
    pub origin: Option<i32>,
}

impl Grip {
    pub const WHOLE: i32 = 10_000;

    pub fn revision(place: &str, value: i32) -> String {
        format!("{place}={}", value.clamp(0, Self::WHOLE))
    }

    /// The value of a revision, from 0 to 1.
    pub fn share(value: &str) -> Option<f64> {
        Some(f64::from(value.parse::<i32>().ok()?.clamp(0, Self::WHOLE)) / f64::from(Self::WHOLE))
    }
}

/// Its item's tone gives the colours.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    /// Straight lines through the points.
    Line(Vec<Point>),
    Dashes(Vec<Point>),
    /// A thin line, as of a plot's grid.
    Hairline(Vec<Point>),
    /// A polygon in solid colour: a bar, an arrowhead.
    Solid(Vec<Point>),
    /// A circle in solid colour.
    Dot {
        centre: Point,
        radius: f32,
    },
    /// An outlined circle that hides what is behind it.
    Disc {
        centre: Point,
        radius: f32,
    },
    /// An outlined circle whose tint lets what is behind it show.
    Ring {
        centre: Point,
        radius: f32,
    },
    /// An outlined, rounded rectangle that hides what is behind it.
    Frame {
        centre: Point,
        size: Point,
    },
    /// The same with square corners, where its area has a meaning.
    Patch {
        centre: Point,
        size: Point,
    },
    /// One line of text, centred vertically on `at`.
    Text {
        at: Point,
        text: String,
        size: f32,
        anchor: Anchor,
        face: Face,
    },
    /// A short text on a patch that hides the line behind it.
    Tag {
        at: Point,
        text: String,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Face {
    Sans,
    Mono,
    MonoBold,
}

impl Drawing {
    pub fn new(label: impl Into<String>, size: Point) -> Self {
        Self { label: label.into(), size, ..Self::default() }
    }

    /// Adds an item whose shapes are in the drawing's own coordinates.
    pub fn add(&mut self, mark: impl Into<Mark>, shapes: impl IntoIterator<Item = Shape>) {
        self.place((0.0, 0.0), mark, shapes);
    }

    pub fn place(&mut self, at: Point, mark: impl Into<Mark>, shapes: impl IntoIterator<Item = Shape>) {
        self.items.push(Item { at, shapes: shapes.into_iter().collect(), mark: mark.into(), grip: None });
    }

    /// Lets the last item be dragged. Its value is now this `share` of the whole.
    pub fn grip(&mut self, place: String, share: f64, span: f32, origin: Option<f32>) {
        let value = (share * f64::from(Grip::WHOLE)).round() as i32;
        let grip = Grip { place, value, span: span as i32, origin: origin.map(|origin| origin as i32) };
        self.items.last_mut().into_iter().for_each(|item| item.grip = Some(Box::new(grip.clone())));
    }
}

impl Shape {
    /// Centred, in the fixed-width face.
    pub fn code(at: Point, text: impl ToString, size: f32) -> Self {
        Self::Text { at, text: text.to_string(), size, anchor: Anchor::Middle, face: Face::Mono }
    }

    /// Words, in the size of a caption.
    pub fn caption(at: Point, text: impl ToString, anchor: Anchor) -> Self {
        Self::Text { at, text: text.to_string(), size: 13.0, anchor, face: Face::Sans }
    }

    pub const TAG_TEXT: f32 = 13.0;

    pub fn tag_size(text: &str) -> Point {
        (text_width(text, Self::TAG_TEXT) + 6.0, 16.0)
    }

    /// The radius of its corners.
    pub fn corner(&self) -> f32 {
        if let Self::Frame { size, .. } = self { (size.0.min(size.1) / 4.0).clamp(0.0, 7.0) } else { 0.0 }
    }

    pub fn rectangle((left, top): Point, (right, bottom): Point) -> Self {
        Self::Solid(vec![(left, top), (right, top), (right, bottom), (left, bottom)])
    }

    pub fn arrow(from: Point, to: Point) -> [Self; 2] {
        let length = (to.0 - from.0).hypot(to.1 - from.1).max(1.0);
        let (across, down) = ((to.0 - from.0) / length, (to.1 - from.1) / length);
        let base = (to.0 - 9.0 * across, to.1 - 9.0 * down);
        let wing = |side: f32| (base.0 + side * down, base.1 - side * across);
        [Self::Line(vec![from, base]), Self::Solid(vec![to, wing(4.0), wing(-4.0)])]
    }
}

/// How wide `text` is at most in the fixed-width face.
pub fn text_width(text: &str, size: f32) -> f32 {
    text.width() as f32 * size * 0.62
}

/// A centre and a size.
pub type Room = (Point, Point);

pub fn overlap((one, size): Room, (other, other_size): Room) -> bool {
    2.0 * (one.0 - other.0).abs() < size.0 + other_size.0
        && 2.0 * (one.1 - other.1).abs() < size.1 + other_size.1
}
