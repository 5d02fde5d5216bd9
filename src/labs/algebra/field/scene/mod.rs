//! The page of the `field` lab. An element is a topic, clear of a division's columns.

use algorithms::algebra::{Element, Field, factors};
use kit::figures::blackboard;
use kit::figures::dial::{Dial, Hour, MOST_FACES};
use kit::input::algebra::word::write;
use kit::language::{Message, list};
use kit::lesson::View;
use kit::polynomials::{shown, spelt};
use kit::prose::Prose;
use kit::scene::{Action, Card, Mark, Scene, Stat, Steps, Tone};
use kit::words::raised;
use kit::{label, message, prose, text};

use super::input::EXPRESSION;
use super::{Input, Report};
use kit::timeline::Timeline;

pub mod operations;
pub mod tables;

pub const VIEW: &[&str] = &[tables::FIRST, blackboard::PAGE];
const FIRST_TOPIC: usize = 1_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Given,
    /// Without an expression, the steps build the table.
    Power(usize),
    Operation(usize),
    End,
}

pub struct Page<'a> {
    field: &'a Field,
    report: &'a Report,
    view: &'a View<'a>,
    time: Timeline<Stage>,
}

/// "α⁷". Where x does not generate the field, the element that does is called g.
fn power_name(power: usize, field: &Field) -> String {
    format!("{}{}", if field.is_primitive() { 'α' } else { 'g' }, raised(power))
}

pub fn element(element: Element, field: &Field) -> Prose {
    shown(&field.polynomial(element))
}

/// Highest power first.
fn vector(element: Element, field: &Field) -> String {
    write(&field.polynomial(element).highest_first(field.degree()), &field.base())
}

impl<'a> Page<'a> {
    fn new(Input { field, .. }: &'a Input, report: &'a Report, view: &'a View) -> Self {
        let powers = (1..field.order()).filter(|_| report.element.is_none()).map(Stage::Power);
        let stages = [Stage::Given]
            .into_iter()
            .chain(powers)
            .chain((0..report.operations.len()).map(Stage::Operation));
        Self { field, report, view, time: Timeline::new(stages.chain([Stage::End]).collect(), view) }
    }

    /// The element that the step has come to.
    fn current(&self) -> Option<Element> {
        match self.time.now() {
            Stage::Given => None,
            Stage::Power(power) => Some(self.field.alpha_to(power)),
            Stage::Operation(index) => Some(self.report.operations[index].1),
            Stage::End => self.report.element,
        }
    }

    fn is_known(&self, power: usize) -> bool {
        self.report.element.is_some() || power == 0 || self.time.has_reached(Stage::Power(power))
    }

    /// A click multiplies the value by the element, or else starts from it.
    fn mark(&self, element: Element) -> Mark {
        let (tone, own) = (
            if self.current() == Some(element) { Tone::Focus } else { Tone::Plain },
            self.field.polynomial(element),
        );
        let (label, expression) = match self.report.element.filter(|&value| value != 0) {
            Some(value) => (
                text!("multiply-by", element = spelt(&own)),
                format!("({}) * ({own})", self.field.polynomial(value)),
            ),
            None => (text!("start-from", element = spelt(&own)), own.to_string()),
        };
        Mark::from(tone)
            .topic(FIRST_TOPIC + usize::from(element))
            .click(label, Action::set(EXPRESSION, expression).and(Action::remove("step")))
    }

    fn wheel(&self) -> Card {
        let (field, count) = (self.field, self.field.order() - 1);
        let turn = self.current().and_then(|element| field.logarithm(element)).unwrap_or(0);
        let hour = |power: usize| {
            let (element, place) = (field.alpha_to(power), ((power + count - turn) % count) as u64);
            let face = if field.degree() <= 4 && count <= MOST_FACES {
                vector(element, field)
            } else {
                element.to_string()
            };
            let hour = if self.is_known(power) {
                Hour::new(place, face, self.mark(element))
            } else {
                Hour::new(place, "·".repeat(face.len()), Tone::Ghost)
            };
            hour.noted(power_name(power, field))
        };
        // A large wheel shows the element at the top, and others at even distances.
        let shown = if count <= MOST_FACES {
            (0..count).collect()
        } else {
            Vec::from_iter((0..12).map(|part| (turn + part * count / 12) % count))
        };
        let centre = self.current().map(|element| spelt(&field.polynomial(element))).unwrap_or_default();
        let (centre, caption) =
            if centre.chars().count() > 16 { (String::new(), centre) } else { (centre, String::new()) };
        let hand = self.current().filter(|&element| element != 0).map(|_| 0);
        let dial = Dial {
            label: text!("wheel-label"),
            count: count as u64,
            hours: shown.into_iter().map(hour).collect(),
            hand,
            centre,
            caption,
            ..Dial::default()
        };
        let note =
            prose!("wheel-screen-note", has_value = self.report.element.is_some_and(|value| value != 0));
        Card::new(label!("wheel"), label!("wheel-note")).on_screen(note).with(dial.draw())
    }

    fn definition(&self) -> Message {
        let (field, prime) = (self.field, self.field.characteristic());
        let made = match field.degree() {
            1 => message!("prime-field", prime),
            degree => message!(
                "extension-field",
                q = field.order(),
                prime,
                degree,
                modulus = shown(field.modulus())
            ),
        };
        let generated = match field.is_primitive() {
            true => message!("generated-by-x", is_prime = field.degree() == 1, alpha = field.x()),
            false => message!(
                "generated-by-other",
                reached = field.order_of(field.x()).unwrap_or(0),
                generator = element(field.alpha_to(1), field)
            ),
        };
        list::sentences([made, generated])
    }

    fn summary(&self) -> Card {
        let (field, card) = (self.field, Card::new(text!("field-name", q = self.field.order()), ""));
        let Some(value) = self.report.element.filter(|_| self.time.has_reached(Stage::End)) else {
            return card.with(self.definition().prose());
        };
        let note = prose!(
            "value-note",
            vector = vector(value, field),
            number = value,
            is_prime = field.degree() == 1
        );
        let mut stats = vec![Stat::new(label!("value"), spelt(&field.polynomial(value)), note)];
        stats.extend(field.logarithm(value).map(|power| {
            Stat::new(
                label!("as-a-power"),
                power_name(power, field),
                prose!("order-note", order = field.order_of(value).unwrap_or(1)),
            )
        }));
        card.with(stats)
            .with(prose!("its-minimal", minimal = shown(&factors::minimal_polynomial(value, field))))
            .with(self.definition().prose())
    }

    fn sentence(&self) -> Message {
        let field = self.field;
        match (self.time.now(), self.report.element) {
            (Stage::Given, _) => self.definition(),
            (Stage::Power(power), _) => operations::next_power(power, field),
            (Stage::Operation(index), _) => operations::sentence(&self.report.operations[index], field),
            (Stage::End, Some(value)) => message!("the-value", value = element(value, field)),
            (Stage::End, None) => message!("all-reached", count = field.order() - 1),
        }
    }
}

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    let page = Page::new(input, report, view);
    page.time.steps(page.sentence())
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let page = &Page::new(input, report, view);
    let beside = [page.summary()].into_iter().chain(operations::cards(page));
    let powers = tables::powers(page);
    let scene = match report.element {
        Some(_) => Scene::default()
            .row([(1, vec![page.wheel()]), (1, beside.collect())])
            .row([(1, vec![powers]), (1, vec![tables::cosets(page)])]),
        None => Scene::default()
            .row([(1, vec![page.wheel()]), (1, beside.chain([powers]).collect())])
            .wide(tables::cosets(page)),
    };
    scene.row(tables::arithmetic(page).into_iter().map(|card| (1, vec![card])))
}
