//! The whole of a received word that is too long for the trellis to show at once.

use kit::figures::outcome;
use kit::language::number::grouped;
use kit::scene::{Action, BitGrid, BitGroup, BitRow, BitSize, Card, Damage, Pager, Role};
use kit::{label, prose, text};

use super::{Page, Stage, lattice};
use crate::convolutional::input::Heard;

/// The first bit shown, from 1.
pub const FIRST: &str = "bit";
const ROW: usize = 32;
const GROUP: usize = 8;
const PAGE: usize = 10 * ROW;

pub fn card(page: &Page) -> Option<Card> {
    let (Some(Heard::Bits(word)), Some(decoding)) = (&page.input.heard, page.decoding()) else { return None };
    let (input, shown) = (page.input, lattice::window(page.input, page.steps(), lattice::WIDE));
    (shown < page.steps()).then_some(())?;
    let follow = page.step().map_or(0, |step| input.puncture.sent_in(step));
    let pager = Pager::new(page.view, FIRST, label!("pager-bits"), PAGE, word.bits.len(), follow);
    let (repaired, sent) = (input.encode(&decoding.message()), page.working.codeword.as_ref());
    let bit = |index: usize| {
        let go = Action::set(super::FIRST, input.puncture.steps_within(index) + 1);
        let mut bit = word.bit(index, Role::Data, sent.map(|sent| sent.get(index)), go);
        if bit.damage == Damage::None
            && page.time.now() == Stage::End
            && word.bits[index] == Some(!repaired.get(index))
        {
            bit.damage = if sent.is_some() { Damage::WronglyRepaired } else { Damage::Repaired };
        }
        bit
    };
    let end = pager.range().end;
    let group = |first: usize| BitGroup {
        bits: (first..end.min(first + GROUP)).map(bit).collect(),
        ..BitGroup::default()
    };
    let row = |first: usize| BitRow {
        lead: grouped(first + 1).into(),
        groups: (first..end.min(first + ROW)).step_by(GROUP).map(group).collect(),
        ..BitRow::default()
    };
    let grid = BitGrid {
        label: text!("whole-word"),
        size: BitSize::Small,
        rows: pager.range().step_by(ROW).map(row).collect(),
    };
    let mut legend = outcome::legend(if sent.is_some() {
        &[Damage::Flipped, Damage::WronglyRepaired]
    } else {
        &[Damage::Repaired]
    });
    legend.retain(|(bit, _)| bit.damage != Damage::None);
    let note = prose!("whole-word-note", bits = grouped(word.bits.len()));
    Some(Card::new(label!("whole-word"), note).with(grid).maybe(pager.if_needed()).with(legend))
}
