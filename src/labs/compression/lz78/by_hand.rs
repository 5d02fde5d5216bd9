//! LZ78 by hand. A move is the phrase cut off (`ab`), which may add its entry's number (`ab:1`); or the phrase decoded.

use algorithms::compress::lz78::Pair;
use kit::by_hand::{Blank, Hint, MOST_MOVES, Slip, Start, Tape, Turn, Unworkable, Work, Worksheet, within};
use kit::exercise::Problem;
use kit::language::Message;
use kit::moves::{pair, quote, unquote};
use kit::scene::{Align, Cell, Figure, Keyboard, Mark, Table, TableRow, Token, Tone};
use kit::words::{shown, visible};
use kit::{label, message};

use super::input::Input;
use super::report::Report;
use super::report::{Origin, Working};

/// The half-made move, once the phrase is cut.
const CUT: &str = "cut";

pub fn start<'a>(problem: &Problem<'a, Input, Report>) -> Start<'a> {
    let working = &problem.report.working;
    within(working.plain_bytes as usize, 4 * MOST_MOVES)?;
    within(working.pair_count + working.setup.preloaded.len(), MOST_MOVES)?;
    if working.pairs.is_empty() {
        return Err(Unworkable::NoWorking);
    }
    let phrases = working.pairs.iter().map(|&pair| phrase(working, pair)).collect();
    let encoder = Encoder { working, phrases, done: 0 };
    if matches!(working.origin, Origin::Pairs) { decoding(&encoder) } else { Ok(Box::new(encoder)) }
}

fn phrase(working: &Working, pair: Pair) -> String {
    let mut phrase =
        if pair.entry == 0 { String::new() } else { phrase(working, working.entries[pair.entry]) };
    phrase.extend(pair.symbol);
    phrase
}

fn seen(text: &str) -> String {
    shown(text, usize::MAX)
}

/// An entry is its own topic.
struct Encoder<'a> {
    working: &'a Working,
    phrases: Vec<String>,
    done: usize,
}

impl Encoder<'_> {
    /// The entry that the pair at `index` makes, as it is written.
    fn made_by(&self, index: usize) -> Option<String> {
        let entry = self.working.setup.entries_after(index);
        (entry < self.working.entries.len()).then(|| self.working.notation.number(entry))
    }

    fn entries(&self) -> impl Iterator<Item = (usize, String)> {
        let known = self.working.entries.iter().take(self.working.setup.entries_after(self.done));
        known.map(|&pair| phrase(self.working, pair)).enumerate()
    }

    fn check_cut(&self, given: &str) -> Result<(), Slip> {
        let (right, rest) = (&self.phrases[self.done], self.phrases[self.done..].concat());
        let entry = self
            .entries()
            .find(|(_, word)| word == given)
            .map(|(entry, _)| self.working.notation.number(entry));
        Err(match entry {
            _ if given == right => return Ok(()),
            _ if !rest.starts_with(given) => {
                let next: String = rest.chars().take(given.chars().count()).collect();
                Slip::new(message!("hand-other-text", given = shown(given, 40), next = shown(&next, 40)))
            }
            Some(entry) if given.len() < right.len() => Slip::named(
                label!("hand-no-next-letter"),
                message!("hand-is-an-entry", given = seen(given), entry),
            ),
            _ => Slip::new(message!("hand-too-long", given = shown(given, 40), shorter = seen(right))),
        })
    }

    fn number(&self) -> Blank {
        let (pair, notation) = (self.working.pairs[self.done], self.working.notation);
        let head = seen(&phrase(self.working, Pair { symbol: None, ..pair }));
        let (is_empty, whole) = (pair.entry == 0, seen(&self.phrases[self.done]));
        Blank::natural(notation.number(pair.entry), self.prompt(CUT))
            .slip(
                self.made_by(self.done).unwrap_or_default(),
                label!("hand-own-number"),
                message!("hand-not-own", phrase = whole),
            )
            .slip(
                pair.entry,
                label!("hand-in-decimal"),
                message!("hand-write-in-binary", number = pair.entry),
            )
            .fault(move |given| message!("hand-other-entry", given, head, is_empty))
    }

    fn dictionary(&self, turn: &Turn) -> Table {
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

impl Work for Encoder<'_> {
    fn allowed(&self, choose: &mut dyn FnMut(usize) -> usize) -> Option<String> {
        let (phrase, pair) = (quote(self.phrases.get(self.done)?), self.working.pairs[self.done]);
        Some(if choose(2) == 0 {
            phrase
        } else {
            format!("{phrase}:{}", self.working.notation.number(pair.entry))
        })
    }

    fn play(&mut self, written: &str) -> Result<(), Slip> {
        let whole = unquote(written);
        match pair(written).filter(|_| whole != self.phrases[self.done]) {
            Some([phrase, number]) => self.check_cut(&phrase).and_then(|()| self.number().check(&number))?,
            None => self.check_cut(&whole)?,
        }
        self.done += 1;
        Ok(())
    }

    fn answer(&self) -> (&'static str, String) {
        ("pairs", self.working.notation.pairs(self.working.pairs[..self.done].iter().copied()))
    }

    fn prompt(&self, part: &str) -> Message {
        match self.phrases.get(self.done).filter(|_| part == CUT) {
            Some(phrase) => message!(
                "hand-give-number",
                phrase = seen(phrase),
                is_whole = self.working.pairs[self.done].symbol.is_none()
            ),
            None => message!("hand-cut"),
        }
    }

    fn hint(&self, part: &str) -> Hint {
        let Some(pair) = self.working.pairs.get(self.done) else { return Hint::default() };
        let matched =
            Tape::next(self.phrases[self.done].chars().count() - usize::from(pair.symbol.is_some()));
        let sentence = if part == CUT { message!("hand-find-entry") } else { message!("hand-longest-match") };
        Hint::new(sentence, matched.chain([pair.entry]))
    }

    fn figures(&self, turn: &Turn) -> Vec<Figure> {
        let piece = |index: usize| {
            Token::new(seen(&self.phrases[index]), Tone::Good)
                .below(self.working.notation.pair(self.working.pairs[index]))
        };
        let rest: Vec<char> = self.phrases[self.done..].iter().flat_map(|phrase| phrase.chars()).collect();
        let right = self.phrases.get(self.done).map_or(0, |phrase| phrase.chars().count());
        let is_cut = turn.part() == CUT;
        let tape = Tape {
            cut: (0..self.done).map(piece).collect(),
            rest: rest.iter().copied().map(visible).collect(),
            taken: if is_cut { right } else { 0 },
        };
        let cutting = |length: usize| {
            let written = quote(&rest[..length].iter().collect::<String>());
            let action = if length == right { turn.pick(CUT) } else { turn.play(&written) };
            (!is_cut).then(|| (action, turn.refused() == Some(&written)))
        };
        vec![tape.draw(label!("hand-text"), cutting).into(), self.dictionary(turn).into()]
    }
}

fn decoding<'a>(known: &Encoder) -> Start<'a> {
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
