//! DES. A move is the next group of bits, an S-box's output in decimal, or the new half in hex.

use algorithms::cipher::block::des::{
    FIRST_CHOICE, PERMUTATION, SECOND_CHOICE, Scramble, box_entry, row_and_column, six_bits,
};
use algorithms::cipher::block::{Direction, Step};
use kit::by_hand::{Blank, Worksheet};
use kit::exercise::joined;
use kit::figures::rows::in_groups;
use kit::language::list;
use kit::prose::Prose;
use kit::scene::{Align, Bit, BitGrid, BitSize, Cell, Mark, Role, Table, TableRow, Tone};
use kit::{label, message, prose, text};

use super::{hex, xor};

/// The topics of an S-box's entries start here. Those below are the numbered bits'.
const ENTRIES: usize = 100;

fn binary(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:08b}")).collect()
}

/// Adds the bits of `source` that a `table` picks, `group` to a move, and gives them. They leave the page once done.
fn picking(sheet: &mut Worksheet, name: &str, source: &str, table: &[u8], group: usize) -> String {
    let bit = |(index, digit): (usize, char)| Bit {
        caption: (index + 1).to_string(),
        mark: Mark::default().topic(index),
        ..Bit::new(digit == '1', Role::Data)
    };
    let rows = vec![in_groups("", source.chars().enumerate().map(bit).collect(), 8)];
    let (first, count) = (sheet.count(), table.len() / group);
    let part = sheet
        .table(Table::new(name).column(name, Align::Left).column(label!("hand-bits"), Align::Centre).dense());
    let read = |positions: &[u8], offset: usize| {
        positions
            .iter()
            .filter_map(|&position| source.chars().nth(usize::from(position) - offset))
            .collect::<String>()
    };
    for positions in table.chunks(group) {
        let (row, rule) = (
            sheet.named_row(Prose::code(joined(positions, " "))),
            message!("hand-pick-rule", positions = list::and(positions)),
        );
        let blank = Blank::digits(read(positions, 1), message!("hand-pick-bits", name))
            .hint(rule.clone())
            .from(positions.iter().map(|&position| usize::from(position) - 1))
            .slip(read(positions, 0), label!("hand-counted-from-0"), rule.clone());
        sheet.blank(row, blank);
    }
    sheet.put_away(part);
    sheet.reference(
        first..first + count,
        BitGrid { label: text!("hand-numbered-bits"), size: BitSize::Small, rows },
    );
    read(table, 1)
}

/// By the last round, whose key decryption starts with, the halves have turned right round.
pub fn key(sheet: &mut Worksheet, key: &[u8], direction: Direction) {
    let mut halves = picking(sheet, "PC-1", &binary(key), &FIRST_CHOICE, 7);
    if direction == Direction::Encrypt {
        let (table, mut turned) = (sheet.table(Table::new(label!("hand-halves")).dense()), String::new());
        for (name, half) in ["C", "D"].into_iter().zip([&halves[..28], &halves[28..]]) {
            let (row, after) = (sheet.named_row(format!("{name}₀")), format!("{}{}", &half[1..], &half[..1]));
            let given = sheet.given(row, Cell::code(half));
            let (row, rule) = (sheet.named_row(format!("{name}₁")), message!("hand-rotate-rule", half));
            let blank =
                Blank::digits(&after, message!("hand-rotate-half", name)).hint(rule.clone()).from([given]);
            let blank = blank.slip(
                format!("{}{}", &half[27..], &half[..27]),
                label!("hand-turned-wrong-way"),
                rule.clone(),
            );
            sheet.blank(row, blank);
            turned += &after;
        }
        sheet.put_away(table);
        halves = turned;
    }
    picking(sheet, "PC-2", &halves, &SECOND_CHOICE, 6);
}

pub fn round(sheet: &mut Worksheet, round: &Step, scramble: &Scramble) {
    let (left, right) = round.before.split_at(4);
    let (right_bits, key) = (binary(right), binary(&round.key));
    let headings =
        ["R".into(), prose!("hand-expanded"), "K".into(), prose!("hand-keyed"), prose!("hand-box-output")];
    let table = sheet.table(
        headings.into_iter().fold(Table::new(label!("hand-boxes")).dense(), |table, heading: Prose| {
            table.column(heading, Align::Centre)
        }),
    );
    let mut start_row = |index: usize| {
        let row = sheet.row();
        (row, sheet.known(row, Cell::code(&right_bits[4 * index..][..4])))
    };
    let rows: Vec<(usize, usize)> = (0..8).map(&mut start_row).collect();
    for (index, &(row, own)) in rows.iter().enumerate() {
        let [expanded, keyed] = [scramble.expanded, scramble.keyed].map(|value| six_bits(value, index));
        let (rule, six) = (message!("hand-expand-rule"), format!("{keyed:06b}"));
        let blank = Blank::digits(
            format!("{expanded:06b}"),
            message!("hand-expand", four = &right_bits[4 * index..][..4]),
        )
        .hint(rule.clone());
        let blank = blank.from([rows[(index + 7) % 8].1, own, rows[(index + 1) % 8].1]);
        let found = sheet.blank(row, blank);
        let added = sheet.given(row, Cell::code(&key[6 * index..][..6]));
        let blank = Blank::digits(&six, message!("hand-add-key"))
            .worked(format!("{expanded:06b} ⊕ {}", &key[6 * index..][..6]));
        sheet.blank(row, blank.from([found, added]));
        let (line, column) = row_and_column(keyed);
        let rule = message!("hand-box-rule", six, row = line, column);
        let blank = Blank::natural(
            box_entry(index, line, column),
            message!("hand-give-box", number = index + 1, six),
        )
        .hint(rule.clone())
        .from([ENTRIES + 16 * line + column])
        .slip(box_entry(index, keyed >> 4, keyed & 15), label!("hand-first-two-bits"), rule.clone());
        sheet.reference(sheet.count()..sheet.count() + 1, s_box(index));
        sheet.blank(row, blank);
    }
    sheet.put_away(table);
    picking(sheet, "P", &format!("{:032b}", scramble.substituted), &PERMUTATION, 4);
    sheet.table(Table::new(label!("hand-halves")).dense());
    let mixed = scramble.permuted.to_be_bytes();
    let given = [("L₀", left), ("f", &mixed), ("L₁ = R₀", right)].map(|(name, bytes)| {
        let row = sheet.named_row(name);
        sheet.given(row, Cell::code(hex(bytes)))
    });
    let row = sheet.named_row("R₁");
    sheet.blank(row, xor(left, &mixed, message!("hand-give-right")).from([given[0], given[1]]));
}

fn s_box(index: usize) -> Table {
    let table = (0..16).fold(Table::new(label!("hand-s-box")).column("", Align::Right), |table, column| {
        table.column(column.to_string(), Align::Right)
    });
    let cell = move |row: usize, column: usize| {
        Cell::code(box_entry(index, row, column)).marked(Mark::default().topic(ENTRIES + 16 * row + column))
    };
    let row = |row: usize| {
        TableRow::new(
            [Cell::code(row).marked(Tone::Muted)]
                .into_iter()
                .chain((0..16).map(move |column| cell(row, column))),
        )
    };
    table.rows((0..4).map(row)).dense()
}
