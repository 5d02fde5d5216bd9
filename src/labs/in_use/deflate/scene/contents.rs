//! What the fields on the page write, shaded by what each byte costs.

use std::ops::Range;

use algorithms::compress::deflate::{Meaning, Wrapper};
use kit::language::number::{decimal, grouped};
use kit::prose::Prose;
use kit::scene::{Card, Mark, Strip, StripKind, Token, Tone};
use kit::words::visible;
use kit::{label, prose, text};

use super::page::Page;
use crate::common::byte_name;
use crate::deflate::trace::Field;

const MOST_TOKENS: usize = 420;
/// So many bytes before the page's first are shown, for its copies to point at.
const BEFORE: usize = 80;
/// Of a longer copy, only the start is shown.
const LONGEST_COPY: usize = 48;
/// A byte that costs so many bits has the deepest shade.
const DEAREST: f64 = 10.0;

/// The bytes of one literal or copy.
struct Stretch {
    bytes: Range<usize>,
    /// What a copy is made from.
    original: Range<usize>,
    topic: usize,
    bits: u64,
    /// The index of its last field.
    field: usize,
}

pub fn card(page: &Page) -> Card {
    let contents = page.report.contents();
    let start = page.fields.get(page.shown.start).map_or(contents.len(), |field| field.piece.written);
    let first = start.saturating_sub(BEFORE).min(contents.len().saturating_sub(MOST_TOKENS / 2));
    let stretch = |(place, field): (usize, &Field)| {
        let (written, length) = (field.piece.written, field.piece.meaning.output());
        let topic = (length > 0 && written + length > first).then(|| page.topic(place))?;
        let (original, bits) = match field.piece.meaning {
            Meaning::Distance { distance, .. } => {
                (written - distance..written - distance + length, page.fields[topic].piece.width)
            }
            _ => (0..0, 0),
        };
        Some(Stretch {
            bytes: written..written + length,
            original,
            topic,
            bits: bits + field.piece.width,
            field: field.index,
        })
    };
    let stretches: Vec<Stretch> =
        page.fields.iter().enumerate().filter_map(stretch).take(MOST_TOKENS).collect();
    let in_hex = page.report.working.wrapper == Wrapper::Png
        || page
            .report
            .working
            .original
            .as_ref()
            .map_or(contents, |original| original.as_bytes())
            .iter()
            .take(4_096)
            .any(|&byte| byte == 0);
    let most = if in_hex { MOST_TOKENS / 2 } else { MOST_TOKENS };

    let (mut tokens, mut end) = (Vec::new(), stretches.first().map_or(0, |first| first.bytes.start));
    let from = end;
    for stretch in &stretches {
        let mut offset = end.max(stretch.bytes.start);
        while offset < stretch.bytes.end.min(stretch.bytes.start + LONGEST_COPY) {
            let (name, length) = if in_hex {
                (format!("{:02x} ", contents[offset]), 1)
            } else {
                character(&contents[offset..])
            };
            tokens.push(token(page, &stretches, stretch, offset..offset + length, name));
            offset += length;
        }
        tokens.extend(
            (offset < stretch.bytes.end)
                .then(|| token(page, &stretches, stretch, offset..stretch.bytes.end, "…".into())),
        );
        end = offset.max(stretch.bytes.end);
        // A character that the dots cut through has begun already.
        end += contents[end..]
            .iter()
            .take(3)
            .take_while(|&&byte| !in_hex && offset < end && byte >> 6 == 0b10)
            .count();
        if tokens.len() >= most {
            break;
        }
    }
    let part = (end - from < contents.len()).then(|| {
        prose!(
            "contents-part",
            first = grouped(from + 1),
            last = grouped(end),
            count = grouped(contents.len())
        )
    });
    let card = Card::new(label!("contents"), "").on_screen(label!("contents-note"));
    match tokens.is_empty() {
        true => card.with(Prose::from(label!("no-contents"))),
        false => card
            .with(Strip::new(label!("contents"), StripKind::Text, tokens))
            .maybe(part)
            .maybe((page.report.working.wrapper == Wrapper::Png).then(|| prose!("png-rows"))),
    }
}

/// The character that the bytes start with, and its length; or else the first byte.
fn character(bytes: &[u8]) -> (String, usize) {
    match bytes[..bytes.len().min(4)].utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next()) {
        Some(' ') => (" ".into(), 1),
        Some(sign) => (visible(sign), sign.len_utf8()),
        None => (byte_name(bytes[0]), 1),
    }
}

fn token(page: &Page, all: &[Stretch], stretch: &Stretch, bytes: Range<usize>, name: String) -> Token {
    let meets = |other: &Range<usize>| other.start < bytes.end && bytes.start < other.end;
    let (report, cost) = (page.report, stretch.bits as f64 / stretch.bytes.len() as f64);
    let is_damaged = report.working.original.as_ref().is_some_and(|original| {
        original.as_bytes().get(bytes.clone()) != report.contents().get(bytes.clone())
    });
    let tone = match () {
        () if stretch.field >= page.step => Tone::Ghost,
        () if is_damaged => Tone::Bad,
        () if stretch.field + 1 == page.step => Tone::Focus,
        () => Tone::Plain,
    };
    let label =
        text!("byte-cost", is_copied = !stretch.original.is_empty(), cost = decimal(cost, 2).trimmed());
    let others = all
        .iter()
        .filter(|other| meets(&other.original) || meets(&other.bytes) && other.topic != stretch.topic);
    let mark = Mark::from(tone).topic(stretch.topic).lit_by(others.map(|other| other.topic)).label(label);
    let shade = (tone == Tone::Plain).then(|| (100.0 * cost / DEAREST).min(100.0) as u8);
    Token { shade, ..Token::new(name, mark) }
}
