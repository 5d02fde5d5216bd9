//! LZW by hand. The moves are each phrase, its code and its new entry; or in decoding, each phrase and the entry that it finishes.

use algorithms::compress::lzw::Step;
use algorithms::sorting::Arrange;
use kit::Params;
use kit::by_hand::{Blank, Filling, MOST_MOVES, Start, Tape, Unworkable, Worksheet, within};
use kit::exercise::{Problem, joined};
use kit::language::Label;
use kit::language::{Message, list};
use kit::lesson::View;
use kit::scene::{Align, Cell, Mark, Strip, StripKind, Table, Token, Tone};
use kit::{label, message};

use super::input::Input;
use super::input::{Base, Mode};
use super::report::Report;
use super::scene::Walk;

pub fn start<'a>(problem: &Problem<'a, Input, Report>) -> Start<'a> {
    let working = &problem.report.working;
    within(working.code_count, MOST_MOVES / 2)?;
    within(working.reading.symbols.len(), 2 * MOST_MOVES)?;
    let walk = Walk::new(working, &View(&Params::default()));
    let text = walk.spell_all(walk.symbols);
    let mut sheet = Worksheet::default();
    if working.mode == Mode::Decode {
        Spelling { walk, text }.decoding(&mut sheet);
        return sheet.answering("text", problem.report.text.clone().ok_or(Unworkable::NoWorking)?);
    }
    let codes = joined(walk.steps.iter().map(|step| walk.code(step)), " ");
    Spelling { walk, text }.encoding(&mut sheet);
    sheet.answering("codes", codes)
}

/// A symbol of the starting table has its code for its topic.
struct Spelling<'a> {
    walk: Walk<'a>,
    text: String,
}

impl<'a> Spelling<'a> {
    fn spell(&self, start: usize, end: usize) -> String {
        self.walk.spell_all(&self.walk.symbols[start..end.min(self.walk.symbols.len())])
    }

    fn phrase(&self, step: &Step) -> String {
        self.spell(step.start, step.end())
    }

    /// The row that step `index` begins, if a phrase follows to finish it.
    fn row(&self, index: usize) -> Option<u32> {
        self.walk.entry(index).map(|(row, _)| row)
    }

    /// Bytes beyond ASCII are typed in hex, or as the characters that they make.
    fn typed(&self, start: usize, end: usize, prompt: Message) -> Blank {
        let (spelt, has_bytes) = (
            self.spell(start, end),
            self.walk.working.alphabet.is_none() && self.walk.symbols.iter().any(|&symbol| symbol > 127),
        );
        if !has_bytes {
            return Blank::part_of(&self.text, spelt.replace('␣', " "), prompt);
        }
        let text = String::from_utf8(self.walk.symbols[start..end].iter().map(|&byte| byte as u8).collect());
        let bare = [spelt.replace(['‹', '›'], ""), spelt.replace("›‹", " ").replace(['‹', '›'], "")];
        let blank =
            Blank::text(spelt.replace('␣', " "), list::sentences([prompt, message!("hand-how-bytes")]));
        bare.iter().map(|hex| hex.to_ascii_lowercase()).chain(bare.clone()).chain(text).fold(blank, Blank::or)
    }

    /// The symbols that occur, with their codes.
    fn starting_table(&self) -> Strip {
        let mut used = self.walk.symbols.to_vec();
        used.arrange();
        used.dedup();
        let token = |symbol: u16| {
            Token::new(self.walk.symbol(symbol), Mark::from(Tone::Muted).topic(symbol.into()))
                .below(self.walk.number(symbol.into()))
        };
        Strip::new(label!("hand-starting-table"), StripKind::Boxes, used.into_iter().map(token))
    }

    /// START, STOP and the like are written for the student.
    fn control(&self, sheet: &mut Worksheet, step: &Step, is_decoding: bool) {
        let (row, mut cells) = (sheet.row(), [self.walk.phrase(step), self.walk.code(step)]);
        if is_decoding {
            cells.reverse();
        }
        for cell in cells {
            sheet.given(row, Cell::code(cell).marked(Tone::Muted));
        }
    }

    fn entry_blank(&self, index: usize, row: u32) -> Blank {
        let (step, number) = (&self.walk.steps[index], self.walk.number(row));
        let (phrase, next) = (self.phrase(step), &self.walk.steps[index + 1]);
        let is_decoding = self.walk.working.mode == Mode::Decode;
        let rule = match is_decoding && self.walk.is_early(index + 1) {
            true => message!("hand-early-rule", number, phrase),
            false => message!("hand-entry-rule", number, phrase),
        };
        self.typed(step.start, step.end() + 1, message!("hand-give-entry", number, is_decoding))
            .hint(rule.clone())
            .slip(&phrase, label!("hand-no-next-letter"), rule.clone())
            .slip(self.spell(step.start, next.end()), label!("hand-whole-phrase-added"), rule)
    }

    fn encoding(self, sheet: &mut Worksheet<'a>) {
        // Each cut is the blank before its code.
        let mut cuts = Vec::new();
        let mut count = 0;
        for (index, step) in self.walk.steps.iter().enumerate().filter(|(_, step)| step.length > 0) {
            cuts.push((count, *step));
            count += 2 + usize::from(self.row(index).is_some());
        }
        let symbols: Vec<String> = self.walk.symbols.iter().map(|&symbol| self.walk.symbol(symbol)).collect();
        let pieces: Vec<Piece> = cuts
            .iter()
            .map(|(blank, step)| Piece {
                blank: *blank,
                end: step.end(),
                phrase: self.phrase(step),
                code: self.walk.code(step),
            })
            .collect();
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

    fn decoding(self, sheet: &mut Worksheet<'a>) {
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

/// Where a code's text is written: in its newest row, or else in the starting table.
fn topic_of(rows: &[(u32, usize)], code: u32) -> usize {
    rows.iter().rfind(|(number, _)| *number == code).map_or(code as usize, |&(_, topic)| topic)
}

fn table(headings: [Label; 4]) -> Table {
    headings
        .into_iter()
        .fold(Table::new(label!("hand-table")).dense(), |table, heading| table.column(heading, Align::Left))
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
