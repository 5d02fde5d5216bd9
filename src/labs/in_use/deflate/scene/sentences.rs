//! What each field says, and what came of the whole, in words.

use algorithms::compress::deflate::alphabet::{Alphabet, END_OF_BLOCK};
use algorithms::compress::deflate::{BlockKind, Fault, Meaning, Part, Wrapper};
use kit::language::number::grouped;
use kit::language::{Message, list};
use kit::scene::{Tone, Verdict};
use kit::words::shown;
use kit::{label, message};

use super::names;
use crate::common::byte_name;
use crate::deflate::report::refusal;
use crate::deflate::trace::Field;
use crate::deflate::{Input, Report};

/// As messages select on it.
fn wrapper(report: &Report) -> &'static str {
    match report.working.wrapper {
        Wrapper::Gzip => "gzip",
        Wrapper::Zip => "zip",
        Wrapper::Png => "png",
        Wrapper::Zlib => "zlib",
        Wrapper::Bare => "bare",
    }
}

pub fn opening(report: &Report) -> Message {
    message!("opening", wrapper = wrapper(report), count = grouped(report.file().len()))
}

fn excerpt(bytes: &[u8]) -> String {
    match str::from_utf8(bytes).ok().filter(|text| !text.contains('\0')) {
        Some(text) => shown(text, 32),
        None => bytes
            .iter()
            .take(10)
            .map(|&byte| byte_name(byte))
            .chain((bytes.len() > 10).then(|| "…".into()))
            .collect(),
    }
}

pub fn field(report: &Report, field: &Field) -> Message {
    let ((word, extra), piece) = (field.word().unwrap_or_default(), &field.piece);
    let spanned = || match field.span().filter(|(span, _)| span.extra > 0) {
        Some((span, number)) => {
            message!("extra-bits", span = names::span(span), extra, added = grouped(number - span.first))
        }
        None => Message::default(),
    };
    match piece.meaning {
        Meaning::Wrapping(part, value) => wrapping(
            report,
            part,
            value,
            &report.file()[(piece.bits.start / 8) as usize..(piece.bits.end / 8) as usize],
        ),
        Meaning::Check(check) => {
            let [stored, found] =
                [check.stored, check.found].map(|value| names::check_value(check.kind, value));
            message!("says-check", name = names::check(check.kind), stored, found, holds = check.holds())
        }
        Meaning::Promise(stored) => message!("says-promise", stored = format!("{stored:08x}")),
        Meaning::Block { is_last, kind: BlockKind::Stored } => message!("says-stored-block", is_last),
        Meaning::Block { is_last, kind: BlockKind::Fixed } => message!("says-fixed-block", is_last),
        Meaning::Block { is_last, kind: BlockKind::Dynamic } => message!("says-dynamic-block", is_last),
        Meaning::Padding => message!("says-padding", count = piece.width),
        Meaning::StoredLength(length) => message!("says-stored-length", length = grouped(length)),
        Meaning::Stored(byte) => message!("says-stored", byte = byte_name(byte)),
        Meaning::Counts { literals, distances, helpers } => {
            message!("says-counts", literals, distances, helpers)
        }
        Meaning::HelperLength { symbol, length } => message!("says-helper-length", symbol, length),
        Meaning::Lengths { symbol, alphabet, first, count, length } => {
            let is_distance = alphabet == Alphabet::Distances;
            let meaning = match (count, first) {
                (1, 0..END_OF_BLOCK) if !is_distance => {
                    message!("gives-literal", byte = byte_name(first as u8), length)
                }
                (1, _) => message!("gives-one", is_distance, first, length),
                _ => message!("gives-many", count, is_distance, first, length),
            };
            list::sentences([message!("says-lengths", word, symbol), spanned(), meaning])
        }
        Meaning::Literal(byte) => message!("says-literal", word, symbol = byte, byte = byte_name(byte)),
        Meaning::Length { symbol, length } => list::sentences([
            message!("says-length", word, symbol),
            spanned(),
            message!("copy-length", length),
        ]),
        Meaning::Distance { symbol, distance, length } => {
            let copy = message!(
                "copy-distance",
                distance = grouped(distance),
                length,
                copied = excerpt(&report.contents()[piece.written..][..length])
            );
            list::sentences([message!("says-distance", word, symbol), spanned(), copy])
        }
        Meaning::End => message!("says-end", word),
    }
}

fn wrapping(report: &Report, part: Part, value: u32, bytes: &[u8]) -> Message {
    let (wrapper, count) = (wrapper(report), grouped(bytes.len()));
    match part {
        Part::Signature => message!(
            "says-signature",
            bytes = kit::words::joined(bytes.chunks(1).map(kit::input::hex::write), " ")
        ),
        Part::Method if matches!(report.working.wrapper, Wrapper::Png | Wrapper::Zlib) => {
            message!("says-zlib-method", window = grouped(256u32 << (value >> 4)))
        }
        Part::Method => message!("says-method", value),
        Part::Flags => message!("says-flags", wrapper),
        Part::Time => message!("says-time", is_given = value != 0),
        Part::Maker => message!("says-maker", wrapper),
        Part::Size => message!("says-size", wrapper, value = grouped(value)),
        Part::Extra => message!("says-extra", count),
        Part::Name | Part::Comment => message!(
            "says-text",
            is_name = part == Part::Name,
            text = excerpt(bytes.strip_suffix(&[0]).unwrap_or(bytes))
        ),
        Part::Folder => message!("says-folder"),
        Part::Rest => message!("says-rest", wrapper, count),
        Part::ChunkName => message!("says-chunk-name", name = excerpt(bytes), has_pixels = bytes == b"IDAT"),
        Part::Chunk => message!("says-chunk", count),
    }
}

fn fault(report: &Report, fault: Fault) -> Message {
    refusal(fault, report.working.wrapper).unwrap_or_else(|| match fault {
        Fault::Signature => message!("fault-signature"),
        Fault::Header => message!("fault-header"),
        Fault::BlockKind => message!("fault-block-kind"),
        Fault::StoredLength => message!("fault-stored-length"),
        Fault::Lengths => message!("fault-lengths"),
        Fault::Code => message!("fault-code"),
        Fault::Word => message!("fault-word"),
        Fault::TooFar { distance, available } => {
            message!("fault-too-far", distance = grouped(distance), available = grouped(available))
        }
        _ => message!("fault-cut"),
    })
}

pub fn verdict(input: &Input, report: &Report) -> Verdict {
    let (opened, contents) = (&report.working.opened, report.contents());
    let (count, size) = (grouped(contents.len()), grouped(report.file().len()));
    let original = report.working.original.as_ref().map(|original| original.as_bytes());
    let damage = original.filter(|&original| original != contents).map(|original| {
        let wrong = contents.iter().zip(original).filter(|(one, other)| one != other).count();
        message!("damage", wrong = grouped(wrong), count, before = grouped(original.len()))
    });
    let (tone, heading, reason) = match (opened.stop, opened.check) {
        (Some(stop), _) => {
            let so_far = damage.unwrap_or_else(|| message!("so-far", count));
            (
                Tone::Bad,
                label!("stopped"),
                vec![message!("stopped-at", bit = grouped(stop.at + 1)), fault(report, stop.fault), so_far],
            )
        }
        (_, Some(check)) if !check.holds() => {
            let [stored, found] =
                [check.stored, check.found].map(|value| names::check_value(check.kind, value));
            let unharmed = (original.is_some() && damage.is_none()).then(|| message!("contents-unharmed"));
            (
                Tone::Bad,
                label!("caught"),
                vec![
                    damage.unwrap_or_default(),
                    message!("check-fails", name = names::check(check.kind), stored, found),
                    unharmed.unwrap_or_default(),
                ],
            )
        }
        _ if damage.is_some() => (
            Tone::Bad,
            label!("unnoticed"),
            vec![damage.unwrap_or_default(), message!("unnoticed-reason", is_bare = opened.check.is_none())],
        ),
        _ if original.is_some() => (Tone::Warn, label!("harmless"), vec![message!("harmless-reason")]),
        _ if input.packs() => {
            let is_smaller = report.file().len() < contents.len();
            (
                if is_smaller { Tone::Good } else { Tone::Plain },
                label!("packed"),
                vec![message!("packed-reason", count, size, is_smaller)],
            )
        }
        (_, check) => {
            let name = (!opened.name.is_empty())
                .then(|| message!("named", name = excerpt(&opened.name), wrapper = wrapper(report)));
            let checked = check.map_or_else(
                || message!("no-check"),
                |check| message!("check-holds", name = names::check(check.kind)),
            );
            let left =
                (opened.left_over > 0).then(|| message!("left-over", count = grouped(opened.left_over)));
            let reason = vec![
                name.unwrap_or_default(),
                message!("opened-reason", count),
                checked,
                left.unwrap_or_default(),
            ];
            (if opened.left_over > 0 { Tone::Warn } else { Tone::Good }, label!("opened"), reason)
        }
    };
    Verdict::new(tone, heading, list::sentences(reason).prose())
}
