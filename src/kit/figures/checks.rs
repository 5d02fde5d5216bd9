//! A word under its parity checks, and the table of their equations.

use algorithms::correct::hamming::{Hamming, Layout};
use algorithms::correct::{Bits, ParityChecks};

use crate::language::Label;
use crate::prose::Prose;
use crate::scene::{Align, Bit, Cell, Mark, Table, TableRow, Tone};
use crate::{label, text};

/// The checks' topics start here, clear of any bit's.
const CHECK_TOPICS: usize = 4_000_000_000;

/// A longer sum is shown by its ends.
const TERMS_SHOWN: usize = 8;

/// The topic of a check, by its place in the syndrome.
pub fn check_topic(check: usize) -> usize {
    CHECK_TOPICS + check
}

/// The figure in which a bit is shown a second time.
#[derive(Clone, Copy)]
pub enum Place {
    Block,
    Circles,
    Square,
}

/// What the figures of one word share.
pub struct CheckedWord<'a> {
    pub checks: &'a ParityChecks,
    pub word: Bits,
    /// How each bit looks and what a click on it does, from the left. Its topic lights its checks.
    pub bits: Vec<Bit>,
    /// How many of the checks show their result.
    pub run: usize,
    /// For each check, whether it shows its result all the same, as one that was run out of turn.
    pub known: Vec<bool>,
    /// The check that is being worked on.
    pub focus: Option<usize>,
    hamming: Option<&'a Hamming>,
}

impl<'a> CheckedWord<'a> {
    /// A word with all its checks run.
    pub fn new(checks: &'a ParityChecks, word: Bits, bits: Vec<Bit>) -> Self {
        Self { checks, word, bits, run: checks.checks().len(), known: Vec::new(), focus: None, hamming: None }
    }

    /// The same, with the bits named and numbered as the code's layout has them.
    pub fn of_hamming(code: &'a Hamming, word: Bits, bits: Vec<Bit>) -> Self {
        Self { hamming: Some(code), ..Self::new(code.checks(), word, bits) }
    }

    pub fn layout(&self) -> Layout {
        self.hamming.map_or(Layout::Positional, |code| code.style().layout)
    }

    pub fn position(&self, index: usize) -> usize {
        self.hamming.map_or(index + 1, |code| code.position(index))
    }

    /// "d₅" for a data bit, "p₄" for a check bit.
    pub fn bit_name(&self, index: usize) -> String {
        let (data, check) = if self.layout() == Layout::Circles { ('m', 'x') } else { ('d', 'p') };
        subscripted(if self.checks.is_data(index) { data } else { check }, self.position(index))
    }

    /// "s₂" for the syndrome's second bit; the overall check of an extended code is "all".
    pub fn check_name(&self, check: usize) -> String {
        if self.is_overall(check) { text!("overall-check") } else { subscripted('s', check + 1) }
    }

    fn is_overall(&self, check: usize) -> bool {
        self.hamming.is_some_and(|code| check == code.r())
    }

    /// The indices that a check covers, by rising position.
    pub fn covered(&self, check: usize) -> Vec<usize> {
        let ones = self.checks.checks()[check].covers.ones();
        if self.layout() == Layout::Mirrored { ones.rev().collect() } else { ones.collect() }
    }

    /// Whether a check fails, once it has been run.
    pub fn fails(&self, check: usize) -> Option<bool> {
        (check < self.run || self.known.get(check) == Some(&true))
            .then(|| self.checks.fails(&self.checks.checks()[check], self.word))
    }

    /// "✕ odd" or "✓ even", once the check has been run.
    pub fn finding(&self, check: usize) -> Option<String> {
        let fails = self.fails(check)?;
        Some(format!("{} {}", if fails { '✕' } else { '✓' }, parity_name(fails != self.checks.is_odd())))
    }

    /// A check's tone, tied to the bits that it covers.
    pub fn check_mark(&self, check: usize) -> Mark {
        let tone = match self.fails(check) {
            Some(true) => Tone::Bad,
            _ if self.focus == Some(check) => Tone::Focus,
            Some(false) => Tone::Plain,
            None => Tone::Muted,
        };
        let topics = self.covered(check).into_iter().filter_map(|index| self.bits[index].mark.topic);
        Mark::from(tone).topic(check_topic(check)).lit_by(topics.map(|topic| topic as usize))
    }

    /// A bit, lit by the checks that cover it.
    pub fn linked_bit(&self, index: usize) -> Bit {
        let mut bit = self.bits[index].clone();
        let covering = self.checks.column(index).ones();
        bit.mark.lit_by.extend(covering.map(|check| check_topic(check) as u32));
        bit
    }

    /// A second showing of a bit, under a name of its own: "Bit 5 in the circles".
    pub fn twin(&self, index: usize, place: Place) -> Bit {
        let place = match place {
            Place::Block => "block",
            Place::Circles => "circles",
            Place::Square => "square",
        };
        let mut bit = self.linked_bit(index);
        bit.caption = self.position(index).to_string();
        bit.mark.label = text!("twin-bit", position = bit.caption, place, value = bit.value);
        bit
    }

    /// The sum of the bits at `indices`, each written by `term`, with the 1 that odd parity adds.
    pub fn sum(&self, indices: &[usize], term: impl Fn(usize) -> String) -> String {
        let mut terms: Vec<String> = match indices {
            [first @ .., last] if indices.len() > TERMS_SHOWN => {
                first[..3].iter().map(|&index| term(index)).chain(["…".into(), term(*last)]).collect()
            }
            _ => indices.iter().map(|&index| term(index)).collect(),
        };
        terms.extend(self.checks.is_odd().then(|| "1".into()));
        terms.join(" ⊕ ")
    }

    /// Each check as an equation, with its bit of the syndrome.
    pub fn equations(&self) -> Table {
        let row = |check| {
            let name = |index| self.bit_name(index);
            let sum = match self.covered(check)[..] {
                // It covers every bit, and in full would push the results off a phone's screen.
                [first, second, _, _, .., last] if self.is_overall(check) => {
                    self.sum(&[first, second, last], |index| {
                        if index == last { format!("… ⊕ {}", name(index)) } else { name(index) }
                    })
                }
                ref covered => self.sum(covered, name),
            };
            let mark = self.check_mark(check);
            let (value, tone) = match self.fails(check) {
                Some(true) => ("= 1", Tone::Bad),
                Some(false) => ("= 0", Tone::Plain),
                None => ("= ?", Tone::Muted),
            };
            TableRow::new([
                Cell { wraps: true, ..Cell::code(format!("{} = {sum}", self.check_name(check))) },
                Prose::code(value).toned(tone).into(),
                Prose::from(self.finding(check).unwrap_or_default()).toned(tone).into(),
            ])
            .marked(Mark { tone: if self.focus == Some(check) { Tone::Focus } else { Tone::Plain }, ..mark })
        };
        let table =
            (0..3).fold(Table::new(text!("parity-checks")).dense(), |table, _| table.column("", Align::Left));
        table.rows((0..self.checks.checks().len()).map(row))
    }
}

fn parity_name(odd: bool) -> Label {
    if odd { label!("odd") } else { label!("even") }
}

pub fn subscripted(letter: char, number: usize) -> String {
    let lowered = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
    std::iter::once(letter).chain(number.to_string().chars().filter_map(lowered)).collect()
}

#[cfg(test)]
mod tests {

    use super::*;

    fn rows(name: &str, error: usize) -> Vec<String> {
        let code = crate::input::codes::read_binary(name).unwrap();
        let word = CheckedWord::new(
            code.checks(),
            Bits::with_ones(code.n(), [error]),
            vec![Bit::default(); code.n()],
        );
        let plain =
            |row: TableRow| row.cells.iter().map(|cell| cell.content.plain()).collect::<Vec<_>>().join(" ");
        word.equations().rows.into_iter().map(plain).collect()
    }

    #[test]
    fn equations_name_their_bits_and_results() {
        assert_eq!(
            rows("hamming-7", 4)[..2],
            ["s₁ = p₄ ⊕ d₅ ⊕ d₆ ⊕ d₇ = 1 ✕ odd", "s₂ = p₂ ⊕ d₃ ⊕ d₆ ⊕ d₇ = 0 ✓ even"]
        );
        assert_eq!(rows("parity-20", 0), ["s₁ = d₁ ⊕ d₂ ⊕ d₃ ⊕ … ⊕ p₂₀ = 1 ✕ odd"]);
    }
}
