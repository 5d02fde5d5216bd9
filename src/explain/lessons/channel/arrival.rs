//! The message as it arrives, with no code and with one.

use std::ops::Range;

use codeword::channel::Transmission;
use codeword::correct::Outcome;
use codeword::labs::channel::Report;

use super::letters::{Letter, bytes_holding, letters};
use super::topics;
use crate::figures::outcome;
use crate::scene::{Card, Mark, Strip, StripKind, Token, Tone};
use crate::words::{counted, grouped};

pub const BYTES_SHOWN: usize = 200;
/// A message of so few letters is set large.
pub const HEADLINE_LETTERS: u64 = 24;

/// A long message is shown from where the wire's window starts.
pub fn cards(report: &Report, first_block: usize) -> [Card; 2] {
    let (working, transmission) = (&report.working, &report.working.transmission);
    let message = transmission.message.as_bytes();
    let wanted = bytes_holding(transmission.carried(first_block..first_block)).start;
    let start = wanted.min(message.len().saturating_sub(BYTES_SHOWN));
    let window = start..message.len().min(start + BYTES_SHOWN);
    let kind = if working.letters <= HEADLINE_LETTERS { StripKind::Headline } else { StripKind::Text };

    let card = |title: &str, arrived: &[u8], spoiled: u64| {
        let note = match spoiled {
            0 => "intact".into(),
            _ => format!("{} of {} spoiled", grouped(spoiled), counted(working.letters, "letter")),
        };
        Card::new(title, note).with(Strip::new(title, kind, tokens(transmission, arrived, &window)))
    };
    let uncoded = card("Received with no code", &working.uncoded, working.spoiled_uncoded);
    let [left, right] = match transmission.code.is_none() {
        true => [Card { note: Default::default(), ..card("Sent", message, 0) }, uncoded],
        false => [
            uncoded,
            card(&format!("Received with {}", transmission.code.title()), &report.bytes, working.spoiled),
        ],
    };
    [left, right.with(pills(report))]
}

fn tokens(transmission: &Transmission, arrived: &[u8], window: &Range<usize>) -> Vec<Token> {
    let message = transmission.message.as_bytes();
    let token = |letter: &Letter| {
        let tone = match letter.character {
            _ if letter.differs(message, arrived) => Tone::Bad,
            ' ' | '\n' => Tone::Muted,
            _ => Tone::Plain,
        };
        let mark = Mark::from(tone).topic(topics::letter(letter.bytes.start));
        Token::new(letter.shown(), mark.lit_by(topics::carriers(transmission, &letter.bytes)))
    };
    let cut = |is_cut: bool| is_cut.then(|| Token::new("…", Tone::Muted));
    let shown = letters(arrived, window.clone());
    cut(window.start > 0)
        .into_iter()
        .chain(shown.iter().map(token))
        .chain(cut(window.end < arrived.len()))
        .collect()
}

pub fn pills(report: &Report) -> Strip {
    let pill = |fate: Outcome| {
        let count = report.blocks.of(fate);
        let text = format!("{} {} {}", outcome::sign(fate), grouped(count), outcome::name(fate));
        (count > 0).then(|| Token::new(text.trim_start(), outcome::tone(fate)))
    };
    let resent = (report.resent > 0)
        .then(|| Token::new(format!("↻ {} sent again", grouped(report.resent)), Tone::Check));
    Strip::new("Blocks by outcome", StripKind::Pills, Outcome::ALL.into_iter().filter_map(pill).chain(resent))
}
