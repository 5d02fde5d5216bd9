//! The message as it arrives, with no code and with one.

use std::ops::Range;

use algorithms::correct::Outcome;
use kit::figures::outcome;
use kit::input::codes::Titled;
use kit::language::number::grouped;
use kit::scene::{Card, Mark, Strip, StripKind, Token, Tone};
use kit::{Value, label, text};

use super::letters::{Letter, bytes_holding, read_like};
use super::topics;
use crate::channel::report::Report;

pub const BYTES_SHOWN: usize = 200;
/// A message of so few letters is set large.
const HEADLINE_LETTERS: u64 = 24;

/// A text that is on the wire as it stands, from where the wire's window of `blocks` starts.
pub fn cards(report: &Report, blocks: Range<usize>) -> [Card; 2] {
    let transmission = &report.working.transmission;
    let (message, length) = (&transmission.message, transmission.message.as_bytes().len());
    let on_show = bytes_holding(transmission.carried(blocks));
    let start = on_show.start.min(length.saturating_sub(BYTES_SHOWN));
    let tie = |letter: &Letter| {
        (letter.bytes.start < on_show.end && letter.bytes.end > on_show.start).then(|| {
            let mark = Mark::default().topic(topics::letter(letter.bytes.start));
            mark.lit_by(topics::carriers(transmission, &letter.bytes))
        })
    };
    side_by_side(report, message, &|arrived, spoiled| {
        let tokens = tokens(message, arrived, start..length.min(start + BYTES_SHOWN), &tie);
        (note(spoiled, report.working.letters, Unit::Letter), tokens)
    })
}

/// Gives the note and the tokens for some bytes, of which so many letters are spoiled.
type Reader<'a> = dyn Fn(&[u8], u64) -> (String, Vec<Token>) + 'a;

/// What arrives with no code and with one, or if there is none, what was sent and what arrives.
pub fn side_by_side(report: &Report, message: &Value, read: &Reader) -> [Card; 2] {
    let working = &report.working;
    let is_short = matches!(message, Value::Text(_)) && working.letters <= HEADLINE_LETTERS;
    let kind = if is_short { StripKind::Headline } else { StripKind::Text };
    let card = |title: &str, arrived: &[u8], spoiled: u64| {
        let (note, tokens) = read(arrived, spoiled);
        Card::new(title, note).with(Strip::new(title, kind, tokens))
    };
    let uncoded = card(&uncoded_title(), &working.uncoded, working.spoiled_uncoded);
    let [left, right] = match coded_title(report) {
        Some(title) => [uncoded, card(&title, &report.bytes, working.spoiled)],
        None => [Card { note: Default::default(), ..card(&text!("sent"), message.as_bytes(), 0) }, uncoded],
    };
    [left, right.with(pills(report))].map(Card::compact)
}

pub fn uncoded_title() -> String {
    text!("received-uncoded")
}

/// The title of what arrives with the code, unless there is none.
pub fn coded_title(report: &Report) -> Option<String> {
    let code = &report.working.transmission.code;
    (!code.is_none()).then(|| text!("received-coded", code = code.title()))
}

/// What a message is counted in.
#[derive(Clone, Copy)]
pub enum Unit {
    Letter,
    Byte,
    Pixel,
}

impl Unit {
    /// What a message selects it by.
    pub fn key(self) -> &'static str {
        match self {
            Self::Letter => "letter",
            Self::Byte => "byte",
            Self::Pixel => "pixel",
        }
    }
}

/// "intact", or "3 of 8 letters spoiled".
pub fn note(spoiled: u64, total: u64, unit: Unit) -> String {
    match spoiled {
        0 => text!("intact"),
        _ => text!("spoiled", unit = unit.key(), spoiled = grouped(spoiled), total = grouped(total)),
    }
}

/// A window of what arrived. A letter has a token to itself only if it is spoiled, or if `tie` marks it.
pub fn tokens(
    message: &Value,
    arrived: &[u8],
    window: Range<usize>,
    tie: &dyn Fn(&Letter) -> Option<Mark>,
) -> Vec<Token> {
    let cut = |is_cut: bool| is_cut.then(|| Token::new("…", Tone::Muted));
    let flush = |run: &mut String| (!run.is_empty()).then(|| Token::new(std::mem::take(run), Tone::Plain));
    let (mut tokens, mut run) = (Vec::from_iter(cut(window.start > 0)), String::new());
    let end = window.end.min(arrived.len());
    for letter in read_like(message, arrived, window.start.min(end)..end) {
        let tone = if letter.differs(message.as_bytes(), arrived) { Tone::Bad } else { Tone::Plain };
        // A sound space stays a space, so that a sentence reads and wraps as one.
        let is_space = tone == Tone::Plain && letter.character == ' ' && !letter.is_byte;
        let text = if is_space { " ".into() } else { letter.shown() };
        match tie(&letter) {
            None if tone == Tone::Plain => run += &text,
            mark => {
                tokens.extend(flush(&mut run));
                tokens.push(Token::new(text, Mark { tone, ..mark.unwrap_or_default() }));
            }
        }
        run.extend(letter.is_byte.then_some(' '));
    }
    tokens.extend(flush(&mut run));
    tokens.extend(cut(end < arrived.len()));
    tokens
}

pub fn pills(report: &Report) -> Strip {
    let pill = |fate: Outcome| {
        let count = report.blocks.of(fate);
        let text = format!(
            "{} {}",
            outcome::sign(fate),
            text!("blocks-with-outcome", outcome = outcome::key(fate), count = grouped(count))
        );
        (count > 0).then(|| Token::new(text.trim_start(), outcome::tone(fate)))
    };
    let resent = (report.resent > 0)
        .then(|| Token::new(text!("blocks-sent-again", count = grouped(report.resent)), Tone::Check));
    Strip::new(label!("outcomes"), StripKind::Pills, Outcome::ALL.into_iter().filter_map(pill).chain(resent))
}
