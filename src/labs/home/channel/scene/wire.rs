//! The wire as rows of clickable bits, with the letters sent on the left and those read on the right.

use std::ops::Range;

use algorithms::channel::{Block, Transmission};
use algorithms::correct::Outcome;
use kit::figures::outcome;
use kit::language::Label;
use kit::language::number::grouped;
use kit::lesson::View;
use kit::prose::{Prose, Style};
use kit::scene::{
    Action, Bit, BitGrid, BitGroup, BitRow, BitSize, Button, Card, Damage, Fields, Figure, Mark, Overview,
    Pager, Role, Tone,
};
use kit::{Value, label, prose, text};

use super::block::journey;
use super::letters::{bytes_holding, read_like};
use super::{SELECTED, WINDOW, topics};
use crate::channel::report::Report;

/// How many small bits fit across the card. A block's badge takes the room of about one.
const LINE_WIDTH: usize = 21;
/// More lines than this would part a bit from its block's working.
const PAGE_LINES: usize = 12;
/// A wire that fits so many lines at the small size is shown whole.
const MOST_LINES: usize = 16;

/// How the blocks are arranged, and which of them are shown.
pub struct Layout {
    per_row: usize,
    size: BitSize,
    pub pager: Pager,
}

impl Layout {
    pub fn new(transmission: &Transmission, view: &View, selected: usize) -> Self {
        let (n, k, total) = (transmission.code.n(), transmission.code.k(), transmission.block_count());
        // A power of two, so that where blocks divide a byte, the letters line up with their rows.
        let widest = 1 << (LINE_WIDTH / (n + 1)).max(1).ilog2();
        let lines_per_row = (n + 1).div_ceil(LINE_WIDTH);
        let lines = |per_row: usize| total.div_ceil(per_row).saturating_mul(lines_per_row);
        let one_letter = (8 / k).clamp(1, widest);
        let (per_row, size) = if lines(one_letter) <= PAGE_LINES {
            (one_letter, BitSize::Medium)
        } else {
            (widest, BitSize::Small)
        };
        let page =
            if lines(per_row) <= MOST_LINES { total } else { per_row * (PAGE_LINES / lines_per_row).max(1) };
        Self { per_row, size, pager: Pager::new(view, WINDOW, label!("pager-blocks"), page, total, selected) }
    }
}

/// `blocks` are those of the layout's window.
pub fn card(report: &Report, layout: &Layout, blocks: &[Block], selected: usize) -> Card {
    let transmission = &report.working.transmission;
    let row = |blocks: &[Block]| {
        let bytes = bytes_holding(transmission.carried(blocks[0].index..blocks[0].index + blocks.len()));
        let message = &transmission.message;
        BitRow {
            lead: row_letters(message.as_bytes(), message, &bytes),
            groups: blocks.iter().map(|block| group(transmission, block, block.index == selected)).collect(),
            trail: row_letters(report.decoded(), message, &bytes),
        }
    };
    let rows = blocks.chunks(layout.per_row).map(row).collect();
    let grid = BitGrid { label: text!("received-bits"), size: layout.size, rows };
    let card = frame(report, layout.pager.clone(), vec![grid.into(), legend(transmission).into()]);
    let is_untouched = report.working.flips == 0 && layout.pager.clone().if_needed().is_none();
    if is_untouched { card.on_screen(prose!("wire-invitation")) } else { card }
}

/// The card around some of the wire's bits, with a map of all its blocks.
pub fn frame(report: &Report, pager: Pager, figures: Vec<Figure>) -> Card {
    let (working, transmission) = (&report.working, &report.working.transmission);
    let overview = pager.if_needed().map(|pager| Overview {
        label: text!("whole-wire"),
        stretches: working.overview.iter().copied().map(outcome::tone).collect(),
        pager,
    });
    let note = prose!(
        "wire-note",
        bits = grouped(transmission.wire_length()),
        blocks = grouped(transmission.block_count()),
        flips = grouped(working.flips),
        is_interleaved = transmission.layout.depth() > 1
    );
    let is_clicked = !transmission.errors.clicks.is_empty();
    figures
        .into_iter()
        .fold(Card::new(label!("wire"), note).maybe(overview), Card::with)
        .with(vec![Button::new(label!("clear-clicks"), is_clicked.then(|| Action::remove("flip")))])
}

/// The settings that most visitors never need.
pub fn settings() -> Card {
    Card::new(label!("settings"), "").with(Fields::named(&["decoder", "interleave", "resend", "flip"]))
}

/// The letters of `text` with a bit in the row. One that spans rows is named in each.
pub fn row_letters(text: &[u8], message: &Value, bytes: &Range<usize>) -> Prose {
    let most = if matches!(message, Value::Text(_)) { 8 } else { 4 };
    let found = read_like(message, text, bytes.clone());
    let shown = found.iter().take(most).map(|letter| match letter.differs(text, message.as_bytes()) {
        true => Prose::styled(letter.shown(), Style::Underlined).toned(Tone::Bad),
        false if letter.bytes.start < bytes.start => Prose::code(letter.shown()).toned(Tone::Muted),
        false => Prose::code(letter.shown()),
    });
    shown.chain((found.len() > most).then(|| "…".into())).collect()
}

fn group(transmission: &Transmission, block: &Block, is_selected: bool) -> BitGroup {
    let carried = bytes_holding(transmission.carried(block.index..block.index + 1));
    let carried = read_like(&transmission.message, transmission.message.as_bytes(), carried);
    let mark = Mark::from(if is_selected { Tone::Focus } else { Tone::Plain })
        .topic(topics::block(block.index))
        .lit_by(carried.iter().map(|letter| topics::letter(letter.bytes.start)));
    let label = text!("show-block", number = block.index + 1, outcome = outcome::name(block.outcome));
    BitGroup {
        bits: bits(transmission, block, BitFacts::received_label),
        badge: Prose::from(outcome::sign(block.outcome)).toned(outcome::tone(block.outcome)),
        mark: match block.outcome {
            Outcome::Clean => mark,
            _ => mark.click(label, Action::set(SELECTED, block.index + 1)),
        },
        ..BitGroup::default()
    }
}

/// What a screen reader is told of a bit. Its position and its block count from 1.
pub struct BitFacts {
    pub position: u64,
    pub value: u8,
    pub role: Label,
    pub block: usize,
}

impl BitFacts {
    pub fn new(position: u64, value: bool, role: Role, block: usize) -> Self {
        let role = match role {
            Role::Data => label!("role-data"),
            Role::Check => label!("role-check"),
            Role::Padding => label!("role-padding"),
        };
        Self { position, value: value.into(), role, block }
    }

    pub fn received_label(self) -> String {
        let Self { position, value, role, block } = self;
        text!("received-bit", position, value, role, block)
    }
}

pub fn roles(transmission: &Transmission, block: usize) -> Vec<Role> {
    let carried = transmission.carried(block..block + 1).count();
    let mut roles = vec![Role::Check; transmission.code.n()];
    for (place, &index) in transmission.code.data.iter().enumerate() {
        roles[index] = if place < carried { Role::Data } else { Role::Padding };
    }
    roles
}

/// A block's received bits. A click flips one and selects the block.
pub fn bits(transmission: &Transmission, block: &Block, label: fn(BitFacts) -> String) -> Vec<Bit> {
    let journey = journey(transmission, block);
    let roles = roles(transmission, block.index);
    let bit = |(index, role)| {
        let (position, value) = (transmission.position(block.index, index) + 1, block.received.get(index));
        let label = label(BitFacts::new(position, value, role, block.index + 1));
        let action = Action::toggle("flip", position).and(Action::set(SELECTED, block.index + 1));
        let mark = Mark::default().click(label, action).topic(topics::bit(transmission, block.index, index));
        Bit { damage: journey.damage(index), mark, ..Bit::new(value, role) }
    };
    roles.into_iter().enumerate().map(bit).collect()
}

/// The legend's entry for the zeros that fill the last block.
pub fn padding() -> (Bit, String) {
    (Bit::new(false, Role::Padding), text!("legend-padding"))
}

pub fn legend(transmission: &Transmission) -> Vec<(Bit, String)> {
    let code = &transmission.code;
    let kinds = [Damage::Flipped, Damage::WronglyRepaired];
    let mut legend = outcome::legend(&kinds[..if code.reach > 0 || code.short.is_none() { 2 } else { 1 }]);
    legend.retain(|(bit, _)| bit.role != Role::Check || code.n() > code.k());
    if !(8 * transmission.message.as_bytes().len()).is_multiple_of(code.k()) {
        legend.push(padding());
    }
    legend
}
