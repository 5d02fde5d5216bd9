//! The page of the `channel` lab.

use algorithms::channel::Block;
use kit::language::Message;
use kit::lesson::View;
use kit::scene::{Card, Scene, Tone, Verdict};
use kit::{label, prose};

use crate::channel::report::Report;

mod arrival;
mod block;
mod letters;
mod odds;
mod signal;
pub mod staged;
#[cfg(test)]
mod tests;
mod topics;
mod wire;

pub const VIEW: &[&str] = &[SELECTED, WINDOW, STAGE, BYTE];

/// The block whose working is shown, from 1. Without it, the one that fared worst.
const SELECTED: &str = "block";
/// The first block shown of a long wire, or the first byte of a Reed-Solomon block, from 1.
const WINDOW: &str = "from";
/// The stage that is open to inspection, by its name in small letters.
const STAGE: &str = "stage";
/// The first byte shown of that stage, from 1.
const BYTE: &str = "byte";

pub fn plain(report: &Report, view: &View) -> Scene {
    let Some((block, layout)) = selection(report, view) else { return nothing_to_send() };
    let [uncoded, coded] = arrival::cards(report, layout.pager.range());
    let scene = Scene::default().row([(2, vec![uncoded]), (3, vec![coded])]);
    with_odds(with_wire(scene, report, &block, &layout, None, None), report)
}

fn selected(report: &Report, view: &View) -> Option<usize> {
    let total = report.working.transmission.block_count();
    (total > 0).then(|| view.index(SELECTED, total).unwrap_or(report.working.worst))
}

fn selection(report: &Report, view: &View) -> Option<(Block, wire::Layout)> {
    let (transmission, selected) = (&report.working.transmission, selected(report, view)?);
    let block = transmission.blocks(selected..selected + 1).next()?;
    Some((block, wire::Layout::new(transmission, view, selected)))
}

fn nothing_to_send() -> Scene {
    let request = prose!("nothing-to-send-reason");
    let verdict = Verdict::new(Tone::Plain, label!("nothing-to-send"), request);
    Scene::default().wide(Card::new(label!("wire"), label!("wire-empty")).with(verdict))
}

/// Adds the bits, under any card that goes `above` them, and the selected block. `sequel` tells of its later copies.
fn with_wire(
    scene: Scene,
    report: &Report,
    block: &Block,
    layout: &wire::Layout,
    above: Option<Card>,
    sequel: Option<Message>,
) -> Scene {
    let blocks: Vec<Block> = report.working.transmission.blocks(layout.pager.range()).collect();
    let bits = above.into_iter().chain([wire::card(report, layout, &blocks, block.index)]);
    let bits = bits.map(|card| card.leading(Scene::LEADING_RANK)).collect();

    let waveform = signal::card(&report.working, &block.into(), block::of_block(block.index));
    scene
        .leading()
        .row([(8, bits), (5, vec![block::working(report, block, sequel)])])
        .wide(wire::settings())
        .row([(1, vec![block::error_vector(report, block)]), (1, vec![waveform])])
}

fn with_odds(scene: Scene, report: &Report) -> Scene {
    scene.row([(1, vec![odds::channel(&report.working)]), (1, vec![odds::likelihood(&report.working)])])
}
