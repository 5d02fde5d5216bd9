//! The word as sent, received and decoded, and the verdict on it. A symbol has its index as its topic.

use algorithms::algebra::{Element, Field, Word, weight};
use algorithms::correct::Outcome;
use kit::figures::outcome;
use kit::figures::rows::in_groups;
use kit::input::algebra::word::{MOST_DIGITS, write};
use kit::language::{Label, Message, list};
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{
    Action, Bit, BitGrid, BitSize, Card, Damage, Mark, Pager, Role, Strip, StripKind, Token, Tone, Verdict,
};
use kit::{label, message, prose, text};

use super::tables::brief;
use super::transmission::Transmission;

/// The view parameter for the first symbol on show.
pub const FIRST: &str = "symbol";
const PAGE: usize = 64;

pub struct Wire<'a> {
    pub field: &'a Field,
    pub transmission: &'a Transmission,
    pub corrected: Option<&'a Word>,
    /// The message of `corrected`.
    pub decoded: Option<&'a Word>,
    /// The indices that hold the message unchanged, if some do.
    pub data: Option<Vec<usize>>,
    /// What stands over each symbol.
    pub captions: &'a [String],
    /// Why it was not repaired, or else how many errors always are.
    pub reason: Message,
    pub is_sent: bool,
    pub is_decided: bool,
}

/// A symbol, however it is drawn.
struct Symbol {
    value: Element,
    damage: Damage,
    mark: Mark,
}

/// Makes a word the one that arrives. Other damage takes other steps, so the page goes to the result.
pub fn receive(word: &[Element], field: &Field) -> Action {
    Action::set("received", write(word, field)).and(Action::remove_all(["flip", "step"]))
}

impl Wire<'_> {
    pub fn card(&self, view: &View) -> Card {
        let Transmission { sent, received, .. } = self.transmission;
        let (errors, q) = (self.transmission.errors().unwrap_or_default(), self.field.order());
        let repaired =
            self.corrected.and_then(|word| word.iter().zip(received).position(|(one, other)| one != other));
        let pager = Pager::new(
            view,
            FIRST,
            label!("symbols"),
            PAGE,
            received.len(),
            errors.first().copied().or(repaired).unwrap_or(0),
        );
        let plain = |word: &Word, index: usize, is_known: bool| {
            let tone = if is_known { Tone::Plain } else { Tone::Ghost };
            Symbol { value: word[index], damage: Damage::None, mark: Mark::from(tone).topic(index) }
        };
        let arrived = |index: usize| Symbol {
            value: received[index],
            damage: if errors.contains(&index) { Damage::Flipped } else { Damage::None },
            mark: Mark::default().topic(index).click(
                text!("change-symbol", position = index + 1, value = received[index]),
                self.change(index),
            ),
        };
        let decided = self.corrected.unwrap_or(received);
        let left = |index: usize| {
            let damage = match sent {
                _ if !self.is_decided || decided[index] == received[index] => Damage::None,
                Some(sent) if sent[index] != decided[index] => Damage::WronglyRepaired,
                _ => Damage::Repaired,
            };
            Symbol { damage, ..plain(decided, index, self.is_decided) }
        };
        let last = if self.corrected.is_none() && self.is_decided {
            label!("row-left")
        } else {
            label!("row-decoded")
        };
        let first = sent.as_ref().map(|sent| {
            (label!("row-sent"), pager.range().map(|index| plain(sent, index, self.is_sent)).collect())
        });
        let rows = first.into_iter().chain([
            (label!("row-received"), pager.range().map(arrived).collect()),
            (last, pager.range().map(left).collect()),
        ]);
        let card = Card::new(label!("wire"), "").on_screen(prose!("click-a-symbol", is_binary = q == 2));
        let card = if q <= MOST_DIGITS {
            self.digits(card, rows, pager.first)
        } else {
            self.numbers(card, rows, pager.first)
        };
        card.maybe(pager.if_needed()).maybe(self.is_decided.then(|| self.verdict()))
    }

    /// The next element takes a symbol's place.
    fn change(&self, index: usize) -> Action {
        if self.field.order() == 2 && !self.transmission.is_typed {
            return Action::toggle("flip", index as u64 + 1).and(Action::remove("step"));
        }
        let mut word = self.transmission.received.clone();
        word[index] = (word[index] + 1) % self.field.order() as Element;
        receive(&word, self.field)
    }

    /// Where the names would crowd, every other one is left out.
    fn caption(&self, index: usize) -> String {
        if self.captions[index].chars().count() > 3 && index % 2 == 1 {
            String::new()
        } else {
            self.captions[index].clone()
        }
    }

    fn is_check(&self, index: usize) -> bool {
        self.data.as_ref().is_some_and(|data| !data.contains(&index))
    }

    fn digits(&self, card: Card, rows: impl Iterator<Item = (Label, Vec<Symbol>)>, first: usize) -> Card {
        let bit = |(Symbol { value, damage, mark }, index): (Symbol, usize)| Bit {
            value: if mark.tone == Tone::Ghost { '·' } else { char::from(b'0' + value as u8) },
            role: if self.is_check(index) { Role::Check } else { Role::Data },
            caption: if mark.action.is_some() { self.caption(index) } else { String::new() },
            damage,
            mark,
        };
        let rows = rows
            .map(|(lead, symbols)| in_groups(lead, symbols.into_iter().zip(first..).map(bit).collect(), 8));
        let size = match self.captions.len() {
            ..=8 => BitSize::Large,
            9..=16 => BitSize::Medium,
            _ => BitSize::Small,
        };
        let mut legend = outcome::legend(&[Damage::Flipped, Damage::Repaired, Damage::WronglyRepaired]);
        if self.field.order() > 2 {
            let meanings = [label!("key-data"), label!("key-check"), label!("key-changed")];
            legend.iter_mut().zip(meanings).for_each(|(entry, meaning)| entry.1 = meaning.text());
        }
        legend.drain(..if self.data.is_none() { 2 } else { 0 });
        card.with(BitGrid { label: label!("wire-label").into(), size, rows: rows.collect() }).with(legend)
    }

    fn numbers(&self, card: Card, rows: impl Iterator<Item = (Label, Vec<Symbol>)>, first: usize) -> Card {
        let token = |(Symbol { value, damage, mark }, index): (Symbol, usize)| {
            let (tone, sign) = match damage {
                _ if mark.tone == Tone::Ghost => return Token::new("·", mark),
                Damage::Flipped | Damage::WronglyRepaired => (Tone::Bad, "×"),
                Damage::Repaired => (Tone::Good, "✓"),
                Damage::None if self.is_check(index) => (Tone::Check, "+"),
                Damage::None => (Tone::Plain, "·"),
            };
            let caption = if mark.action.is_some() { self.caption(index) } else { String::new() };
            Token::new(Prose::code(value), Mark { tone, ..mark }).above(caption).below(sign)
        };
        rows.fold(card, |card, (lead, symbols)| {
            let strip = Strip::new(lead, StripKind::Boxes, symbols.into_iter().zip(first..).map(token));
            card.with(Prose::from(lead).toned(Tone::Muted)).with(strip)
        })
    }

    fn verdict(&self) -> Verdict {
        let (received, outcome) = (&self.transmission.received, self.transmission.outcome(self.corrected));
        let change = self.field.difference(received, self.corrected.unwrap_or(received));
        let (count, damaged) = (weight(&change), self.transmission.errors().unwrap_or_default().len());
        let positions = list::brief(
            self.captions.iter().zip(change).filter(|&(_, symbol)| symbol != 0).map(|(name, _)| name),
        );
        let is_numbered = self.captions[0] == "1";
        let reason = match outcome {
            Outcome::Clean => message!("clean"),
            Outcome::Undetected => message!("undetected", damaged),
            Outcome::Corrected => message!("corrected", count, positions, is_numbered),
            Outcome::Miscorrected => {
                list::sentences([message!("miscorrected", damaged, count), self.reason.clone()])
            }
            Outcome::Detected => self.reason.clone(),
        };
        let read = self
            .decoded
            .filter(|word| !word.is_empty())
            .map(|word| message!("message-read", message = brief(word, self.field)));
        outcome::verdict(outcome, list::sentences([reason].into_iter().chain(read)).prose())
    }
}
