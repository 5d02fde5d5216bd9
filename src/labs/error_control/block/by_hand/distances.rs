//! From a word to every codeword, and between the codewords.

use algorithms::correct::block::BlockCode;
use algorithms::correct::{Bits, Decision};
use kit::by_hand::{Blank, Unworkable, Worksheet, within};
use kit::exercise::joined;
use kit::scene::{Align, Cell, Table};
use kit::{label, message, prose};

use super::{GIVE_UP, MOST_LISTED, words};

pub(super) fn by_distance(
    sheet: &mut Worksheet,
    words: &[(Bits, Bits)],
    received: Bits,
    decision: Option<Decision>,
) {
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

pub(super) fn distance(sheet: &mut Worksheet, code: &BlockCode) -> Result<(), Unworkable> {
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

fn apart(one: Bits, other: Bits) -> Blank {
    let (count, [one, other]) = (one.distance(other), [one, other].map(|word| word.to_string()));
    let sentence = message!("hand-count-differences", one, other);
    Blank::natural(count, message!("hand-give-distance", one, other))
        .hint(sentence.clone())
        .slip(one.len() - count, label!("hand-agreements"), sentence)
        .fault(move |given| message!("hand-not-that-far", one, other, given))
}
