//! The wire as rows of clickable bits, with the letters sent on the left and those read on the right.

use std::ops::Range;

use codeword::channel::{Block, Transmission};
use codeword::correct::Outcome;
use codeword::labs::channel::Report;

use super::block::journey;
use super::letters::{bytes_holding, letters};
use super::{SELECTED, WINDOW, topics};
use crate::figures::outcome;
use crate::lesson::View;
use crate::prose::{Prose, Style};
use crate::scene::{
    Action, Bit, BitGrid, BitGroup, BitRow, BitSize, Button, Card, Damage, Fields, Mark, Overview, Pager,
    Role, Tone,
};
use crate::words::{counted, grouped};

/// How many bits fit across the card at the middle and at the small size.
const ROOMY_WIDTH: usize = 16;
const COMPACT_WIDTH: usize = 28;
/// More rows than this would part a bit from its block's working.
const MOST_ROWS: usize = 12;
const MOST_BITS: usize = 512;

/// How the blocks are arranged, and which of them are shown.
pub struct Layout {
    per_row: usize,
    size: BitSize,
    pub pager: Pager,
}

impl Layout {
    pub fn new(transmission: &Transmission, view: &View, selected: usize) -> Self {
        let (n, k, total) = (transmission.code.n(), transmission.code.k(), transmission.block_count());
        // Where blocks divide a byte, a row holds whole bytes, so that letters line up with their bits.
        let unit = if 8 % k == 0 { 8 / k } else { 1 };
        let (per_row, size) = if unit * n <= ROOMY_WIDTH && total <= unit * MOST_ROWS {
            (unit, BitSize::Medium)
        } else {
            (unit * (COMPACT_WIDTH / (unit * n)).max(1), BitSize::Small)
        };
        let blocks = (per_row * MOST_ROWS).min(MOST_BITS / n);
        let page = if blocks > per_row { blocks / per_row * per_row } else { blocks };
        Self { per_row, size, pager: Pager::new(view, WINDOW, "Blocks", page, total, selected) }
    }
}

pub fn card(report: &Report, layout: &Layout, selected: usize) -> Card {
    let (working, transmission) = (&report.working, &report.working.transmission);
    let blocks: Vec<Block> = transmission.blocks(layout.pager.range()).collect();
    let row = |blocks: &[Block]| {
        let bytes = bytes_holding(transmission.carried(blocks[0].index..blocks[0].index + blocks.len()));
        let message = transmission.message.as_bytes();
        BitRow {
            lead: row_letters(message, message, &bytes),
            groups: blocks.iter().map(|block| group(transmission, block, block.index == selected)).collect(),
            trail: row_letters(&report.bytes, message, &bytes),
        }
    };
    let rows = blocks.chunks(layout.per_row).map(row).collect();
    let overview = layout.pager.clone().if_needed().map(|pager| Overview {
        label: "The whole wire, marked where blocks were damaged".into(),
        stretches: working.overview.iter().copied().map(outcome::tone).collect(),
        pager,
    });
    let note = format!(
        "{} in {}, {} flipped",
        counted(transmission.wire_length(), "bit"),
        counted(transmission.block_count() as u64, "block"),
        grouped(working.flips)
    );
    Card::new("On the wire", note)
        .maybe(overview)
        .with(BitGrid { label: "The received bits".into(), size: layout.size, rows })
        .with(legend(transmission))
        .with(Fields::named(&["flip"]))
        .with(vec![Button::new(
            "Clear the clicks",
            (!transmission.errors.clicks.is_empty()).then(|| Action::remove("flip")),
        )])
}

/// The letters of `text` with a bit in the row. One that spans rows is named in each.
fn row_letters(text: &[u8], message: &[u8], bytes: &Range<usize>) -> Prose {
    const SHOWN: usize = 8;
    let found = letters(text, bytes.clone());
    let shown = found.iter().take(SHOWN).map(|letter| match letter.differs(text, message) {
        true => Prose::styled(letter.shown(), Style::Underlined).toned(Tone::Bad),
        false if letter.bytes.start < bytes.start => Prose::code(letter.shown()).toned(Tone::Muted),
        false => Prose::code(letter.shown()),
    });
    shown.chain((found.len() > SHOWN).then(|| "…".into())).collect()
}

fn group(transmission: &Transmission, block: &Block, is_selected: bool) -> BitGroup {
    let carried = bytes_holding(transmission.carried(block.index..block.index + 1));
    let carried = letters(transmission.message.as_bytes(), carried);
    let mark = Mark::from(if is_selected { Tone::Focus } else { Tone::Plain })
        .topic(topics::block(block.index))
        .lit_by(carried.iter().map(|letter| topics::letter(letter.bytes.start)));
    let label = format!("Show block {}: {}", block.index + 1, outcome::name(block.outcome));
    BitGroup {
        bits: bits(transmission, block),
        badge: Prose::from(outcome::sign(block.outcome)).toned(outcome::tone(block.outcome)),
        mark: match block.outcome {
            Outcome::Clean => mark,
            _ => mark.click(label, Action::set(SELECTED, block.index + 1)),
        },
    }
}

/// A block's received bits. A click flips one and selects the block.
pub fn bits(transmission: &Transmission, block: &Block) -> Vec<Bit> {
    let journey = journey(transmission, block);
    let carried = transmission.carried(block.index..block.index + 1).count();
    let mut roles = vec![Role::Check; transmission.code.n()];
    for (place, index) in transmission.code.checks().data_indices().enumerate() {
        roles[index] = if place < carried { Role::Data } else { Role::Padding };
    }
    let bit = |(index, role)| {
        let (position, value) =
            (transmission.start(block.index) + index as u64 + 1, block.received.get(index));
        let kind = match role {
            Role::Data => "data",
            Role::Check => "check",
            Role::Padding => "padding",
        };
        let label =
            format!("Received bit {position}: {}, {kind}, block {}", u8::from(value), block.index + 1);
        let action = Action::toggle("flip", position).and(Action::set(SELECTED, block.index + 1));
        let mark = Mark::default().click(label, action).topic(topics::bit(transmission, block.index, index));
        Bit { damage: journey.damage(index), mark, ..Bit::new(value, role) }
    };
    roles.into_iter().enumerate().map(bit).collect()
}

fn legend(transmission: &Transmission) -> Vec<(Bit, String)> {
    let code = &transmission.code;
    let kinds = [Damage::Flipped, Damage::WronglyRepaired];
    let mut legend = outcome::legend(&kinds[..if code.distance() >= 3 { 2 } else { 1 }]);
    legend.retain(|(bit, _)| bit.role != Role::Check || code.n() > code.k());
    if !(8 * transmission.message.as_bytes().len()).is_multiple_of(code.k()) {
        legend.push((Bit::new(false, Role::Padding), "padding".into()));
    }
    legend
}
