//! The encoder's dictionary so far.

use kit::by_hand::{Turn, Work};
use kit::label;
use kit::moves::quote;
use kit::scene::{Align, Cell, Keyboard, Mark, Table, TableRow, Tone};
use kit::words::visible;

use super::{CUT, Encoder, seen};

impl Encoder<'_> {
    pub(super) fn dictionary(&self, turn: &Turn) -> Table {
        let notation = self.working.notation;
        let preloaded = self.entries().take(1 + self.working.setup.preloaded.len()).map(|(entry, word)| {
            let word = if entry == 0 {
                Cell::from(label!("hand-empty")).marked(Tone::Muted)
            } else {
                Cell::code(seen(&word))
            };
            TableRow::new([Cell::code(notation.number(entry)), word, Cell::default(), Cell::default()])
                .marked(Mark::default().topic(entry))
        });
        let is_cut = turn.part() == CUT && self.done < self.phrases.len();
        let sent = (0..self.done + usize::from(is_cut)).map(|index| {
            let (pair, phrase) = (self.working.pairs[index], &self.phrases[index]);
            let number = match index < self.done {
                true => Cell::code(notation.number(pair.entry)),
                false => {
                    turn.cell(&format!("{}:", quote(phrase)), self.prompt(CUT).text(), Keyboard::Digits, 3)
                }
            };
            let cells = [
                Cell::code(self.made_by(index).unwrap_or_default()),
                Cell::code(seen(phrase)),
                number,
                Cell::code(pair.symbol.map(visible).unwrap_or_default()),
            ];
            TableRow::new(cells).marked(Mark::default().topic(1 + self.working.setup.preloaded.len() + index))
        });
        Table::new(label!("hand-dictionary"))
            .column(label!("hand-entry"), Align::Right)
            .column(label!("hand-phrase"), Align::Left)
            .column(label!("hand-extends"), Align::Centre)
            .column(label!("hand-letter"), Align::Centre)
            .rows(preloaded.chain(sent))
            .dense()
    }
}
