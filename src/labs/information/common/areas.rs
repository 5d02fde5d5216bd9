//! An entropy as an area: rectangles side by side, each as wide as a probability and as high as a logarithm.

use kit::figures::plot::{Axis, Plot};
use kit::scene::{Anchor, Drawing, Mark, Shape, Tone, text_width};

use super::writing::Pen;

/// Across, it is in shares of the whole. Up, it is in bits.
pub struct Areas {
    pen: Pen,
    plot: Plot,
    ceiling: f64,
    pub drawing: Drawing,
}

impl Areas {
    /// `tallest` is rounded up generously, so that the scale seldom jumps during a drag.
    pub fn new(label: &str, titles: [&str; 2], tallest: f64, pen: Pen) -> Self {
        let ceiling = (tallest / 2.0).ceil().max(1.0) * 2.0;
        let top = pen.unit.of_bits(ceiling);
        let mut plot = Plot::new(
            label,
            Axis::ticked(titles[0], 0.0, 1.0, Vec::new()),
            Axis::linear(titles[1], 0.0, top),
        );
        plot.size.1 = 250.0;
        Self { pen, ceiling, drawing: plot.draw(), plot }
    }

    pub fn place(&self, across: f64, bits: f64) -> (f32, f32) {
        self.plot.place((across, self.pen.unit.of_bits(bits)))
    }

    /// The height of the axis.
    pub fn ceiling(&self) -> f64 {
        self.ceiling
    }

    pub fn width(&self) -> f32 {
        self.place(1.0, 0.0).0 - self.place(0.0, 0.0).0
    }

    /// With as much of `texts` as fits inside, line by line.
    pub fn block(
        &mut self,
        [left, right]: [f64; 2],
        [bottom, top]: [f64; 2],
        mark: impl Into<Mark>,
        texts: &[String],
    ) {
        let (low, high) = (self.place(left, bottom), self.place(right, top));
        let (centre, size) =
            (((low.0 + high.0) / 2.0, (low.1 + high.1) / 2.0), (high.0 - low.0, (low.1 - high.1).abs()));
        let fitting = texts
            .iter()
            .take((size.1 / 16.0) as usize)
            .take_while(|text| text_width(text, 12.0) + 4.0 <= size.0);
        let lines: Vec<&String> = fitting.collect();
        let line = |(index, text): (usize, &&String)| {
            Shape::code(
                (centre.0, centre.1 + 15.0 * (index as f32 - (lines.len() - 1) as f32 / 2.0)),
                text,
                12.0,
            )
        };
        let patch = Shape::Patch { centre, size: (size.0.max(0.5), size.1.max(0.5)) };
        self.drawing.add(mark, [patch].into_iter().chain(lines.iter().enumerate().map(line)));
    }

    /// Under a stretch of the axis, if it fits.
    pub fn name(&mut self, [left, right]: [f64; 2], name: &str, mark: impl Into<Mark>) {
        let (middle, room) = (self.place((left + right) / 2.0, 0.0), self.width() * (right - left) as f32);
        let shape = (text_width(name, 13.0) <= room + 1.0)
            .then(|| Shape::code((middle.0, middle.1 + 13.0), name, 13.0));
        self.drawing.add(mark, shape);
    }

    /// A dashed line across, named at its left or right end.
    pub fn level(&mut self, bits: f64, name: &str, tone: Tone, is_named_left: bool) {
        let (left, right) = (self.place(0.0, bits), self.place(1.0, bits));
        let (at, anchor) =
            if is_named_left { (left.0 + 5.0, Anchor::Start) } else { (right.0 - 3.0, Anchor::End) };
        self.drawing
            .add(tone, [Shape::Dashes(vec![left, right]), Shape::caption((at, left.1 - 10.0), name, anchor)]);
    }
}
