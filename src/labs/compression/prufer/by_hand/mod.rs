//! A Prüfer sequence by hand. A move is the leaf and its neighbour, `3:5`: an edge to remove or, in decoding, to draw.

use algorithms::prufer::{Edge, Tree, Vertex};
use kit::by_hand::{Hint, Slip, Start, Turn, Unworkable, Work, steady, within};
use kit::exercise::{Problem, joined};
use kit::input::text::quoted;
use kit::language::Message;
use kit::moves::pieces;
use kit::scene::Figure;
use kit::{label, message};

use super::input::Input;
use super::report::Report;

mod picture;

const MOST_VERTICES: usize = 40;

pub fn start<'a>(problem: &Problem<'a, Input, Report>) -> Start<'a> {
    let working = &problem.report.working;
    within(working.tree.vertices(), MOST_VERTICES)?;
    let pruning =
        Pruning { tree: &working.tree, first: working.first, is_decoding: working.decoding, done: 0 };
    if pruning.is_finished() { Err(Unworkable::NoWorking) } else { Ok(Box::new(pruning)) }
}

/// A vertex is its own topic.
struct Pruning<'a> {
    tree: &'a Tree,
    first: usize,
    is_decoding: bool,
    done: usize,
}

impl Pruning<'_> {
    /// Encoding leaves the last edge alone.
    fn next(&self) -> Option<Edge> {
        self.tree.edges().get(self.done).copied().filter(|_| self.is_decoding || !self.is_at_last_edge())
    }

    fn is_at_last_edge(&self) -> bool {
        self.done + 1 == self.tree.edges().len()
    }

    fn is_gone(&self, vertex: Vertex) -> bool {
        self.tree.edges()[..self.done].iter().any(|&[leaf, _]| leaf == vertex)
    }

    fn neighbours(&self, vertex: Vertex) -> Vec<Vertex> {
        let touching = self.tree.edges()[self.done..].iter().filter(|edge| edge.contains(&vertex));
        touching.map(|&[one, other]| one ^ other ^ vertex).collect()
    }

    fn written(&self, edge: Edge) -> String {
        joined(edge.map(|end| end + self.first), ":")
    }

    fn vertex(&self, label: &str) -> Option<Vertex> {
        label.parse::<usize>().ok()?.checked_sub(self.first).filter(|&vertex| vertex < self.tree.vertices())
    }

    fn edge(&self, written: &str) -> Option<Edge> {
        let [one, other] = pieces(written, |sign| ":-".contains(sign)).try_into().ok()?;
        Some([self.vertex(&one)?, self.vertex(&other)?])
    }

    fn check_leaf(&self, given: Vertex, leaf: Vertex) -> Result<(), Slip> {
        let (vertex, count, is_decoding) =
            (given + self.first, self.neighbours(given).len(), self.is_decoding);
        Err(match () {
            _ if given == leaf => return Ok(()),
            _ if self.is_gone(given) => Slip::new(message!("hand-is-gone", vertex, is_decoding)),
            _ if count > 1 => Slip::new(message!("hand-no-leaf", vertex, count, is_decoding)),
            _ => {
                let sentence = message!("hand-not-smallest", vertex, leaf = leaf + self.first, is_decoding);
                let is_new = self.done > 0 && self.tree.edges()[self.done - 1][1] == leaf;
                if is_new {
                    Slip::named(label!("hand-new-leaf-missed"), sentence)
                } else {
                    Slip::new(sentence)
                }
            }
        })
    }

    fn check(&self, [one, other]: Edge, [leaf, neighbour]: Edge) -> Result<(), Slip> {
        // An edge that is drawn has no direction.
        let is_turned = self.is_decoding && (one == neighbour || other == leaf);
        let [one, other] = if is_turned { [other, one] } else { [one, other] };
        self.check_leaf(one, leaf)?;
        let (leaf, given) = (leaf + self.first, other + self.first);
        Err(match () {
            _ if other == neighbour => return Ok(()),
            _ if other == one && !self.is_decoding => {
                Slip::named(label!("hand-leaf-written"), message!("hand-write-neighbour", leaf))
            }
            _ if !self.is_decoding => Slip::new(message!("hand-not-adjacent", leaf, given)),
            _ if self.is_at_last_edge() => {
                Slip::new(message!("hand-is-gone", vertex = given, is_decoding = true))
            }
            _ => Slip::new(message!("hand-not-next-label", leaf, given, next = neighbour + self.first)),
        })
    }
}

impl Work for Pruning<'_> {
    fn allowed(&self, choose: &mut dyn FnMut(usize) -> usize) -> Option<String> {
        let [leaf, neighbour] = self.next()?;
        Some(self.written(if self.is_decoding && choose(2) == 1 {
            [neighbour, leaf]
        } else {
            [leaf, neighbour]
        }))
    }

    fn play(&mut self, written: &str) -> Result<(), Slip> {
        let unread = || {
            Slip::unread(message!(
                "hand-not-an-edge",
                typed = quoted(written),
                first = self.first,
                last = self.first + self.tree.edges().len()
            ))
        };
        self.check(self.edge(written).ok_or_else(unread)?, self.tree.edges()[self.done])?;
        self.done += 1;
        Ok(())
    }

    fn answer(&self) -> (&'static str, String) {
        let edges = self.tree.edges()[..self.done].iter().map(|edge| edge.map(|end| end + self.first));
        match self.is_decoding {
            true => ("edges", joined(edges.map(|edge| joined(edge, "-")), " ")),
            false => ("sequence", joined(edges.map(|[_, neighbour]| neighbour), " ")),
        }
    }

    fn prompt(&self, part: &str) -> Message {
        match (self.is_decoding, part.is_empty()) {
            (true, true) => message!("hand-join", is_last = self.is_at_last_edge()),
            (true, false) => message!("hand-join-to"),
            (false, true) => message!("hand-remove"),
            (false, false) => message!("hand-write"),
        }
    }

    fn hint(&self, part: &str) -> Hint {
        let leaves = (0..self.tree.vertices()).filter(|&vertex| self.neighbours(vertex).len() == 1);
        match self.vertex(part) {
            Some(leaf) if !self.is_decoding => {
                Hint::new(message!("hand-write-neighbour", leaf = leaf + self.first), self.neighbours(leaf))
            }
            _ if self.is_at_last_edge() => Hint::new(message!("hand-last-two"), leaves),
            _ => Hint::new(message!("hand-smallest-leaf", is_decoding = self.is_decoding), leaves),
        }
    }

    fn figures(&self, turn: &Turn) -> Vec<Figure> {
        vec![self.sequence().into(), steady(self.drawing(turn))]
    }
}
