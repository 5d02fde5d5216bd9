//! The sorted list with its places to cut, and the tree so far.

use kit::by_hand::Turn;
use kit::figures::tree::{Node, Tree};
use kit::scene::{Align, Cell, Figure, Mark, Table, TableRow, Tone};
use kit::words::shown;
use kit::{label, text};

use super::{Cutting, Group};
use crate::common::by_hand::{picking, plain_tree};

impl Cutting<'_> {
    pub(super) fn table(&self, turn: &Turn) -> Table {
        let picked = self.cuts(turn.part()).unwrap_or_default();
        let refused = turn.refused().and_then(|written| self.cuts(written).ok()).unwrap_or_default();
        let row = |rank: usize| {
            let (group, cut) = (&self.groups[self.group_of(rank)], rank + 1);
            let scissors = (cut < group.ranks.end).then(|| {
                let beside: Vec<usize> =
                    picked.iter().copied().filter(|other| group.ranks.contains(&(other - 1))).collect();
                let action = picking(turn, &beside, cut, self.cuts_needed(group), |cut| self.written(cut));
                let tone = if refused.contains(&cut) {
                    Tone::Bad
                } else if picked.contains(&cut) {
                    Tone::Focus
                } else {
                    Tone::Plain
                };
                Cell::from(label!("hand-cut-below")).marked(
                    Mark::from(tone)
                        .click(text!("hand-cut-below-name", name = shown(self.name(rank), 24)), action),
                )
            });
            let weight = self.source.show(&self.ranking.weight(rank..cut));
            let cells = [
                Cell::code(shown(self.name(rank), 24)),
                Cell::code(weight),
                Cell::code(&group.word),
                scissors.unwrap_or_default(),
            ];
            let ruled = cut == group.ranks.end && cut < self.source.len();
            TableRow::new(cells.map(|cell| Cell { ruled, ..cell })).marked(Mark::default().topic(rank))
        };
        Table::new(label!("hand-list"))
            .column(label!("hand-symbol"), Align::Left)
            .column(label!("hand-weight"), Align::Right)
            .column(label!("hand-digits"), Align::Left)
            .column("", Align::Right)
            .rows((0..self.source.len()).map(row))
            .dense()
    }

    pub(super) fn tree(&self, turn: &Turn) -> Figure {
        let mut children: Vec<_> = self.groups.iter().map(|group| group.parts.clone()).collect();
        children.resize(2 * self.source.len(), Vec::new());
        plain_tree(&Tree::rooted(children), label!("hand-your-tree"), turn, |node| {
            let Group { ranks, word, parts } = &self.groups[node];
            Node {
                edge: word.chars().last().map(String::from).unwrap_or_default(),
                note: self.source.show(&self.ranking.weight(ranks.clone())),
                below: if parts.is_empty() {
                    ranks.clone().map(|rank| shown(self.name(rank), 12)).collect()
                } else {
                    String::new()
                },
                mark: if parts.is_empty() && ranks.len() > 1 { Tone::Check } else { Tone::Plain }.into(),
                ..Node::default()
            }
        })
    }
}
