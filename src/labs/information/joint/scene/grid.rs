//! The table and its margins as squares, whose areas are the probabilities.

use algorithms::information::float;
use kit::figures::matrix::{MOST_EDITED, Place};
use kit::scene::{Anchor, Drawing, Mark, Shape, Tone, text_width};
use kit::text;
use kit::words::shown;
use num_rational::BigRational;

use super::progress::{Progress, Stage};
use super::{OUTPUT_TOPICS, pair_mark};
use crate::common::writing::short;
use crate::joint::report::Measure;

const MOST_LINES: usize = 16;
const WIDTH: f32 = 460.0;
const TOP: f32 = 22.0;
/// Between the table and a margin.
const GAP: f32 = 10.0;

pub fn drawing(progress: &Progress) -> Option<Drawing> {
    let (input, joint, lines) = (progress.input, &progress.input.joint, progress.input.typed.lines);
    let (rows, columns) = lines.turned((&input.inputs, &input.outputs));
    let longest = Some(rows.len().max(columns.len())).filter(|&longest| longest <= MOST_LINES)?;
    let left = rows.iter().map(|name| text_width(&short(name), 13.0) + 10.0).fold(42.0, f32::max);
    let side = ((WIDTH - left - GAP) / (longest + 1) as f32).min(if rows.len() > 2 { 56.0 } else { 68.0 });
    let far = |count: usize| side * (count + 1) as f32 + GAP;
    let mut drawing =
        Drawing::new(text!("grid-drawing"), (left + far(columns.len()) + 2.0, TOP + far(rows.len()) + 2.0));
    let along =
        |index: usize, count: usize| side * (index as f32 + 0.5) + if index == count { GAP } else { 0.0 };
    let centre = |(row, column)| (left + along(column, columns.len()), TOP + along(row, rows.len()));
    let greatest = joint.input().floats().into_iter().chain(joint.output().floats()).fold(0.0, f64::max);
    let mut square = |pair: (usize, usize), probability: BigRational, mark: Mark, tone: Tone| {
        let (centre, size) =
            (centre(lines.turned(pair)), (side - 5.0) * (float(&probability) / greatest).sqrt() as f32);
        drawing
            .add(Mark { tone: Tone::Muted, ..mark.clone() }, [Shape::Patch { centre, size: (side, side) }]);
        let shape = (size > 0.0).then(|| {
            Shape::rectangle(
                (centre.0 - size / 2.0, centre.1 - size / 2.0),
                (centre.0 + size / 2.0, centre.1 + size / 2.0),
            )
        });
        drawing.add(Mark { tone, action: None, ..mark }, shape);
    };
    let is_at =
        |measures: &[Measure]| measures.iter().any(|&measure| progress.stage == Stage::Measure(measure));
    let tone = |is_current: bool| if is_current { Tone::Focus } else { Tone::Check };
    let (count_x, count_y) = (input.inputs.len(), input.outputs.len());
    for (x, y) in (0..count_x).flat_map(|x| (0..count_y).map(move |y| (x, y))) {
        let (probability, (row, column)) = (joint.probability(x, y), lines.turned((x, y)));
        let name = format!(
            "P({}, {}) = {}",
            short(&input.inputs[x]),
            short(&input.outputs[y]),
            input.pen.probability(&probability)
        );
        let action = (longest <= MOST_EDITED).then(|| Place { field: input.typed.field, row, column }.open());
        square(
            (x, y),
            probability,
            Mark { action, ..pair_mark(x, y).label(name) },
            tone(is_at(&[Measure::Both])),
        );
    }
    let margin_tone = |measure| match progress.stage {
        Stage::Table => Tone::Hidden,
        stage if stage == Stage::Margins || is_at(&[measure]) => Tone::Focus,
        _ => Tone::Muted,
    };
    for x in 0..count_x {
        square((x, count_y), joint.input().probability(x), Mark::default().topic(x), margin_tone(Measure::X));
    }
    for y in 0..count_y {
        square(
            (count_x, y),
            joint.output().probability(y),
            Mark::default().topic(OUTPUT_TOPICS + y),
            margin_tone(Measure::Y),
        );
    }
    let (right, below) = lines.turned(("P(x)", "P(y)"));
    let names = |names: &[String], margin: &str| {
        names.iter().map(|name| short(name)).chain([margin.into()]).collect::<Vec<_>>()
    };
    let down = names(rows, below)
        .into_iter()
        .enumerate()
        .map(|(row, name)| Shape::caption((left - 7.0, centre((row, 0)).1), name, Anchor::End));
    let across = names(columns, right).into_iter().enumerate().map(|(column, name)| {
        let room = if column == columns.len() { 4 } else { (side / 7.5) as usize };
        Shape::caption((centre((0, column)).0, 10.0), shown(&name, room.max(3)), Anchor::Middle)
    });
    drawing.add(Tone::Plain, down.chain(across));
    Some(drawing)
}
