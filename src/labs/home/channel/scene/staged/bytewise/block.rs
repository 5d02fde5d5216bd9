//! The selected block's bytes, and what the receiver makes of them.

use algorithms::channel::{ByteBlock, ByteCode, ByteCodec};
use algorithms::correct::{Decoder, Outcome};
use kit::figures::outcome;
use kit::input::codes;
use kit::language::number::grouped;
use kit::language::{Message, list};
use kit::prose::Prose;
use kit::scene::{Action, Card, Mark, Strip, StripKind, Token, Tone};
use kit::{label, message, prose, text};

use super::hex;
use crate::channel::report::{Journey, Report};
use crate::channel::scene::block::title;
use crate::channel::scene::staged::sent_again;
use crate::channel::scene::{SELECTED, WINDOW, topics};

/// A longer block is set as running text, with no room for what was sent.
const LONGEST_IN_BOXES: usize = 32;

pub fn card(
    report: &Report,
    journey: &Journey,
    code: ByteCode,
    codec: &ByteCodec,
    block: &ByteBlock,
) -> Card {
    let transmission = &report.working.transmission;
    let mut reason = reason(code, transmission.decoder, block);
    if block.outcome == Outcome::Detected {
        let copies = codec.copies(transmission, journey.resender, block.index);
        if let Some((last, _)) = copies.last() {
            reason = list::sentences([reason, sent_again(copies.len() as u64, *last)]);
        }
    }
    let whole = journey.stages.code.block(transmission, &journey.receiver, block.index);
    let address = codes::address(&journey.stages.code, &whole, journey.receiver.flips).unwrap_or_default();
    let note = prose!("byte-block-note", data = code.data(), checks = code.checks());
    Card::new(title(block.index), note)
        .with(outcome::verdict(block.outcome, reason.prose()))
        .with(bytes(report, code, block))
        .with(error_vector(block))
        .with(Prose::link(label!("follow-decoder"), address))
}

fn error_vector(block: &ByteBlock) -> Prose {
    if block.sent == block.received {
        return prose!("byte-errors-none");
    }
    let errors = (1usize..)
        .zip(block.sent.iter().zip(&block.received))
        .filter(|(_, (sent, received))| sent != received);
    let errors =
        errors.map(|(at, (sent, received))| message!("byte-error", value = hex(sent ^ received), at));
    prose!("byte-errors", errors = list::brief(errors))
}

fn bytes(report: &Report, code: ByteCode, block: &ByteBlock) -> Strip {
    let token = |at: usize| {
        let (sent, received) = (block.sent[at], block.received[at]);
        let tone = match at {
            _ if received != sent => Tone::Bad,
            _ if block.decoded[at] != sent => Tone::Warn,
            _ if at >= code.data() => Tone::Check,
            _ => Tone::Plain,
        };
        let mark = Mark::from(tone).topic(topics::bit(&report.working.transmission, block.index, 8 * at));
        Token::new(hex(received), mark)
    };
    let label = label!("block-bytes");
    if code.length() > LONGEST_IN_BOXES {
        let spaced = (0..code.length()).flat_map(|at| [token(at), Token::new(" ", Tone::Plain)]);
        return Strip::new(label, StripKind::Text, spaced);
    }
    let boxed = |at: usize| {
        let mut token = token(at).below(at + 1);
        if code.length() > super::BYTES_SHOWN {
            let action = Action::set(WINDOW, at + 1).and(Action::set(SELECTED, block.index + 1));
            let label = text!("show-byte", number = at + 1, value = hex(block.received[at]));
            token.mark = token.mark.click(label, action);
        }
        if block.received[at] == block.sent[at] { token } else { token.above(hex(block.sent[at])) }
    };
    Strip::new(label, StripKind::Boxes, (0..code.length()).map(boxed))
}

fn reason(code: ByteCode, decoder: Decoder, block: &ByteBlock) -> Message {
    let changes =
        |word: &[u8]| word.iter().zip(&block.received).map(|(one, other)| one ^ other).collect::<Vec<_>>();
    let distance = |word: &[u8]| changes(word).iter().filter(|&&change| change != 0).count();
    let flips = grouped(changes(&block.sent).iter().map(|change| change.count_ones()).sum::<u32>());
    let (wrong, reach) = (distance(&block.sent), code.reach());
    let after_damage = |fate| list::sentences([message!("bytes-damaged", flips, wrong), fate]);
    match block.outcome {
        Outcome::Clean => message!("bytes-clean"),
        Outcome::Corrected => after_damage(message!("bytes-corrected", reach)),
        Outcome::Detected if decoder == Decoder::Detect => after_damage(message!("bytes-only-detected")),
        Outcome::Detected if reach == 0 => after_damage(message!("bytes-one-check")),
        Outcome::Detected => after_damage(message!("bytes-past-repair", reach)),
        Outcome::Miscorrected => {
            message!("bytes-miscorrected", flips, wrong, reach, distance = distance(&block.decoded))
        }
        Outcome::Undetected => message!("bytes-undetected", flips, wrong),
    }
}
