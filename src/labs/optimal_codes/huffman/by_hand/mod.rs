//! Huffman's code by hand: merge any lightest entries (`C+D`), then say which branch of a merge takes 0 (`3:A`).

use algorithms::optimal::huffman::{Options, Ties, Zero, first_merge};
use algorithms::sorting::Arrange;
use algorithms::source::Source;
use kit::by_hand::{Hint, Slip, Start, Turn, Unworkable, Work, within};
use kit::exercise::{Problem, joined};
use kit::input::text::quoted;
use kit::language::Message;
use kit::moves::{pair, quote};
use kit::scene::Figure;
use kit::words::shown;
use kit::{label, message};
use num_bigint::BigUint;

use super::input::Input;
use super::report::Report;
use crate::common::by_hand::{MOST_SYMBOLS, symbol_named, symbols_in};

mod picture;

pub fn start<'a>(problem: &Problem<'a, Input, Report>) -> Start<'a> {
    let plan = problem.input.plan().filter(|plan| plan.shared.blocks.len() > 1 && problem.ask != "entropy");
    let plan = plan.ok_or(Unworkable::NoWorking)?;
    let source = &plan.shared.blocks;
    within(source.len(), MOST_SYMBOLS)?;
    let leaves = source.weights().iter().map(|weight| Entry { weight: weight.clone(), ..Entry::default() });
    Ok(Box::new(Forest {
        source,
        options: plan.options,
        entries: leaves.collect(),
        list: (0..source.len()).collect(),
    }))
}

/// A symbol, or what a merge made.
#[derive(Default)]
struct Entry {
    weight: BigUint,
    /// As they stand in the picture.
    parts: Vec<usize>,
    /// Those of them that have a digit, from 0 up.
    labelled: Vec<usize>,
}

struct Forest<'a> {
    source: &'a Source,
    options: Options,
    /// The symbols, and then the merges in order.
    entries: Vec<Entry>,
    /// What is not yet merged. It is never sorted: finding the lightest is the student's work.
    list: Vec<usize>,
}

impl Forest<'_> {
    /// How many entries the next merge takes.
    fn size(&self) -> usize {
        first_merge(self.list.len(), self.options.radix)
    }

    /// Equals come in the order in which the lab's own list gives them up.
    fn lightest_first(&self, entries: &[usize]) -> Vec<usize> {
        let goes_above = |entry: usize| entry >= self.source.len() && self.options.ties == Ties::Above;
        let place = |entry: usize| if goes_above(entry) { entry as isize } else { -(entry as isize) };
        let mut sorted = entries.to_vec();
        sorted.arrange_by_key(|&entry| (&self.entries[entry].weight, place(entry)));
        sorted
    }

    fn holds(&self, entry: usize, symbol: usize) -> bool {
        entry == symbol || self.entries[entry].parts.iter().any(|&part| self.holds(part, symbol))
    }

    fn symbols(&self, entry: usize) -> impl Iterator<Item = &str> {
        let names = self.source.symbols().iter().enumerate();
        names.filter(move |&(symbol, _)| self.holds(entry, symbol)).map(|(_, name)| name.as_str())
    }

    /// How a move names it.
    fn written(&self, entry: usize) -> String {
        quote(self.symbols(entry).next().unwrap_or_default())
    }

    fn name(&self, entry: usize) -> String {
        joined(self.symbols(entry).map(|name| shown(name, 12)), "+")
    }

    fn weight(&self, entry: usize) -> String {
        self.source.show(&self.entries[entry].weight)
    }

    fn group(&self, written: &str) -> Result<Vec<usize>, Slip> {
        let entry = |symbol| self.list.iter().copied().find(|&entry| self.holds(entry, symbol));
        Ok(symbols_in(self.source, written)?.into_iter().filter_map(entry).collect())
    }

    fn merge(&mut self, written: &str) -> Result<(), Slip> {
        let group = self.group(written)?;
        self.check(&group)?;
        let (parts, made) = (
            self.list.iter().copied().filter(|entry| group.contains(entry)).collect::<Vec<_>>(),
            self.entries.len(),
        );
        // The new entry stands where its last part stood, as at the foot of a list that is yet to be sorted again.
        let stays = |&entry: &usize| {
            if parts.last() == Some(&entry) { Some(made) } else { (!parts.contains(&entry)).then_some(entry) }
        };
        self.list = self.list.iter().filter_map(stays).collect();
        let weight = parts.iter().map(|&part| &self.entries[part].weight).sum();
        self.entries.push(Entry { weight, parts, labelled: Vec::new() });
        Ok(())
    }

    fn check(&self, group: &[usize]) -> Result<(), Slip> {
        let (size, given, radix) = (self.size(), group.len(), self.options.radix as usize);
        if let Some(twice) = (1..given).find(|&index| group[..index].contains(&group[index])) {
            return Err(Slip::new(message!("hand-named-twice", name = self.name(group[twice]))));
        }
        if given == radix && size < radix {
            let sentence = message!("hand-first-merge", count = self.list.len(), radix, size);
            return Err(Slip::named(label!("hand-too-many-first"), sentence));
        }
        if given != size {
            return Err(Slip::new(message!("hand-wrong-size", size, given)));
        }
        let heaviest = self.lightest_first(group)[size - 1];
        let spared = self.lightest_first(&self.list).into_iter().find(|entry| !group.contains(entry));
        let Some(spared) =
            spared.filter(|&spared| self.entries[spared].weight < self.entries[heaviest].weight)
        else {
            return Ok(());
        };
        // A weight alone would seem to name the student's own pick.
        let is_picked_too =
            group.iter().any(|&entry| self.entries[entry].weight == self.entries[spared].weight);
        let lighter = match is_picked_too {
            true => message!("hand-named-weight", weight = self.weight(spared), name = self.name(spared)),
            false => Message::verbatim(self.weight(spared)),
        };
        let sentence = message!("hand-not-lightest", weight = self.weight(heaviest), size, lighter);
        let is_newest = heaviest >= self.source.len() && heaviest + 1 == self.entries.len();
        Err(if is_newest { Slip::named(label!("hand-not-sorted"), sentence) } else { Slip::new(sentence) })
    }

    /// The merges that have a branch with no digit, from the root down.
    fn unlabelled(&self) -> impl Iterator<Item = usize> {
        (0..self.entries.len())
            .rev()
            .filter(|&fork| self.entries[fork].labelled.len() < self.entries[fork].parts.len())
    }

    /// A merge's branches in the order of their digits, those still open as `zero` would have them.
    fn branches(&self, fork: usize, zero: Zero) -> Vec<usize> {
        let Entry { parts, labelled, .. } = &self.entries[fork];
        let mut open = self.lightest_first(parts);
        open.retain(|part| !labelled.contains(part));
        if zero == Zero::Heavier {
            open.reverse();
        }
        [labelled.clone(), open].concat()
    }

    fn labelling(&self, fork: usize, branch: usize) -> String {
        format!("{}:{}", fork + 1 - self.source.len(), self.written(branch))
    }

    fn label(&mut self, written: &str) -> Result<(), Slip> {
        let unread = || Slip::unread(message!("hand-only-labels-left"));
        let [merge, name] = pair(written).ok_or_else(unread)?;
        let fork = self
            .unlabelled()
            .find(|fork| (fork + 1 - self.source.len()).to_string() == merge)
            .ok_or_else(unread)?;
        let (symbol, given) = (symbol_named(self.source, &name)?, self.entries[fork].labelled.len());
        let mut open = self.branches(fork, self.options.zero).split_off(given);
        let chosen = open.iter().position(|&part| self.holds(part, symbol));
        let chosen = open.remove(
            chosen.ok_or_else(|| Slip::new(message!("hand-no-such-branch", merge, name = quoted(&name))))?,
        );
        // The last branch has no choice.
        self.entries[fork]
            .labelled
            .extend([chosen].into_iter().chain(open.pop().filter(|_| open.is_empty())));
        Ok(())
    }

    fn parent(&self, entry: usize) -> Option<usize> {
        self.entries.iter().position(|fork| fork.parts.contains(&entry))
    }

    fn digit(&self, entry: usize) -> Option<usize> {
        self.entries[self.parent(entry)?].labelled.iter().position(|&part| part == entry)
    }

    fn word(&self, entry: usize) -> String {
        let digit = self.digit(entry).map_or("?".into(), |digit| digit.to_string());
        self.parent(entry).map(|parent| self.word(parent) + &digit).unwrap_or_default()
    }
}

impl Work for Forest<'_> {
    fn allowed(&self, choose: &mut dyn FnMut(usize) -> usize) -> Option<String> {
        if self.is_finished() {
            let forks: Vec<usize> = self.unlabelled().collect();
            let fork = *forks.get(choose(forks.len().max(1)))?;
            let open = self.branches(fork, self.options.zero).split_off(self.entries[fork].labelled.len());
            return Some(self.labelling(fork, open[choose(open.len())]));
        }
        let mut left = self.lightest_first(&self.list);
        let mut take = |_| {
            let least = &self.entries[left[0]].weight;
            let equals = left.iter().take_while(|&&entry| self.entries[entry].weight == *least).count();
            self.written(left.remove(choose(equals)))
        };
        Some(joined((0..self.size()).map(&mut take), "+"))
    }

    fn play(&mut self, written: &str) -> Result<(), Slip> {
        if self.is_finished() { self.label(written) } else { self.merge(written) }
    }

    fn is_finished(&self) -> bool {
        self.list.len() == 1
    }

    fn answer(&self) -> (&'static str, String) {
        ("codewords", joined((0..self.source.len()).map(|symbol| self.word(symbol)), ", "))
    }

    fn prompt(&self, part: &str) -> Message {
        let radix = self.options.radix;
        match (self.is_finished(), part) {
            (true, _) => message!("hand-label", radix),
            (_, "") if radix > 2 && self.entries.len() == self.source.len() => {
                message!("hand-pick-first", radix)
            }
            (_, "") => message!("hand-pick", radix),
            _ => message!(
                "hand-pick-more",
                may_be_enough = radix > 2 && self.entries.len() == self.source.len(),
                radix
            ),
        }
    }

    fn hint(&self, _part: &str) -> Hint {
        match self.unlabelled().next().filter(|_| self.is_finished()) {
            Some(fork) => Hint::new(message!("hand-any-label"), self.entries[fork].parts.clone()),
            None => Hint::new(
                message!("hand-lightest", size = self.size()),
                self.lightest_first(&self.list).into_iter().take(self.size()),
            ),
        }
    }

    fn figures(&self, turn: &Turn) -> Vec<Figure> {
        picture::figures(self, turn)
    }
}
