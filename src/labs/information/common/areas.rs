//! An entropy as an area: rectangles side by side, each as wide as a probability and as high as a logarithm.

use kit::figures::plot::{Axis, Plot};
use kit::scene::{Anchor, Drawing, Mark, Shape, Tone, text_width};

use super::writing::Pen;

/// Across, it is in shares of the whole. Up, it is in bits.
pub struct Areas {
    pen: Pen,
    plot: Plot,
    ceiling: f64,
    level: Option<f32>,
    pub drawing: Drawing,
}

impl Areas {
    /// `tallest` is rounded up to whole bits, so that the scale seldom jumps during a drag.
    pub fn new(label: &str, titles: [&str; 2], tallest: f64, pen: Pen) -> Self {
        let ceiling = (tallest - 1e-9).ceil().max(2.0);
        let top = pen.unit.of_bits(ceiling);
        let mut plot = Plot::new(
            label,
            Axis::ticked(titles[0], 0.0, 1.0, Vec::new()),
            Axis::linear(titles[1], 0.0, top),
        );
        plot.size.1 = 280.0;
        Self { pen, ceiling, level: None, drawing: plot.draw(), plot }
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

    /// With the first of `texts` that fits inside.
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
        let fitting = texts.iter().find(|text| size.1 >= 11.0 && text_width(text, 12.0) + 4.0 <= size.0);
        // A line across is passed by.
        let is_struck = self.level.is_some_and(|level| (level - centre.1).abs() < 9.0 && size.1 > 40.0);
        let text = fitting
            .map(|text| Shape::code((centre.0, if is_struck { low.1 - 10.0 } else { centre.1 }), text, 12.0));
        let patch = Shape::Patch { centre, size: (size.0.max(0.5), size.1.max(0.5)) };
        self.drawing.add(mark, [patch].into_iter().chain(text));
    }

    /// Under a stretch of the axis, if it fits.
    pub fn name(&mut self, [left, right]: [f64; 2], name: &str, mark: impl Into<Mark>) {
        let (middle, room) = (self.place((left + right) / 2.0, 0.0), self.width() * (right - left) as f32);
        let shape = (text_width(name, 13.0) <= room + 1.0)
            .then(|| Shape::code((middle.0, middle.1 + 13.0), name, 13.0));
        self.drawing.add(mark, shape);
    }

    /// Says where a line will run across, so that no text is put under it.
    pub fn expect_level(&mut self, bits: f64) {
        self.level = Some(self.place(0.0, bits).1);
    }

    /// Draws that line, with its name above the plot.
    pub fn level(&mut self, name: &str, tone: Tone) {
        let (left, right) = (self.place(0.0, 0.0).0, self.place(1.0, 0.0).0);
        let line = self.level.map(|down| Shape::Dashes(vec![(left, down), (right, down)]));
        let sample = Shape::Dashes(vec![(right - 25.0, 9.0), (right, 9.0)]);
        self.drawing.add(
            tone,
            line.into_iter().chain([sample, Shape::caption((right - 32.0, 9.0), name, Anchor::End)]),
        );
    }
}
