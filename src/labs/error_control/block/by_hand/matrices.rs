//! With G, a codeword; with H, a syndrome and the bit that it names.

use algorithms::correct::{Bits, Decision};
use kit::by_hand::{Blank, Worksheet};
use kit::exercise::joined;
use kit::figures::rows::in_groups;
use kit::language::Message;
use kit::prose::Prose;
use kit::scene::{Bit, BitGrid, BitSize, Button, Cell, Damage, Mark, Role, Table, Tone};
use kit::{label, message, prose, text};

use super::GIVE_UP;

pub(super) fn encoding(sheet: &mut Worksheet, rows: &[Bits], message: Bits, sent: Bits) {
    sheet.table(Table::new(label!("hand-generator")).dense());
    let mut topics = Vec::new();
    for (&row, bit) in rows.iter().zip(message.iter()) {
        topics.push(bit_row(sheet, Prose::code(format!("{} ×", u8::from(bit))), row, Tone::Plain).1);
    }
    let sum = sheet.named_row("⊕");
    for column in 0..sent.len() {
        let picked = topics.iter().zip(message.iter()).filter(|(_, bit)| *bit).map(|(row, _)| row[column]);
        let blank = parity(
            message.ones().map(|row| rows[row].get(column)).collect(),
            message!("hand-give-bit", position = column + 1),
        );
        sheet.blank(sum, blank.from(picked));
    }
}

pub(super) fn by_syndrome(sheet: &mut Worksheet, checks: &[Bits], received: Bits, decision: Decision) {
    sheet.table(Table::new(label!("hand-checks")).dense());
    let (_, arrived) = bit_row(sheet, prose!("hand-received"), received, Tone::Check);
    let rows: Vec<_> = checks
        .iter()
        .enumerate()
        .map(|(index, &check)| bit_row(sheet, prose!("hand-check-row", row = index + 1), check, Tone::Plain))
        .collect();
    let mut results = Vec::new();
    for (index, (check, (row, topics))) in checks.iter().zip(&rows).enumerate() {
        let blank = parity(
            check.ones().map(|column| received.get(column)).collect(),
            message!("hand-give-syndrome", row = index + 1),
        );
        sheet.known(*row, "→");
        results.push(
            sheet.blank(*row, blank.from(check.ones().flat_map(|column| [arrived[column], topics[column]]))),
        );
    }
    let syndrome: String =
        checks.iter().map(|&check| if (check & received).is_odd() { '1' } else { '0' }).collect();
    let columns: Vec<String> = (0..received.len())
        .map(|column| joined(checks.iter().map(|check| u8::from(check.get(column))), ""))
        .collect();
    let repaired = (decision.word(received) ^ received).ones().next();
    let solution = repaired
        .map_or(if decision == Decision::Accept { "0" } else { GIVE_UP }.into(), |index| {
            (index + 1).to_string()
        });
    let mut blank = Blank::letter(solution, message!("hand-repair"))
        .hint(message!("hand-find-column", syndrome, is_named = repaired.is_some()))
        .from(results);
    let describe =
        |position: usize| message!("hand-other-column", position, own = columns[position - 1], syndrome);
    if let Some(index) =
        columns.iter().position(|column| *column != syndrome && column.chars().rev().eq(syndrome.chars()))
    {
        blank = blank.slip(index + 1, label!("hand-read-backwards"), describe(index + 1));
    }
    let last = sheet.count();
    sheet.tapped(blank.fault(move |given| {
        match given
            .parse::<usize>()
            .ok()
            .and_then(|position| Some((position, columns.get(position.checked_sub(1)?)?)))
        {
            Some((position, own)) if *own != syndrome => {
                message!("hand-other-column", position, own, syndrome)
            }
            Some(_) => message!("hand-not-repaired"),
            None if decision == Decision::Accept => message!("hand-syndrome-zero"),
            None => message!("hand-syndrome-not-zero", syndrome, is_repaired = repaired.is_some()),
        }
    }));
    sheet.picture(move |filling| {
        let bit = |index: usize| {
            let (position, is_repaired) =
                ((index + 1).to_string(), filling.done > last && repaired == Some(index));
            let bit = Bit::new(received.get(index) != is_repaired, Role::Data);
            let mark = if filling.done == last {
                filling.offer(Mark::default(), text!("hand-flip", position), &position)
            } else {
                Mark::default()
            };
            Bit {
                caption: position,
                mark,
                damage: if is_repaired { Damage::Repaired } else { Damage::None },
                ..bit
            }
        };
        let rows = vec![in_groups("", (0..received.len()).map(bit).collect(), 8)];
        (filling.done >= last)
            .then(|| BitGrid { label: text!("hand-received"), size: BitSize::Large, rows }.into())
    });
    sheet.picture(move |filling| {
        let buttons = [(label!("hand-no-error"), "0"), (label!("hand-give-up"), GIVE_UP)];
        (filling.done == last).then(|| {
            Vec::from(buttons.map(|(label, value)| Button::new(label, filling.trying(value)))).into()
        })
    });
}

/// Adds a row of bits after its name, and gives their topics.
fn bit_row(sheet: &mut Worksheet, name: Prose, bits: Bits, tone: Tone) -> (usize, Vec<usize>) {
    let row = sheet.named_row(name);
    (row, bits.iter().map(|bit| sheet.known(row, Cell::code(u8::from(bit)).marked(tone))).collect())
}

/// The sum modulo 2 of these bits.
fn parity(terms: Vec<bool>, prompt: Message) -> Blank {
    let sum =
        if terms.is_empty() { "0".into() } else { joined(terms.iter().map(|&bit| u8::from(bit)), " ⊕ ") };
    let ones = terms.iter().filter(|&&bit| bit).count();
    Blank::bit(ones % 2 == 1, prompt).worked(&sum).slip(
        ones,
        label!("hand-not-mod-2"),
        message!("hand-mod-2", sum),
    )
}
