//! Kraft's construction by hand: the shortest length left takes any free node. A move is its word, or `none`.

use algorithms::prefix::Trie;
use algorithms::source::letter_name;
use kit::by_hand::{Hint, Slip, Start, Turn, Unworkable, Work, steady, within};
use kit::exercise::Problem;
use kit::figures::tree::{Node, NodeShape, Tree};
use kit::input::text::{quoted, trim};
use kit::language::Message;
use kit::moves::unquote;
use kit::scene::{Align, Button, Cell, Figure, Keyboard, Mark, Table, TableRow, Tone};
use kit::words::shown;
use kit::{label, message, text};

use super::input::Input;
use super::report::Report;
use super::report::Working;
use crate::common::amounts::share;

const MOST_WORDS: usize = 32;
const LONGEST_WORD: usize = 16;
/// More free nodes than this are not drawn, and the word is typed.
const MOST_DRAWN: usize = 18;
const NONE: &str = "none";

pub fn start<'a>(problem: &Problem<'a, Input, Report>) -> Start<'a> {
    let working = &problem.report.working;
    within(working.lengths.len(), MOST_WORDS)?;
    within(working.lengths.iter().copied().max().unwrap_or(0), LONGEST_WORD)?;
    if working.lengths.is_empty() || working.lengths.contains(&0) {
        return Err(Unworkable::NoWorking);
    }
    Ok(Box::new(Taking { working, words: Vec::new(), has_given_up: false }))
}

struct Taking<'a> {
    working: &'a Working,
    /// Shortest first.
    words: Vec<String>,
    has_given_up: bool,
}

impl Taking<'_> {
    /// The symbol to serve next, and its length.
    fn next(&self) -> Option<(usize, usize)> {
        let symbol = *self.working.order.get(self.words.len()).filter(|_| !self.has_given_up)?;
        Some((symbol, self.working.lengths[symbol]))
    }

    /// The first free nodes at a depth, up to one more than are drawn.
    fn free(&self, depth: usize) -> Vec<String> {
        let (mut free, mut open) = (Vec::new(), vec![String::new()]);
        while let Some(node) = open.pop().filter(|_| free.len() <= MOST_DRAWN) {
            match node.len() {
                _ if self.words.contains(&node) => {}
                length if length == depth => free.push(node),
                _ => open.extend((0..self.working.radix).rev().map(|digit| format!("{node}{digit}"))),
            }
        }
        free
    }

    fn tree(&self, turn: &Turn) -> Option<Figure> {
        let free = self.next().map(|(_, length)| self.free(length)).filter(|free| free.len() <= MOST_DRAWN);
        let ends = [self.words.clone(), free.unwrap_or_default()].concat();
        let trie = Trie::new(&ends);
        let describe = |node: usize| {
            let (word, end) = (trie.word(node), trie.symbols(node).first().copied());
            let taken = end.filter(|&end| end < self.words.len());
            let tone = match () {
                _ if turn.refused() == Some(&word) => Tone::Bad,
                _ if taken.is_some() => Tone::Good,
                _ => Tone::Plain,
            };
            let mark = Mark::from(tone);
            let mark = if end.is_some() && taken.is_none() { mark.topic(0) } else { mark };
            let is_offered = node > 0 && self.next().is_some();
            Node {
                edge: word.chars().last().map(String::from).unwrap_or_default(),
                name: taken.map(|rank| letter_name(self.working.order[rank])).unwrap_or_default(),
                note: if end.is_some() && taken.is_none() { "+".into() } else { String::new() },
                shape: if taken.is_some() { NodeShape::Box } else { NodeShape::Round },
                mark: if is_offered { mark.click(text!("hand-take", word), turn.play(&word)) } else { mark },
                ..Node::default()
            }
        };
        let drawing = Tree::rooted(trie.children()).draw(&text!("hand-your-tree"), turn.view, describe);
        (!ends.is_empty()).then(|| steady(drawing))
    }

    fn table(&self, turn: &Turn) -> Table {
        let row = |(rank, &symbol): (usize, &usize)| {
            let length = self.working.lengths[symbol];
            let word = match self.words.get(rank) {
                Some(word) => Cell::code(word),
                None if self.next() == Some((symbol, length)) => {
                    turn.cell("", self.prompt("").text(), Keyboard::Digits, length)
                }
                None => Cell::from("·").marked(Tone::Ghost),
            };
            TableRow::new([
                Cell::code(letter_name(symbol)),
                Cell::code(length),
                Cell::code(share(self.working.radix, length)),
                word,
            ])
        };
        Table::new(label!("hand-table"))
            .column(label!("hand-symbol"), Align::Left)
            .column(label!("hand-length"), Align::Centre)
            .column(label!("hand-share"), Align::Centre)
            .column(label!("hand-word"), Align::Centre)
            .rows(self.working.order.iter().enumerate().map(row))
            .dense()
    }
}

impl Work for Taking<'_> {
    fn allowed(&self, choose: &mut dyn FnMut(usize) -> usize) -> Option<String> {
        let mut free = self.free(self.next()?.1);
        Some(if free.is_empty() { NONE.into() } else { free.swap_remove(choose(free.len())) })
    }

    fn play(&mut self, written: &str) -> Result<(), Slip> {
        let (word, length) =
            (trim(&unquote(written)).to_owned(), self.next().map_or(0, |(_, length)| length));
        if word.eq_ignore_ascii_case(NONE) {
            self.has_given_up = self.free(length).is_empty();
            return if self.has_given_up {
                Ok(())
            } else {
                Err(Slip::new(message!("hand-one-is-free", length)))
            };
        }
        if word.is_empty() || !word.chars().all(|digit| digit.is_digit(self.working.radix)) {
            return Err(Slip::unread(message!(
                "hand-not-a-word",
                typed = quoted(&word),
                last = self.working.radix - 1
            )));
        }
        let given = shown(&word, 2 * LONGEST_WORD);
        if let Some(taken) = self.words.iter().find(|taken| word.starts_with(*taken)) {
            return Err(Slip::named(
                label!("hand-not-free"),
                message!("hand-blocked", given, taken, is_same = word == *taken),
            ));
        }
        if word.len() != length {
            let sentence = message!("hand-other-depth", given, depth = word.len(), length);
            let is_for_later = word.len() > length && self.working.lengths.contains(&word.len());
            return Err(if is_for_later {
                Slip::named(label!("hand-shortest-first"), sentence)
            } else {
                Slip::new(sentence)
            });
        }
        self.words.push(word);
        Ok(())
    }

    fn answer(&self) -> (&'static str, String) {
        let word =
            |symbol| self.words.get(self.working.order.iter().position(|&other| other == symbol)?).cloned();
        let words: Option<Vec<String>> = (0..self.working.order.len()).map(word).collect();
        ("codewords", words.map_or(NONE.into(), |words| words.join(", ")))
    }

    fn prompt(&self, _part: &str) -> Message {
        let prompt =
            |(symbol, length): (usize, usize)| message!("hand-serve", name = letter_name(symbol), length);
        self.next().map(prompt).unwrap_or_default()
    }

    fn hint(&self, _part: &str) -> Hint {
        let length = self.next().map_or(0, |(_, length)| length);
        Hint::new(message!("hand-free-nodes", length, is_full = self.free(length).is_empty()), [0])
    }

    fn figures(&self, turn: &Turn) -> Vec<Figure> {
        let give_up = vec![Button::new(label!("hand-give-up"), self.next().map(|_| turn.play(NONE)))];
        self.tree(turn).into_iter().chain([give_up.into(), self.table(turn).into()]).collect()
    }
}
