//! A file, or a text that was packed or encrypted, as it arrives with no code and with one.

use std::ops::Range;

use codeword::labs::channel::{Journey, Report, SourceKind};

use super::super::arrival::{BYTES_SHOWN, HEADLINE_LETTERS, pills};
use super::super::letters::{Letter, read_like};
use super::{coded_title, survival};
use crate::scene::{Card, Download, Strip, StripKind, Token, Tone};
use crate::words::counted;

/// A larger file would be copied too often on its way to the page.
const LARGEST_DOWNLOAD: usize = 8 << 20;

/// A long message is shown from just before its first damage.
pub fn cards(report: &Report, journey: &Journey) -> [Card; 2] {
    let (working, message) = (&report.working, &journey.source.message);
    let (sent, is_text) = (message.as_bytes(), matches!(journey.source.kind, SourceKind::Text));
    let shown = if is_text { BYTES_SHOWN } else { BYTES_SHOWN / 4 };
    let damage = [&report.bytes, &working.uncoded]
        .into_iter()
        .find_map(|arrived| survival::first_difference(sent, arrived));
    let start = damage.unwrap_or(0).saturating_sub(shown / 4).min(sent.len().saturating_sub(shown));
    let window = start..sent.len().min(start + shown);
    let kind =
        if is_text && working.letters <= HEADLINE_LETTERS { StripKind::Headline } else { StripKind::Text };

    let card = |title: &str, arrived: &[u8], letters: u64| {
        let note = match is_text {
            true => survival::note(letters, working.letters, "letter"),
            false => survival::note(survival::spoiled::<1>(sent, arrived), sent.len() as u64, "byte"),
        };
        Card::new(title, note).with(Strip::new(title, kind, tokens(journey, arrived, &window)))
    };
    let uncoded = card("Received with no code", &working.uncoded, working.spoiled_uncoded);
    let [left, right] = match coded_title(report) {
        Some(title) => [uncoded, card(&title, &report.bytes, working.spoiled)],
        None => [Card { note: Default::default(), ..card("Sent", sent, 0) }, uncoded],
    };
    let download = (!is_text && report.bytes.len() <= LARGEST_DOWNLOAD).then(|| Download {
        label: "Save what arrived".into(),
        file_name: "received.bin".into(),
        bytes: report.bytes.clone(),
    });
    [left, right.with(pills(report)).maybe(download)]
}

fn tokens(journey: &Journey, arrived: &[u8], window: &Range<usize>) -> Vec<Token> {
    let (message, sent) = (&journey.source.message, journey.source.message.as_bytes());
    let mut tokens = Vec::from_iter((window.start > 0).then(|| Token::new("…", Tone::Muted)));
    let end = window.end.min(arrived.len());
    for letter in read_like(message, arrived, window.start.min(end)..end) {
        let tone = match letter {
            _ if letter.differs(sent, arrived) => Tone::Bad,
            Letter { character: ' ' | '\n', is_byte: false, .. } => Tone::Muted,
            _ => Tone::Plain,
        };
        tokens.push(Token::new(letter.shown(), tone));
        tokens.extend(letter.is_byte.then(|| Token::new(" ", Tone::Plain)));
    }
    tokens.extend((end < arrived.len()).then(|| Token::new("…", Tone::Muted)));
    let lost = (sent.len() - arrived.len()) as u64;
    tokens.extend((lost > 0).then(|| Token::new(format!(" [{} lost]", counted(lost, "byte")), Tone::Warn)));
    tokens
}
