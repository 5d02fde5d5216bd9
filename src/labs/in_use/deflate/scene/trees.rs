//! The codes' trees, cut down to the words on the page. A code has up to 286, and the usual tree would not fit them under the bits.

use std::collections::BTreeMap;
use std::sync::Arc;

use algorithms::compress::canonical::Codeword;
use algorithms::compress::deflate::alphabet::Alphabet;
use kit::scene::{Anchor, Card, Drawing, Mark, Point, Shape, Tone, text_width};
use kit::{label, text};

use super::bits::look;
use super::names;
use super::page::{Page, symbol_topic};
use crate::deflate::trace::{Field, Job};

const TOP: f32 = 30.0;
const LEVEL: f32 = 21.0;
const TEXT: f32 = 12.0;
const BETWEEN_TREES: f32 = 22.0;
/// Where the page has no word at all, those of so many fields after it are drawn.
const NEXT_FIELDS: usize = 20;

struct Leaf {
    word: Codeword,
    name: String,
    across: f32,
    mark: Mark,
    is_current: bool,
}

impl Leaf {
    fn digit(&self, depth: u32) -> u64 {
        self.word.value >> (self.word.width - 1 - depth) & 1
    }
}

pub fn card(page: &Page) -> Option<Card> {
    let is_coded = |&place: &usize| page.fields[place].code.is_some();
    let mut places: Vec<usize> = page.shown.clone().filter(is_coded).collect();
    if places.is_empty() {
        places = (page.shown.end..page.fields.len()).filter(is_coded).take(NEXT_FIELDS).collect();
    }
    if places.is_empty() {
        places = (0..page.shown.start).rev().filter(is_coded).take(NEXT_FIELDS).collect();
    }
    let (mut drawing, mut left) = (Drawing::new(label!("trees-drawing"), (0.0, 0.0)), 4.0);
    for alphabet in [Alphabet::Helper, Alphabet::Literals, Alphabet::Distances] {
        let name = match alphabet {
            Alphabet::Helper => text!("tree-helper"),
            Alphabet::Literals => text!("tree-literals"),
            Alphabet::Distances => text!("tree-distances"),
        };
        let mut leaves = leaves(page, &places, alphabet);
        let Some(depth) = leaves.iter().map(|leaf| leaf.word.width).max() else { continue };
        let room = |leaf: &Leaf| text_width(&leaf.name, TEXT).max(12.0) + 11.0;
        let (needed, heading) = (leaves.iter().map(room).sum::<f32>(), 7.0 * name.chars().count() as f32);
        let mut across = left + (heading - needed).max(0.0) / 2.0;
        for leaf in &mut leaves {
            leaf.across = across + room(leaf) / 2.0;
            across += room(leaf);
        }
        let (root, width) = (branch(&mut drawing, &leaves, 0), needed.max(heading));
        let caption = Shape::caption(
            (root.0.clamp(left + heading / 2.0, left + width - heading / 2.0 + 0.1), 10.0),
            name,
            Anchor::Middle,
        );
        drawing.add(Tone::Muted, [caption, Shape::Dot { centre: root, radius: 3.5 }]);
        for leaf in leaves {
            let frame = Shape::Frame { centre: (0.0, 0.0), size: (room(&leaf) - 3.0, 20.0) };
            drawing.place(
                (leaf.across, TOP + LEVEL * leaf.word.width as f32 + 10.0),
                leaf.mark,
                [frame, Shape::code((0.0, 0.0), leaf.name, TEXT)],
            );
        }
        drawing.size = (left + width + 4.0, drawing.size.1.max(TOP + LEVEL * depth as f32 + 24.0));
        left += width + BETWEEN_TREES;
    }
    (!places.is_empty()).then(|| Card::new(label!("trees"), label!("trees-note")).with(drawing))
}

/// From left to right. Where two blocks meet on a page, they are those of the current field's block, or else the first's.
fn leaves(page: &Page, places: &[usize], alphabet: Alphabet) -> Vec<Leaf> {
    let symbol_of = |field: &Field| {
        field.piece.meaning.symbol().filter(|symbol| symbol.0 == alphabet).map(|symbol| symbol.1)
    };
    let own = || {
        places.iter().filter_map(|&place| Some((place, &page.fields[place], symbol_of(&page.fields[place])?)))
    };
    let leading =
        own().rfind(|(_, field, _)| page.is_read(field) && page.step <= page.survey.count).or(own().next());
    let Some(code) = leading.and_then(|(_, field, _)| field.code.as_ref()) else { return Vec::new() };
    let mut leaves = BTreeMap::new();
    for (place, field, symbol) in
        own().filter(|(_, field, _)| field.code.as_ref().is_some_and(|other| Arc::ptr_eq(other, code)))
    {
        let leaf = leaves.entry((code[symbol].width, symbol)).or_insert_with(|| {
            let (name, word) = (names::symbol(alphabet, symbol), field.word().unwrap_or_default().0);
            let mark =
                Mark::from(look(Job::of(field.piece.meaning)).1).topic(symbol_topic((alphabet, symbol)));
            Leaf {
                word: code[symbol],
                mark: mark.label(text!("leaf", symbol, word)),
                name,
                across: 0.0,
                is_current: false,
            }
        });
        leaf.mark.lit_by.push(page.topic(place) as u32);
        if page.is_current(field) {
            (leaf.is_current, leaf.mark.tone) = (true, Tone::Focus);
        }
    }
    leaves.into_values().collect()
}

/// Draws what hangs under the node that these leaves share at this depth, and gives its place.
fn branch(drawing: &mut Drawing, leaves: &[Leaf], depth: u32) -> Point {
    let down = TOP + LEVEL * depth as f32;
    if leaves[0].word.width == depth {
        return (leaves[0].across, down);
    }
    let sides: Vec<_> = leaves
        .chunk_by(|one, other| one.digit(depth) == other.digit(depth))
        .map(|side| (branch(drawing, side, depth + 1), side))
        .collect();
    let at = (sides[0].0.0.midpoint(sides[sides.len() - 1].0.0), down);
    for (child, side) in sides {
        let lit_by =
            side.iter().flat_map(|leaf| leaf.mark.lit_by.iter().copied().chain(leaf.mark.topic)).collect();
        let tone = if side.iter().any(|leaf| leaf.is_current) { Tone::Focus } else { Tone::Muted };
        let digit = Shape::code((child.0 - 6.0, down + LEVEL / 2.0 + 1.0), side[0].digit(depth), 10.0);
        drawing.add(Mark { lit_by, ..tone.into() }, [Shape::Line(vec![at, (child.0, down), child]), digit]);
    }
    at
}
