//! A Tanner graph, or the part of it around one bit: the bits in a row, above the checks.

use algorithms::correct::ldpc::Graph;
use kit::figures::checks::subscripted;
use kit::scene::{Anchor, Drawing, Mark, Point, Shape, Tone};
use kit::text;

use crate::ldpc::report::holds;

/// The most bits in a row.
const WIDEST: usize = 24;
const LEFT: f32 = 78.0;
/// The width for the bits in a wide card, and in the one for working by hand.
pub const WIDE: f32 = 1010.0;
pub const NARROW: f32 = 590.0;
pub const RADIUS: f32 = 15.0;
const CHECK: f32 = 30.0;

pub struct Part {
    pub bits: Vec<usize>,
    /// Each has all its bits among those.
    pub checks: Vec<usize>,
    pub is_whole: bool,
}

impl Part {
    /// All of a small graph, or else as many of a bit's checks as fit. `None` if even one would not.
    pub fn of(graph: &Graph, bit: usize) -> Option<Self> {
        if graph.n() <= WIDEST && graph.checks() <= WIDEST {
            return Some(Self {
                bits: (0..graph.n()).collect(),
                checks: (0..graph.checks()).collect(),
                is_whole: true,
            });
        }
        let (mut bits, mut checks) = (Vec::new(), Vec::new());
        for &(check, _) in graph.links(bit) {
            let new: Vec<usize> =
                graph.bits_of(check).filter(|other| *other != bit && !bits.contains(other)).collect();
            if bits.len() + new.len() < WIDEST && checks.len() < WIDEST {
                bits.extend(new);
                checks.push(check);
            }
        }
        bits.insert(bits.len() / 2, bit);
        (!checks.is_empty()).then_some(Self { bits, checks, is_whole: false })
    }
}

pub struct Canvas<'a> {
    pub graph: &'a Graph,
    pub part: &'a Part,
    pitch: f32,
    /// How far down the bits and the checks are.
    rows: (f32, f32),
}

impl<'a> Canvas<'a> {
    /// It leaves room for so much above the bits.
    pub fn new(graph: &'a Graph, part: &'a Part, above: f32, room: f32) -> Self {
        let pitch = (room / part.bits.len().max(part.checks.len()) as f32).clamp(36.0, 92.0);
        let top = 26.0 + above + RADIUS;
        Self { graph, part, pitch, rows: (top, top + if part.bits.len() > 8 { 270.0 } else { 170.0 }) }
    }

    fn width(&self) -> f32 {
        self.pitch * self.part.bits.len().max(self.part.checks.len()) as f32
    }

    pub fn bit(&self, bit: usize) -> Point {
        let place = self.part.bits.iter().position(|&own| own == bit).unwrap_or(0);
        (LEFT + self.width() * (place as f32 + 0.5) / self.part.bits.len() as f32, self.rows.0)
    }

    pub fn check(&self, check: usize) -> Point {
        let place = self.part.checks.iter().position(|&own| own == check).unwrap_or(0);
        (LEFT + self.width() * (place as f32 + 0.5) / self.part.checks.len() as f32, self.rows.1)
    }

    /// Each edge, with its bit and its check.
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize, usize)> {
        self.part.checks.iter().flat_map(move |&check| {
            self.graph.edges_of(check).map(move |edge| (edge, self.graph.bit_of(edge), check))
        })
    }

    pub fn ends(&self, bit: usize, check: usize) -> [Point; 2] {
        let (from, to) = (self.bit(bit), self.check(check));
        [(from.0, from.1 + RADIUS), (to.0, to.1 - CHECK / 2.0)]
    }

    pub fn topics(&self, bit: usize, check: usize) -> [usize; 2] {
        [bit, self.graph.n() + check]
    }

    /// With the bits' positions.
    pub fn drawing(&self) -> Drawing {
        let label = text!("tanner-label", bits = self.part.bits.len(), checks = self.part.checks.len());
        let mut drawing = Drawing::new(label, (LEFT + self.width(), self.rows.1 + 40.0));
        let positions = self
            .part
            .bits
            .iter()
            .map(|&bit| Shape::caption((self.bit(bit).0, 10.0), bit + 1, Anchor::Middle));
        drawing.add(Tone::Muted, positions);
        self.name_row(&mut drawing, 10.0, text!("row-bit"));
        self.name_row(&mut drawing, self.rows.1, text!("row-checks"));
        drawing
    }

    pub fn name_row(&self, drawing: &mut Drawing, down: f32, name: String) {
        drawing.add(Tone::Muted, [Shape::caption((LEFT - 4.0, down), name, Anchor::End)]);
    }

    pub fn add_bit(&self, drawing: &mut Drawing, bit: usize, value: Option<bool>, mark: Mark) {
        let shapes = [
            Shape::Disc { centre: (0.0, 0.0), radius: RADIUS },
            Shape::code((0.0, 0.0), kit::input::bits::write_erased(&[value]), 17.0),
        ];
        drawing.place(self.bit(bit), mark.topic(bit), shapes);
    }

    /// Given the word: a tick, a cross, or the number of bits that it does not know.
    pub fn add_check(&self, drawing: &mut Drawing, check: usize, word: Option<&[Option<bool>]>, mark: Mark) {
        let unknown =
            |word: &[Option<bool>]| self.graph.bits_of(check).filter(|&bit| word[bit].is_none()).count();
        let (tone, sign) = match word.map(|word| (holds(self.graph, word, check), unknown(word))) {
            None => (Tone::Plain, "+".into()),
            Some((Some(true), _)) => (Tone::Good, "✓".into()),
            Some((Some(false), _)) => (Tone::Bad, "✗".into()),
            Some((None, 1)) => (Tone::Warn, "?".into()),
            Some((None, count)) => (Tone::Muted, format!("{count}?")),
        };
        let shapes = [
            Shape::Frame { centre: (0.0, 0.0), size: (CHECK, CHECK) },
            Shape::code((0.0, 0.0), sign, 15.0),
            Shape::caption((0.0, CHECK / 2.0 + 12.0), check_name(check), Anchor::Middle),
        ];
        drawing.place(self.check(check), Mark { tone, ..mark }.topic(self.graph.n() + check), shapes);
    }
}

pub fn check_name(check: usize) -> String {
    subscripted('c', check + 1)
}
