//! The stream, and the message that it hides.

use algorithms::algebra::Element;
use kit::figures::rows::in_groups;
use kit::input::algebra::word::MOST_DIGITS;
use kit::language::Label;
use kit::prose::Prose;
use kit::scene::{Bit, BitGrid, BitSize, Card, Mark, Pager, Role, Strip, StripKind, Token, Tone};
use kit::{label, prose};
use num_traits::ToPrimitive;

use super::{Page, Stage};
use crate::lfsr::input::Task;

/// The view parameter for the first symbol on show.
pub const FIRST: &str = "symbol";
const PAGE: usize = 128;

pub fn card(page: &Page) -> Card {
    let (working, field) = (page.working, &page.input.field);
    let (known, is_attack) = match &page.input.task {
        Task::Attack { sequence, .. } => (sequence.len(), true),
        Task::Run { .. } => (0, false),
    };
    let (current, count) = match page.time.now() {
        Stage::Clock(index) | Stage::Round(index) => (Some(index), known.max(index + 1)),
        Stage::Given => (None, known),
        Stage::End => (None, usize::MAX),
    };
    let stream =
        &working.terms[..working.texts.as_ref().map_or(working.length.max(known), |[plain, _]| plain.len())];
    let rows: Vec<(Label, &[Element], usize)> = match &working.texts {
        Some([plain, cipher]) if is_attack => vec![
            (label!("row-cipher"), cipher, usize::MAX),
            (label!("row-stream"), stream, count),
            (label!("row-plain"), plain, count),
        ],
        Some([plain, cipher]) => vec![
            (label!("row-plain"), plain, usize::MAX),
            (label!("row-stream"), stream, count),
            (label!("row-cipher"), cipher, count),
        ],
        None => vec![(label!("row-stream"), stream, count)],
    };
    let pager = Pager::new(page.view, FIRST, label!("symbols"), PAGE, stream.len(), current.unwrap_or(0));
    let symbol = |word: &[Element], count: usize, index: usize| {
        let is_given = working.texts.as_ref().is_some_and(|[_, cipher]| std::ptr::eq(word, &cipher[..]));
        let tone = if index >= count {
            Tone::Ghost
        } else if current == Some(index) {
            Tone::Focus
        } else {
            Tone::Plain
        };
        (
            if index < count { word[index].to_string() } else { "·".into() },
            Mark::from(tone).topic(index),
            is_attack && index >= known && !is_given,
        )
    };
    let period = page
        .report
        .period
        .as_ref()
        .and_then(|period| period.0.to_usize())
        .filter(|period| (3..=15).contains(period) && rows.len() == 1);
    let note = if is_attack {
        prose!("predicted-note")
    } else {
        period.map(|_| prose!("period-note")).unwrap_or_default()
    };
    let mut card = Card::new(if rows.len() > 1 { label!("cipher") } else { label!("stream") }, note);
    if field.order() <= MOST_DIGITS {
        let bit = |(value, mark, is_predicted): (String, Mark, bool)| Bit {
            value: value.chars().next().unwrap_or('·'),
            role: if is_predicted { Role::Check } else { Role::Data },
            mark,
            ..Bit::default()
        };
        let lead = |lead: Label| if rows.len() > 1 { lead.into() } else { Prose::default() };
        let row = |&(name, word, count): &(Label, &[Element], usize)| {
            in_groups(
                lead(name),
                pager.range().map(|index| bit(symbol(word, count, index))).collect(),
                period.unwrap_or(8),
            )
        };
        card = card.with(BitGrid {
            label: label!("stream").into(),
            size: BitSize::Small,
            rows: rows.iter().map(row).collect(),
        });
    } else {
        for &(name, word, count) in &rows {
            let token = |(value, mark, is_predicted): (String, Mark, bool)| {
                Token::new(if is_predicted { format!("({value})") } else { value }, mark)
            };
            card = card.with(Prose::from(name).toned(Tone::Muted)).with(Strip::new(
                name,
                StripKind::Boxes,
                pager.range().map(|index| token(symbol(word, count, index))),
            ));
        }
    }
    card.maybe(pager.if_needed())
}
