//! The page of the `kraft` lab. Symbol i has topic i.

use std::cmp::Ordering;

use codeword::labs::kraft::{Report, Working};
use codeword::prefix::{kraft_sum, shortest_first};
use codeword::source::letter_name;
use num_rational::BigRational;
use num_traits::One;

use crate::figures::tree::OPEN;
use crate::lesson::{Chapter, Entry, Lesson, View};
use crate::prose;
use crate::prose::Prose;
use crate::scene::{Action, Card, Scene, Tone, Verdict};
use crate::words::{counted, shown};

pub(super) mod amounts;
mod caution;
mod interval;
mod table;
#[cfg(test)]
mod tests;
mod tree;

use amounts::{fraction, share};

pub const ENTRY: Entry = Entry { title: "Kraft inequality", chapter: Chapter::Codes };

pub const LESSON: Lesson = Lesson {
    heading: "Short words are expensive",
    summary: "Each word uses up a share of the tree. A prefix code exists exactly when the shares add up to at most 1.",
    examples: &[
        ("Room to spare", "lengths=2, 2, 3, 3, 4"),
        ("A full tree, in any order", "lengths=3, 1, 3, 2"),
        ("One word too many", "lengths=1, 2, 3, 3, 3"),
        ("Three digits", "lengths=1, 1, 2, 2, 3, 3, 3&radix=3"),
        ("Over 1 by a hair", "lengths=1, 1, 60"),
        ("Halving never fills it", "lengths=1, 2, 3, 4, 5, 6, 7, 8"),
    ],
    view: &[OPEN, "rows"],
    about: include_str!("about.md"),
};

/// The most words in a code that is edited by clicking.
const EDITABLE: usize = 64;

/// The construction at one step. Each word takes a step, as does the first that finds no room.
struct Moment<'a> {
    working: &'a Working,
    /// The symbols, shortest first.
    order: Vec<usize>,
    step: usize,
    last: usize,
}

impl Moment<'_> {
    /// The words handed out so far.
    fn served(&self) -> &[(usize, String)] {
        &self.working.served[..self.step.min(self.working.served.len())]
    }

    /// The symbols for which there is no room, once that is known.
    fn refused(&self) -> &[usize] {
        let served = self.working.served.len();
        if self.step > served { &self.order[served..] } else { &[] }
    }

    /// Of the word that is `rank`-th to be served, from 0.
    fn tone(&self, rank: usize) -> Tone {
        match rank {
            _ if rank >= self.served().len() && !self.refused().is_empty() => Tone::Bad,
            _ if rank + 1 == self.step => Tone::Focus,
            _ if rank < self.step => Tone::Good,
            _ => Tone::Ghost,
        }
    }

    /// The Kraft sum of the first `count` words to be served.
    fn used(&self, count: usize) -> BigRational {
        let lengths: Vec<usize> =
            self.order[..count].iter().map(|&symbol| self.working.lengths[symbol]).collect();
        kraft_sum(&lengths, self.working.radix)
    }

    /// Changes the lengths, if they are few enough to be edited by clicking.
    fn edit(&self, change: impl FnOnce(&mut Vec<usize>)) -> Option<Action> {
        let mut lengths = (self.order.len() <= EDITABLE).then(|| self.working.lengths.clone())?;
        change(&mut lengths);
        let typed: Vec<String> = lengths.iter().map(usize::to_string).collect();
        (!typed.is_empty()).then(|| Action::set("lengths", typed.join(", ")).and(Action::remove("step")))
    }

    fn sentence(&self) -> Prose {
        let Some(rank) = self.step.checked_sub(1) else {
            let words = counted(self.order.len() as u64, "word");
            return prose!("The whole tree is free. Hand out {}, shortest first.", words);
        };
        let (name, length) = (letter_name(self.order[rank]), self.working.lengths[self.order[rank]]);
        let (digits, share) = (counted(length as u64, "digit"), share(self.working.radix, length));
        match self.working.served.get(rank) {
            Some((_, word)) => prose!(
                "**{}** takes `{}`, the first free word of {}. That uses {} of the tree, and brings the sum to **{}**.",
                name,
                shown(word, 32),
                digits,
                share,
                fraction(&self.used(self.step))
            ),
            None => prose!(
                "**{}** needs {} of the tree for its {}, but the sum is already 1: **no word is free**.",
                name,
                share,
                digits
            ),
        }
    }
}

pub fn scene(report: &Report, view: &View) -> Scene {
    let working = &report.working;
    let last = working.lengths.len().min(working.served.len() + 1);
    let moment = Moment { working, order: shortest_first(&working.lengths), step: view.step(last), last };
    let hint = if moment.order.len() <= EDITABLE {
        "click a free node to add a word, or a word to remove it"
    } else {
        ""
    };
    let picture = Card::new("The tree and the interval", hint).with(interval::draw(&moment));
    let sum = table::card(&moment, view, verdict(working));
    Scene::default()
        .steps(moment.step, moment.last, moment.sentence())
        .row([(1, vec![picture]), (1, [sum].into_iter().chain(caution::card(working)).collect())])
        .row([(1, tree::card(&moment, view).into_iter().collect())])
}

fn verdict(working: &Working) -> Verdict {
    let sum = fraction(&working.sum);
    match working.sum.cmp(&BigRational::one()) {
        Ordering::Less => {
            let free = fraction(&(BigRational::one() - &working.sum));
            let reason = prose!("The Kraft sum is **{}**, which leaves {} of the tree free.", sum, free);
            Verdict::new(Tone::Good, "A prefix code exists.", reason)
        }
        Ordering::Equal => {
            let reason = prose!("The Kraft sum is exactly **1**: no word can be added or shortened.");
            Verdict::new(Tone::Good, "A prefix code exists.", reason)
        }
        Ordering::Greater => {
            let reason =
                prose!("The Kraft sum is **{}**, so no uniquely decodable code has these lengths.", sum);
            Verdict::new(Tone::Bad, "No prefix code exists.", reason)
        }
    }
}
