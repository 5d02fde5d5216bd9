//! The word as it arrived and as it stands: in bits, or for a long code as two pictures.

use kit::figures::outcome;
use kit::language::number::grouped;
use kit::scene::{
    Action, Bit, BitGrid, BitGroup, BitRow, BitSize, Button, Card, Damage, Mark, Picture, Pointer, Role,
};
use kit::{label, prose, text};

use super::{BIT, CHECK, Page};
use crate::common::word::FLIP;
use crate::ldpc::cargo::Layout;
use crate::ldpc::report::{Method, Round};

const ROW: usize = 32;
const GROUP: usize = 8;
/// A 0 and a 1 of the message, and of the checks.
const PLAIN: [[[u8; 3]; 2]; 2] = [[[16, 24, 54], [248, 226, 160]], [[70, 78, 104], [112, 120, 146]]];
const WRONG: [u8; 3] = [255, 64, 48];
const CHANGED: [u8; 3] = [60, 210, 120];
const UNKNOWN: [u8; 3] = [255, 160, 0];
const BLANK: [u8; 4] = [0; 4];

fn role(page: &Page, bit: usize) -> Role {
    if page.input.data.binary_search(&bit).is_ok() { Role::Data } else { Role::Check }
}

/// A click flips it, and does `also`.
pub fn received(page: &Page, index: usize, also: Action) -> Bit {
    let mut bit = page.input.word.bit(
        index,
        role(page, index),
        page.input.sent.as_ref().map(|sent| sent.get(index)),
        also,
    );
    bit.mark = bit.mark.topic(index);
    bit
}

pub fn buttons(page: &Page) -> Vec<Button> {
    let has_flips = page.view.0.size(FLIP) > 0;
    Vec::from_iter(
        (!page.input.word.is_typed)
            .then(|| Button::new(label!("clear-clicks"), has_flips.then(|| Action::remove(FLIP)))),
    )
}

fn title(page: &Page) -> String {
    text!(
        "after-rounds",
        count = page.done(),
        is_peeled = page.working.method == Method::Peeling && crate::ldpc::report::is_drawn(page.graph)
    )
}

pub fn bits(page: &Page) -> Card {
    let n = page.graph.n();
    let grid = |label: String, bit: &dyn Fn(usize) -> Bit| {
        let group = |first: usize| BitGroup {
            bits: (first..n.min(first + GROUP)).map(bit).collect(),
            ..BitGroup::default()
        };
        let row = |first: usize| BitRow {
            lead: grouped(first + 1).into(),
            groups: (first..n.min(first + ROW)).step_by(GROUP).map(group).collect(),
            ..BitRow::default()
        };
        BitGrid { label, size: BitSize::Small, rows: (0..n).step_by(ROW).map(row).collect() }
    };
    let select = |index: usize| Action::set(BIT, index + 1).and(Action::remove(CHECK));
    let now = |index: usize| {
        let (now, heard) = (page.round().word[index], page.input.word.bits[index]);
        let is_wrong = page.input.sent.as_ref().is_some_and(|sent| now == Some(!sent.get(index)));
        let damage = match (is_wrong, now == heard) {
            (true, true) => Damage::Flipped,
            (true, false) => Damage::WronglyRepaired,
            (false, true) => Damage::None,
            (false, false) => Damage::Repaired,
        };
        let mark =
            Mark::default().click(text!("select-bit", position = index + 1), select(index)).topic(index);
        Bit {
            value: kit::input::bits::write_erased(&[now]).remove(0),
            role: role(page, index),
            damage,
            mark,
            ..Bit::default()
        }
    };
    Card::new(label!("received"), "")
        .on_screen(label!("click-to-flip"))
        .with(grid(text!("received"), &|index| received(page, index, select(index))))
        .with(kit::prose::Prose::styled(title(page), kit::prose::Style::Strong))
        .with(grid(title(page), &now))
        .with(outcome::legend(&[Damage::Flipped, Damage::Repaired, Damage::WronglyRepaired]))
}

/// As it arrived, and as it stands.
pub fn pictures(page: &Page) -> [Card; 2] {
    let (input, layout) = (page.input, Layout::new(page.graph.n(), &page.input.data));
    let picture = |label: String, round: &Round| {
        let colour = |bit: usize| match (round.word[bit], &input.sent) {
            (None, _) => UNKNOWN,
            (Some(value), Some(sent)) if value != sent.get(bit) => WRONG,
            (now, None) if now != input.word.bits[bit] => CHANGED,
            (Some(value), _) => PLAIN[usize::from(role(page, bit) == Role::Check)][usize::from(value)],
        };
        let pixel = |index: usize| {
            layout
                .bit_at(index % layout.width(), index / layout.width())
                .map(colour)
                .map_or(BLANK, |[red, green, blue]| [red, green, blue, 255])
        };
        let note = match page.wrong(round) {
            Some(wrong) => prose!("wrong-and-open", wrong = grouped(wrong), open = grouped(round.open)),
            None => prose!("open-checks", open = grouped(round.open)),
        };
        let pixels = (0..layout.width() * layout.height).flat_map(pixel).collect();
        Picture {
            label,
            note,
            width: layout.width() as u32,
            height: layout.height as u32,
            pixels,
            pointer: Some(Pointer::Revise(layout.written())),
            frame: None,
        }
    };
    let key = prose!("pictures-key", has_truth = input.sent.is_some());
    [
        Card::new(label!("received"), "")
            .on_screen(label!("click-to-flip"))
            .with(vec![picture(text!("pictures-label"), &page.working.rounds[0])]),
        Card::new(title(page), key).with(vec![picture(text!("pictures-label"), page.round())]),
    ]
}
