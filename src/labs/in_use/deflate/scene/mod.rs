//! The page of the `deflate` lab. Step k reads field k, and the last gives the verdict.

use algorithms::compress::deflate::Wrapper;
use kit::language::number::grouped;
use kit::lesson::View;
use kit::packing::download;
use kit::prose::Prose;
use kit::scene::{Action, Button, Card, MODE, Scene, Steps};
use kit::{label, prose, text};

use self::page::{Page, with_field};
use super::input::{DATA, FLIP};
use super::{Input, Report};

mod bits;
mod contents;
pub mod names;
mod page;
mod sentences;
mod tables;
mod trees;

/// The first bit on show.
const PLACE: &str = "place";
const BLOCKS: &str = "rows";
pub const VIEW: &[&str] = &[PLACE, BLOCKS];

pub fn steps(_input: &Input, report: &Report, view: &View) -> Steps {
    let count = report.working.trace.survey(report.file()).count;
    let current = view.step(count + 1);
    let sentence = match current {
        0 => sentences::opening(report).prose(),
        _ if current <= count => {
            with_field(report, current - 1, |field| sentences::field(report, field)).prose()
        }
        _ => prose!("all-read", count = grouped(count), is_whole = report.stopped_at.is_none()),
    };
    Steps { current, last: count + 1, sentence }
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let page = Page::new(input, report, view);
    let mend = (!input.flips.is_empty()).then(|| vec![Button::new(label!("mend"), Action::remove(FLIP))]);
    let saved =
        download(&report.bytes, file_name(input, report), input.packs(), page.step > page.survey.count);
    let contents = contents::card(&page).with(sentences::verdict(input, report)).maybe(mend);
    Scene::default()
        .row([(1, packed_already(input).into_iter().collect())])
        .wide(bits::card(&page).leading(1))
        .row([
            (3, trees::card(&page).map(|card| card.leading(3)).into_iter().collect()),
            (2, vec![contents.leading(2)]),
        ])
        .row([
            (1, vec![tables::fields(&page)]),
            (
                1,
                [tables::spending(&page).maybe(saved)]
                    .into_iter()
                    .chain(tables::blocks(&page, view))
                    .collect(),
            ),
        ])
}

fn file_name(input: &Input, report: &Report) -> &'static str {
    match () {
        () if input.packs() => "packed.gz",
        () if report.text.is_some() && report.working.wrapper != Wrapper::Png => "unpacked.txt",
        () => "unpacked.bin",
    }
}

/// Whoever packs a zip or a PNG here has most likely come to look inside it.
fn packed_already(input: &Input) -> Option<Card> {
    Wrapper::of(input.bytes.as_bytes()).filter(|_| input.packs() && input.field == DATA)?;
    let button = Button::new(
        label!("look-inside"),
        Action::set(MODE, "decode").and(Action::remove_all([FLIP, PLACE, "step"])),
    );
    Some(Card::default().with(Prose::from(text!("packed-already"))).with(vec![button]).leading(0))
}
