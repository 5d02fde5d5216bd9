//! Plots of lines, points and bars, on linear or logarithmic axes.

use crate::scene::{Anchor, Drawing, Mark, Point, Shape, Tone};

mod axis;

pub use axis::{Axis, power_of_ten};

const LEFT: f32 = 58.0;
const TOP: f32 = 28.0;
const RIGHT: f32 = 18.0;
const BOTTOM: f32 = 44.0;
const LEGEND_LINE: f32 = 19.0;

pub struct Plot {
    pub label: String,
    /// Without the legend, which goes underneath.
    pub size: Point,
    pub across: Axis,
    pub up: Axis,
    pub series: Vec<Series>,
}

pub struct Series {
    /// Its line in the legend, unless empty.
    pub name: String,
    pub style: Style,
    pub mark: Mark,
    /// Points off the axes are left out, and lines are cut at the edge.
    pub points: Vec<(f64, f64)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Line,
    Dashed,
    Points(Marker),
    /// A line with a marker on each point.
    Joined(Marker),
    /// Bars this wide, in the units of the axis.
    Bars(f64),
}

/// Shapes tell series apart where colours cannot.
#[derive(Clone, Copy, PartialEq)]
pub enum Marker {
    Dot,
    Ring,
    Square,
    Triangle,
    Diamond,
}

impl Series {
    pub fn new(
        name: &str,
        style: Style,
        mark: impl Into<Mark>,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) -> Self {
        Self { name: name.into(), style, mark: mark.into(), points: points.into_iter().collect() }
    }
}

impl Plot {
    pub fn new(label: &str, across: Axis, up: Axis) -> Self {
        Self { label: label.into(), size: (460.0, 260.0), across, up, series: Vec::new() }
    }

    pub fn with(mut self, series: Series) -> Self {
        self.series.push(series);
        self
    }

    /// Where a point falls in the drawing, for adding notes to it.
    pub fn place(&self, (across, up): (f64, f64)) -> Point {
        self.at((self.across.share(across), self.up.share(up)))
    }

    fn at(&self, (across, up): (f64, f64)) -> Point {
        let (width, height) = (self.size.0 - LEFT - RIGHT, self.size.1 - TOP - BOTTOM);
        (LEFT + width * across as f32, TOP + height * (1.0 - up as f32))
    }

    pub fn draw(&self) -> Drawing {
        let mut drawing = Drawing::new(self.label.clone(), self.size);
        drawing.add(Tone::Muted, self.axes());
        let (mut left, mut line) = (LEFT, self.size.1 + 8.0);
        for series in &self.series {
            let mut shapes = self.shapes(series);
            if !series.name.is_empty() {
                let width = 48.0 + 7.4 * series.name.chars().count() as f32;
                if left > LEFT && left + width > self.size.0 {
                    (left, line) = (LEFT, line + LEGEND_LINE);
                }
                shapes.extend(sample(series.style, (left + 12.0, line)));
                shapes.push(Shape::caption((left + 30.0, line), &series.name, Anchor::Start));
                left += width;
                drawing.size.1 = line + 12.0;
            }
            drawing.add(series.mark.clone(), shapes);
        }
        drawing
    }

    fn axes(&self) -> Vec<Shape> {
        let (origin, corner) = (self.at((0.0, 0.0)), self.at((1.0, 1.0)));
        let mut shapes = vec![
            Shape::Line(vec![(origin.0, corner.1), origin, (corner.0, origin.1)]),
            Shape::caption((4.0, 9.0), &self.up.title, Anchor::Start),
            Shape::caption(
                ((origin.0 + corner.0) / 2.0, origin.1 + 33.0),
                &self.across.title,
                Anchor::Middle,
            ),
        ];
        for (value, text) in &self.across.ticks {
            let across = self.at((self.across.share(*value), 0.0)).0;
            shapes.push(Shape::Line(vec![(across, origin.1), (across, origin.1 + 4.0)]));
            shapes.push(Shape::caption((across, origin.1 + 14.0), text, Anchor::Middle));
        }
        for (value, text) in &self.up.ticks {
            let down = self.at((0.0, self.up.share(*value))).1;
            shapes.push(Shape::Hairline(vec![(origin.0, down), (corner.0, down)]));
            shapes.push(Shape::caption((origin.0 - 7.0, down), text, Anchor::End));
        }
        shapes
    }

    fn shapes(&self, series: &Series) -> Vec<Shape> {
        let finite = series.points.iter().filter(|point| point.0.is_finite() && point.1.is_finite());
        let shares: Vec<_> =
            finite.map(|&(across, up)| (self.across.share(across), self.up.share(up))).collect();
        let runs =
            || runs(&shares).into_iter().map(|run| run.into_iter().map(|point| self.at(point)).collect());
        let markers = |marker: Marker| {
            shares.iter().filter(|point| inside(**point)).map(move |&point| marker.at(self.at(point)))
        };
        match series.style {
            Style::Line => runs().map(Shape::Line).collect(),
            Style::Dashed => runs().map(Shape::Dashes).collect(),
            Style::Points(marker) => markers(marker).collect(),
            Style::Joined(marker) => runs().map(Shape::Line).chain(markers(marker)).collect(),
            Style::Bars(width) => {
                let half = width / 2.0 / (self.across.range.1 - self.across.range.0);
                let bar = |&(across, up): &(f64, f64)| {
                    Shape::rectangle(self.at((across - half, up.min(1.0))), self.at((across + half, 0.0)))
                };
                shares.iter().filter(|point| point.1 > 0.0 && inside((point.0, 0.0))).map(bar).collect()
            }
        }
    }
}

fn inside((across, up): (f64, f64)) -> bool {
    [across, up].iter().all(|share| (-1e-9..=1.0 + 1e-9).contains(share))
}

/// The parts of a line that lie in the unit square.
fn runs(points: &[(f64, f64)]) -> Vec<Vec<(f64, f64)>> {
    let mut runs: Vec<Vec<(f64, f64)>> = Vec::new();
    for pair in points.windows(2) {
        let (from, to) = (pair[0], pair[1]);
        let (mut enter, mut leave) = (0.0f64, 1.0f64);
        for (start, change) in [(from.0, to.0 - from.0), (from.1, to.1 - from.1)] {
            let (low, high) = ((-1e-9 - start) / change, (1.0 + 1e-9 - start) / change);
            (enter, leave) = (enter.max(low.min(high)), leave.min(low.max(high)));
        }
        let along = |share: f64| (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1));
        match runs.last_mut() {
            _ if enter > leave => {}
            Some(run) if enter == 0.0 => run.push(along(leave)),
            _ => runs.push(vec![along(enter), along(leave)]),
        }
    }
    runs
}

fn sample(style: Style, (across, down): Point) -> Vec<Shape> {
    let ends = vec![(across - 12.0, down), (across + 12.0, down)];
    match style {
        Style::Line => vec![Shape::Line(ends)],
        Style::Dashed => vec![Shape::Dashes(ends)],
        Style::Points(marker) => vec![marker.at((across, down))],
        Style::Joined(marker) => vec![Shape::Line(ends), marker.at((across, down))],
        Style::Bars(_) => vec![Shape::rectangle((across - 8.0, down - 5.0), (across + 8.0, down + 5.0))],
    }
}

impl Marker {
    pub fn at(self, centre: Point) -> Shape {
        let polygon = |corners: &[Point]| {
            Shape::Solid(corners.iter().map(|corner| (centre.0 + corner.0, centre.1 + corner.1)).collect())
        };
        match self {
            Self::Dot => Shape::Dot { centre, radius: 4.0 },
            Self::Ring => Shape::Disc { centre, radius: 3.5 },
            Self::Square => polygon(&[(-3.5, -3.5), (3.5, -3.5), (3.5, 3.5), (-3.5, 3.5)]),
            Self::Triangle => polygon(&[(0.0, -5.0), (5.0, 4.0), (-5.0, 4.0)]),
            Self::Diamond => polygon(&[(0.0, -5.0), (5.0, 0.0), (0.0, 5.0), (-5.0, 0.0)]),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_cut_at_the_edge() {
        let cut = runs(&[(0.0, 0.5), (0.25, 1.5), (0.5, 1.5), (1.0, 0.5)]);
        let rounded: Vec<Vec<_>> = cut
            .iter()
            .map(|run| run.iter().map(|point| (point.0 as f32, point.1 as f32)).collect())
            .collect();
        assert_eq!(rounded, [[(0.0, 0.5), (0.125, 1.0)], [(0.75, 1.0), (1.0, 0.5)]]);
    }
}
