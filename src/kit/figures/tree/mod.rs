//! Trees and forests of any radix: code trees, tries, and forests that merge.
//!
//! A lesson gives the shape as lists of children, and describes a node only when it is drawn. Nodes
//! are drawn in the order of their numbers, so those that keep their numbers glide from step to step.

use algorithms::sorting::Arrange;

use crate::language::number::grouped;
use crate::lesson::View;
use crate::scene::{Action, Anchor, Drawing, Face, Mark, Point, Shape, Tone, text_width};
use crate::text;
use crate::words::shown;

mod folding;
mod layout;
#[cfg(test)]
mod tests;

use folding::Shown;

/// The view parameter that names the folded node last opened. A lesson with a tree lists it in its `view`.
pub const OPEN: &str = "open";

const TEXT: f32 = 14.0;
const SMALL_TEXT: f32 = 12.0;
const MARGIN: f32 = 8.0;
/// Longer labels are cut, and shown whole as a tooltip.
const LONGEST_LABEL: usize = 18;

#[derive(Clone, Debug)]
pub struct Tree {
    /// Each node's children, from left to right.
    pub children: Vec<Vec<usize>>,
    /// From left to right. A node that is under none of them is not drawn.
    pub roots: Vec<usize>,
    /// A node that is never folded away.
    pub follow: Option<usize>,
    /// [`OPEN`], unless another tree on the page has that.
    pub parameter: &'static str,
}

#[derive(Clone, Debug, Default)]
pub struct Node {
    /// The label of the edge from its parent.
    pub edge: String,
    /// In bold, such as a symbol. What would not show gets a stand-in.
    pub name: String,
    /// After the name, such as a weight.
    pub note: String,
    /// Under a leaf, such as its codeword.
    pub below: String,
    pub shape: NodeShape,
    /// Its topic also lights the path down to it.
    pub mark: Mark,
    pub edge_tone: Tone,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum NodeShape {
    /// A circle, or a small one if it has no text. Long text gets a box all the same.
    #[default]
    Round,
    Box,
}

impl Tree {
    /// One tree, whose root is node 0.
    pub fn rooted(children: Vec<Vec<usize>>) -> Self {
        Self { children, roots: vec![0], follow: None, parameter: OPEN }
    }

    pub fn draw(&self, label: &str, view: &View, describe: impl Fn(usize) -> Node) -> Drawing {
        let opened = view.number(self.parameter).and_then(|node| usize::try_from(node).ok());
        let places = folding::unfold(self, opened);
        let nodes: Vec<Node> = places.iter().map(|place| dressed(place, self.parameter, &describe)).collect();
        let widths: Vec<f32> = nodes.iter().map(Node::room).collect();
        let (across, width) = layout::spread(&places, &widths);
        let depth = places.iter().map(|place| place.depth).max().unwrap_or(0);
        // A text under a leaf must clear the labels of its neighbours' edges.
        let noted = nodes.iter().filter(|node| !node.below.is_empty());
        let least = noted.map(|node| 2.0 * node.foot() + 48.0).fold(60.0, f32::max);
        let level = (420.0 / (depth + 1) as f32).min(88.0).max(least);
        let centre = |index: usize| (MARGIN + across[index], 30.0 + level * places[index].depth as f32);

        let mut topics: Vec<Vec<u32>> =
            nodes.iter().map(|node| node.mark.topic.into_iter().collect()).collect();
        for (index, place) in places.iter().enumerate().rev() {
            if let Some(parent) = place.parent {
                let under = topics[index].clone();
                topics[parent].extend(under);
            }
        }

        let mut drawing = Drawing::new(label, (width + 2.0 * MARGIN, 70.0 + level * depth as f32));
        drawing.zoomable = true;
        let slots = slots(self.children.len(), &places);
        for slot in &slots {
            match slot.and_then(|index| Some((index, places[index].parent?))) {
                Some((index, parent)) => {
                    let (from, to) = (centre(index), centre(parent));
                    let mark = Mark { lit_by: topics[index].clone(), ..nodes[index].edge_tone.into() };
                    drawing.place(from, mark, edge((to.0 - from.0, to.1 - from.1), &nodes[index].edge));
                }
                None => drawing.place(slot.map_or((0.0, 0.0), centre), Tone::Hidden, edge((0.0, 0.0), "")),
            }
        }
        for slot in &slots {
            match *slot {
                Some(index) => drawing.place(centre(index), nodes[index].mark.clone(), nodes[index].shapes()),
                None => drawing.place((width / 2.0, 30.0), Tone::Hidden, []),
            }
        }
        drawing
    }
}

/// The places in the order of their nodes. In a small tree, a node that is not drawn keeps an empty slot.
fn slots(count: usize, places: &[Shown]) -> Vec<Option<usize>> {
    if count <= folding::BUDGET {
        let mut slots = vec![None; count];
        for (index, place) in places.iter().enumerate() {
            slots[place.node.unwrap_or_default()] = Some(index);
        }
        return slots;
    }
    let mut order: Vec<usize> = (0..places.len()).collect();
    order.arrange_by_key(|&index| places[index].node);
    order.into_iter().map(Some).collect()
}

/// The lesson's node, cut to size, or the button that stands for what is folded there.
fn dressed(place: &Shown, parameter: &str, describe: impl Fn(usize) -> Node) -> Node {
    let mut node = place.node.map_or_else(|| Node { note: "…".into(), ..Node::default() }, describe);
    let texts = [&node.name, &node.note, &node.below];
    if node.mark.label.is_empty() && texts.iter().any(|text| text.chars().count() > LONGEST_LABEL) {
        node.mark.label = texts.map(|text| shown(text, 200)).join(" ");
    }
    node.name = shown(&node.name, LONGEST_LABEL);
    node.edge = shown(&node.edge, LONGEST_LABEL);
    for text in [&mut node.note, &mut node.below] {
        if text.chars().count() > LONGEST_LABEL {
            *text = text.chars().take(LONGEST_LABEL - 1).chain(['…']).collect();
        }
    }
    if let Some(fold) = place.fold {
        node.below = format!("+{}", grouped(fold.nodes));
        node.shape = NodeShape::Box;
        let label = text!("unfold", count = grouped(fold.nodes));
        node.mark = node.mark.click(label, Action::set(parameter, fold.opens));
    }
    node
}

fn edge(parent: Point, label: &str) -> Vec<Shape> {
    let tag =
        (!label.is_empty()).then(|| Shape::Tag { at: (parent.0 / 2.0, parent.1 / 2.0), text: label.into() });
    [Shape::Line(vec![(0.0, 0.0), parent])].into_iter().chain(tag).collect()
}

impl Node {
    fn text_width(&self) -> f32 {
        let gap = if self.name.is_empty() || self.note.is_empty() { 0.0 } else { 7.0 };
        text_width(&self.name, TEXT) + gap + text_width(&self.note, TEXT)
    }

    fn outline(&self) -> (Shape, f32) {
        let (centre, text) = ((0.0, 0.0), self.text_width());
        match self.shape {
            NodeShape::Round if text <= 36.0 => {
                let radius = if text == 0.0 { 7.0 } else { (text / 2.0 + 4.0).max(15.0) };
                (Shape::Disc { centre, radius }, 2.0 * radius)
            }
            _ => {
                let width = (text + 16.0).max(30.0);
                (Shape::Frame { centre, size: (width, 30.0) }, width)
            }
        }
    }

    /// How far it reaches below its centre, as a text under it must reckon.
    fn foot(&self) -> f32 {
        if let (Shape::Disc { radius, .. }, _) = self.outline() { radius.max(15.0) } else { 15.0 }
    }

    /// The width to keep clear. Edges' middles are half as far apart as their children, hence the 2.
    fn room(&self) -> f32 {
        let tag = 2.0 * Shape::tag_size(&self.edge).0 - layout::GAP;
        self.outline().1.max(text_width(&self.below, SMALL_TEXT)).max(tag)
    }

    fn shapes(&self) -> Vec<Shape> {
        let half = self.text_width() / 2.0;
        let text = |text: &String, at, size, anchor, face| {
            (!text.is_empty()).then(|| Shape::Text { at, text: text.clone(), size, anchor, face })
        };
        let name_middle = text_width(&self.name, TEXT) / 2.0 - half;
        let note_middle = half - text_width(&self.note, TEXT) / 2.0;
        let texts = [
            text(&self.name, (name_middle, 0.0), TEXT, Anchor::Middle, Face::MonoBold),
            text(&self.note, (note_middle, 0.0), TEXT, Anchor::Middle, Face::Mono),
            text(&self.below, (0.0, self.foot() + 10.0), SMALL_TEXT, Anchor::Middle, Face::Mono),
        ];
        [self.outline().0].into_iter().chain(texts.into_iter().flatten()).collect()
    }
}
