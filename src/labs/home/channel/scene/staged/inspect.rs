//! The inside of one stage: what it does, and what comes out of it.

use algorithms::channel::{Fault, Slip};
use kit::language::number::{decimal, grouped};
use kit::language::{Message, list};
use kit::lesson::View;
use kit::scene::{Bit, BitGrid, BitRow, BitSize, Figure, Pager, Strip, StripKind, Token, Tone};
use kit::{label, message, text};

use super::pipeline::Stage;
use super::{bytewise, long, pictures, survival};
use crate::channel::input::COMPRESS;
use crate::channel::input::staged::Source;
use crate::channel::report::staged::Packing;
use crate::channel::report::{Journey, Report};
use crate::channel::scene::BYTE;
use crate::channel::scene::wire::BitFacts;

const BYTES_SHOWN: usize = 32;
/// The most rows and columns shown of the interleaver's table.
const TABLE_SHOWN: (usize, usize) = (8, 32);

pub fn figures(stage: Stage, report: &Report, journey: &Journey, view: &View, block: usize) -> Vec<Figure> {
    let transmission = &report.working.transmission;
    let (source, payload) = (journey.message.as_bytes(), transmission.message.as_bytes());
    let clear = journey.packing.as_ref().map_or(source, |packing| packing.packed.as_bytes());
    let mut figures = vec![sentence(stage, report, journey, block).prose().into()];
    figures.extend(match (stage, &journey.stages.cipher) {
        (Stage::Source, _) => bytes(view, source, source),
        (Stage::Compress, _) => bytes(view, clear, clear),
        (Stage::Encrypt, _) => {
            let seen = journey
                .packing
                .is_none()
                .then(|| pictures::picture(journey, &text!("eavesdropper"), payload));
            bytes(view, clear, payload)
                .into_iter()
                .chain(seen.flatten().map(|picture| vec![picture].into()))
                .map(unmarked)
                .collect()
        }
        (Stage::Interleave, _) => match bytewise::code(transmission) {
            None => vec![table(report, journey, block).into()],
            Some(code) => vec![bytewise::table(transmission, code, block).into()],
        },
        (Stage::Decode, _) => bytes(view, payload, report.decoded()),
        (Stage::Decrypt, Some(cipher)) => bytes(view, clear, &cipher.decrypt(report.decoded())),
        (Stage::Output, _) => bytes(view, source, &report.bytes),
        (Stage::Protect | Stage::Noise | Stage::Decrypt, _) => Vec::new(),
    });
    figures
}

/// A cipher changes bytes on purpose, which is no damage.
fn unmarked(mut figure: Figure) -> Figure {
    if let Figure::Strip(strip) = &mut figure {
        strip.tokens.iter_mut().for_each(|token| token.mark.tone = Tone::Plain);
    }
    figure
}

/// A page of bytes in hexadecimal, opening at the first that changed. What each was stands above it.
fn bytes(view: &View, before: &[u8], after: &[u8]) -> Vec<Figure> {
    let first = survival::first_difference(before, after).unwrap_or(0);
    let pager = Pager::new(view, BYTE, label!("pager-bytes"), BYTES_SHOWN, before.len(), first);
    let token = |at: usize| match (format!("{:02x}", before[at]), after.get(at)) {
        (was, Some(&byte)) if byte == before[at] => Token::new(was, Tone::Plain),
        (was, Some(byte)) => Token::new(format!("{byte:02x}"), Tone::Bad).above(was),
        (was, None) => Token::new("––", Tone::Ghost).above(was),
    };
    let strip = Strip::new(label!("stage-bytes"), StripKind::Boxes, pager.range().map(token));
    [strip.into()].into_iter().chain(pager.if_needed().map(Figure::from)).collect()
}

/// The rows around the selected block, each bit under its position on the wire while that is short.
fn table(report: &Report, journey: &Journey, selected: usize) -> BitGrid {
    let transmission = &report.working.transmission;
    let (first, rows) = transmission.layout.table(selected);
    let start = selected - (selected - first) % TABLE_SHOWN.0;
    let is_short = transmission.position(first + rows - 1, transmission.code.n() - 1) < 999;
    let label =
        |BitFacts { position, value, role, block }| text!("interleaved-bit", position, value, role, block);
    let row = |index: usize| {
        let block = journey.stages.code.block(transmission, &journey.receiver, index);
        let numbered = |(index, mut bit): (usize, Bit)| {
            if is_short {
                bit.caption = (transmission.position(block.index, index) + 1).to_string();
            }
            bit
        };
        let bits = long::bits(transmission, &block, 0..transmission.code.n().min(TABLE_SHOWN.1), label);
        let bits = bits.into_iter().enumerate().map(numbered);
        BitRow::new(text!("interleaver-row", number = grouped(block.index + 1)), bits.collect())
    };
    let rows = (start..(first + rows).min(start + TABLE_SHOWN.0)).map(row).collect();
    BitGrid { label: text!("interleaver-table"), size: BitSize::Medium, rows }
}

fn sentence(stage: Stage, report: &Report, journey: &Journey, block: usize) -> Message {
    let transmission = &report.working.transmission;
    let (code, size) = (&transmission.code, journey.message.as_bytes().len());
    let (bytes, is_binary) = (grouped(size), code.symbol == 1);
    match (stage, &journey.packing) {
        (Stage::Source, _) => match journey.stages.source {
            Source::Text => message!("inside-text", bytes),
            Source::File => message!("inside-file", bytes),
            Source::Picture { .. } => message!("inside-picture", bytes),
        },
        (Stage::Compress, Some(packing)) => packed(packing, size as u64),
        (Stage::Encrypt, _) => message!("inside-encrypt"),
        (Stage::Protect, _) => {
            let [pieces, k, n] =
                [transmission.block_count(), code.k() / code.symbol, code.n() / code.symbol].map(grouped);
            match is_binary {
                true => message!("inside-protect-bits", pieces, k, n),
                false => message!("inside-protect-bytes", pieces, k, n),
            }
        }
        (Stage::Interleave, _) => {
            let rows = grouped(transmission.layout.table(block).1);
            message!("inside-interleave", rows, is_binary)
        }
        (Stage::Noise, _) => list::sentences([
            noise(journey),
            message!(
                "inside-noise",
                flips = grouped(report.working.flips),
                bits = grouped(transmission.wire_length())
            ),
        ]),
        (Stage::Decode, _) => message!("inside-decode"),
        (Stage::Decrypt, _) => message!("inside-decrypt"),
        (_, Some(packing)) => message!(
            "inside-unpack",
            method = COMPRESS.label_of(Some(packing.method)),
            unpacked = grouped(report.bytes.len()),
            bytes
        ),
        (_, None) => message!("inside-output", bytes),
    }
}

fn packed(packing: &Packing, before: u64) -> Message {
    let after = packing.size.bytes();
    let percent = 100.0 * after.abs_diff(before) as f64 / before as f64;
    let (change, percent) = match () {
        _ if before == 0 || after == before => ("none", 0.0),
        // Nothing is rounded up to a saving of 100%.
        _ if after < before => ("saves", percent.min(99.9)),
        _ => ("grows", percent),
    };
    message!(
        "inside-compress",
        method = COMPRESS.label_of(Some(packing.method)),
        before = grouped(before),
        after = grouped(after),
        change,
        percent = decimal(percent, 1),
        header = grouped(packing.size.table_bits)
    )
}

fn noise(journey: &Journey) -> Message {
    match journey.resender.fault {
        Fault::Random(_) => message!("fault-random"),
        Fault::Burst { start, length } => {
            message!("fault-burst", length = grouped(length), start = grouped(start + 1))
        }
        Fault::Exact { errors, .. } => message!("fault-exact", errors = grouped(errors)),
        Fault::Slip { kind: Slip::Lost, position } => {
            message!("fault-lost", position = grouped(position + 1))
        }
        Fault::Slip { kind: Slip::Inserted, position } => {
            message!("fault-inserted", position = grouped(position + 1))
        }
    }
}
