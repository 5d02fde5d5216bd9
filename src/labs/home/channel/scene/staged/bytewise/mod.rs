//! The wire and the selected block under a Reed-Solomon code, whose symbols are bytes.

use algorithms::channel::{ByteBlock, ByteCode, ByteCodec, Fault, Transmission};
use algorithms::correct::Bits;
use algorithms::rates::{Chance, Theory};
use kit::language::number::grouped;
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Align, Card, Cell, Mark, Pager, Scene, Stat, Table, TableRow, Tone};
use kit::{label, prose, text};

use super::survival::first_difference;
use crate::channel::report::{Journey, Report};
use crate::channel::scene::signal::{self, Stretch};
use crate::channel::scene::{WINDOW, odds, wire};

mod bits;
mod block;

/// The bytes of a block that are shown as bits at one time.
const BYTES_SHOWN: usize = 16;
/// The most rows and columns shown of the interleaver's table.
const TABLE_SHOWN: (usize, usize) = (8, 12);

/// The transmission's code, if it is on bytes.
pub fn code(transmission: &Transmission) -> Option<ByteCode> {
    let code = Some(&transmission.code).filter(|code| code.symbol == 8)?;
    ByteCode::new((code.n() / 8) as u8, (code.k() / 8) as u8)
}

/// Adds the bits, under any card that goes `above` them, and the selected block.
pub fn scene(
    scene: Scene,
    above: Option<Card>,
    report: &Report,
    journey: &Journey,
    view: &View,
    code: ByteCode,
    selected: usize,
) -> Scene {
    let transmission = &report.working.transmission;
    let codec = ByteCodec::new(code, transmission.decoder);
    let block = codec.block(transmission, selected);
    let damage = first_difference(&block.sent, &block.received).unwrap_or(0);
    let window = Pager::new(view, WINDOW, label!("pager-bytes"), BYTES_SHOWN, code.length(), damage);
    let working = block::card(report, journey, code, &codec, &block);
    let waveform = waveform(report, &block, damage.clamp(window.first, window.range().end - 1));
    let bits = above.into_iter().chain([bits::card(report, code, &block, window)]).collect();
    let scene = scene.row([(8, bits), (5, vec![working, waveform])]).wide(wire::settings());
    match journey.resender.fault {
        Fault::Random(_) => {
            scene.row([(1, vec![odds::channel(&report.working)]), (1, vec![chances(report, code)])])
        }
        _ => scene,
    }
}

/// A whole block would be too long, so this shows the byte at `index`.
fn waveform(report: &Report, block: &ByteBlock, index: usize) -> Card {
    let [sent, received] =
        [&block.sent, &block.received].map(|word| Bits::from_number(word[index].into(), 8));
    let stretch = Stretch { block: block.index, start: 8 * index, sent, received };
    signal::card(&report.working, &stretch, prose!("of-byte", number = index + 1))
}

fn chances(report: &Report, code: ByteCode) -> Card {
    let (chance, decoder) = (Chance::from(&report.working.probability), report.working.transmission.decoder);
    let byte: f64 = chance.binomial(8).skip(1).sum();
    let block = Theory::of_bytes(code, decoder).at(chance).block;
    let shown = |value: f64| odds::tiny(value, chance.flips > 0.0);
    Card::new(label!("byte-chances"), label!("byte-chances-note")).with(vec![
        Stat::new(label!("byte-is-wrong"), shown(byte), Prose::math("1 - (1 - p)^8")),
        Stat::new(label!("wrong-bytes"), shown(byte * code.length() as f64), label!("wrong-bytes-note")),
        Stat::new(label!("block-fails"), shown(block), label!("block-fails-note")),
    ])
}

/// The interleaver's rows around the selected block, as they were received.
pub fn table(transmission: &Transmission, code: ByteCode, selected: usize) -> Table {
    let codec = ByteCodec::new(code, transmission.decoder);
    let (first, rows) = transmission.layout.table(selected);
    let (start, columns) = (selected - (selected - first) % TABLE_SHOWN.0, code.length().min(TABLE_SHOWN.1));
    let row = |index: usize| {
        let block = codec.block(transmission, index);
        let cell = |at: usize| {
            let tone = if block.received[at] == block.sent[at] { Tone::Plain } else { Tone::Bad };
            Cell::from(Prose::code(hex(block.received[at]))).marked(Mark::from(tone))
        };
        TableRow::new([Prose::from(grouped(index + 1)).into()].into_iter().chain((0..columns).map(cell)))
    };
    let label = text!("interleaver-columns", columns);
    (1..=columns)
        .fold(Table::new(label).column(label!("column-block"), Align::Left), |table, at| {
            table.column(at.to_string(), Align::Left)
        })
        .rows((start..(first + rows).min(start + TABLE_SHOWN.0)).map(row))
}

fn hex(byte: u8) -> String {
    format!("{byte:02x}")
}
