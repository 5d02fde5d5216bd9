//! The whole result: its sizes, how the stream ended, and what to take away.

use algorithms::compress::container::Place;
use algorithms::compress::lzw::{Ending, Family};
use algorithms::compress::size::Size;
use kit::figures::size;
use kit::language::list;
use kit::language::number::grouped;
use kit::prose::Prose;
use kit::scene::{Action, Button, Card, Download, Stat, Strip, StripKind, Token, Tone, Verdict};
use kit::words::legible;
use kit::{label, message, prose, text};

use super::sentences;
use super::walk::{FROM, Walk};
use crate::lzw::input::settings::{growth_name, name};
use crate::lzw::input::{Mode, is_real};
use crate::lzw::report::Report;

/// The most codes or characters that are written out.
const SHOWN: usize = 2_000;
/// A larger file is not copied into the scene of every step.
const LARGE_FILE: usize = 4 << 20;

pub fn card(report: &Report, walk: &Walk) -> Card {
    let buttons = buttons(report);
    Card::new(label!("result"), walk.working.found.map(described).unwrap_or_default())
        .maybe(verdict(walk))
        .with(stats(report))
        .maybe(written_out(report, walk))
        .maybe((!buttons.is_empty()).then_some(buttons))
        .maybe(download(report, walk))
}

fn described(place: Place) -> Prose {
    match place {
        Place::GifPicture { width, height, is_interlaced } => {
            prose!("found-in-gif", width = grouped(width), height = grouped(height), is_interlaced)
        }
        Place::TiffPiece { is_tile, size: Some((width, height)), has_differences } => prose!(
            "found-in-sized-tiff",
            is_tile,
            width = grouped(width),
            height = grouped(height),
            has_differences
        ),
        Place::TiffPiece { is_tile, size: None, has_differences } => {
            prose!("found-in-tiff", is_tile, has_differences)
        }
        Place::PdfStream { widens_late, has_differences } => {
            prose!("found-in-pdf", widens_late, has_differences)
        }
    }
}

fn verdict(walk: &Walk) -> Option<Verdict> {
    let working = walk.working;
    if let Some((_, kind)) = working.openable {
        return Some(Verdict::new(
            Tone::Warn,
            label!("encoded-as-it-stands"),
            prose!("encoded-as-it-stands-reason", kind),
        ));
    }
    let (bytes, end) = (grouped(working.plain_bytes), walk.control_names().1);
    let kept = || list::sentences([sentences::stop(walk), message!("rest-is-kept", bytes)]).prose();
    (working.mode == Mode::Decode).then(|| match working.reading.ending {
        Ending::Impossible { .. } => Verdict::new(Tone::Bad, label!("impossible-code"), kept()),
        Ending::CutOff { .. } => Verdict::new(Tone::Bad, label!("cut-off"), kept()),
        Ending::Exhausted if working.dialect.end().is_some() => {
            let codes = grouped(working.code_count);
            Verdict::new(Tone::Warn, text!("no-end", end), prose!("no-end-reason", codes, bytes))
        }
        Ending::End { unread: unread @ 1.. } => Verdict::new(
            Tone::Good,
            label!("decoded"),
            prose!("decoded-with-rest", bytes, end, from_file = working.from_file, unread = grouped(unread)),
        ),
        _ => Verdict::new(Tone::Good, label!("decoded"), prose!("decoded-reason", bytes)),
    })
}

fn stats(report: &Report) -> Vec<Stat> {
    let working = &report.working;
    let (table, table_bits) = match &working.alphabet {
        Some(alphabet) => {
            (label!("sent-alphabet"), alphabet.characters.iter().map(|sign| 8 * sign.len_utf8() as u64).sum())
        }
        None if working.dialect.family() == Family::Compress => (label!("sent-header"), 24),
        None => (label!("sent-table"), 0),
    };
    let size = Size { payload_bits: report.bit_length, table_bits };
    let mut stats = size::stats(size, working.plain_bytes as u64, &table.text());
    stats[1].note = message!("codes", count = grouped(working.codes_read())).into();
    // Part of a text has no coefficient.
    stats.truncate(if report.stopped_at.is_some() { 3 } else { 4 });
    stats
}

/// The codes or the text in one piece.
fn written_out(report: &Report, walk: &Walk) -> Option<Strip> {
    let (label, text, total) = match (&report.codes, &report.text) {
        _ if walk.working.from_file => return None,
        (Some(codes), _) => {
            let shown = report.first_codes(SHOWN)?;
            (label!("all-codes"), shown, codes.len())
        }
        (_, Some(text)) if !walk.numeric => {
            (label!("all-text"), legible(text.chars().take(SHOWN)).collect(), text.chars().count())
        }
        _ => return None,
    };
    let more =
        (total > SHOWN).then(|| Token::new(text!("and-more", count = grouped(total - SHOWN)), Tone::Muted));
    Some(Strip::new(label, StripKind::Text, [Token::new(text, Tone::Plain)].into_iter().chain(more)))
}

fn download(report: &Report, walk: &Walk) -> Option<Download> {
    let long_text = report.text.as_ref().filter(|text| text.len() > SHOWN).map(String::as_bytes);
    let is_file = is_real(walk.working.dialect.family()) || report.text.is_none();
    let bytes = report.bytes.as_ref().map(|bytes| &bytes[..]).filter(|_| is_file).or(long_text)?;
    let count = grouped(bytes.len());
    let (label, file_name) = match (walk.working.mode, walk.working.dialect.family()) {
        (Mode::Encode, Family::Compress) => (text!("download-z", count), "encoded.Z"),
        (Mode::Encode, _) => (text!("download-stream", count), "encoded.lzw"),
        (Mode::Decode, family) if walk.numeric || family == Family::Bytes && report.text.is_none() => {
            (text!("download-decoded", count), "decoded.bin")
        }
        (Mode::Decode, _) => (text!("download-decoded", count), "decoded.txt"),
    };

    offers_download(bytes.len(), walk).then(|| Download {
        label,
        file_name: file_name.into(),
        bytes: bytes.into(),
    })
}

fn offers_download(size: usize, walk: &Walk) -> bool {
    size <= LARGE_FILE || !walk.is_stepping || walk.step == walk.last
}

fn buttons(report: &Report) -> Vec<Button> {
    let working = &report.working;
    let turn = |mode, input: Action| {
        input.and(Action::set("mode", mode)).and(Action::remove("step")).and(Action::remove(FROM))
    };
    let mut buttons = Vec::new();
    if let Some((family, _)) = working.openable {
        let dialect = Action::set("dialect", name(family)).and(Action::remove("growth"));
        buttons.push(Button::new(text!("decode-as", dialect = name(family)), turn("decode", dialect)));
    }
    if let Some(growth) = working.better.as_ref().map(|dialect| growth_name(dialect.growth())) {
        buttons.push(Button::new(text!("widen-otherwise", growth), Action::set("growth", growth)));
    }
    buttons
}
