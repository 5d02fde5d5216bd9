//! The page of a run with stages, a picture or a file.

use std::ops::Range;

use algorithms::channel::{Block, Fault};
use algorithms::correct::Outcome;
use kit::figures::outcome;
use kit::language::Message;
use kit::language::number::grouped;
use kit::lesson::View;
use kit::scene::{Card, Scene};
use kit::{Value, message};

use super::{arrival, nothing_to_send, selected, selection, with_odds, with_wire};
use crate::channel::input::staged::Source;
use crate::channel::report::{Journey, Report};

mod bytewise;
mod inspect;
mod long;
mod pictures;
mod pipeline;
mod received;
mod survival;

pub fn scene(report: &Report, journey: &Journey, view: &View) -> Scene {
    let Some(index) = selected(report, view) else { return nothing_to_send() };
    if let Some(code) = bytewise::code(&report.working.transmission) {
        let (scene, stages) = opening(report, journey, view, index, index..index + 1);
        return bytewise::scene(scene, stages, report, journey, view, code, index);
    }
    if report.working.transmission.code.short.is_none() {
        let (scene, stages) = opening(report, journey, view, index, long::on_show(report, view, index));
        return long::scene(scene, stages, report, journey, view, index);
    }
    let Some((block, layout)) = selection(report, view) else { return nothing_to_send() };
    let (scene, stages) = opening(report, journey, view, index, layout.pager.range());
    let scene = with_wire(scene, report, &block, &layout, stages, sequel(report, journey, block));
    if matches!(journey.resender.fault, Fault::Random(_)) { with_odds(scene, report) } else { scene }
}

/// What arrives, from the `blocks` on show onwards, and the card of stages if it is still to be placed.
fn opening(
    report: &Report,
    journey: &Journey,
    view: &View,
    selected: usize,
    blocks: Range<usize>,
) -> (Scene, Option<Card>) {
    let fate = survival::verdict(report, journey);
    let stages = pipeline::card(report, journey, view, selected);
    match journey.stages.source {
        Source::Picture { .. } => {
            (Scene::default().wide(pictures::card(report, journey, fate)).wide(stages), None)
        }
        _ => {
            let [uncoded, coded] = match report.working.transmission.message {
                Value::Text(_) => arrival::cards(report, blocks),
                Value::Bytes(_) => received::cards(report, journey),
            };
            (Scene::default().row([(2, vec![uncoded]), (3, vec![coded])]), Some(stages.with(fate)))
        }
    }
}

/// What became of the block's later copies, if it had any.
fn sequel(report: &Report, journey: &Journey, block: Block) -> Option<Message> {
    let (count, last) = (1..).zip(journey.resender.copies(&report.working.transmission, block)).last()?;
    Some(sent_again(count, last.outcome))
}

fn sent_again(count: u64, last: Outcome) -> Message {
    message!("sent-again", count = grouped(count), outcome = outcome::key(last))
}
