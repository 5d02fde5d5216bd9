//! The first round of a block cipher by hand, or its key.

use algorithms::cipher::block::{Cipher, Detail, Direction};
use kit::by_hand::{Blank, Start, Worksheet};
use kit::exercise::Problem;
use kit::input::hex::write as hex;
use kit::language::Message;
use kit::{label, message};

use super::input::Input;
use super::report::Report;

mod aes;
mod des;
mod idea;

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a, Input, Report>) -> Start<'a> {
    let (run, mut sheet) = (&report.working.typed, Worksheet::default());
    let (opening, round) = (&run.steps[0], &run.steps[1]);
    if ask == "round_key" {
        match (input.cipher, input.direction) {
            (Cipher::Aes, Direction::Encrypt) => aes::key(&mut sheet, &run.key),
            (Cipher::Des, direction) => des::key(&mut sheet, &run.key, direction),
            // These are bits of the key itself, or the far end of the whole schedule.
            _ => {}
        }
        return sheet.answering(ask, hex(&round.key));
    }
    match &round.detail {
        Detail::Feistel(scramble) => des::round(&mut sheet, round, scramble),
        Detail::Idea(mixing) => idea::round(&mut sheet, round, mixing),
        _ => aes::round(&mut sheet, opening, round),
    }
    sheet.answering("state", hex(&round.after))
}

/// One byte or several, added without carries.
fn xor(one: &[u8], other: &[u8], prompt: Message) -> Blank {
    let sum: Vec<u8> = one.iter().zip(other).map(|(one, other)| one ^ other).collect();
    let formula = format!("{} ⊕ {}", hex(one), hex(other));
    let number = |bytes: &[u8]| bytes.iter().fold(0u64, |number, &byte| number << 8 | u64::from(byte));
    let carried = &(number(one) + number(other)).to_be_bytes()[8 - one.len()..];
    Blank::hex(hex(&sum), prompt).worked(&formula).slip(
        hex(carried),
        label!("hand-carried"),
        message!("hand-no-carries", formula),
    )
}
