//! The channel as inputs, outputs and the ways between them. A cascade has a column more.

use algorithms::information::Distribution;
use kit::figures::matrix::Place;
use kit::scene::{Drawing, Mark, Point, Shape, Tone, overlap, text_width};
use kit::text;
use kit::words::shown;

use super::progress::Progress;
use crate::capacity::input::Stage;

const MOST_LINES: usize = 8;
/// With more ways than this in a stage, the matrix alone has their numbers.
const MOST_LABELLED: usize = 16;
const WIDTH: f32 = 460.0;
const SIDE: f32 = 34.0;
const RADIUS: f32 = 17.0;

/// The topic of a way, or of its cell.
pub fn way_mark(stage: usize, from: usize, to: usize) -> Mark {
    Mark::default()
        .topic(1_000 + 40_000 * stage + 200 * from + to)
        .lit_by([200 * stage + from, 200 * (stage + 1) + to])
}

pub fn drawing(progress: &Progress) -> Option<Drawing> {
    let stages = &progress.discrete.stages;
    let columns: Vec<&[String]> = [progress.discrete.inputs()]
        .into_iter()
        .chain(stages.iter().map(|stage| &stage.outputs[..]))
        .collect();
    let tallest = columns.iter().map(|names| names.len()).max().filter(|&tallest| tallest <= MOST_LINES)?;
    let height = (tallest - 1) as f32 * [0.0, 0.0, 120.0, 92.0, 74.0, 54.0, 48.0, 44.0, 42.0][tallest];
    let at = |column: usize, index: usize| {
        let share =
            if columns[column].len() == 1 { 0.5 } else { index as f32 / (columns[column].len() - 1) as f32 };
        (SIDE + (WIDTH - 2.0 * SIDE) * column as f32 / stages.len() as f32, RADIUS + 4.0 + height * share)
    };
    let mut drawing = Drawing::new(text!("diagram-drawing"), (WIDTH, height + 2.0 * RADIUS + 8.0));
    for (index, stage) in stages.iter().enumerate() {
        ways(&mut drawing, index, stage, &|from| at(index, from), &|to| at(index + 1, to));
    }
    for (column, names) in columns.iter().enumerate() {
        for (index, name) in names.iter().enumerate() {
            let (centre, name) = (at(column, index), shown(name, 7));
            let size = (2.0 * half_width(&name), 2.0 * RADIUS);
            let outline = if size.0 > size.1 {
                Shape::Frame { centre, size }
            } else {
                Shape::Disc { centre, radius: RADIUS }
            };
            drawing
                .add(Mark::default().topic(200 * column + index), [outline, Shape::code(centre, name, 14.0)]);
        }
    }
    Some(drawing)
}

fn half_width(name: &str) -> f32 {
    (text_width(&shown(name, 7), 14.0) / 2.0 + 3.0).max(RADIUS)
}

fn ways(
    drawing: &mut Drawing,
    index: usize,
    stage: &Stage,
    start: &dyn Fn(usize) -> Point,
    end: &dyn Fn(usize) -> Point,
) {
    let rows = stage.channel.rows();
    let ways: Vec<(usize, usize)> =
        rows.iter().enumerate().flat_map(|(from, row)| row.support().map(move |to| (from, to))).collect();
    let along = |(from, to): (usize, usize), share: f32| {
        let (from, to) = (start(from), end(to));
        (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1))
    };
    let is_likeliest =
        |row: &Distribution, to: usize| row.weights().iter().all(|weight| *weight <= row.weights()[to]);
    let mark = |(from, to): (usize, usize)| Mark {
        tone: if is_likeliest(&rows[from], to) { Tone::Plain } else { Tone::Muted },
        ..way_mark(index, from, to)
    };
    let rim = |(from, to): (usize, usize)| {
        let (run, rise) = (end(to).0 - start(from).0, end(to).1 - start(from).1);
        (half_width(&stage.outputs[to]) + 5.0) / run.hypot(rise)
    };
    ways.iter()
        .for_each(|&way| drawing.add(mark(way), Shape::arrow(along(way, 0.0), along(way, 1.0 - rim(way)))));
    let mut taken: Vec<(Point, Point)> = Vec::new();
    for &(from, to) in ways.iter().filter(|_| ways.len() <= MOST_LABELLED) {
        let text = stage.typed.cell(from, to, Mark::default()).content.plain();
        let size = Shape::tag_size(&text);
        let crossings = |&share: &f32| {
            let level = along((from, to), share).1;
            let is_near = |way: &&(usize, usize)| {
                [-0.04, 0.0, 0.04].iter().any(|aside| (along(**way, share + aside).1 - level).abs() < 11.0)
            };
            ways.iter().filter(is_near).count()
        };
        let free = [0.3, 0.25, 0.36, 0.2, 0.42, 0.68, 0.6, 0.5, 0.75].into_iter();
        let free = free
            .filter(|&share| taken.iter().all(|&patch| !overlap((along((from, to), share), size), patch)));
        let Some(at) = free.min_by_key(crossings).map(|share| along((from, to), share)) else { continue };
        taken.push((at, size));
        let (row, column) = stage.typed.lines.turned((from, to));
        let action =
            (!stage.typed.field.is_empty()).then(|| Place { field: stage.typed.field, row, column }.open());
        let label =
            format!("P({} | {}) = {text}", shown(&stage.outputs[to], 12), shown(&stage.inputs[from], 12));
        drawing.add(
            Mark { action, tone: Tone::Plain, ..mark((from, to)).label(label) },
            [Shape::Tag { at, text }],
        );
    }
}
