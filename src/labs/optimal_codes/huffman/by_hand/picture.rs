//! The student's own forest. An entry's topic is its number.

use algorithms::optimal::huffman::Zero;
use kit::by_hand::{Turn, Work};
use kit::exercise::joined;
use kit::figures::tree::{Node, Tree};
use kit::scene::{Button, Figure, Mark, Strip, StripKind, Token, Tone};
use kit::words::shown;
use kit::{label, text};

use super::Forest;
use crate::common::by_hand::{picking, plain_tree};

pub fn figures(forest: &Forest, turn: &Turn) -> Vec<Figure> {
    let picked = forest.group(turn.part()).unwrap_or_default();
    let refused = turn.refused().and_then(|written| forest.group(written).ok()).unwrap_or_default();
    let mut children: Vec<_> = forest.entries.iter().map(|entry| entry.parts.clone()).collect();
    // Merges to come hold their places, so that every node glides.
    children.resize(2 * forest.source.len(), Vec::new());
    let tree = Tree { roots: forest.list.clone(), ..Tree::rooted(children) };
    let describe = |entry: usize| {
        let mark = match forest.is_finished() {
            true => branch(forest, turn, entry),
            false if !forest.list.contains(&entry) => Tone::Muted.into(),
            false => {
                let is_picked = picked.contains(&entry);
                let tone = if is_picked {
                    Tone::Focus
                } else if refused.contains(&entry) {
                    Tone::Bad
                } else {
                    Tone::Plain
                };
                let label =
                    text!("hand-entry", name = forest.name(entry), weight = forest.weight(entry), is_picked);
                let written = |entry| forest.written(entry);
                Mark::from(tone)
                    .click(label, picking(turn, &picked, entry, forest.options.radix as usize, written))
            }
        };
        Node {
            edge: forest.digit(entry).map(|digit| digit.to_string()).unwrap_or_default(),
            note: forest.weight(entry),
            below: forest.source.symbols().get(entry).map(|name| shown(name, 12)).unwrap_or_default(),
            mark: mark.topic(entry),
            ..Node::default()
        }
    };
    let mut figures = vec![plain_tree(&tree, label!("hand-your-tree"), turn, describe)];
    if forest.is_finished() {
        let word = |(symbol, name): (usize, &String)| {
            Token::new(forest.word(symbol), Tone::Plain).above(shown(name, 12))
        };
        let words = forest.source.symbols().iter().enumerate().map(word);
        figures.push(Strip::new(label!("hand-your-words"), StripKind::Boxes, words).into());
        figures.extend(forest.unlabelled().next().map(|_| shortcuts(forest, turn)));
    } else if forest.options.radix > 2 {
        let merge = (picked.len() > 1).then(|| turn.play(turn.part()));
        figures.insert(0, vec![Button::new(label!("hand-merge"), merge)].into());
    }
    figures
}

fn branch(forest: &Forest, turn: &Turn, entry: usize) -> Mark {
    let Some(fork) = forest.parent(entry).filter(|_| forest.digit(entry).is_none()) else {
        return Mark::default();
    };
    let label =
        text!("hand-give-digit", digit = forest.entries[fork].labelled.len(), name = forest.name(entry));
    Mark::from(Tone::Check).click(label, turn.play(&forest.labelling(fork, entry)))
}

/// Each labels all that is left by one rule.
fn shortcuts(forest: &Forest, turn: &Turn) -> Figure {
    let button = |(label, zero)| {
        let moves = forest.unlabelled().flat_map(|fork| {
            let mut open = forest.branches(fork, zero).split_off(forest.entries[fork].labelled.len());
            open.pop();
            open.into_iter().map(move |branch| forest.labelling(fork, branch))
        });
        Button::new(label, turn.play(&joined(moves, ", ")))
    };
    let rules =
        [(label!("hand-heavier-first"), Zero::Heavier), (label!("hand-lighter-first"), Zero::Lighter)];
    Vec::from(rules.map(button)).into()
}
