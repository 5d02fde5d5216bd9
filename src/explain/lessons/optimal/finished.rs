//! The finished code, in the order of the input.

use codeword::labs::optimal::Code;

use super::phrases::{is_counted, name, share, weight, word};
use crate::lesson::View;
use crate::scene::{Align, Card, Cell, Mark, Pager, Table, TableRow};
use crate::words::shown;

pub const PAGE: &str = "words";

pub fn card(code: &Code, view: &View) -> Card {
    let source = &code.input.blocks;
    let weights = source.weights();
    let heaviest = weights.iter().max().unwrap_or(source.total());
    let pager = Pager::new(view, PAGE, "Symbols", 100, weights.len(), 0);
    let row = |symbol: usize| {
        let codeword = &code.codewords[symbol];
        let (name, word) = match view.wants_whole_table() {
            true => (shown(&code.symbols[symbol], usize::MAX), codeword.clone()),
            false => (name(code, symbol), word(codeword)),
        };
        TableRow::new([
            Cell::code(name),
            Cell { bar: Some(share(&weights[symbol], heaviest) as f32), ..Cell::code(weight(code, symbol)) },
            Cell::code(word),
            Cell::code(codeword.len()),
        ])
        .marked(Mark::default().topic(symbol))
    };
    let table = Table::new("Each symbol’s codeword")
        .column(if code.input.order == 1 { "Symbol" } else { "Block" }, Align::Left)
        .column(if is_counted(code) { "Count" } else { "Probability" }, Align::Left)
        .column("Word", Align::Left)
        .column("Length", Align::Right)
        .rows(pager.range().map(row));
    Card::new("The finished code", "").with(table).maybe(pager.if_needed())
}
