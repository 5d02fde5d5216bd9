//! The file's bits in the order in which they are read, each in the look of its job.

use kit::language::Label;
use kit::language::number::grouped;
use kit::scene::{
    Action, Bit, BitGrid, BitGroup, BitRow, BitSize, Button, Card, Damage, Figure, Mark, Overview, Role, Tone,
};
use kit::{label, text};

use super::page::{Page, opening, symbol_topic};
use super::{PLACE, names};
use crate::deflate::input::FLIP;
use crate::deflate::report::bit;
use crate::deflate::trace::Job;

/// A longer field that is no word is cut into bytes, so that it wraps.
const LONGEST_GROUP: usize = 11;
const STRETCHES: u64 = 600;

pub fn look(job: Job) -> (Role, Tone, Label) {
    match job {
        Job::Header => (Role::Padding, Tone::Plain, label!("job-header")),
        Job::CodeLengths => (Role::Data, Tone::Warn, label!("job-code-lengths")),
        Job::Literal => (Role::Data, Tone::Plain, label!("job-literal")),
        Job::Length => (Role::Data, Tone::Good, label!("job-length")),
        Job::Distance => (Role::Data, Tone::Pointer, label!("job-distance")),
        Job::Checksum => (Role::Check, Tone::Plain, label!("job-checksum")),
    }
}

pub fn card(page: &Page) -> Card {
    let range = page.pager.range();
    // Later fields cover earlier ones, as those between a PNG's chunks must.
    let mut owners: Vec<Option<usize>> = vec![None; range.len()];
    for place in page.shown.clone() {
        let bits = &page.fields[place].piece.bits;
        let [start, end] =
            [bits.start, bits.end].map(|bit| (bit as usize).clamp(range.start, range.end) - range.start);
        owners[start..end].fill(Some(place));
    }
    let (mut groups, mut start) = (Vec::new(), range.start);
    for run in owners.chunk_by(Option::eq) {
        let is_word = run[0].is_some_and(|place| page.fields[place].code.is_some());
        for part in run.chunks(if is_word || run.len() <= LONGEST_GROUP { run.len() } else { 8 }) {
            groups.push(group(page, part[0], start as u64..(start + part.len()) as u64));
            start += part.len();
        }
    }
    let grid = BitGrid {
        label: label!("file-bits").into(),
        size: BitSize::Dense,
        rows: vec![BitRow { groups, ..BitRow::default() }],
    };
    let sample = |(role, tone, name): (Role, Tone, Label)| {
        (Bit { mark: tone.into(), ..Bit::new(false, role) }, name.into())
    };
    let card = Card::new(label!("file"), label!("file-note")).on_screen(label!("file-screen-note"));
    card.with(grid)
        .with(Figure::Legend(Job::ALL.map(look).map(sample).into()))
        .maybe(overview(page))
        .maybe(skip(page))
}

/// Headers and code lengths may fill several pages.
fn skip(page: &Page) -> Option<Vec<Button>> {
    let next = page.fields[page.shown.start..].iter().find(|field| field.piece.meaning.output() > 0)?;
    let place = next.piece.bits.start as usize;
    (place >= page.pager.range().end)
        .then(|| vec![Button::new(label!("skip"), Action::set(PLACE, place + 1))])
}

fn group(page: &Page, owner: Option<usize>, places: std::ops::Range<u64>) -> BitGroup {
    let field = owner.map(|place| &page.fields[place]);
    let name = field.map_or_else(|| text!("unread"), |field| names::name(field.piece.meaning).text());
    let (role, tone, _) =
        field.map_or((Role::Data, Tone::Ghost, label!("unread")), |field| look(Job::of(field.piece.meaning)));
    let tone = if field.is_some_and(|field| !page.is_read(field)) { Tone::Ghost } else { tone };
    let cell = |place: u64| {
        let is_stop = page.report.stopped_at == Some(place + 1) && page.step > page.survey.count;
        let stay = (page.pager.total > page.pager.size).then(|| Action::set(PLACE, page.pager.first + 1));
        let action = Action::toggle(FLIP, place + 1).and(stay.unwrap_or_default());
        let mark = Mark::from(if is_stop { Tone::Bad } else { tone })
            .click(text!("flip-bit", number = grouped(place + 1), name), action);
        Bit {
            damage: if page.input.flips.contains(place + 1) { Damage::Flipped } else { Damage::None },
            caption: if is_stop { text!("stop-caption") } else { String::new() },
            mark: Mark { topic: owner.map(|place| page.topic(place) as u32), ..mark },
            ..Bit::new(bit(page.report.file(), place), role)
        }
    };
    let mut bits: Vec<Bit> = places.clone().map(cell).collect();
    if let Some(field) = field.filter(|field| page.is_read(field)) {
        let (caption, middle) = (names::caption(field.piece.meaning), (bits.len() - 1) / 2);
        // A caption may be nearly as wide as the bits on both sides of its own.
        if caption.chars().count() <= 4 * (2 * middle + 1) {
            bits[middle].caption = caption;
        }
    }
    let mark =
        Mark::from(if field.is_some_and(|field| page.is_current(field)) { Tone::Focus } else { Tone::Plain });
    let symbol = field.and_then(|field| field.piece.meaning.symbol()).map(symbol_topic);
    let opens =
        page.step > page.survey.count && places.contains(&opening(page.input, page.report, page.survey));
    BitGroup {
        bits,
        opens,
        mark: Mark { topic: owner.map(|place| page.topic(place) as u32), ..mark.lit_by(symbol) },
        ..BitGroup::default()
    }
}

fn overview(page: &Page) -> Option<Overview> {
    let pager = page.pager.clone().if_needed()?;
    let mut stretches = vec![Tone::Good; STRETCHES as usize];
    let blocks = page.survey.blocks.iter().map(|(field, _)| (field.piece.bits.start, Tone::Warn));
    let damage = page.input.flips.iter().chain(page.report.stopped_at).map(|place| (place - 1, Tone::Bad));
    let stretch = |place: u64| (place * STRETCHES / pager.total as u64).min(STRETCHES - 1) as usize;
    page.report.stopped_at.into_iter().for_each(|stop| stretches[stretch(stop - 1)..].fill(Tone::Plain));
    blocks.chain(damage).for_each(|(place, tone)| stretches[stretch(place)] = tone);
    Some(Overview { label: label!("overview").into(), stretches, pager })
}
