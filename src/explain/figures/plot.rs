//! Plots of lines, points and bars, on linear or logarithmic axes.

use crate::scene::{Anchor, Drawing, Mark, Point, Shape, Tone};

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

pub struct Axis {
    title: String,
    range: (f64, f64),
    logarithmic: bool,
    ticks: Vec<(f64, String)>,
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

impl Axis {
    /// Covers `low..=high`, widened to round numbers.
    pub fn linear(title: &str, low: f64, high: f64) -> Self {
        let span = if high - low > 1e-9 { high - low } else { 1.0 };
        let unit = 10f64.powf((span / 5.0).log10().floor());
        let step = [1.0, 2.0, 5.0]
            .map(|factor| factor * unit)
            .into_iter()
            .find(|step| span / step <= 6.0)
            .unwrap_or(10.0 * unit);
        let first = (low / step + 1e-9).floor() as i64;
        let last = ((high / step - 1e-9).ceil() as i64).max(first + 1);
        let decimals = (-(step.log10() + 1e-9).floor()).max(0.0) as usize;
        let tick =
            |index| (index as f64 * step, format!("{:.decimals$}", index as f64 * step).replace('-', "−"));
        let range = (first as f64 * step, last as f64 * step);
        Self { title: title.into(), range, logarithmic: false, ticks: (first..=last).map(tick).collect() }
    }

    /// From 10 to the power `low` up to 10 to the power `high`.
    pub fn logarithmic(title: &str, low: i32, high: i32) -> Self {
        let high = high.max(low + 1);
        let tick = |power: i32| (10f64.powi(power), power_of_ten(power));
        let ticks = (low..=high).rev().step_by((high - low) as usize / 8 + 1).map(tick).collect();
        Self { title: title.into(), range: (low.into(), high.into()), logarithmic: true, ticks }
    }

    /// Exactly `low..=high`, with these ticks.
    pub fn ticked(title: &str, low: f64, high: f64, ticks: Vec<(f64, String)>) -> Self {
        Self { title: title.into(), range: (low, high), logarithmic: false, ticks }
    }

    /// From 0 to 1 along the axis.
    fn share(&self, value: f64) -> f64 {
        let value = if self.logarithmic { value.max(f64::MIN_POSITIVE).log10() } else { value };
        (value - self.range.0) / (self.range.1 - self.range.0)
    }
}

pub fn power_of_ten(power: i32) -> String {
    let raised = |sign: char| {
        sign.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻')
    };
    match power {
        0 => "1".into(),
        1 => "10".into(),
        _ => "10".chars().chain(power.to_string().chars().map(raised)).collect(),
    }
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
                let width = 44.0 + 7.4 * series.name.chars().count() as f32;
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

    fn ticks(axis: Axis) -> String {
        axis.ticks.into_iter().map(|tick| tick.1).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn ticks_are_round() {
        assert_eq!(ticks(Axis::linear("", 0.47, 1.0)), "0.4 0.5 0.6 0.7 0.8 0.9 1.0");
        assert_eq!(ticks(Axis::linear("", -30.0, 95.0)), "−50 0 50 100");
        assert_eq!(ticks(Axis::linear("", 0.0, 0.0)), "0.0 0.2");
        assert_eq!(ticks(Axis::logarithmic("", -2, 1)), "10 1 10⁻¹ 10⁻²");
    }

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
