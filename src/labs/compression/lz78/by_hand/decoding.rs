//! Decoding: each pair in turn becomes a phrase.

use algorithms::compress::lz78::Pair;
use kit::by_hand::{Blank, Start, Worksheet};
use kit::scene::{Align, Cell, Table, Tone};
use kit::{label, message};

use super::{Encoder, phrase, seen};

pub(super) fn start<'a>(known: &Encoder) -> Start<'a> {
    let (working, text) = (known.working, known.phrases.concat());
    let mut sheet = Worksheet::default();
    let table = Table::new(label!("hand-dictionary"))
        .column(label!("hand-entry"), Align::Right)
        .column(label!("hand-pair"), Align::Left);
    sheet.table(table.column(label!("hand-phrase"), Align::Left).dense());
    let mut topics = Vec::new();
    for (entry, word) in known.entries() {
        let row = sheet.row();
        sheet.given(row, Cell::code(working.notation.number(entry)));
        sheet.given(row, "");
        topics.push(sheet.given(
            row,
            if entry == 0 {
                Cell::from(label!("hand-empty")).marked(Tone::Muted)
            } else {
                Cell::code(seen(&word))
            },
        ));
    }
    for (index, (&sent, right)) in working.pairs.iter().zip(&known.phrases).enumerate() {
        let (row, pair, entry) =
            (sheet.row(), working.notation.pair(sent), working.notation.number(sent.entry));
        sheet.given(row, Cell::code(known.made_by(index).unwrap_or_default()));
        let given = sheet.given(row, Cell::code(&pair));
        let (head, letter) = (phrase(working, Pair { symbol: None, ..sent }), String::from_iter(sent.symbol));
        let rule = message!(
            "hand-entry-then-letter",
            entry,
            letter = seen(&letter),
            has_letter = !letter.is_empty()
        );
        let blank = Blank::part_of(&text, right, message!("hand-give-phrase", pair))
            .hint(rule.clone())
            .from([topics[sent.entry], given])
            .slip(&head, label!("hand-no-next-letter"), rule.clone())
            .slip(format!("{letter}{head}"), label!("hand-letter-first"), rule)
            .fault(move |given| message!("hand-not-this-pair", given, pair));
        let topic = sheet.blank(row, blank);
        topics.extend(sent.symbol.map(|_| topic));
    }
    sheet.answering("text", text)
}
