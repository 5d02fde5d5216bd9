//! The page of the `cyclic` lab. A position is a topic in the word, and where the highest power is first, in its division.

use algorithms::algebra::Polynomial;
use kit::figures::blackboard::{self, Blackboard};
use kit::input::algebra::polynomial::Order;
use kit::language::Message;
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Card, CardId, Scene, Steps, Tone};
use kit::words::raised;
use kit::{label, message, prose};

use super::input::Chosen;
use super::report::Working;
use super::stages::{self, Stage};
use super::{Input, Report};
use crate::common::wire::{self, Wire};
use kit::timeline::Timeline;

pub mod bch;
mod code;
mod factors;
pub mod register;
mod sentences;

pub use factors::COSETS;

pub const DIVISION: CardId = CardId("division");
pub const VIEW: &[&str] =
    &[wire::FIRST, blackboard::PAGE, register::FIRST, code::TURN, kit::figures::matrix::VIEW[2]];

/// A longer word's cards each take the page's width.
const SHORT: usize = 16;

pub struct Page<'a> {
    input: &'a Input,
    report: &'a Report,
    working: &'a Working,
    view: &'a View<'a>,
    time: Timeline<Stage>,
}

/// x^n − 1, as it is written whatever the field.
pub fn cycle(n: usize) -> Prose {
    Prose::math(format!("x^{{{n}}} - 1"))
}

/// Of each position of a word.
fn power_names(input: &Input) -> Vec<String> {
    (0..input.n).map(|index| format!("x{}", raised(input.order.power(index, input.n)))).collect()
}

impl<'a> Page<'a> {
    fn new(input: &'a Input, report: &'a Report, view: &'a View) -> Self {
        Self {
            input,
            report,
            working: &report.working,
            view,
            time: Timeline::new(stages::of(input, report), view),
        }
    }

    fn polynomial(&self, word: &[u16]) -> Polynomial {
        self.input.order.polynomial(word)
    }

    fn reason(&self, chosen: &Chosen) -> Message {
        let is_repaired = self.working.error.is_some();
        match self.working.corrects {
            Some(count) if is_repaired => message!("sure-of", count),
            Some(count) => message!("out-of-reach", count, is_designed = chosen.bch().is_some()),
            None => message!("beyond-search"),
        }
    }

    fn wire(&self, chosen: &Chosen) -> Card {
        let (n, order) = (self.input.n, self.input.order);
        let captions = power_names(self.input);
        Wire {
            field: &self.input.field,
            transmission: &chosen.transmission,
            corrected: self.working.corrected.as_ref(),
            decoded: self.working.decoded.as_ref(),
            data: self
                .input
                .is_systematic
                .then(|| (chosen.code.checks()..n).map(|power| order.power(power, n)).collect()),
            captions: &captions,
            reason: self.reason(chosen),
            is_sent: chosen.transmission.message.is_none() || self.time.has_reached(Stage::Sent),
            is_decided: self.time.has_reached(Stage::End),
        }
        .card(self.view)
    }

    fn division(&self, chosen: &Chosen) -> Option<Card> {
        let (division, n, order) = (self.working.division.as_ref()?, self.input.n, self.input.order);
        let step = match self.time.now() {
            Stage::Subtraction(index) => index + 1,
            stage if stage < Stage::Syndrome => 0,
            _ => division.subtractions.len() + 1,
        };
        let errors = chosen
            .transmission
            .errors()
            .unwrap_or_default()
            .into_iter()
            .map(|index| n - 1 - order.power(index, n))
            .collect();
        let tone = if self.working.syndrome.is_zero() { Tone::Good } else { Tone::Bad };
        let card = Card::new(label!("division"), prose!("division-note", is_turned = order == Order::Low))
            .known_as(DIVISION);
        Some(Blackboard { field: &self.input.field, division, step, errors, tone }.fill(card, self.view))
    }
}

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    let page = Page::new(input, report, view);
    page.time.steps(sentences::sentence(&page))
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let page = &Page::new(input, report, view);
    let Some(chosen) = &input.chosen else {
        return Scene::default()
            .wide(factors::card(page))
            .row([(1, Vec::from_iter(factors::wheel(page))), (1, vec![factors::cosets(page)])]);
    };
    let (wire, choice) =
        (page.wire(chosen).leading(0), vec![factors::card(page).leading(1), code::summary(page, chosen)]);
    let [register, division, lookup, ring, matrices] = [
        register::card(page, chosen),
        page.division(chosen),
        code::lookup(page, chosen),
        code::ring(page, chosen),
        code::matrices(page, chosen),
    ]
    .map(Vec::from_iter);
    let [values, locator, roots, minimal] = bch::cards(page, chosen).map(Vec::from_iter);
    // What the step is about stands beside the word, where it fits.
    let mut blocks = [choice, register, division, [values, locator, roots].concat()];
    let (is_bch, is_short) = (chosen.bch().is_some(), input.n <= SHORT);
    let current = match page.time.now() {
        Stage::Clock(_) | Stage::Sent => 1,
        Stage::Arrived | Stage::Subtraction(_) | Stage::Syndrome => 2,
        Stage::Value(_) | Stage::Locating(_) | Stage::Roots | Stage::End if is_bch => 3,
        _ => 0,
    };
    let beside = std::mem::take(&mut blocks[current]);
    let [choice, register, division, decoding] = blocks;
    let scene = match is_short {
        true if current == 3 => Scene::default().row([(1, [vec![wire], choice].concat()), (1, beside)]),
        true => Scene::default().row([(1, vec![wire]), (1, beside)]).row([(1, choice), (1, decoding)]),
        false => Scene::default().wide(wire).row([(1, beside)]).row([(1, choice), (1, decoding)]),
    };
    let scene = if is_short {
        scene.row([(1, register), (1, division)])
    } else {
        scene.row([(1, register)]).row([(1, division)])
    };
    scene.row([(1, ring), (1, [lookup, minimal].concat())]).row([(1, matrices)])
}
