//! The wire and the selected block under any binary code but a short one.

use std::ops::Range;

use algorithms::channel::{Block, Fault, Transmission};
use algorithms::codes::{LongBlock, Method};
use algorithms::correct::{Bits, Decision, Decoder, Outcome};
use algorithms::rates::{Chance, Medium};
use kit::figures::outcome;
use kit::input::codes;
use kit::language::number::{decimal, grouped};
use kit::language::{Message, list};
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{
    Action, Bit, BitGrid, BitGroup, BitRow, BitSize, Card, Damage, Figure, Mark, Pager, Picture, Role, Scene,
    Stat,
};
use kit::{label, message, prose, text};

use super::sent_again;
use crate::channel::report::{Journey, Report};
use crate::channel::scene::signal::{self, Stretch};
use crate::channel::scene::wire::{self, BitFacts};
use crate::channel::scene::{SELECTED, WINDOW, block, odds, topics};

/// Of a block that is too long to stand beside others.
const BITS_SHOWN: usize = 160;
const GROUP: usize = 8;
/// The colours of a block's map: an untouched 0 and 1, a repaired bit, and a wrong one.
const COLOURS: [[u8; 3]; 4] = [[232, 234, 238], [190, 195, 204], [20, 130, 70], [220, 40, 30]];

/// The arrangement of several blocks, if they are short enough for that.
fn layout(report: &Report, view: &View, selected: usize) -> Option<wire::Layout> {
    let transmission = &report.working.transmission;
    (transmission.code.n() <= Bits::CAPACITY).then(|| wire::Layout::new(transmission, view, selected))
}

pub fn on_show(report: &Report, view: &View, selected: usize) -> Range<usize> {
    layout(report, view, selected).map_or(selected..selected + 1, |layout| layout.pager.range())
}

/// Adds the bits, under any card that goes `above` them, and the selected block.
pub fn scene(
    scene: Scene,
    above: Option<Card>,
    report: &Report,
    journey: &Journey,
    view: &View,
    selected: usize,
) -> Scene {
    let transmission = &report.working.transmission;
    let block_at = |index| journey.stages.code.block(transmission, &journey.receiver, index);
    let block = block_at(selected);
    let damage = block.sent.clone().plus(&block.received).next_one(0).unwrap_or(0);
    let bits = match layout(report, view, selected) {
        Some(layout) => {
            let blocks: Vec<Block> = layout.pager.range().map(|index| packed(&block_at(index))).collect();
            wire::card(report, &layout, &blocks, selected)
        }
        None => window(
            report,
            &block,
            Pager::new(view, WINDOW, label!("pager-bits"), BITS_SHOWN, block.sent.length(), damage),
        ),
    };
    let start = damage / GROUP * GROUP;
    let [sent, received] =
        [&block.sent, &block.received].map(|word| word.word(start, GROUP.min(word.length() - start)));
    let note = prose!("of-bits", first = grouped(start + 1), last = grouped(start + sent.len()));
    let waveform = signal::card(&report.working, &Stretch { block: selected, start, sent, received }, note);
    let bits = above.into_iter().chain([bits]).map(|card| card.leading(Scene::LEADING_RANK)).collect();
    let scene = scene
        .leading()
        .row([(8, bits), (5, vec![working(report, journey, &block), waveform])])
        .wide(wire::settings());
    match journey.resender.fault {
        Fault::Random(_) => {
            scene.row([(1, vec![odds::channel(&report.working)]), (1, vec![chances(report, journey)])])
        }
        _ => scene,
    }
}

fn packed(block: &LongBlock) -> Block {
    let [sent, received, decoded] =
        [&block.sent, &block.received, &block.decoded.word].map(|word| word.word(0, word.length()));
    let decision = match block.outcome {
        Outcome::Clean | Outcome::Undetected => Decision::Accept,
        Outcome::Detected => Decision::Reject,
        Outcome::Corrected | Outcome::Miscorrected => Decision::Repair(decoded),
    };
    Block { index: block.index, sent, received, decision, outcome: block.outcome }
}

/// Some of a block's received bits. A click flips one and selects the block.
pub fn bits(
    transmission: &Transmission,
    block: &LongBlock,
    range: Range<usize>,
    label: fn(BitFacts) -> String,
) -> Vec<Bit> {
    let roles = wire::roles(transmission, block.index);
    let bit = |at: usize| {
        let role = if transmission.code.is_systematic { roles[at] } else { Role::Data };
        let (value, position) = (block.received.get(at), transmission.position(block.index, at) + 1);
        let damage = match block.sent.get(at) {
            sent if value != sent => Damage::Flipped,
            sent if block.decoded.word.get(at) != sent => Damage::WronglyRepaired,
            _ => Damage::None,
        };
        let action = Action::toggle("flip", position).and(Action::set(SELECTED, block.index + 1));
        let mark =
            Mark::default().click(label(BitFacts::new(position, value, role, block.index + 1)), action);
        Bit { damage, mark: mark.topic(topics::bit(transmission, block.index, at)), ..Bit::new(value, role) }
    };
    range.map(bit).collect()
}

fn window(report: &Report, block: &LongBlock, pager: Pager) -> Card {
    let transmission = &report.working.transmission;
    let mut bits = bits(transmission, block, pager.range(), BitFacts::received_label);
    // The window stays where it is, though the first flip moves.
    for action in bits.iter_mut().filter_map(|bit| bit.mark.action.as_mut()) {
        action.0.extend(Action::set(WINDOW, pager.first + 1).0);
    }
    let row = |(first, bits): (usize, &[Bit])| BitRow {
        lead: Prose::from(grouped(first + 1)).toned(kit::scene::Tone::Muted),
        groups: bits
            .chunks(GROUP)
            .map(|bits| BitGroup { bits: bits.to_vec(), ..BitGroup::default() })
            .collect(),
        ..BitRow::default()
    };
    let rows = pager.range().step_by(2 * GROUP).zip(bits.chunks(2 * GROUP)).map(row).collect();
    let mut legend = wire::legend(transmission);
    if !transmission.code.is_systematic {
        legend.retain(|(bit, _)| bit.damage != Damage::None);
    }
    let grid = BitGrid { label: text!("received-bits"), size: BitSize::Small, rows };
    let total = transmission.block_count();
    let blocks =
        Pager { parameter: SELECTED.into(), noun: text!("pager-block"), first: block.index, size: 1, total };
    wire::frame(report, blocks, vec![grid.into(), Figure::from(pager), legend.into()])
}

fn working(report: &Report, journey: &Journey, block: &LongBlock) -> Card {
    let (code, receiver) = (&journey.stages.code, &journey.receiver);
    let (reach, iterations) = (code.outline().reach, receiver.iterations);
    let method = match code.method() {
        Method::Nearest | Method::Bounded => "bounded",
        Method::Viterbi => "viterbi",
        Method::Belief => "belief",
    };
    let reason = match block.outcome {
        Outcome::Clean => message!("long-clean"),
        Outcome::Corrected => message!("long-corrected", method, reach),
        Outcome::Detected if receiver.decoder == Decoder::Detect => message!("long-only-detected"),
        Outcome::Detected => message!("long-detected", method, reach, iterations),
        Outcome::Miscorrected => message!("long-miscorrected", method, reach),
        Outcome::Undetected => message!("long-undetected"),
    };
    let copies = match block.outcome {
        Outcome::Detected => {
            code.copies(&report.working.transmission, receiver, journey.resender, block.index)
        }
        _ => Vec::new(),
    };
    let sequel =
        copies.last().map_or_else(Message::default, |last| sent_again(copies.len() as u64, last.outcome));
    let carried = report.working.transmission.carried(block.index..block.index + 1).count();
    let is_spared =
        block.message.clone().plus(&block.decoded.message).next_one(0).is_none_or(|first| first >= carried);
    let spared = if block.outcome > Outcome::Corrected && is_spared && copies.is_empty() {
        message!("long-spared")
    } else {
        Message::default()
    };
    let caveat = (code.method() == Method::Belief).then(|| prose!("long-other-schedule"));
    let [flips, wrong] = [(&block.sent, &block.received), (&block.message, &block.decoded.message)]
        .map(|(right, other)| grouped(right.clone().plus(other).weight()));
    Card::new(block::title(block.index), prose!("long-note", method, reach))
        .with(outcome::verdict(block.outcome, list::sentences([reason, sequel, spared]).prose()))
        .with(vec![
            Stat::new(label!("long-flipped"), flips, prose!("long-flipped-note", bits = grouped(code.n()))),
            Stat::new(label!("long-left"), wrong, prose!("long-left-note", bits = grouped(code.k()))),
        ])
        .maybe((code.n() > Bits::CAPACITY).then(|| vec![map(block)]))
        .maybe(
            codes::address(code, block, receiver.flips)
                .map(|address| Prose::link(label!("follow-decoder"), address)),
        )
        .maybe(caveat)
}

fn map(block: &LongBlock) -> Picture {
    let n = block.sent.length();
    let width = (2 * n).isqrt().next_multiple_of(2 * GROUP);
    let colour = |at: usize| match (at < n).then(|| block.sent.get(at)) {
        Some(sent) if block.decoded.word.get(at) != sent => COLOURS[3],
        Some(sent) if block.received.get(at) != sent => COLOURS[2],
        sent => COLOURS[usize::from(sent == Some(true))],
    };
    let picture = Picture::new(
        text!("block-map", bits = grouped(n)),
        width,
        (0..n.next_multiple_of(width)).map(colour),
    );
    Picture { note: prose!("block-map-note"), ..picture }
}

fn chances(report: &Report, journey: &Journey) -> Card {
    let (code, chance) = (&journey.stages.code, Chance::from(&report.working.probability));
    let flips = odds::rounded(chance.flips * code.n() as f64, 3);
    let mut stats = vec![
        Stat::new(label!("expected-flips"), flips, prose!("expected-flips-note", bits = grouped(code.n()))),
        Stat::new(
            label!("room-for"),
            decimal(chance.capacity(), 3),
            prose!("room-for-note", rate = decimal(code.rate(), 3)),
        ),
    ];
    stats.extend(code.theory_for(Medium::Symmetric, journey.receiver.decoder).map(|theory| {
        let shown = odds::tiny(theory.at(chance).block, chance.flips > 0.0);
        Stat::new(label!("block-fails"), shown, label!("block-fails-note"))
    }));
    let address = format!("#/rates?code={code}&compare=none&p={}&blocks=1e4", chance.flips);
    Card::new(label!("long-chances"), label!("long-chances-note"))
        .with(stats)
        .with(Prose::link(label!("to-rates"), address))
}
