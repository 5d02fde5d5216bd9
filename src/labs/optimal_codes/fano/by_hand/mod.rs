//! Fano's code by hand: cut any group where it is most even. A move names the symbol above each cut: `B`, or `A+C`.

use std::ops::Range;

use algorithms::optimal::fano::Split;
use algorithms::optimal::parting;
use algorithms::optimal::ranking::Ranking;
use algorithms::source::Source;
use kit::by_hand::{Hint, Slip, Start, Turn, Unworkable, Work, within};
use kit::exercise::{Problem, joined};
use kit::input::text::quoted;
use kit::language::{Message, list};
use kit::moves::quote;
use kit::scene::Figure;
use kit::{label, message};
use num_bigint::BigUint;

use super::input::Input;
use super::report::Report;
use crate::common::by_hand::{MOST_SYMBOLS, symbols_in};

mod picture;

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a, Input, Report>) -> Start<'a> {
    let source = &input.shared.blocks;
    if source.len() < 2 || ask == "entropy" {
        return Err(Unworkable::NoWorking);
    }
    within(source.len(), MOST_SYMBOLS)?;
    let groups = vec![Group { ranks: 0..source.len(), word: String::new(), parts: Vec::new() }];
    let (ranking, radix) = (&report.table.ranking, input.shared.radix as usize);
    Ok(Box::new(Cutting { source, ranking, radix, split: input.split, groups }))
}

struct Group {
    ranks: Range<usize>,
    word: String,
    parts: Vec<usize>,
}

/// A rank is its own topic. A cut is known by the first rank below it.
struct Cutting<'a> {
    source: &'a Source,
    ranking: &'a Ranking,
    radix: usize,
    split: Split,
    /// The whole list, and then the parts as they arise.
    groups: Vec<Group>,
}

impl Cutting<'_> {
    fn uncut(&self) -> impl Iterator<Item = &Group> {
        self.groups.iter().filter(|group| group.parts.is_empty() && group.ranks.len() > 1)
    }

    /// The smallest group that holds a rank.
    fn group_of(&self, rank: usize) -> usize {
        self.groups.iter().rposition(|group| group.ranks.contains(&rank)).unwrap_or_default()
    }

    fn cuts_needed(&self, group: &Group) -> usize {
        group.ranks.len().min(self.radix) - 1
    }

    /// The earliest and the latest of the best, the lab's own first.
    fn best(&self, group: &Group) -> [Vec<usize>; 2] {
        let [early, late] = parting::best(self.ranking.sums(), &group.ranks, self.cuts_needed(group) + 1);
        if self.split == Split::Early { [early, late] } else { [late, early] }
    }

    fn weights(&self, group: &Group, cuts: &[usize]) -> Vec<BigUint> {
        parting::parts(&group.ranks, cuts).map(|part| self.ranking.weight(part)).collect()
    }

    fn name(&self, rank: usize) -> &str {
        &self.source.symbols()[self.ranking.symbols()[rank]]
    }

    fn written(&self, cut: usize) -> String {
        quote(self.name(cut - 1))
    }

    fn cuts(&self, written: &str) -> Result<Vec<usize>, Slip> {
        let symbols = symbols_in(self.source, written)?;
        Ok((1..=self.source.len()).filter(|cut| symbols.contains(&self.ranking.symbols()[cut - 1])).collect())
    }

    fn check(&self, group: &Group, cuts: &[usize]) -> Result<(), Slip> {
        if let Some(&cut) = cuts.iter().find(|&&cut| cut >= group.ranks.end) {
            return Err(Slip::new(message!("hand-not-inside", name = quoted(self.name(cut - 1)))));
        }
        if cuts.len() != self.cuts_needed(group) {
            return Err(Slip::new(message!(
                "hand-cuts-needed",
                wanted = self.cuts_needed(group),
                given = cuts.len()
            )));
        }
        let [given, best] = [cuts, &self.best(group)[0]].map(|cuts| self.weights(group, cuts));
        let squares = |weights: &[BigUint]| weights.iter().map(|weight| weight * weight).sum::<BigUint>();
        if squares(&given) == squares(&best) {
            return Ok(());
        }
        let gap = |weights: &[BigUint]| {
            self.source.show(
                &(weights[0].clone().max(weights[1].clone()) - weights[0].clone().min(weights[1].clone())),
            )
        };
        let sums = list::and(given.iter().map(|weight| self.source.show(weight)));
        let [cut] = *cuts else { return Err(Slip::new(message!("hand-not-even", sums))) };
        let sentence = message!("hand-not-nearest", sums, gap = gap(&given), least = gap(&best));
        let halves_the_count = 2 * cut == group.ranks.start + group.ranks.end;
        Err(if halves_the_count {
            Slip::named(label!("hand-counted"), sentence)
        } else {
            Slip::new(sentence)
        })
    }
}

impl Work for Cutting<'_> {
    fn allowed(&self, choose: &mut dyn FnMut(usize) -> usize) -> Option<String> {
        let group = self.uncut().nth(choose(self.uncut().count().max(1)))?;
        Some(joined(self.best(group)[choose(2)].iter().map(|&cut| self.written(cut)), "+"))
    }

    fn play(&mut self, written: &str) -> Result<(), Slip> {
        let cuts = self.cuts(written)?;
        let whole = self.group_of(cuts.first().ok_or_else(|| Slip::unread(message!("hand-no-cut")))? - 1);
        self.check(&self.groups[whole], &cuts)?;
        for (digit, ranks) in parting::parts(&self.groups[whole].ranks.clone(), &cuts).enumerate() {
            let (part, word) = (self.groups.len(), format!("{}{digit}", self.groups[whole].word));
            self.groups.push(Group { ranks, word, parts: Vec::new() });
            self.groups[whole].parts.push(part);
        }
        Ok(())
    }

    fn answer(&self) -> (&'static str, String) {
        let words = (0..self.source.len()).map(|rank| self.groups[self.group_of(rank)].word.clone());
        ("codewords", self.ranking.unsort(words).join(", "))
    }

    fn prompt(&self, part: &str) -> Message {
        if part.is_empty() { message!("hand-cut", radix = self.radix) } else { message!("hand-cut-more") }
    }

    fn hint(&self, _part: &str) -> Hint {
        let Some(group) = self.uncut().next() else { return Hint::default() };
        let total = self.source.show(&self.ranking.weight(group.ranks.clone()));
        Hint::new(message!("hand-add-up", total, parts = self.cuts_needed(group) + 1), group.ranks.clone())
    }

    fn figures(&self, turn: &Turn) -> Vec<Figure> {
        vec![self.table(turn).into(), self.tree(turn)]
    }
}
