//! What fields and symbols are called.

use algorithms::compress::deflate::alphabet::{Alphabet, END_OF_BLOCK, Span};
use algorithms::compress::deflate::{BlockKind, CheckKind, Meaning, Part};
use kit::language::number::grouped;
use kit::language::{Label, Message};
use kit::{label, message, text};

use crate::common::byte_name;

pub fn block(kind: BlockKind) -> Label {
    match kind {
        BlockKind::Stored => label!("block-stored"),
        BlockKind::Fixed => label!("block-fixed"),
        BlockKind::Dynamic => label!("block-dynamic"),
    }
}

pub fn check(kind: CheckKind) -> Label {
    match kind {
        CheckKind::Crc => label!("check-crc"),
        CheckKind::Adler => label!("check-adler"),
        CheckKind::Length => label!("check-length"),
        CheckKind::Header => label!("check-header"),
        CheckKind::Chunk => label!("check-chunk"),
    }
}

/// A checksum in hexadecimal, and a length in decimal.
pub fn check_value(kind: CheckKind, value: u32) -> String {
    if kind == CheckKind::Length { grouped(value).into() } else { format!("{value:08x}") }
}

fn part(part: Part) -> Label {
    match part {
        Part::Signature => label!("part-signature"),
        Part::Method => label!("part-method"),
        Part::Flags => label!("part-flags"),
        Part::Time => label!("part-time"),
        Part::Maker => label!("part-maker"),
        Part::Size => label!("part-size"),
        Part::Extra => label!("part-extra"),
        Part::Name => label!("part-name"),
        Part::Comment => label!("part-comment"),
        Part::Folder => label!("part-folder"),
        Part::Rest => label!("part-rest"),
        Part::ChunkName => label!("part-chunk-name"),
        Part::Chunk => label!("part-chunk"),
    }
}

/// In a table, or a tooltip.
pub fn name(meaning: Meaning) -> Message {
    match meaning {
        Meaning::Wrapping(own, _) => part(own).into(),
        Meaning::Check(own) => check(own.kind).into(),
        Meaning::Promise(_) => check(CheckKind::Crc).into(),
        Meaning::Block { is_last, kind } => message!("name-block", is_last, kind = block(kind)),
        Meaning::Padding => message!("name-padding"),
        Meaning::StoredLength(length) => message!("name-stored-length", length = grouped(length)),
        Meaning::Stored(byte) | Meaning::Literal(byte) => message!("name-literal", byte = byte_name(byte)),
        Meaning::Counts { .. } => message!("name-counts"),
        Meaning::HelperLength { symbol, length } => message!("name-helper-length", symbol, length),
        Meaning::Lengths { count, length, .. } => message!("name-lengths", count, length),
        Meaning::Length { length, .. } => message!("name-length", length),
        Meaning::Distance { distance, .. } => message!("name-distance", distance = grouped(distance)),
        Meaning::End => message!("name-end"),
    }
}

/// Over its bits.
pub fn caption(meaning: Meaning) -> String {
    match meaning {
        Meaning::Block { kind, .. } => block(kind).into(),
        Meaning::Padding => text!("caption-padding"),
        Meaning::StoredLength(_) => part(Part::Size).into(),
        Meaning::Stored(byte) | Meaning::Literal(byte) => byte_name(byte),
        Meaning::Counts { .. } => text!("caption-counts"),
        Meaning::HelperLength { symbol, length } => format!("{symbol}: {length}"),
        Meaning::Lengths { count: 1, length, .. } => length.to_string(),
        Meaning::Lengths { count, length, .. } => format!("{count}×{length}"),
        Meaning::Length { length, .. } => text!("caption-length", length),
        Meaning::Distance { distance, .. } => text!("caption-distance", distance),
        Meaning::End => text!("caption-end"),
        _ => name(meaning).text(),
    }
}

/// "3", or "11–12".
pub fn span(span: Span) -> String {
    if span.extra == 0 { span.first.to_string() } else { format!("{}–{}", span.first, span.last()) }
}

/// On its leaf. A wide span is given by its start.
pub fn symbol(alphabet: Alphabet, symbol: usize) -> String {
    let brief = |own: Option<Span>| {
        own.map(|own| if own.first < 30 || own.extra == 0 { span(own) } else { format!("{}+", own.first) })
    };
    match (alphabet, symbol) {
        (Alphabet::Literals, 0..END_OF_BLOCK) => {
            byte_name(symbol as u8).trim_start_matches('‹').trim_end_matches('›').into()
        }
        (Alphabet::Literals, END_OF_BLOCK) => text!("caption-end"),
        (Alphabet::Literals, _) => format!("×{}", brief(Span::of_length(symbol)).unwrap_or_default()),
        (Alphabet::Distances, _) => brief(Span::of_distance(symbol)).unwrap_or_default(),
        (Alphabet::Helper, _) => symbol.to_string(),
    }
}
