//! The Sardinas-Patterson test by hand. A move is a suffix, `/` for the next round, or `=yes` or `=no` to decide.

use algorithms::prefix::{Code, Dangling, Ending, Rounds};
use kit::by_hand::{Hint, MOST_MOVES, Slip, Start, Turn, Unworkable, Work, within};
use kit::exercise::joined;
use kit::input::text::trim;
use kit::language::Message;
use kit::moves::{quote, unquote};
use kit::scene::{Align, Button, Cell, Figure, Keyboard, Mark, Strip, StripKind, Table, TableRow, Token};
use kit::words::shown;
use kit::{label, message};

const NEXT: &str = "/";
const YES: &str = "=yes";
const NO: &str = "=no";

pub fn start<'a>(code: &'a Code, rounds: &'a Rounds) -> Start<'a> {
    within(rounds.sets.iter().map(|set| set.len() + 1).sum(), MOST_MOVES - 1)?;
    match rounds.ending {
        Ending::Capped => Err(Unworkable::TooLarge),
        Ending::RepeatedWord(..) => Err(Unworkable::NoWorking),
        _ => Ok(Box::new(Test { code, rounds, found: vec![Vec::new()], is_decided: false })),
    }
}

/// A symbol is its own topic.
struct Test<'a> {
    code: &'a Code,
    rounds: &'a Rounds,
    /// Round by round. Books differ on whether an earlier round's suffix is listed again, so it may be left out.
    found: Vec<Vec<&'a Dangling>>,
    is_decided: bool,
}

impl<'a> Test<'a> {
    fn round(&self) -> usize {
        self.found.len() - 1
    }

    fn unlisted(&self) -> impl Iterator<Item = &'a Dangling> {
        let is_listed =
            |entry: &Dangling| self.found[self.round()].iter().any(|found| found.suffix == entry.suffix);
        self.rounds.sets[self.round()].iter().filter(move |entry| !is_listed(entry))
    }

    fn missing(&self) -> Option<&'a Dangling> {
        self.unlisted().find(|entry| entry.is_new)
    }

    fn codeword(&self) -> Option<&'a Dangling> {
        self.found[self.round()].iter().copied().find(|entry| entry.codeword.is_some())
    }

    fn is_last_round(&self) -> bool {
        self.found.len() == self.rounds.sets.len()
    }

    fn ensure_complete(&self) -> Result<(), Slip> {
        let Some(entry) = self.missing() else { return Ok(()) };
        let sentence = message!("hand-one-is-missing", short = entry.short, long = entry.long);
        let word_is_longer = self.round() > 0 && entry.long == self.code.words()[entry.taken];
        Err(if word_is_longer {
            Slip::named(label!("hand-one-way-only"), sentence)
        } else {
            Slip::new(sentence)
        })
    }

    fn decide(&mut self, is_decodable: bool) -> Result<(), Slip> {
        match (is_decodable, self.codeword()) {
            (true, Some(entry)) => {
                return Err(Slip::new(message!("hand-is-a-codeword", word = entry.suffix)));
            }
            (false, None) => return Err(Slip::new(message!("hand-no-codeword-yet"))),
            (false, Some(_)) => {}
            (true, None) => {
                self.ensure_complete()?;
                if !self.is_last_round() {
                    return Err(Slip::new(message!("hand-not-over")));
                }
            }
        }
        self.is_decided = true;
        Ok(())
    }

    fn table(&self, turn: &Turn) -> Table {
        let row = |(round, found): (usize, &Vec<&Dangling>)| {
            let is_open = round == self.round() && !self.is_decided;
            let suffixes = if found.is_empty() && !is_open {
                "∅".into()
            } else {
                joined(found.iter().map(|entry| &entry.suffix), ", ")
            };
            let keyboard = if self.code.is_in_letters() { Keyboard::Letters } else { Keyboard::Digits };
            let mut cell =
                if is_open { turn.cell("", self.prompt("").text(), keyboard, 4) } else { Cell::default() };
            // A button's move was not typed there.
            cell.entry
                .iter_mut()
                .filter(|entry| [NEXT, YES, NO].contains(&&*entry.refused))
                .for_each(|entry| entry.refused.clear());
            TableRow::new([Cell::code(round + 1), Cell { wraps: true, ..Cell::code(suffixes) }, cell])
        };
        Table::new(label!("hand-suffixes"))
            .column(label!("hand-round"), Align::Left)
            .column(label!("hand-suffixes"), Align::Left)
            .column(label!("hand-add"), Align::Right)
            .rows(self.found.iter().enumerate().map(row))
    }
}

impl Work for Test<'_> {
    fn allowed(&self, choose: &mut dyn FnMut(usize) -> usize) -> Option<String> {
        let ending = match () {
            _ if self.is_decided => return None,
            _ if self.codeword().is_some() => Some(NO),
            _ if self.missing().is_some() => None,
            _ => Some(if self.is_last_round() { YES } else { NEXT }),
        };
        // The first is the one that the hint speaks of.
        let (new, old): (Vec<_>, Vec<_>) = self.unlisted().partition(|entry| entry.is_new);
        let suffixes = new.iter().chain(&old).map(|entry| quote(&entry.suffix));
        let mut moves: Vec<String> = ending.map(String::from).into_iter().chain(suffixes).collect();
        Some(moves.swap_remove(choose(moves.len())))
    }

    fn play(&mut self, written: &str) -> Result<(), Slip> {
        let (suffix, round) = (trim(&unquote(written)).to_owned(), self.round());
        if [YES, NO].contains(&written) {
            return self.decide(written == YES);
        }
        if written == NEXT {
            self.codeword().map_or_else(|| self.ensure_complete(), |_| Ok(()))?;
            if self.is_last_round() {
                return Err(Slip::new(message!("hand-no-next-round")));
            }
            self.found.push(Vec::new());
            return Ok(());
        }
        let (given, entry) = (shown(&suffix, 40), self.unlisted().find(|entry| entry.suffix == suffix));
        let entry =
            entry.ok_or_else(|| match self.found[round].iter().any(|found| found.suffix == suffix) {
                true => Slip::unread(message!("hand-found-before", given)),
                false => Slip::new(message!("hand-not-dangling", given, round = round + 1)),
            })?;
        self.found[round].push(entry);
        Ok(())
    }

    fn answer(&self) -> (&'static str, String) {
        ("uniquely_decodable", if self.codeword().is_some() { "no" } else { "yes" }.into())
    }

    fn prompt(&self, _part: &str) -> Message {
        message!("hand-find-suffix", round = self.round() + 1)
    }

    fn hint(&self, _part: &str) -> Hint {
        match (self.codeword(), self.missing()) {
            (Some(entry), _) => Hint::new(message!("hand-can-decide", is_decodable = false), entry.codeword),
            (_, Some(entry)) => {
                Hint::new(message!("hand-compare", short = entry.short, long = entry.long), [entry.taken])
            }
            _ if self.is_last_round() => Hint::new(message!("hand-can-decide", is_decodable = true), []),
            _ => Hint::new(message!("hand-nothing-left"), []),
        }
    }

    fn figures(&self, turn: &Turn) -> Vec<Figure> {
        let word = |(symbol, word): (usize, &String)| {
            Token::new(word.as_str(), Mark::default().topic(symbol))
                .above(shown(&self.code.names()[symbol], 24))
        };
        let words = Strip::new(
            label!("hand-words"),
            StripKind::Boxes,
            self.code.words().iter().enumerate().map(word),
        );
        let buttons = [
            (label!("hand-next-round"), NEXT),
            (label!("hand-decodable"), YES),
            (label!("hand-ambiguous"), NO),
        ];
        let buttons = buttons
            .map(|(label, written)| Button::new(label, (!self.is_decided).then(|| turn.play(written))));
        vec![words.into(), self.table(turn).into(), Vec::from(buttons).into()]
    }
}
