//! LZ78 by hand. A move is the phrase cut off (`ab`), which may add its entry's number (`ab:1`); or the phrase decoded.

use algorithms::compress::lz78::Pair;
use kit::by_hand::{Blank, Hint, MOST_MOVES, Slip, Start, Tape, Turn, Unworkable, Work, within};
use kit::exercise::Problem;
use kit::language::Message;
use kit::moves::{pair, quote, unquote};
use kit::scene::{Figure, Token, Tone};
use kit::words::{shown, visible};
use kit::{label, message};

use super::input::Input;
use super::report::Report;
use super::report::{Origin, Working};

mod decoding;
mod picture;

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
    if matches!(working.origin, Origin::Pairs) { decoding::start(&encoder) } else { Ok(Box::new(encoder)) }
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
