//! Shannon's code by hand. The moves are the lengths, heaviest symbol first, and then the words in the same order.

use algorithms::optimal::shannon::Assign;
use algorithms::source::Notation;
use kit::by_hand::{Blank, Start, Unworkable, Worksheet, steady, within};
use kit::exercise::Problem;
use kit::figures::tree::OPEN;
use kit::scene::{Align, Cell, Table, Tone};
use kit::words::shown;
use kit::{label, message, text};
use num_bigint::BigUint;

use super::input::Input;
use super::report::Report;
use crate::common::by_hand::MOST_SYMBOLS;
use crate::common::cards::word_tree::WordTree;

pub fn start<'a>(&Problem { report, ask, .. }: &Problem<'a, Input, Report>) -> Start<'a> {
    let (code, ranking) = (&report.code, &report.table.ranking);
    let (source, symbols) = (&code.input.blocks, ranking.symbols());
    if source.len() < 2 || ask == "entropy" {
        return Err(Unworkable::NoWorking);
    }
    within(source.len(), MOST_SYMBOLS)?;
    within(code.codewords.iter().map(String::len).max().unwrap_or(0), MOST_SYMBOLS)?;
    let is_cumulative = report.assign == Assign::Cumulative;
    let table = Table::new(label!("hand-table"))
        .column(label!("hand-symbol"), Align::Left)
        .column("p", Align::Right)
        .column(label!("hand-length"), Align::Centre);
    let table = if is_cumulative { table.column(label!("hand-sum-above"), Align::Right) } else { table };
    let mut sheet = Worksheet::default();
    sheet.table(table.column(label!("hand-word"), Align::Centre).dense());
    let probability = |weight: &BigUint| match source.notation() {
        Notation::Counts => format!("{weight}/{}", source.total()),
        _ => source.show(weight),
    };
    let mut rows = Vec::new();
    for &symbol in symbols {
        let (row, name, share) =
            (sheet.row(), shown(&source.symbols()[symbol], 24), probability(&source.weights()[symbol]));
        sheet.known(row, Cell::code(&name));
        let given = sheet.known(row, Cell::code(&share));
        sheet.blank(row, length(code.codewords[symbol].len(), code.radix(), &name, share).from([given]));
        rows.push((row, name));
    }
    let mut earlier = Vec::new();
    for (rank, (row, name)) in rows.into_iter().enumerate() {
        let (word, sum) = (&code.codewords[symbols[rank]], probability(&ranking.sums()[rank]));
        let blank = Blank::digits(word, message!("hand-give-word", name, is_cumulative));
        let above: Vec<String> =
            symbols[..rank].iter().map(|&symbol| code.codewords[symbol].clone()).collect();
        let (length, radix) = (word.len(), code.radix());
        let blank = if is_cumulative {
            let own_included = (rank + 1 < symbols.len()).then(|| report.table.expansion(rank + 1, length));
            blank
                .hint(message!("hand-expand", sum, radix, length))
                .from([sheet.given(row, Cell::code(&sum))])
                .slip(
                    own_included.unwrap_or_default(),
                    label!("hand-own-included"),
                    message!("hand-only-above", name, sum),
                )
        } else {
            blank.hint(message!("hand-first-free", length)).from(earlier.iter().copied())
        };
        let fault = move |given: &str| match above.iter().find(|word| given.starts_with(*word)) {
            _ if given.len() != length => message!("hand-word-length", given, length),
            Some(word) => message!("hand-blocked", given, word, is_same = given == word),
            None if is_cumulative => message!("hand-not-expansion", given, sum, radix),
            None => message!("hand-not-first", given),
        };
        earlier.push(sheet.blank(row, blank.fault(fault)));
    }
    sheet.picture(move |filling| {
        let served = &symbols[..filling.done.checked_sub(symbols.len()).filter(|&count| count > 0)?];
        let tree = WordTree::new(code, served, OPEN);
        Some(steady(
            tree.draw(&text!("hand-your-tree"), filling.turn.view, None, Tone::Muted, |_| Tone::Plain),
        ))
    });
    sheet.answering("codewords", code.codewords.join(", "))
}

fn length(length: usize, radix: u32, name: &str, share: String) -> Blank {
    let power = move |length: usize| format!("1/{}", BigUint::from(radix).pow(length as u32));
    let rounded_down = message!("hand-too-short", length = length - 1, power = power(length - 1), share);
    Blank::natural(length, message!("hand-give-length", name))
        .hint(message!("hand-least-length", radix, share))
        .slip(length - 1, label!("hand-rounded-down"), rounded_down)
        .fault(move |given| match given.parse::<usize>() {
            Ok(given) if given < length => {
                message!("hand-too-short", length = given, power = power(given), share)
            }
            _ => message!("hand-too-long", given, share),
        })
}
