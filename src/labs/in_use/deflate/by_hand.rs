//! A block by hand. A move is a field's symbol, and then its bits or, in decoding, the number that it stands for.

use algorithms::compress::deflate::alphabet::END_OF_BLOCK;
use algorithms::compress::deflate::{BlockKind, Meaning};
use kit::by_hand::{Blank, MOST_MOVES, Start, Unworkable, Worksheet, within};
use kit::language::Message;
use kit::scene::{Align, Cell, Table};
use kit::words::joined;
use kit::{label, message};

use super::input::TEXT;
use super::practice::{BITS, Problem, SYMBOLS, fields};
use super::report::digits;
use super::scene::names;
use super::trace::{Field, coded};

/// So many of the bits that are left are shown: more than any field has.
const AHEAD: u64 = 20;

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a>) -> Start<'a> {
    let fields = fields(report);
    within(fields.len(), MOST_MOVES)?;
    if ask != SYMBOLS && report.blocks.as_deref() != Some(&[BlockKind::Fixed]) {
        return Err(Unworkable::NoWorking);
    }
    let columns = match ask {
        TEXT => vec![label!("column-left"), label!("column-symbol"), label!("column-field")],
        BITS => vec![label!("column-field"), label!("column-symbol"), label!("column-bits")],
        _ => vec![label!("column-field"), label!("column-symbol")],
    };
    let mut sheet = Worksheet::default();
    sheet.table(
        columns
            .into_iter()
            .fold(Table::new(label!("fields")), |table, name| table.column(name, Align::Left))
            .dense(),
    );
    if ask == BITS {
        let row = sheet.named_row(label!("hand-header"));
        sheet.given(row, "");
        let hint = message!("hand-header-rule");
        sheet.blank(
            row,
            Blank::digits("110", message!("hand-give-header")).hint(hint.clone()).slip(
                "101",
                label!("hand-high-first"),
                hint,
            ),
        );
    }
    for (field, symbol) in coded(fields) {
        let row = sheet.row();
        if ask == TEXT {
            let (file, start) = (input.bytes.as_bytes(), field.piece.bits.start);
            sheet.given(row, Cell::code(digits(file, start..(start + AHEAD).min(8 * file.len() as u64))));
            decoding(&mut sheet, row, field, symbol);
        } else {
            let name = names::name(field.piece.meaning);
            sheet.given(row, name.clone().text());
            sheet.blank(
                row,
                Blank::natural(symbol, message!("hand-give-symbol", name)).hint(symbol_hint(field)),
            );
            if ask == BITS {
                sheet.blank(row, bits(field, symbol));
            }
        }
    }
    match ask {
        TEXT => sheet.answering(TEXT, report.text.clone().unwrap_or_default()),
        BITS => sheet.answering(BITS, report.bits.clone().unwrap_or_default()),
        _ => sheet.answering(SYMBOLS, joined(coded(fields).map(|(_, symbol)| symbol), " ")),
    }
}

fn symbol_hint(field: &Field) -> Message {
    match (field.piece.meaning, field.span()) {
        (Meaning::Literal(_), _) => message!("hand-literal-hint"),
        (meaning, Some((span, _))) => message!(
            "hand-span-hint",
            is_length = matches!(meaning, Meaning::Length { .. }),
            span = names::span(span)
        ),
        _ => message!("hand-end-hint"),
    }
}

/// Where the symbol's word stands in the fixed code.
fn word_hint(field: &Field, symbol: usize) -> Message {
    let first = [280, END_OF_BLOCK, 144, 0].into_iter().find(|&first| symbol >= first).unwrap_or(0);
    match (field.piece.meaning, &field.code) {
        (Meaning::Distance { .. }, _) | (_, None) => message!("hand-distance-word"),
        (_, Some(code)) => message!("hand-counts-from", first, word = code[first].to_string()),
    }
}

fn bits(field: &Field, symbol: usize) -> Blank {
    let (word, extra) = field.word().unwrap_or_default();
    let backwards = |digits: &str| digits.chars().rev().collect::<String>();
    Blank::digits(
        [&*word, &extra].concat(),
        message!("hand-give-bits", symbol, has_extra = !extra.is_empty()),
    )
    .hint(word_hint(field, symbol))
    .slip(&word, label!("hand-no-extra"), message!("hand-extra-rule"))
    .slip(word.clone() + &backwards(&extra), label!("hand-high-first"), message!("hand-extra-rule"))
    .slip(backwards(&word) + &extra, label!("hand-word-backwards"), message!("hand-word-rule"))
}

fn decoding(sheet: &mut Worksheet, row: usize, field: &Field, symbol: usize) {
    let is_distance = matches!(field.piece.meaning, Meaning::Distance { .. });
    sheet.blank(
        row,
        Blank::natural(symbol, message!("hand-read-symbol", is_distance)).hint(word_hint(field, symbol)),
    );
    match field.span() {
        Some((span, number)) => {
            let hint = message!("hand-number-hint", symbol, span = names::span(span), extra = span.extra);
            let high_first = usize::from_str_radix(&field.word().unwrap_or_default().1, 2).unwrap_or(0);
            let blank = Blank::natural(number, message!("hand-give-number", is_distance)).hint(hint);
            sheet.blank(
                row,
                blank.slip(span.first + high_first, label!("hand-high-first"), message!("hand-extra-rule")),
            )
        }
        None => sheet.given(row, names::name(field.piece.meaning).text()),
    };
}
