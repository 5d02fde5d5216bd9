//! The trellis, with what was received above it and what is made of that below.

use kit::language::number::grouped;
use kit::scene::{Action, Button, Card, CardId, Pager, Tone};
use kit::{label, prose, text};

use super::lattice::{self, Lattice, WIDE};
use super::paths::Paths;
use super::{FIRST, Page, Stage, sentences};
use crate::common::word::FLIP;

pub const CARD: CardId = CardId("trellis");

pub fn card(page: &Page) -> Card {
    let (input, steps) = (page.input, page.steps());
    let size = lattice::window(input, steps, WIDE);
    let mut pager =
        Pager::following(page.view, FIRST, label!("pager-steps"), size, steps, page.step().unwrap_or(0));
    // Survivors are seen to merge only in the steps behind the newest.
    if let (Stage::Decode(step), None) = (page.time.now(), page.view.number(FIRST)) {
        pager.first = (step + 2).saturating_sub(size).min(steps - size);
    }
    let lattice = Lattice::new(input, page.working, pager.range(), WIDE);
    let paths = Paths::new(page, &lattice);
    let mut drawing =
        lattice.drawing(text!("trellis-label", states = page.code.states(), steps = grouped(steps)));
    paths.add_to(&mut drawing);
    let stay = if size < steps { Action::set(FIRST, pager.first + 1) } else { Action::default() };
    lattice.add_heard(&mut drawing, Some(stay));
    let own = |step: usize| page.working.path.as_ref().map(|path| page.code.input(path[step]));
    let is_tail = |step: usize| input.heard.is_some() && step + input.tail() >= steps;
    let written =
        |step, bit: bool, tone| (u8::from(bit).to_string(), if is_tail(step) { Tone::Muted } else { tone });
    if page.decoding().is_some() {
        lattice.add_row(&mut drawing, text!("row-decoded"), |step| {
            let bit = paths.input_at(step).filter(|_| page.time.has_reached(Stage::Back(1)))?;
            Some(written(
                step,
                bit,
                if own(step).is_some_and(|own| own != bit) { Tone::Bad } else { Tone::Plain },
            ))
        });
    }
    if page.working.path.is_some() {
        let name = if input.message.is_some() { text!("row-message") } else { text!("row-input") };
        let tone = if page.decoding().is_some() { Tone::Good } else { Tone::Plain };
        lattice.add_row(&mut drawing, name, |step| Some(written(step, own(step)?, tone)));
    }
    let is_decoding = page.time.has_reached(Stage::Decode(0)) && page.decoding().is_some();
    let key = prose!(
        "trellis-key",
        is_dense = lattice.is_dense(),
        is_decoding,
        has_truth = is_decoding && page.working.path.is_some()
    );
    let has_flips = matches!(page.view.0.size(FLIP), 1..) && input.is_flipped();
    let card = Card::new(label!("trellis"), "").known_as(CARD);
    let card = if input.heard.is_some() { card.on_screen(label!("trellis-invitation")) } else { card };
    card.with(drawing)
        .maybe(pager.if_needed())
        .with(sentences::verdict(page))
        .maybe(
            page.has_other_levels()
                .then(|| vec![Button::new(label!("use-bpsk"), Action::set("levels", "bpsk"))]),
        )
        .with(key)
        .maybe(
            input
                .is_flipped()
                .then(|| vec![Button::new(label!("clear-flips"), has_flips.then(|| Action::remove(FLIP)))]),
        )
}
