//! The tree to tap, and the sequence so far.

use std::f32::consts::TAU;

use algorithms::prufer::{Edge, Vertex};
use kit::by_hand::{Turn, Work};
use kit::scene::{Action, Drawing, Mark, Point, Shape, Strip, StripKind, Token, Tone};
use kit::{label, text};

use super::Pruning;
use crate::prufer::scene::Layout;

impl Pruning<'_> {
    pub(super) fn drawing(&self, turn: &Turn) -> Drawing {
        let ((size, places), picked) = (self.places(), self.vertex(turn.part()));
        let refused = turn.refused().and_then(|written| self.edge(written));
        let is_refused = |vertex| match refused.zip(self.next()) {
            Some(([one, _], [leaf, _])) if one != leaf && !self.is_decoding => vertex == one,
            Some((edge, _)) => edge.contains(&vertex),
            None => false,
        };
        let mut drawing = Drawing::new(label!("tree"), size);
        for (index, edge) in self.tree.edges().iter().enumerate() {
            let tone = match (self.is_decoding, index < self.done) {
                (true, false) => Tone::Hidden,
                (false, true) => Tone::Ghost,
                _ => Tone::Plain,
            };
            // In the ring an edge bows inwards, clear of the vertices that it passes.
            let bow = if self.is_decoding && !self.is_finished() { 0.7 } else { 0.0 };
            let [from, to] = edge.map(|end| places[end]);
            let along = |step: u8| {
                let (share, middle) = (f32::from(step) / 12.0, size.0 / 2.0);
                let between = |from: f32, to: f32| {
                    let straight = from + share * (to - from);
                    straight + (middle - straight) * bow * share * (1.0 - share)
                };
                (between(from.0, to.0), between(from.1, to.1))
            };
            drawing.add(tone, [Shape::Line((0..=12).map(along).collect())]);
        }
        for (vertex, &place) in places.iter().enumerate() {
            let tone = match () {
                _ if picked == Some(vertex) => Tone::Focus,
                _ if is_refused(vertex) => Tone::Bad,
                _ if self.is_gone(vertex) && !(self.is_decoding && self.is_finished()) => Tone::Ghost,
                _ => Tone::Plain,
            };
            let (mark, name) = (Mark::from(tone).topic(vertex), vertex + self.first);
            let mark = match self.tap(turn, vertex, picked) {
                Some(action) => mark.click(text!("hand-vertex", name), action),
                None => mark,
            };
            drawing.place(
                place,
                mark,
                [Shape::Disc { centre: (0.0, 0.0), radius: RADIUS }, Shape::code((0.0, 0.0), name, 16.0)],
            );
        }
        drawing
    }

    pub(super) fn sequence(&self) -> Strip {
        let token = |(index, &[leaf, neighbour]): (usize, &Edge)| match (index < self.done, self.is_decoding)
        {
            (true, _) => Token::new((neighbour + self.first).to_string(), Tone::Good)
                .below(text!("hand-from-leaf", leaf = leaf + self.first)),
            (_, true) => Token::new(
                (neighbour + self.first).to_string(),
                if index == self.done { Tone::Focus } else { Tone::Plain },
            )
            .below(" "),
            _ => Token::new("?", Tone::Ghost).below(" "),
        };
        let edges = self.tree.edges();
        Strip::new(
            label!("hand-sequence"),
            StripKind::Boxes,
            edges[..edges.len() - 1].iter().enumerate().map(token),
        )
    }

    /// A tree that is still to be found would be given away by its shape, so its vertices stand in a ring.
    fn places(&self) -> (Point, Vec<Point>) {
        if !self.is_decoding || self.is_finished() {
            let layout = Layout::new(self.tree, self.tree.edges()[0], 2.0 * RADIUS);
            return (layout.size, layout.nodes.iter().map(|node| node.at).collect());
        }
        let count = self.tree.vertices() as f32;
        let reach = (count * 2.5 * RADIUS / TAU).max(110.0);
        let half = reach + RADIUS + 6.0;
        let place = |vertex: usize| (TAU * vertex as f32 / count).sin_cos();
        (
            (2.0 * half, 2.0 * half),
            (0..self.tree.vertices())
                .map(place)
                .map(|(across, up)| (half + reach * across, half - reach * up))
                .collect(),
        )
    }

    fn tap(&self, turn: &Turn, vertex: Vertex, picked: Option<Vertex>) -> Option<Action> {
        let [leaf, neighbour] = self.next().filter(|_| self.is_decoding || !self.is_gone(vertex))?;
        Some(match picked {
            Some(picked) if picked == vertex => turn.pick(""),
            // An end that is right stays picked through a slip at the other.
            Some(picked) if [leaf, neighbour].contains(&picked) => {
                turn.play_on(&self.written([picked, vertex]))
            }
            Some(picked) => turn.play(&self.written([picked, vertex])),
            None if self.is_decoding || vertex == leaf => turn.pick(&(vertex + self.first).to_string()),
            // It is not the leaf to remove, whatever would be tapped next.
            None => turn.play(&self.written([vertex, self.neighbours(vertex)[0]])),
        })
    }
}

const RADIUS: f32 = 19.0;
