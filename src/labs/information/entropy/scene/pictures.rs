//! The rectangles whose area is the entropy, with their sliders, and the curve of a source of two symbols.

use std::ops::Range;

use algorithms::information::Distribution;
use kit::figures::plot::{Axis, Plot, Series, Style};
use kit::scene::{Action, Anchor, Card, Mark, Shape, Tone};
use kit::{label, prose, text};

use super::progress::{Progress, Stage};
use crate::common::areas::Areas;
use crate::common::sliders::{self, MOST_SLIDERS};
use crate::common::writing::short;

/// More runs than this are merged, each with its neighbours, into rectangles of the same area.
const MOST_RECTANGLES: usize = 100;

struct Rectangle {
    first_run: usize,
    symbols: Range<usize>,
    sides: [f64; 2],
    height: f64,
    /// By the other distribution.
    expected: Option<f64>,
}

fn rectangles(progress: &Progress) -> Vec<Rectangle> {
    let (own, runs) = (&progress.input.distribution, &progress.report.working.runs);
    let (together, mut left) = (runs.len().div_ceil(MOST_RECTANGLES), 0.0);
    let rectangle = |(index, runs): (usize, &[Range<usize>])| {
        let width: f64 = runs.iter().map(|run| run.len() as f64 * own.float(run.start)).sum();
        let height = |by: &Distribution| {
            let possible = runs.iter().filter(|run| own.is_possible(run.start));
            let area: f64 =
                possible.map(|run| run.len() as f64 * own.cross_term(by, run.start).value()).sum();
            if width > 0.0 { area / width } else { 0.0 }
        };
        left += width;
        Rectangle {
            first_run: index * together,
            symbols: runs[0].start..runs[runs.len() - 1].end,
            sides: [left - width, left],
            height: height(own),
            expected: progress
                .input
                .against
                .as_ref()
                .map(height)
                .filter(|_| progress.stage() == Stage::Against),
        }
    };
    runs.chunks(together).enumerate().map(rectangle).collect()
}

pub fn areas(progress: &Progress) -> Card {
    let (input, pen, entropy) = (progress.input, progress.input.pen, progress.report.working.entropy);
    let (rectangles, own) = (rectangles(progress), &input.distribution);
    let is_dragged = (2..=MOST_SLIDERS).contains(&own.len());
    // One too thin to see would flatten all the others.
    let seen = rectangles.iter().filter(|one| one.sides[1] - one.sides[0] > 1e-4);
    let heights =
        seen.flat_map(|one| [Some(one.height), one.expected]).flatten().filter(|height| height.is_finite());
    let is_endless = rectangles.iter().any(|one| one.expected == Some(f64::INFINITY));
    let tallest = heights.fold(entropy, f64::max) + if is_endless { 1.0 } else { 0.0 };
    let titles = [text!("axis-probability"), text!("axis-information", units = pen.units())];
    let mut areas = Areas::new(&text!("areas-drawing"), [&titles[0], &titles[1]], tallest, pen);
    let ceiling = areas.ceiling();
    areas.expect_level(entropy);
    for Rectangle { first_run, symbols, sides, height, expected } in &rectangles {
        let (name, area) = (progress.name(symbols), pen.number(height * (sides[1] - sides[0])).text());
        let tone = if sides[0] == sides[1] {
            Tone::Hidden
        } else {
            progress.tone(*first_run).unwrap_or(Tone::Check)
        };
        let mark = Mark::from(tone).topic(symbols.start).label(text!("rectangle", name, area));
        let mark = match progress.step_of(Stage::Term(*first_run)).filter(|_| !is_dragged) {
            Some(step) => Mark { action: Some(Action::set("step", step)), ..mark },
            None => mark,
        };
        let texts = if tone == Tone::Ghost || expected.is_some() { vec![] } else { vec![area] };
        areas.block(*sides, [0.0, height.min(ceiling)], mark, &texts);
        if is_dragged {
            let span = areas.width();
            areas.drawing.grip(symbols.start.to_string(), sides[1] - sides[0], span, None);
        }
        areas.name(*sides, &name, Mark::default().topic(symbols.start));
        if let Some(expected) = expected.filter(|_| sides[0] < sides[1]) {
            let extra = (expected - height) * (sides[1] - sides[0]);
            let sign = if extra < 0.0 { "−" } else { "+" };
            let mark = Mark::from(if extra < 0.0 { Tone::Good } else { Tone::Bad }).topic(symbols.start);
            let texts = [format!("{sign}{}", pen.number(extra.abs())), sign.into()];
            areas.block(*sides, [height.min(ceiling), expected.min(ceiling)], mark, &texts);
        }
    }
    let has_level = progress.stage() >= Stage::Sum && progress.stage() != Stage::Against;
    areas.level(&format!("H = {}", pen.number(entropy)), if has_level { Tone::Plain } else { Tone::Hidden });
    let card = Card::new(label!("areas"), label!("areas-note"));
    let card = if is_dragged { card.on_screen(label!("areas-drag")) } else { card };
    card.with(areas.drawing)
        .maybe(is_dragged.then(|| sliders::exact(label!("sliders"), input.source.symbols(), own, pen)))
        .maybe((progress.stage() == Stage::Against).then(|| prose!("extra-area")))
        .maybe((progress.report.working.runs.len() > MOST_RECTANGLES).then(|| prose!("merged-areas")))
}

pub fn curve(progress: &Progress) -> Option<Card> {
    let (own, pen) = (&progress.input.distribution, progress.input.pen);
    let name = short(progress.input.source.symbols().first().filter(|_| own.len() == 2)?);
    let point = |step: u32| {
        let weights = Distribution::new(vec![step.into(), (200 - step).into()])?;
        Some((f64::from(step) / 200.0, pen.unit.of_bits(weights.entropy())))
    };
    let here = (own.float(0), progress.report.entropy);
    let across = Axis::linear(&text!("axis-first", name), 0.0, 1.0);
    let mut plot = Plot::new(
        &text!("curve-drawing"),
        across,
        Axis::linear(&format!("H(p), {}", pen.units()), 0.0, pen.unit.of_bits(1.0)),
    )
    .with(Series::new("", Style::Line, Tone::Check, (0..=200).filter_map(point)))
    .with(Series::new("", Style::Dashed, Tone::Muted, [(here.0, 0.0), here]));
    plot.size.1 = 220.0;
    let (mut drawing, at, origin) = (plot.draw(), plot.place(here), plot.place((0.0, 0.0)).0);
    let (aside, anchor) = if here.0 <= 0.5 { (14.0, Anchor::Start) } else { (-14.0, Anchor::End) };
    let rise = if at.1 > 150.0 { -12.0 } else { 18.0 };
    let value =
        Shape::caption((at.0 + aside, at.1 + rise), pen.number(progress.report.working.entropy), anchor);
    drawing.add(
        Mark::from(Tone::Focus).label(text!("knob", name)),
        [Shape::Disc { centre: at, radius: 8.0 }, value],
    );
    drawing.grip("0".into(), here.0, plot.place((1.0, 0.0)).0 - origin, Some(origin));
    Some(Card::new(label!("curve"), label!("curve-note")).with(drawing))
}
