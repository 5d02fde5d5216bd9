//! A long division as it is written by hand: the quotient on top, and a staircase of subtractions.
//!
//! Each digit has its column as its topic.

use algorithms::correct::Bits;
use algorithms::crc::{Division, Generator};
use kit::language::Label;
use kit::lesson::View;
use kit::scene::{Anchor, Card, Drawing, Face, Mark, Pager, Point, Shape, Tone};
use kit::{label, text};

pub const PAGE: &str = "row";
const SUBTRACTIONS_SHOWN: usize = 10;
const CELL: Point = (21.0, 23.0);

pub struct Blackboard<'a> {
    pub generator: Generator,
    pub division: &'a Division,
    /// How many subtractions are done. One more marks the remainder.
    pub step: usize,
    /// The receiver's flipped bits. The sender has appended zeros instead.
    pub errors: Option<Bits>,
    /// The remainder's.
    pub tone: Tone,
}

fn digit(at: Point, bit: bool, face: Face) -> Shape {
    Shape::Text { at, text: u8::from(bit).to_string(), size: 17.0, anchor: Anchor::Middle, face }
}

impl Blackboard<'_> {
    pub fn fill(&self, card: Card, view: &View) -> Card {
        let count = self.division.subtractions.len();
        let pager = Pager::following(
            view,
            PAGE,
            label!("subtractions"),
            SUBTRACTIONS_SHOWN,
            count,
            self.step.saturating_sub(1),
        );
        card.with(self.draw(pager.range())).maybe(pager.if_needed())
    }

    fn draw(&self, page: std::ops::Range<usize>) -> Drawing {
        let (subtractions, degree) = (&self.division.subtractions, self.generator.degree());
        let length = self.division.dividend.len();
        // The column after the last one that is brought down for a subtraction, or for the remainder.
        let reach = |index: usize| subtractions.get(index).map_or(length, |next| next.start + degree + 1);
        let first = if page.start == 0 { 0 } else { subtractions[page.start].start };
        let end = if page.start == 0 && length <= 40 { length } else { reach(page.end) };
        let margin = (degree + 2) as f32 * CELL.0;
        let left = |column: usize| margin + (column - first) as f32 * CELL.0;
        let middle = |line: usize| (line as f32 + 0.5) * CELL.1 + if line > 0 { 6.0 } else { 0.0 };
        let at = |column: usize, line: usize| (left(column) + CELL.0 / 2.0, middle(line));
        let last_line = 2 * page.len() + 1;
        let label = text!(
            "division-label",
            dividend = self.division.dividend.to_string(),
            generator = self.generator.bits().to_string()
        );
        let mut drawing = Drawing::new(label, (left(end) + 80.0, middle(last_line) + CELL.1));
        let shown = |holds: bool, tone: Tone| if holds { tone } else { Tone::Hidden };
        let is_finished = self.step > subtractions.len();

        let beside =
            |line, text: Label| Shape::caption((left(end) + 10.0, middle(line)), text, Anchor::Start);
        let top = CELL.1 + 2.0;
        let bracket = vec![(margin - 8.0, top + CELL.1 + 2.0), (margin - 8.0, top), (left(end), top)];
        drawing.add(Tone::Plain, [Shape::Line(bracket)]);
        let dividend = if page.start == 0 { label!("dividend") } else { label!("still-left") };
        drawing.add(Tone::Muted, [beside(0, label!("quotient")), beside(1, dividend)]);
        let divisor = self.generator.bits().iter().enumerate();
        let place = |index: usize| ((index as f32 + 0.6) * CELL.0, middle(1));
        drawing.add(Tone::Plain, divisor.map(|(index, bit)| digit(place(index), bit, Face::MonoBold)));

        let known = self.step.min(subtractions.len()).checked_sub(1).map_or(0, reach);
        for column in first + degree..end {
            let index = subtractions.iter().position(|own| own.start + degree == column);
            let tone =
                if index.is_some_and(|index| index + 1 == self.step) { Tone::Focus } else { Tone::Plain };
            let tone = shown(is_finished || column < known, tone);
            drawing.add(tone, [digit(at(column, 0), index.is_some(), Face::Mono)]);
        }
        for column in first..end {
            let tone = match self.errors {
                Some(errors) if page.start == 0 && errors.get(column) => Tone::Bad,
                _ if column + degree >= length => Tone::Check,
                _ => Tone::Plain,
            };
            let bit = self.division.left_after(page.start).get(column);
            drawing.add(Mark::from(tone).topic(column), [digit(at(column, 1), bit, Face::MonoBold)]);
        }
        for index in page.clone() {
            let (own, line) = (subtractions[index], 2 * (index - page.start) + 2);
            let tone =
                |usual| shown(index < self.step, if index + 1 == self.step { Tone::Focus } else { usual });
            let under = middle(line) + CELL.1 / 2.0 - 1.0;
            let rule = Shape::Line(vec![(left(own.start), under), (left(reach(index)), under)]);
            let sign = Shape::code((left(own.start) - 10.0, middle(line)), "⊕", 14.0);
            let taken = self.generator.bits().iter().enumerate();
            let taken = taken.map(|(offset, bit)| digit(at(own.start + offset, line), bit, Face::Mono));
            drawing.add(tone(Tone::Muted), taken.chain([rule, sign]));
            let kept = reach(index + 1) - degree - usize::from(index + 1 < subtractions.len());
            for column in own.start + 1..reach(index + 1) {
                let mark =
                    Mark::from(tone(if column < kept { Tone::Muted } else { Tone::Plain })).topic(column);
                drawing.add(mark, [digit(at(column, line + 1), own.left.get(column), Face::Mono)]);
            }
        }
        if page.end == subtractions.len() {
            let centre = ((left(length - degree) + left(length)) / 2.0, middle(last_line) + 2.0);
            let frame = Shape::Frame { centre, size: (degree as f32 * CELL.0 + 2.0, CELL.1) };
            let bits = self.division.remainder.iter().zip(length - degree..);
            let bits = bits.map(|(bit, column)| digit((at(column, 0).0, centre.1), bit, Face::MonoBold));
            let name = (last_line > 1).then(|| beside(last_line, label!("remainder")));
            drawing.add(shown(is_finished, self.tone), [frame].into_iter().chain(bits).chain(name));
            drawing.ends_in_result = is_finished;
        }
        drawing
    }
}
