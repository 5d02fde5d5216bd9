//! AES. A move is the next byte of the state, column by column, or the next word of the key schedule.

use algorithms::cipher::block::aes::{BOXES, Operation, multiply, schedule};
use algorithms::cipher::block::{Detail, Step};
use kit::by_hand::{Blank, Worksheet};
use kit::exercise::joined;
use kit::figures::checks::subscripted;
use kit::prose::Prose;
use kit::scene::{Align, Cell, Mark, Table, TableRow, Tone};
use kit::{label, message, text};

use super::{hex, xor};
use crate::blockcipher::scene::operation_name;

pub fn round(sheet: &mut Worksheet, opening: &Step, round: &Step) {
    let (mut table, mut topics) = square(sheet, text!("hand-state"), &opening.before);
    let mut state = opening.before.clone();
    for step in [opening, round] {
        let Detail::Aes(stages) = &step.detail else { continue };
        for (operation, after) in stages {
            let key = (*operation == Operation::AddRoundKey)
                .then(|| square(sheet, text!("hand-round-key"), &step.key));
            let (first, next) = (sheet.count(), start_square(sheet, operation_name(*operation).text()));
            let mut fill = |index: usize| {
                let sources = operation.sources(index).into_iter().map(|(from, _)| topics[from]);
                let blank = byte(*operation, index, &state, &step.key, after[index])
                    .from(sources.chain(key.as_ref().map(|(_, topics)| topics[index])));
                sheet.blank(next.1[index % 4], blank)
            };
            topics = (0..16).map(&mut fill).collect();
            if let Some(inverse) =
                [Operation::SubBytes, Operation::InvSubBytes].iter().position(|other| other == operation)
            {
                sheet.reference(first..sheet.count(), s_box(inverse));
            }
            key.into_iter().map(|(table, _)| table).chain([table]).for_each(|table| sheet.put_away(table));
            (table, state) = (next.0, after.to_vec());
        }
    }
}

/// The table, and its four rows.
fn start_square(sheet: &mut Worksheet, name: String) -> (usize, [usize; 4]) {
    let table = sheet.table(Table::new(&name).column(name, Align::Right).dense());
    (table, [0, 1, 2, 3].map(|row| sheet.named_row(row.to_string())))
}

/// The table, and its bytes' topics.
fn square(sheet: &mut Worksheet, name: String, bytes: &[u8]) -> (usize, Vec<usize>) {
    let (table, rows) = start_square(sheet, name);
    (
        table,
        bytes
            .iter()
            .enumerate()
            .map(|(index, &byte)| sheet.known(rows[index % 4], Cell::code(hex(&[byte]))))
            .collect(),
    )
}

/// A byte is the topic of its entry.
fn s_box(inverse: usize) -> Table {
    let table = (0..16).fold(Table::new(label!("hand-s-box")).column("", Align::Right), |table, column| {
        table.column(Prose::code(format!("{column:x}")), Align::Centre)
    });
    let entry = |byte: usize| Cell::code(hex(&[BOXES[inverse][byte]])).marked(Mark::default().topic(byte));
    let row = |row: usize| {
        TableRow::new(
            [Cell::code(format!("{row:x}")).marked(Tone::Muted)]
                .into_iter()
                .chain((16 * row..16 * row + 16).map(entry)),
        )
    };
    table.rows((0..16).map(row)).dense()
}

fn byte(operation: Operation, index: usize, state: &[u8], key: &[u8], result: u8) -> Blank {
    let (row, own) = (index % 4, state[index]);
    let prompt = message!("hand-give-byte", operation = operation_name(operation), row, column = index / 4);
    let blank = Blank::hex(hex(&[result]), prompt.clone());
    match operation {
        Operation::AddRoundKey => xor(&[own], &[key[index]], prompt),
        Operation::SubBytes | Operation::InvSubBytes => {
            let (rule, table) = (
                message!("hand-look-up", byte = hex(&[own])),
                &BOXES[usize::from(operation == Operation::InvSubBytes)],
            );
            let swapped = hex(&[table[usize::from(own.rotate_left(4))]]);
            blank
                .from([own.into()])
                .slip(swapped, label!("hand-row-and-column-swapped"), rule.clone())
                .hint(rule)
        }
        Operation::ShiftRows | Operation::InvShiftRows => {
            let is_back = operation == Operation::InvShiftRows;
            let (rule, opposite) = (
                message!("hand-shift-rule", row, places = row, is_back),
                if is_back { Operation::ShiftRows } else { Operation::InvShiftRows },
            );
            blank
                .slip(
                    hex(&[state[opposite.sources(index)[0].0]]),
                    label!("hand-turned-wrong-way"),
                    rule.clone(),
                )
                .hint(rule)
        }
        Operation::MixColumns | Operation::InvMixColumns => {
            let sources = operation.sources(index);
            let formula = joined(
                sources.iter().map(|&(from, factor)| format!("{factor:02x}·{:02x}", state[from])),
                " ⊕ ",
            );
            let products = joined(
                sources.iter().map(|&(from, factor)| {
                    format!("{factor:02x}·{:02x} = {:02x}", state[from], multiply(state[from], factor))
                }),
                ", ",
            );
            blank.worked(formula).hint(message!("hand-products-are", products))
        }
    }
}

/// Words 4 to 7 are the first round's key, and a longer key has some of them already.
pub fn key(sheet: &mut Worksheet, key: &[u8]) {
    let (words, length) = (schedule(key), key.len() / 4);
    sheet.table(Table::new(label!("hand-schedule")).dense());
    let (mut topics, mut substituting) = (Vec::new(), 0..0);
    for (index, word) in words.iter().enumerate().take(8) {
        let Some(back) = index.checked_sub(length) else {
            let row = sheet.named_row(subscripted('w', index));
            topics.push(sheet.given(row, Cell::code(hex(&word.value))));
            continue;
        };
        let (mut above, mut topic) = (words[index - 1].value, topics[index - 1]);
        if let (Some(rotated), Some(substituted), Some(constant)) =
            (word.rotated, word.substituted, word.constant)
        {
            let (row, mut other_way) = (sheet.named_row(label!("hand-rotated")), above);
            other_way.rotate_right(1);
            let rule = message!("hand-rotate-word");
            let blank = Blank::hex(hex(&rotated), rule.clone()).hint(rule.clone()).slip(
                hex(&other_way),
                label!("hand-turned-wrong-way"),
                rule,
            );
            topic = sheet.blank(row, blank.from([topic]));
            let (row, formula) = (
                sheet.named_row(label!("hand-substituted")),
                joined(rotated.map(|byte| format!("S({byte:02x})")), " "),
            );
            substituting = sheet.count()..sheet.count() + 1;
            topic = sheet.blank(
                row,
                Blank::hex(hex(&substituted), message!("hand-substitute-word"))
                    .worked(formula)
                    .from(rotated.map(usize::from))
                    .from([topic]),
            );
            let row = sheet.named_row(label!("hand-constant"));
            topic = sheet.blank(
                row,
                xor(&substituted, &[constant, 0, 0, 0], message!("hand-add-constant")).from([topic]),
            );
            above = substituted;
            above[0] ^= constant;
        }
        let row = sheet.named_row(subscripted('w', index));
        topics.push(
            sheet.blank(
                row,
                xor(&above, &words[back].value, message!("hand-give-word", index, back))
                    .from([topic, topics[back]]),
            ),
        );
    }
    sheet.reference(substituting, s_box(0));
}
