//! LZW by hand. The moves are each phrase, its code and its new entry; or in decoding, each phrase and the entry that it finishes.

use algorithms::compress::lzw::Step;
use algorithms::sorting::Arrange;
use kit::Params;
use kit::by_hand::{Blank, MOST_MOVES, Start, Unworkable, Worksheet, within};
use kit::exercise::{Problem, joined};
use kit::language::Label;
use kit::language::{Message, list};
use kit::lesson::View;
use kit::scene::{Align, Cell, Mark, Strip, StripKind, Table, Token, Tone};
use kit::{label, message};

use super::input::Input;
use super::input::Mode;
use super::report::Report;
use super::scene::Walk;

mod decoding;
mod encoding;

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
