//! The tree at one step. A node keeps its number in the drawing, and so glides when it changes places.

use algorithms::compress::adaptive_huffman::{Content, Tree};
use kit::figures::tree::{self, NodeShape};
use kit::language::number::grouped;
use kit::language::{Message, list};
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Drawing, Mark, Pager, Strip, StripKind, Token, Tone};
use kit::{label, message, text};

use crate::adaptive_huffman::Input;
use crate::adaptive_huffman::report::word;
use crate::common::BLANK;

/// Nodes that are yet to come keep their places in a tree of up to so many.
const FORESEEN: usize = 256;
pub const LISTED: usize = 41;

pub struct Picture<'a> {
    pub input: &'a Input,
    pub tree: &'a Tree,
    /// How many nodes it will have in the end.
    pub room: usize,
    /// The rank of the node down to which the way is lit.
    pub path_to: Option<usize>,
    /// The rank of one whose count is about to rise.
    pub rising: Option<usize>,
    pub shows_words: bool,
}

impl Picture<'_> {
    /// `mark` is given a node's rank.
    pub fn draw(&self, view: &View, mark: impl Fn(usize) -> Mark) -> Drawing {
        let nodes = self.tree.nodes();
        let mut children = vec![Vec::new(); nodes.len().max(self.room.min(FORESEEN))];
        let mut ranks = vec![0; nodes.len()];
        for (rank, node) in nodes.iter().enumerate() {
            ranks[node.identity] = rank;
            if let Content::Parent { one } = node.content {
                children[node.identity] = vec![nodes[one + 1].identity, nodes[one].identity];
            }
        }
        let lit: Vec<usize> = self.path_to.into_iter().flat_map(|rank| self.tree.ancestry(rank)).collect();
        let describe = |identity: usize| {
            let (rank, node) = (ranks[identity], nodes[ranks[identity]]);
            let name = leaf_name(self.input, node.content);
            tree::Node {
                edge: (rank % 2).to_string(),
                note: match grouped(node.count) {
                    _ if node.content == Content::Unseen => String::new(),
                    count if self.rising == Some(rank) => format!("{count}+1"),
                    count => count.into(),
                },
                below: if self.shows_words && name.is_some() { word(self.tree, rank) } else { String::new() },
                shape: if name.is_some() { NodeShape::Box } else { NodeShape::Round },
                name: name.unwrap_or_default(),
                mark: mark(rank).topic(identity),
                edge_tone: if lit.contains(&rank) { Tone::Focus } else { Tone::Plain },
            }
        };
        let follow = self.path_to.map(|rank| nodes[rank].identity);
        tree::Tree { roots: vec![nodes[0].identity], follow, ..tree::Tree::rooted(children) }.draw(
            &text!("tree"),
            view,
            describe,
        )
    }

    /// The nodes in their order, from the lowest up: as many as fit round the one of rank `follow`.
    pub fn list(&self, follow: usize, mark: impl Fn(usize) -> Mark) -> Strip {
        let nodes = self.tree.nodes();
        let boxes = Pager::full_page(LISTED, nodes.len(), follow).rev().map(|rank| {
            let name = leaf_name(self.input, nodes[rank].content)
                .unwrap_or_else(|| if rank == 0 { text!("root") } else { BLANK.into() });
            Token::new(Prose::code(grouped(nodes[rank].count)), mark(rank).topic(nodes[rank].identity))
                .below(name)
        });
        Strip::new(label!("order"), StripKind::Boxes, boxes)
    }
}

fn leaf_name(input: &Input, content: Content) -> Option<String> {
    match content {
        Content::Unseen => Some(label!("unseen").into()),
        Content::Symbol(symbol) => Some(input.name(symbol)),
        Content::Parent { .. } => None,
    }
}

/// "the leaf of a", or "the node over a, b and c".
pub fn described(input: &Input, tree: &Tree, rank: usize) -> Message {
    let (mut waiting, mut leaves) = (vec![rank], Vec::new());
    while let Some(rank) = waiting.pop() {
        match tree.nodes()[rank].content {
            Content::Parent { one } => waiting.extend([one, one + 1]),
            leaf => leaves.extend(leaf_name(input, leaf).map(Prose::code)),
        }
    }
    message!("node", is_leaf = leaves.len() == 1, leaves = list::brief(leaves))
}
