//! The plainer forms of an answer, which are read where the answer as typed is not the solution.

use algorithms::sorting::Arrange;
use num_bigint::BigUint;

use super::{Key, paper};
use crate::input::text::trim;
use crate::language::Message;

impl Key {
    /// Adds a way to make an answer plainer. Each works on what those before it have left.
    pub fn or_written(mut self, plainer: impl Fn(&str) -> Option<String> + 'static) -> Self {
        self.plainer.push(Box::new(plainer));
        self
    }

    /// Adds another way to write the answer, which is tried before the usual one.
    pub fn first_written(self, usual: impl Fn(&str) -> Option<String> + 'static) -> Self {
        let reader = self.reader;
        Self { reader: Box::new(move |typed| reader(usual(typed).as_deref().unwrap_or(typed))), ..self }
    }

    /// Makes the answer a set.
    pub fn in_any_order(mut self) -> Self {
        let reader = self.reader;
        let sorted = move |typed: &str| {
            let mut given = reader(typed)?;
            given.arrange();
            Ok(given)
        };
        self.items.arrange();
        Self { reader: Box::new(sorted), ..self }
    }

    /// What may surround any answer. One in letters loses less, since more of it may be meant.
    pub(super) fn on_paper(self) -> Self {
        let has_letters = self.items.iter().any(|item| item.contains(char::is_alphabetic));
        let has_stops = !self.noun.is_empty() && self.items.iter().any(|item| item.contains('.'));
        self.or_written(move |typed| paper::without_stop(typed).filter(|_| !has_stops))
            .or_written(paper::without_latex)
            .or_written(move |typed| paper::without_label(typed, has_letters))
            .or_written(paper::without_quotes)
    }

    /// Lets a list have “and” between its items.
    pub fn listed(self) -> Self {
        self.or_written(paper::without_and)
    }

    /// Lets a number name its modulus, as in `37 (mod 60)`. Under any but these, it is wrong.
    pub fn modulo(self, moduli: Vec<String>) -> Self {
        let reader = self.reader;
        let reader = Box::new(move |typed: &str| match paper::congruence(typed) {
            Some((number, modulus)) if moduli.contains(&modulus) => reader(number),
            Some((number, modulus)) => Ok(vec![format!("{} (mod {modulus})", reader(number)?.join(" "))]),
            None => reader(typed),
        });
        Self { reader, ..self }
    }

    /// Lets bits be followed by a number that they stand for, as in `101, so bit 3`.
    pub fn standing_for(self, meaning: Option<usize>) -> Self {
        let agree = move |bits: &str, number: &BigUint| {
            paper::spell(bits, number) || meaning.is_some_and(|meaning| *number == meaning.into())
        };
        self.or_written(move |typed| Some(paper::glossed(typed, agree)?.0))
    }

    /// The reading that comes nearest to the solution.
    pub fn read(&self, typed: &str) -> Result<Vec<String>, Message> {
        let is_foreign =
            |word: &str| self.foreign.split_whitespace().any(|known| known.eq_ignore_ascii_case(word));
        if typed.split(|sign: char| !sign.is_alphabetic()).any(is_foreign) {
            return Ok(vec![trim(typed).into()]);
        }
        let nearness = |given: &Vec<String>| {
            let shared = given.iter().zip(&self.items).take_while(|(one, other)| one == other).count();
            (shared, std::cmp::Reverse(given.len().abs_diff(self.items.len())))
        };
        let (mut best, mut form) = ((self.reader)(typed), trim(typed).to_owned());
        for plainer in &self.plainer {
            if best.as_ref() == Ok(&self.items) {
                break;
            }
            let Some(next) = plainer(&form).filter(|next| *next != form && !trim(next).is_empty()) else {
                continue;
            };
            form = trim(&next).into();
            if let Ok(given) = (self.reader)(&form)
                && best.as_ref().map_or(true, |best| nearness(&given) >= nearness(best))
            {
                best = Ok(given);
            }
        }
        best
    }
}
