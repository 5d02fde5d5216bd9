//! The chart of dimensions and distances, to be clicked, and the plot of rate against distance.

use kit::figures::plot::{Axis, Marker, Plot, Series, Style};
use kit::scene::{Action, Anchor, Card, Drawing, Mark, Shape, Tone};
use kit::{label, prose, text};

use super::Stage;
use crate::bounds::report::window;
use crate::bounds::{Input, Report};

const CELL: f32 = 28.0;
const LEFT: f32 = 46.0;
const TOP: f32 = 20.0;

pub fn chart(&Input { bounds, k }: &Input, report: &Report) -> Card {
    let (chart, dimensions) =
        (&report.working.chart, window(k.unwrap_or(report.working.own.least), bounds.n));
    let (rows, top) = (dimensions.clone().count() as f32, *dimensions.end());
    let (right, foot) = (LEFT + CELL * chart.len() as f32, TOP + CELL * rows);
    let at = |d: usize, k: usize| {
        (LEFT + CELL * ((d - chart[0].d) as f32 + 0.5), TOP + CELL * ((top - k) as f32 + 0.5))
    };
    let mut drawing =
        Drawing::new(text!("chart-label", n = bounds.n), ((right + 8.0).max(130.0), foot + 42.0));
    let size = if chart[chart.len() - 1].d > 999 { 10.0 } else { 12.0 };
    let across = chart.iter().map(|range| Shape::code((at(range.d, top).0, foot + 11.0), range.d, size));
    let up = dimensions.clone().map(|k| Shape::caption((LEFT - 7.0, at(chart[0].d, k).1), k, Anchor::End));
    let titles = [
        Shape::caption((2.0, 8.0), label!("axis-k"), Anchor::Start),
        Shape::caption(((LEFT + right) / 2.0, foot + 31.0), label!("axis-d"), Anchor::Middle),
    ];
    drawing.add(Tone::Muted, across.chain(up).chain(titles));
    for (range, k) in chart.iter().flat_map(|range| dimensions.clone().map(move |k| (range, k))) {
        let (tone, sign, state) = match range.exists(k) {
            Some(true) => (Tone::Good, "✓", "exists"),
            Some(false) => (Tone::Muted, "×", "forbidden"),
            None => (Tone::Warn, "?", "open"),
        };
        let choose = Action::set("d", range.d).and(Action::set("k", k)).and(Action::remove("step"));
        let mark = Mark::from(tone).click(text!("chart-cell", k, d = range.d, state), choose);
        drawing.place(
            at(range.d, k),
            mark,
            [
                Shape::Frame { centre: (0.0, 0.0), size: (CELL - 6.0, CELL - 6.0) },
                Shape::code((0.0, 0.0), sign, 13.0),
            ],
        );
    }
    let ((across, low), high) =
        (at(bounds.d, k.unwrap_or(*dimensions.start())), at(bounds.d, k.unwrap_or(top)).1);
    let (half, height) = (CELL / 2.0, low - high + CELL / 2.0);
    let outline = vec![(-half, -half), (half, -half), (half, height), (-half, height), (-half, -half)];
    drawing.place((across, high), Tone::Focus, [Shape::Line(outline)]);
    Card::new(text!("chart", n = bounds.n, q = bounds.q), "")
        .on_screen(label!("click-a-cell"))
        .with(drawing)
        .with(prose!("chart-key").toned(Tone::Muted))
}

pub fn plot(&Input { bounds, k }: &Input, report: &Report) -> Card {
    let n = bounds.n as f64;
    let curves = [
        (Stage::Hamming, Style::Line, Tone::Bad),
        (Stage::Singleton, Style::Dashed, Tone::Plain),
        (Stage::Plotkin, Style::Dashed, Tone::Warn),
        (Stage::Gilbert, Style::Joined(Marker::Ring), Tone::Good),
    ];
    let series = curves.into_iter().enumerate().map(|(index, (stage, style, tone))| {
        let points = report.working.rates.iter().map(|(d, rates)| (*d as f64 / n, rates[index]));
        Series::new(&stage.name().text(), style, Mark::from(tone).topic(stage as usize), points)
    });
    let own = k.map(|k| {
        Series::new(
            &text!("your-code"),
            Style::Points(Marker::Diamond),
            Tone::Focus,
            [(bounds.d as f64 / n, k as f64 / n)],
        )
    });
    let plot = Plot::new(
        &text!("plot-label"),
        Axis::linear(&text!("axis-distance"), 0.0, 1.0),
        Axis::linear(&text!("axis-rate"), 0.0, 1.0),
    );
    Card::new(label!("plot"), prose!("plot-note", n = bounds.n))
        .with(series.chain(own).fold(plot, Plot::with).draw())
}
