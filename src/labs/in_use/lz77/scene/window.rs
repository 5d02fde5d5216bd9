//! The text as a tape, with the window on it and an arc from each copy to its original.

use std::collections::BTreeSet;
use std::ops::Range;

use algorithms::compress::lz77::Token;
use kit::language::number::grouped;
use kit::scene::{Anchor, Drawing, Mark, Point, Shape, Tone};
use kit::words::visible;
use kit::{label, text};

use crate::lz77::input::Offsets;
use crate::lz77::{Input, Report};

const CELL: f32 = 25.0;
const MARGIN: f32 = 10.0;
const MOST_CELLS: usize = 42;
/// The tape's middle, and the line of the brackets under it.
const TAPE: f32 = 112.0;
const BRACKETS: f32 = TAPE + 42.0;
const HIGHEST_ARC: f32 = 68.0;

pub struct Tape<'a> {
    pub input: &'a Input,
    pub report: &'a Report,
    /// The first character after the window.
    pub cursor: usize,
    /// The tokens whose arcs are drawn.
    pub sent: &'a [Token],
    /// Whether the last of those is the one being made.
    pub shows_last: bool,
}

/// The characters that are drawn, in order. A gap stands for any between them.
struct Cells(Vec<Option<usize>>);

impl Cells {
    /// The `wanted` stretches, and then as much round the cursor as fits, most of it behind.
    fn new(length: usize, cursor: usize, wanted: &[Range<usize>]) -> Self {
        let mut shown: BTreeSet<usize> =
            wanted.iter().cloned().flatten().filter(|&place| place < length).collect();
        for away in 0..2 * MOST_CELLS {
            let near =
                [cursor.checked_sub(away + 1), Some(cursor + away / 2).filter(|&place| place < length)];
            for place in near.into_iter().flatten() {
                shown.extend((shown.len() < MOST_CELLS).then_some(place));
            }
        }
        let (mut cells, mut next) = (Vec::new(), 0);
        for place in shown {
            cells.extend((place > next).then_some(None).into_iter().chain([Some(place)]));
            next = place + 1;
        }
        cells.extend((next < length).then_some(None));
        Self(cells)
    }

    fn has(&self, place: usize) -> bool {
        self.0.contains(&Some(place))
    }

    /// Where a character begins: at its cell's left edge, or in the middle of its gap.
    fn left(&self, place: usize) -> f32 {
        let after = self
            .0
            .iter()
            .rposition(|cell| cell.is_some_and(|cell| cell < place))
            .map_or(0, |index| index + 1);
        let is_next =
            after.checked_sub(1).map_or(Some(0), |index| self.0[index].map(|cell| cell + 1)) == Some(place);
        let past_gap = match () {
            () if is_next => 0.0,
            () if self.has(place) => 1.0,
            () => 0.5,
        };
        MARGIN + CELL * (after as f32 + past_gap)
    }

    fn span(&self, range: Range<usize>) -> (f32, f32) {
        (self.left(range.start), self.left(range.end))
    }
}

impl Tape<'_> {
    /// `link` makes the mark of the token with this index a way to its step.
    pub fn draw(&self, link: impl Fn(Mark, usize) -> Mark) -> Drawing {
        let (text, current) =
            (&self.report.characters, self.sent.last().copied().filter(|_| self.shows_last));
        let around = |place: usize, before: usize, after: usize| place.saturating_sub(before)..place + after;
        let ends = current.iter().flat_map(|token| {
            let head = token.copied().len().min(8);
            [
                around(token.original().start, 1, head + 1),
                around(token.copied().start, 2, head),
                around(token.end(), 3, 2),
            ]
        });
        let cells = Cells::new(text.len(), self.cursor, &ends.collect::<Vec<_>>());
        let width = (2.0 * MARGIN + CELL * cells.0.len() as f32).max(240.0);
        let mut drawing = Drawing::new(label!("tape"), (width, BRACKETS + 26.0));
        self.brackets(&mut drawing, &cells);
        for (index, cell) in cells.0.iter().enumerate() {
            let at = (MARGIN + CELL * (index as f32 + 0.5), TAPE);
            match *cell {
                Some(place) => self.character(&mut drawing, at, place, current, &link),
                None => drawing.place(at, Tone::Muted, [Shape::code((0.0, 0.0), "…", 15.0)]),
            }
        }
        let first = cells
            .0
            .iter()
            .flatten()
            .next()
            .map_or(0, |&first| self.sent.partition_point(|token| token.end() <= first));
        for (index, token) in
            self.sent.iter().enumerate().skip(first).filter(|(_, token)| token.copy.is_some())
        {
            let is_current = Some(*token) == current;
            if is_current || cells.has(token.original().start) && cells.has(token.copied().start) {
                let shapes = self.arc(&cells, *token, is_current.then_some(width));
                drawing
                    .add(Mark::from(if is_current { Tone::Focus } else { Tone::Muted }).topic(index), shapes);
            }
        }
        // Last, and as wide as the token, so that a narrow screen scrolls to it.
        let (cursor, foot) = (cells.left(self.cursor), BRACKETS - TAPE - 24.0);
        let reach = current.map_or(0.0, |token| cells.left(token.end().min(self.cursor + 8)) - cursor);
        let lines = [vec![(0.0, -17.0), (0.0, BRACKETS - TAPE + 4.0)], vec![(0.0, foot), (reach, foot)]];
        drawing.place((cursor, TAPE), Tone::Focus, lines.map(Shape::Line));
        // A short text has only low arcs, and one that is worked by hand has no name over them.
        let spare =
            HIGHEST_ARC - arc_height(CELL * cells.0.len() as f32) + if self.shows_last { 0.0 } else { 22.0 };
        drawing.items.iter_mut().for_each(|item| item.at.1 -= spare);
        drawing.size.1 -= spare;
        drawing
    }

    /// A decoder does not know the window's width, unless the offsets count from its far end.
    fn window(&self) -> Range<usize> {
        let is_unbounded = self.input.decodes() && self.input.offsets == Offsets::Back;
        self.cursor.saturating_sub(if is_unbounded { usize::MAX } else { self.input.rules.window })
            ..self.cursor
    }

    fn brackets(&self, drawing: &mut Drawing, cells: &Cells) {
        let (rules, cursor, decodes) = (self.input.rules, cells.left(self.cursor), self.input.decodes());
        let ahead =
            if decodes { self.cursor } else { self.report.characters.len().min(self.cursor + rules.longest) };
        let names = [
            text!("window-bracket", decodes, size = grouped(rules.window)),
            text!("ahead-bracket", size = grouped(rules.longest)),
        ];
        for ((edge, name), (anchor, side)) in [self.window().start, ahead]
            .into_iter()
            .zip(names)
            .zip([(Anchor::End, -6.0), (Anchor::Start, 6.0)])
        {
            let reach = cells.left(edge) - cursor;
            let room = if side < 0.0 { cursor } else { drawing.size.0 - cursor };
            let name = if room < 7.0 * name.chars().count() as f32 { String::new() } else { name };
            let line = Shape::Line(vec![(0.0, 0.0), (reach, 0.0), (reach, -12.0)]);
            drawing.place(
                (cursor, BRACKETS),
                if reach == 0.0 { Tone::Hidden } else { Tone::Plain },
                [line, Shape::caption((side, 13.0), name, anchor)],
            );
        }
    }

    fn character(
        &self,
        drawing: &mut Drawing,
        at: Point,
        place: usize,
        current: Option<Token>,
        link: impl Fn(Mark, usize) -> Mark,
    ) {
        let is_unknown = self.input.decodes() && place >= current.map_or(self.cursor, Token::end);
        let tone = match current {
            _ if is_unknown => Tone::Ghost,
            Some(token) if token.copied().contains(&place) => Tone::Focus,
            Some(token) if token.original().contains(&place) => Tone::Check,
            Some(token) if (token.start..token.end()).contains(&place) => Tone::Good,
            _ if place < self.window().start => Tone::Muted,
            _ => Tone::Plain,
        };
        let name = if is_unknown { String::new() } else { visible(self.report.characters[place]) };
        let size = if name.chars().count() > 1 { 6.0 } else { 15.0 };
        let mut shapes = vec![
            Shape::Frame { centre: (0.0, 0.0), size: (CELL - 3.0, 28.0) },
            Shape::code((0.0, 0.0), name, size),
        ];
        let offset = self.window().contains(&place).then(|| self.input.written(self.cursor - place));
        // Long numbers would touch, so then only the match's own is given.
        let is_named =
            |&offset: &usize| offset < 1_000 || current.is_some_and(|token| token.original().start == place);
        shapes.extend(offset.filter(is_named).map(|offset| Shape::code((0.0, 24.0), offset, 10.0)));

        let steps = &self.report.steps;
        let index = steps.partition_point(|token| token.end() <= place);
        let copies = self
            .sent
            .iter()
            .enumerate()
            .skip(index)
            .take(MOST_CELLS)
            .filter(|(_, token)| token.original().contains(&place));
        let mark = Mark::from(tone).lit_by(copies.map(|(index, _)| index));
        let is_sent = place >= self.report.known && index < steps.len();
        drawing.place(at, if is_sent { link(mark.topic(index), index) } else { mark }, shapes);
    }

    /// The current one is named, within a drawing of this `width`.
    fn arc(&self, cells: &Cells, token: Token, width: Option<f32>) -> Vec<Shape> {
        let (from, to) =
            (cells.left(token.copied().start) + CELL / 2.0, cells.left(token.original().start) + CELL / 2.0);
        let (foot, height) = (TAPE - if width.is_some() { 23.0 } else { 16.0 }, arc_height(from - to));
        let point = |step: u8| {
            let angle = std::f32::consts::PI * f32::from(step) / 24.0;
            ((from + to) / 2.0 + (from - to) / 2.0 * angle.cos(), foot - 3.0 - height * angle.sin())
        };
        let mut shapes = vec![Shape::Line([(from, foot)].into_iter().chain((0..=24).map(point)).collect())];
        shapes.push(Shape::Solid(vec![(to, foot + 1.0), (to - 4.0, foot - 7.0), (to + 4.0, foot - 7.0)]));
        if let (Some(width), Some(copy)) = (width, token.copy) {
            let bars = [(token.original(), TAPE - 21.0), (token.copied(), TAPE - 17.0)]
                .map(|(range, down)| (cells.span(range), down));
            shapes.extend(
                bars.map(|((left, right), down)| Shape::Line(vec![(left + 3.0, down), (right - 3.0, down)])),
            );
            let text = text!("arc", offset = grouped(copy.offset), length = grouped(copy.length));
            let half = Shape::tag_size(&text).0 / 2.0;
            shapes.push(Shape::Tag {
                at: (((from + to) / 2.0).min(width - half).max(half), foot - height - 12.0),
                text,
            });
        }
        shapes
    }
}

fn arc_height(span: f32) -> f32 {
    (14.0 + 0.16 * span).min(HIGHEST_ARC)
}
