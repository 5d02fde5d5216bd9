//! What happens at each step, in words.

use algorithms::compress::lz77::{Format, Match, Token};
use kit::language::number::grouped;
use kit::language::{Message, list};
use kit::message;
use kit::words::shown;

use super::{excerpt, name};
use crate::lz77::input::Offsets;
use crate::lz77::{Input, Report};

/// Rivals are counted only if that takes no more comparisons than this.
const MOST_COMPARED: usize = 200_000;

pub fn opening(input: &Input, report: &Report) -> Message {
    match report.known {
        _ if report.steps.is_empty() => message!("no-tokens", decodes = input.decodes()),
        0 => message!("opening"),
        known => message!("opening-known", known = grouped(known)),
    }
}

pub fn sentence(input: &Input, report: &Report, token: Token) -> Message {
    let (text, written, decodes) = (&report.characters, name(input, report, token), input.decodes());
    let (literals, has_next) = (excerpt(&text[token.start..token.copied().start]), token.has_next);
    let next = shown(&String::from_iter(&text[token.copied().end..token.end()]), 2);
    let Some(copy) = token.copy else {
        return match input.rules.format {
            _ if decodes => message!("read-spelt", written, spelt = literals + &next),
            Format::Triples => message!("send-new", next, written),
            Format::Lzss => message!("send-literal", literals, shortest = grouped(input.rules.shortest)),
            Format::Runs => message!("send-rest", literals, written),
        };
    };
    let (word, offset, length) = (excerpt(&text[token.copied()]), grouped(copy.offset), grouped(copy.length));
    let has_literals = token.literals > 0;
    let main = match input.rules.format {
        _ if decodes => {
            message!("read-copy", written, has_literals, literals, offset, length, word, has_next, next)
        }
        Format::Triples => message!("send-triple", word, offset, length, has_next, next, written),
        _ => message!("send-copy", has_literals, literals, word, offset, length, written),
    };
    let place =
        (input.offsets != Offsets::Back).then(|| message!("its-place", place = input.written(copy.offset)));
    let remark = match rivals(input, report, token.copied().start, copy) {
        _ if copy.length > copy.offset => message!("runs-into-itself"),
        _ if decodes => Message::default(),
        0 => Message::default(),
        others => message!("tie", count = grouped(others + 1), takes_farthest = input.rules.takes_farthest),
    };
    list::sentences([main, place.unwrap_or_default(), remark])
}

/// How many other places in the window match as far.
fn rivals(input: &Input, report: &Report, position: usize, copy: Match) -> usize {
    let reach = input.rules.window.min(position);
    let is_rival = |&offset: &usize| {
        offset != copy.offset && input.rules.length_at(&report.characters, position, offset) == copy.length
    };
    if input.decodes() || reach.saturating_mul(copy.length) > MOST_COMPARED {
        0
    } else {
        (1..=reach).filter(is_rival).count()
    }
}
