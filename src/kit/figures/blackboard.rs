//! A long division as it is written by hand: the quotient on top, and a staircase of subtractions.
//!
//! Each digit has its column as its topic.

use algorithms::algebra::{Element, Field, LongDivision};

use crate::input::algebra::word::write;
use crate::language::Label;
use crate::lesson::View;
use crate::scene::{Anchor, Card, Drawing, Face, Mark, Pager, Point, Shape, Tone};
use crate::{label, text};

pub const PAGE: &str = "row";
const SUBTRACTIONS_SHOWN: usize = 10;
const LINE: f32 = 23.0;

pub struct Blackboard<'a> {
    pub field: &'a Field,
    pub division: &'a LongDivision,
    /// How many subtractions are done. One more marks the remainder.
    pub step: usize,
    /// The columns that are known to be damaged.
    pub errors: Vec<usize>,
    /// The remainder's.
    pub tone: Tone,
}

fn digit(at: Point, value: Element, face: Face) -> Shape {
    Shape::Text { at, text: value.to_string(), size: 17.0, anchor: Anchor::Middle, face }
}

impl Blackboard<'_> {
    pub fn fill(&self, card: Card, view: &View) -> Card {
        let pager = self.pager(view);
        card.with(self.draw(view)).maybe(pager.if_needed())
    }

    fn pager(&self, view: &View) -> Pager {
        let count = self.division.subtractions.len();
        Pager::following(
            view,
            PAGE,
            label!("subtractions"),
            SUBTRACTIONS_SHOWN,
            count,
            self.step.saturating_sub(1),
        )
    }

    pub fn draw(&self, view: &View) -> Drawing {
        let (division, page) = (self.division, self.pager(view).range());
        let (subtractions, degree, length) =
            (&division.subtractions, division.degree(), division.dividend.len());
        let cell = 21.0 + 11.0 * (self.field.order() - 1).ilog10() as f32;
        // The column after the last one that is brought down for a subtraction, or for the remainder.
        let reach = |index: usize| subtractions.get(index).map_or(length, |next| next.start + degree + 1);
        let first = if page.start == 0 { 0 } else { subtractions[page.start].start };
        let end = if page.start == 0 && length <= 40 { length } else { reach(page.end) };
        let margin = (degree + 2) as f32 * cell;
        let left = |column: usize| margin + (column - first) as f32 * cell;
        let middle = |line: usize| (line as f32 + 0.5) * LINE + if line > 0 { 6.0 } else { 0.0 };
        let at = |column: usize, line: usize| (left(column) + cell / 2.0, middle(line));
        let last_line = 2 * page.len() + 1;
        let [dividend, divisor] = [&division.dividend, &division.divisor].map(|word| write(word, self.field));
        let mut drawing = Drawing::new(
            text!("division-label", dividend, divisor),
            (left(end) + 80.0, middle(last_line) + LINE),
        );
        let shown = |holds: bool, tone: Tone| if holds { tone } else { Tone::Hidden };
        let is_finished = self.step > subtractions.len();

        let beside =
            |line, text: Label| Shape::caption((left(end) + 10.0, middle(line)), text, Anchor::Start);
        let top = LINE + 2.0;
        let bracket = vec![(margin - 8.0, top + LINE + 2.0), (margin - 8.0, top), (left(end), top)];
        drawing.add(Tone::Plain, [Shape::Line(bracket)]);
        let dividend =
            if page.start == 0 { label!("division-dividend") } else { label!("division-still-left") };
        drawing.add(Tone::Muted, [beside(0, label!("division-quotient")), beside(1, dividend)]);
        let place = |index: usize| ((index as f32 + 0.6) * cell, middle(1));
        drawing.add(
            Tone::Plain,
            division
                .divisor
                .iter()
                .enumerate()
                .map(|(index, &value)| digit(place(index), value, Face::MonoBold)),
        );

        let known = self.step.min(subtractions.len()).checked_sub(1).map_or(0, reach);
        for column in first + degree..end {
            let index = subtractions.iter().position(|own| own.start + degree == column);
            let tone =
                if index.is_some_and(|index| index + 1 == self.step) { Tone::Focus } else { Tone::Plain };
            let factor = index.map_or(0, |index| subtractions[index].factor);
            drawing
                .add(shown(is_finished || column < known, tone), [digit(at(column, 0), factor, Face::Mono)]);
        }
        for column in first..end {
            let tone = match () {
                () if page.start == 0 && self.errors.contains(&column) => Tone::Bad,
                () if column + degree >= length => Tone::Check,
                () => Tone::Plain,
            };
            let value = division.left_after(page.start)[column];
            drawing.add(Mark::from(tone).topic(column), [digit(at(column, 1), value, Face::MonoBold)]);
        }
        for index in page.clone() {
            let (own, line) = (&subtractions[index], 2 * (index - page.start) + 2);
            let tone =
                |usual| shown(index < self.step, if index + 1 == self.step { Tone::Focus } else { usual });
            let under = middle(line) + LINE / 2.0 - 1.0;
            let rule = Shape::Line(vec![(left(own.start), under), (left(reach(index)), under)]);
            let sign = Shape::code((left(own.start) - 10.0, middle(line)), minus(self.field), 14.0);
            let taken = own
                .multiple
                .iter()
                .zip(own.start..)
                .map(|(&value, column)| digit(at(column, line), value, Face::Mono));
            drawing.add(tone(Tone::Muted), taken.chain([rule, sign]));
            let kept = reach(index + 1) - degree - usize::from(index + 1 < subtractions.len());
            for column in own.start + 1..reach(index + 1) {
                let mark =
                    Mark::from(tone(if column < kept { Tone::Muted } else { Tone::Plain })).topic(column);
                drawing.add(mark, [digit(at(column, line + 1), own.left[column], Face::Mono)]);
            }
        }
        if page.end == subtractions.len() {
            let centre = ((left(length - degree) + left(length)) / 2.0, middle(last_line) + 2.0);
            let frame = Shape::Frame { centre, size: (degree as f32 * cell + 2.0, LINE) };
            let digits = division.remainder().iter().zip(length - degree..);
            let digits =
                digits.map(|(&value, column)| digit((at(column, 0).0, centre.1), value, Face::MonoBold));
            let name = (last_line > 1).then(|| beside(last_line, label!("division-remainder")));
            drawing.add(shown(is_finished, self.tone), [frame].into_iter().chain(digits).chain(name));
            drawing.ends_in_result = is_finished;
        }
        drawing
    }
}

/// The sign of subtraction, digit by digit.
pub fn minus(field: &Field) -> &'static str {
    if field.characteristic() == 2 { "⊕" } else { "−" }
}
