//! Encoding: a phrase is cut off, sent, and entered with its next letter.

use algorithms::compress::lzw::Step;
use kit::by_hand::{Blank, Filling, Tape, Worksheet};
use kit::scene::{Cell, Strip, Token, Tone};
use kit::{label, message};

use super::{Spelling, table, topic_of};
use crate::lzw::input::Base;

impl<'a> Spelling<'a> {
    pub(super) fn encoding(self, sheet: &mut Worksheet<'a>) {
        // Each cut is the blank before its code.
        let mut pieces = Vec::new();
        let mut count = 0;
        for (index, step) in self.walk.steps.iter().enumerate().filter(|(_, step)| step.length > 0) {
            pieces.push(Piece {
                blank: count,
                end: step.end(),
                phrase: self.phrase(step),
                code: self.walk.code(step),
            });
            count += 2 + usize::from(self.row(index).is_some());
        }
        let symbols: Vec<String> = self.walk.symbols.iter().map(|&symbol| self.walk.symbol(symbol)).collect();
        let gap = self.walk.gap();
        sheet.picture(move |filling| Some(tape(&pieces, &symbols, gap, filling).into()));
        sheet.table(table([
            label!("hand-phrase"),
            label!("hand-code"),
            label!("hand-number"),
            label!("hand-new-entry"),
        ]));
        let mut rows = Vec::new();
        for (index, step) in self.walk.steps.iter().enumerate() {
            if step.length == 0 {
                self.control(sheet, step, false);
                continue;
            }
            let (phrase, known) = (self.phrase(step), topic_of(&rows, step.code));
            sheet.tapped(self.cut(step).from([known]));
            let row = sheet.row();
            let given = sheet.given(row, Cell::code(&phrase));
            sheet.blank(row, self.code(step).from([known]));
            if let Some(number) = self.row(index) {
                sheet.given(row, Cell::code(self.walk.number(number)).marked(Tone::Muted));
                rows.push((
                    number,
                    sheet.blank(row, self.entry_blank(index, number).from(Tape::next(1).chain([given]))),
                ));
            }
        }
        sheet.reference(0..sheet.count(), self.starting_table());
    }

    fn cut(&self, step: &Step) -> Blank {
        let (ahead, longer) = (self.spell(step.start, usize::MAX), self.spell(step.start, step.end() + 1));
        let blank = Blank::text(self.phrase(step).replace('␣', " "), message!("hand-cut"))
            .hint(message!("hand-longest-match"));
        let too_short = |blank: Blank, length: usize| {
            let [given, longer] =
                [length, length + 1].map(|length| self.spell(step.start, step.start + length));
            blank.slip(&given, label!("hand-cut-too-soon"), message!("hand-longer-is-known", given, longer))
        };
        (1..step.length)
            .fold(blank, too_short)
            .slip(&longer, label!("hand-cut-too-late"), message!("hand-not-yet-known", given = longer))
            .fault(move |given| match ahead.starts_with(given.trim_end_matches('…')) {
                true => message!("hand-not-yet-known", given),
                false => message!("hand-other-text", given),
            })
    }

    fn code(&self, step: &Step) -> Blank {
        let (phrase, code) = (self.phrase(step), self.walk.code(step));
        let prompt = message!("hand-give-code", phrase);
        let blank = if self.walk.working.base == Base::Hexadecimal {
            Blank::hex(code, prompt)
        } else {
            Blank::natural(code, prompt)
        };
        let new = step.row.map(|row| self.walk.number(row)).unwrap_or_default();
        blank
            .hint(message!("hand-look-up", phrase, is_single = step.length == 1))
            .slip(
                step.code,
                label!("hand-in-decimal"),
                message!(
                    "hand-other-base",
                    number = step.code,
                    is_hex = self.walk.working.base == Base::Hexadecimal
                ),
            )
            .slip(&new, label!("hand-new-number"), message!("hand-not-the-new-number", new, phrase))
            .fault(move |given| message!("hand-not-its-code", given, phrase))
    }
}

struct Piece {
    /// The index of the blank that cuts it off.
    blank: usize,
    end: usize,
    phrase: String,
    code: String,
}

fn tape(pieces: &[Piece], symbols: &[String], gap: &str, filling: &Filling) -> Strip {
    let (cut, later) = pieces.split_at(pieces.partition_point(|piece| piece.blank < filling.done));
    let token = |piece: &Piece| match filling.done > piece.blank + 1 {
        true => Token::new(piece.phrase.as_str(), Tone::Good).below(&piece.code),
        false => Token::new(piece.phrase.as_str(), Tone::Focus).below("?"),
    };
    let rest = &symbols[cut.last().map_or(0, |piece| piece.end)..];
    let is_due = later.first().is_some_and(|piece| piece.blank == filling.done);
    Tape { cut: cut.iter().map(token).collect(), rest: rest.to_vec(), taken: 0 }
        .draw(label!("hand-text"), |length| {
            is_due.then(|| filling.cutting(&rest[..length].join(gap).replace('␣', " ")))
        })
}
