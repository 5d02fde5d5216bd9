//! Decoding: each phrase finishes the row that the one before it began.

use kit::by_hand::Worksheet;
use kit::scene::{Cell, Strip, StripKind, Token, Tone};
use kit::{label, message};

use super::{Spelling, table, topic_of};

impl<'a> Spelling<'a> {
    pub(super) fn decoding(self, sheet: &mut Worksheet<'a>) {
        let codes: Vec<String> = self.walk.steps.iter().map(|step| self.walk.code(step)).collect();
        let received = Strip::new(
            label!("hand-codes"),
            StripKind::Pills,
            codes.iter().map(|code| Token::new(code.as_str(), Tone::Plain)),
        );
        sheet.reference(0..usize::MAX, received);
        sheet.table(table([
            label!("hand-code"),
            label!("hand-phrase"),
            label!("hand-begun"),
            label!("hand-finished"),
        ]));
        // The row that waits for its last letter: its step, its place in the table, and its beginning's topic.
        let (mut rows, mut waiting) = (Vec::new(), None::<(usize, usize, usize)>);
        for (index, step) in self.walk.steps.iter().enumerate() {
            if step.length == 0 {
                self.control(sheet, step, true);
                continue;
            }
            let (row, code) = (sheet.row(), codes[index].clone());
            let received = sheet.given(row, Cell::code(&code));
            let mut finish = |sheet: &mut Worksheet, rows: &mut Vec<_>, beside: usize| {
                let Some((earlier, place, begun)) = waiting.take() else { return };
                let Some(number) = self.row(earlier) else { return };
                rows.push((
                    number,
                    sheet.blank(place, self.entry_blank(earlier, number).from([begun, beside])),
                ));
            };
            // A code may name the very row that is unfinished, and then that comes first.
            if self.walk.is_early(index) {
                finish(sheet, &mut rows, received);
            }
            let blank = self
                .typed(step.start, step.end(), message!("hand-give-phrase", code))
                .hint(message!("hand-find-code", code));
            let blank = blank
                .from([topic_of(&rows, step.code)])
                .fault(move |given| message!("hand-not-its-phrase", given, code));
            let phrase = sheet.blank(row, blank);
            finish(sheet, &mut rows, phrase);
            waiting = self.row(index).map(|number| {
                let begun = format!("{}: {}?", self.walk.number(number), self.phrase(step));
                (index, row, sheet.given(row, Cell::code(begun).marked(Tone::Muted)))
            });
        }
        sheet.reference(0..sheet.count(), self.starting_table());
    }
}
