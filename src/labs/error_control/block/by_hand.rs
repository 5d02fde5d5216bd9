//! A block code by hand. The moves are a codeword's bits; a syndrome's bits and the position to repair;
//! distances and the nearest word; or the words of a code and its distance. `none` gives up.

use algorithms::correct::block::BlockCode;
use algorithms::correct::{Bits, Decision};
use kit::by_hand::{Blank, Start, Unworkable, Worksheet, within};
use kit::exercise::{Problem, joined};
use kit::figures::rows::in_groups;
use kit::language::Message;
use kit::prose::Prose;
use kit::scene::{Align, Bit, BitGrid, BitSize, Button, Cell, Damage, Mark, Role, Table, Tone};
use kit::{label, message, prose, text};

use super::input::Input;
use super::report::Report;
use crate::common::decoding::UNREPAIRED;

const LONGEST_WORD: usize = 32;
/// The most codewords, or pairs of them, that are gone through.
const MOST_LISTED: usize = 32;
const GIVE_UP: &str = "none";

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a, Input, Report>) -> Start<'a> {
    let (code, mut sheet) = (&*input.code, Worksheet::default());
    within(code.n(), LONGEST_WORD)?;
    if ["distance", "corrects", "detects"].contains(&ask) {
        distance(&mut sheet, code)?;
        return sheet.answering("distance", code.distance().to_string());
    }
    if let Some(sent) = input.sent.filter(|_| ask == "codeword") {
        let (rows, message) = code.generator().zip(code.message(sent)).ok_or(Unworkable::NoWorking)?;
        encoding(&mut sheet, &rows, message, sent);
        return sheet.answering(ask, sent.to_string());
    }
    let (received, decision) = (input.received, report.working.decision);
    let is_one_flip = decision.word(received).distance(received) <= 1;
    match code.checks().filter(|checks| !checks.is_empty() && is_one_flip && ask != "nearest") {
        Some(checks) => by_syndrome(&mut sheet, &checks, received, decision),
        None => by_distance(&mut sheet, &words(code)?, received, (ask != "nearest").then_some(decision)),
    }
    if ask == "decoded" && decision == Decision::Reject && report.decoded.is_some() {
        sheet.caution = UNREPAIRED.message();
    }
    let answer = match ask {
        "nearest" => Some(joined(&report.working.nearest, " ")),
        "decoded" => report.decoded.map(|bits| bits.to_string()),
        _ => report.codeword.map(|bits| bits.to_string()),
    };
    sheet.answering(ask, answer.unwrap_or(GIVE_UP.into()))
}

fn words(code: &BlockCode) -> Result<Vec<(Bits, Bits)>, Unworkable> {
    within(code.count().unwrap_or(usize::MAX), MOST_LISTED)?;
    Ok(code.entries(0).collect())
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

fn encoding(sheet: &mut Worksheet, rows: &[Bits], message: Bits, sent: Bits) {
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

fn by_syndrome(sheet: &mut Worksheet, checks: &[Bits], received: Bits, decision: Decision) {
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

fn apart(one: Bits, other: Bits) -> Blank {
    let (count, [one, other]) = (one.distance(other), [one, other].map(|word| word.to_string()));
    let sentence = message!("hand-count-differences", one, other);
    Blank::natural(count, message!("hand-give-distance", one, other))
        .hint(sentence.clone())
        .slip(one.len() - count, label!("hand-agreements"), sentence)
        .fault(move |given| message!("hand-not-that-far", one, other, given))
}

fn by_distance(sheet: &mut Worksheet, words: &[(Bits, Bits)], received: Bits, decision: Option<Decision>) {
    sheet.table(
        Table::new(label!("hand-distances"))
            .column(label!("hand-codeword"), Align::Left)
            .column(prose!("hand-from", word = received.to_string()), Align::Centre)
            .dense(),
    );
    let mut distances = Vec::new();
    for &(_, word) in words {
        let row = sheet.row();
        let given = sheet.known(row, Cell::code(word));
        distances.push(sheet.blank(row, apart(word, received).from([given])));
    }
    let Some(decision) = decision else { return };
    let chosen =
        if decision == Decision::Reject { GIVE_UP.into() } else { decision.word(received).to_string() };
    let least = words.iter().map(|(_, word)| word.distance(received)).min().unwrap_or(0);
    let count = words.iter().filter(|(_, word)| word.distance(received) == least).count();
    let rule = message!("hand-nearest-rule", least, count, gives_up = decision == Decision::Reject);
    let keys = words.iter().map(|(_, word)| word.to_string()).chain([GIVE_UP.into()]);
    sheet.tapped(
        Blank::letter(chosen, message!("hand-choose"))
            .keys(keys)
            .hint(rule.clone())
            .from(distances)
            .fault(move |_| rule.clone()),
    );
}

fn distance(sheet: &mut Worksheet, code: &BlockCode) -> Result<(), Unworkable> {
    let (words, mut found) = (words(code)?, Vec::new());
    let table = Table::new(label!("hand-distances")).dense();
    if let Some(rows) = code.generator() {
        sheet.table(
            table
                .column(label!("hand-message"), Align::Left)
                .column(label!("hand-codeword"), Align::Centre)
                .column(label!("hand-weight"), Align::Centre),
        );
        for &(message, word) in words.iter().filter(|(message, _)| !message.is_zero()) {
            let row = sheet.row();
            sheet.known(row, Cell::code(message));
            let sum = joined(message.ones().map(|index| rows[index]), " ⊕ ");
            let blank = Blank::digits(word, message!("hand-give-codeword", message = message.to_string()))
                .worked(sum);
            if message.weight() == 1 {
                sheet.given(row, Cell::code(word))
            } else {
                sheet.blank(row, blank)
            };
            found.push(sheet.given(row, Cell::code(word.weight())));
        }
    } else {
        within(words.len() * (words.len() - 1) / 2, MOST_LISTED)?;
        sheet.table(
            table
                .column(label!("hand-codeword"), Align::Left)
                .column(label!("hand-codeword"), Align::Left)
                .column(label!("hand-distance"), Align::Centre),
        );
        for (index, &(_, one)) in words.iter().enumerate() {
            for &(_, other) in &words[index + 1..] {
                let row = sheet.row();
                let given = [one, other].map(|word| sheet.known(row, Cell::code(word)));
                found.push(sheet.blank(row, apart(one, other).from(given)));
            }
        }
    }
    let least = Blank::natural(code.distance(), message!("hand-give-least"))
        .keys(1..=code.n())
        .hint(message!("hand-take-least"));
    sheet.tapped(least.from(found).fault(|given| message!("hand-not-least", given)));
    Ok(())
}
