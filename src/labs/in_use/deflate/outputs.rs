//! The file that was packed, or what was inside.

use kit::input::hex;
use kit::scene::{Action, Output, WayBack};
use kit::{label, packing};

use super::input::{BARE, FLIP, HEX, TEXT};
use super::{Input, Report};

/// A larger file is not written out in hexadecimal.
const LONGEST_IN_HEX: usize = 20_000;

pub fn outputs(input: &Input, report: &Report) -> Vec<Output> {
    // The flips are in the result already.
    let afresh = |way: WayBack| way.also(Action::remove_all([FLIP, BARE.name]));
    let mut outputs = match input.field {
        TEXT if report.bytes.len() <= LONGEST_IN_HEX => {
            vec![
                Output::text(label!("output-hex"), hex::write(&report.bytes))
                    .back(WayBack::new(label!("open-hex"), HEX)),
            ]
        }
        HEX => vec![
            Output::maybe(label!("output-text"), report.text.as_ref())
                .back(WayBack::new(label!("pack-text"), TEXT)),
        ],
        _ if input.packs() => packing::packed(&report.bytes, input.bytes.as_bytes()),
        _ => packing::unpacked(&report.bytes),
    };
    for output in &mut outputs {
        output.ways = std::mem::take(&mut output.ways).into_iter().map(afresh).collect();
    }
    outputs
}
