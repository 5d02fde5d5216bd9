//! A picture beside its residuals, and the chosen pixel under a magnifying glass.

use codeword::labs::predict::{Report, Working};

use super::sample::Sample;
use super::{AT, sizes};
use crate::lesson::View;
use crate::prose;
use crate::prose::Prose;
use crate::scene::{Card, Picture, Pointer, Scene};

/// Most residuals are too small to see as they are.
const CONTRAST: i16 = 4;
/// The columns and rows under the glass.
const GLASS: (usize, usize) = (15, 7);

fn shade(residual: i16) -> u8 {
    (128 + CONTRAST * residual).clamp(0, 255) as u8
}

pub fn scene<'a>(report: &'a Report, view: &View) -> (Scene, Option<Sample<'a>>) {
    let working = &report.working;
    let (grid, sample) = (&working.grid, Sample::chosen(working, view));
    let (across, down) = (GLASS.0.min(grid.width), GLASS.1.min(grid.height()));
    let left = sample.column.saturating_sub(across / 2).min(grid.width - across);
    let top = sample.row.saturating_sub(down / 2).min(grid.height() - down);
    let glass = [left, top, across, down];

    let whole = |picture: Picture, size| Picture {
        note: prose!("{} bits a pixel, Huffman-coded", sizes::rate(working, size)),
        pointer: Some(Pointer::Pick(AT.into())),
        frame: Some(glass.map(|part| part as u32)),
        ..picture
    };
    let brightness = Picture::grey("Brightness", grid.width, grid.samples.iter().copied());
    let residuals = Picture::grey("Residuals", grid.width, working.residuals.iter().copied().map(shade));
    let hint = prose!(
        "click any pixel; mid-grey is a perfect guess, and misses are drawn {} times as strong",
        CONTRAST
    );
    let pictures = Card::new("Before and after", hint)
        .with(vec![whole(brightness, working.before.size), whole(residuals, working.after.size)])
        .maybe(report.note.clone().map(Prose::from));

    let moves = [("Left", -1, 0), ("Up", 0, -1), ("Down", 0, 1), ("Right", 1, 0)];
    let pixel = Card::new("One pixel", format!("column {}, row {}", sample.column + 1, sample.row + 1))
        .with(magnified(working, &sample, glass))
        .with(sample.drawing())
        .with(sample.sentence().then(" ").then(sample.cost()))
        .with(Vec::from(moves.map(|(label, across, down)| sample.button(label, across, down))));
    (Scene::default().row([(2, vec![pictures]), (1, vec![pixel])]), Some(sample))
}

fn magnified(working: &Working, sample: &Sample, [left, top, across, down]: [usize; 4]) -> Vec<Picture> {
    let width = working.grid.width;
    let places =
        || (top..top + down).flat_map(|row| (left..left + across).map(move |column| row * width + column));
    let frame = Some([sample.column - left, sample.row - top, 1, 1].map(|part| part as u32));
    let pixels = Picture::grey("Close up", across, places().map(|place| working.grid.samples[place]));
    let residuals =
        Picture::grey("Its residuals", across, places().map(|place| shade(working.residuals[place])));
    vec![Picture { frame, ..pixels }, Picture { frame, ..residuals }]
}
