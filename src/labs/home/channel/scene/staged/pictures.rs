//! A picture as sent, with no code and with one. Any of them can be scratched.

use algorithms::channel::{Fault, Scratch, Transmission, healing_depth};
use algorithms::rates::Chance;
use kit::input::codes::Titled;
use kit::language::number::{decimal, grouped};
use kit::prose::Prose;
use kit::scene::{Action, Button, Card, Fields, Picture, Pointer, Verdict};
use kit::{label, message, prose, text};

use super::survival;
use crate::channel::input::BESIDE;
use crate::channel::input::staged::Source;
use crate::channel::report::{Journey, Report};
use crate::channel::scene::arrival::{self, Unit, coded_title, pills, uncoded_title};

const SCRATCHED: [u8; 4] = [255, 64, 32, 255];
/// Stands for the pixels that never arrived.
const MISSING: [u8; 4] = [128, 128, 128, 255];

/// Bytes as the pixels of the journey's picture, if it is one.
pub fn picture(journey: &Journey, label: &str, bytes: &[u8]) -> Option<Picture> {
    let Source::Picture { width, height, .. } = journey.stages.source else { return None };
    let mut pixels = vec![MISSING; width * height];
    for (pixel, &[red, green, blue]) in pixels.iter_mut().zip(bytes.as_chunks().0) {
        *pixel = [red, green, blue, 255];
    }
    let (width, height) = (width as u32, height as u32);
    Some(Picture {
        label: label.into(),
        width,
        height,
        pixels: pixels.into_flattened(),
        ..Picture::default()
    })
}

pub fn card(report: &Report, journey: &Journey, fate: Verdict) -> Card {
    let Source::Picture { width, height, scratch, note } = &journey.stages.source else {
        return Card::default();
    };
    let sent = journey.message.as_bytes();
    let scratchable = |label: &str, bytes: &[u8], note: String| {
        let pointer = Some(Pointer::Scratch("scratch".into()));
        picture(journey, label, bytes).map(|picture| Picture { note: note.into(), pointer, ..picture })
    };
    let arrived = |label: &str, bytes: &[u8]| {
        let spoiled = survival::spoiled::<3>(sent, bytes);
        scratchable(label, bytes, arrival::note(spoiled, (width * height) as u64, Unit::Pixel))
    };
    let size = text!("picture-size", width, height, is_scratched = scratch.is_some());
    let mut original = scratchable(&text!("sent"), sent, size);
    if let (Some(original), Some(scratch)) = (&mut original, scratch) {
        scratch.0.for_each_one(|pixel| original.pixels[4 * pixel..][..4].copy_from_slice(&SCRATCHED));
    }
    let uncoded = arrived(&uncoded_title(), &report.working.uncoded);
    let coded = coded_title(report).and_then(|title| arrived(&title, &report.bytes));
    let other = journey.stages.beside.as_ref();
    let beside = other
        .zip(journey.beside.as_ref())
        .and_then(|(code, bytes)| arrived(&text!("received-coded", code = code.title()), bytes));
    let rates = other.map(|other| {
        let [one, other] = [other, &journey.stages.code]
            .map(|code| message!("code-and-rate", code = code.title(), rate = decimal(code.rate(), 2)));
        let is_random = matches!(journey.resender.fault, Fault::Random(_));
        let capacity = decimal(Chance::from(&report.working.probability).capacity(), 2);
        prose!("rates-beside", one, other, is_random, capacity)
    });
    Card::new(label!("picture"), "")
        .on_screen(label!("picture-note"))
        .with([original, uncoded, beside, coded].into_iter().flatten().collect::<Vec<_>>())
        .with(buttons(report, *width, *height, scratch.as_ref()))
        .with(fate)
        .with(pills(report))
        .maybe(rates)
        .maybe(note.clone().map(Prose::from))
        .with(Fields::named(&[BESIDE, "scratch"]))
}

fn buttons(report: &Report, width: usize, height: usize, scratch: Option<&Scratch>) -> Vec<Button> {
    let Transmission { layout, code, .. } = &report.working.transmission;
    let scratching = match scratch.is_some() {
        true => Button::new(label!("clear-scratches"), Action::remove("scratch")),
        false => {
            let [left, top, right, bottom] = [width, height, 5 * width, 5 * height].map(|side| 1 + side / 6);
            Button::new(
                label!("make-scratch"),
                Action::set("scratch", format!("{left},{top}-{right},{bottom}")),
            )
        }
    };
    // With a row of pixels to a table, the bits of a block lie evenly across the picture.
    let usual = layout.blocks.div_ceil(height).max(2);
    let first = if layout.depth() > 1 { layout.depth() } else { usual };
    let depth = match scratch {
        // Belief propagation promises no number of repairs, but bears what is spread thinly.
        Some(_) if code.reach == 0 && code.short.is_none() && code.symbol == 1 => Some(layout.blocks),
        Some(scratch) => healing_depth(scratch, code, layout.blocks, first),
        None => Some(first),
    };
    // What would not heal the scratch is not offered.
    let deepen = (depth != Some(layout.depth())).then(|| match depth {
        Some(depth) => {
            Button::new(text!("interleave-to-heal", depth = grouped(depth)), Action::set("interleave", depth))
        }
        None => Button::new(label!("cannot-heal"), None),
    });
    let stop =
        (layout.depth() > 1).then(|| Button::new(label!("stop-interleaving"), Action::remove("interleave")));
    [Some(scratching), deepen, stop].into_iter().flatten().collect()
}
