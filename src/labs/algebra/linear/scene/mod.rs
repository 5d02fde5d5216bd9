//! The page of the `linear` lab. A position is a topic in every figure.

use kit::figures::matrix;
use kit::language::Message;
use kit::language::number::grouped;
use kit::lesson::View;
use kit::message;
use kit::scene::{Card, Scene, Steps};

use super::stages::{self, Stage};
use super::{Input, Report};
use crate::common::wire::{self, Wire};
use kit::timeline::Timeline;

mod cosets;
mod facts;
mod matrices;
pub mod reduction;
mod sentences;
mod weights;

pub use cosets::TABLE;
pub use matrices::{PRODUCT, RESULTS, equivalent};
pub use weights::{CODEWORDS, WEIGHTS};

pub const VIEW: &[&str] = &[wire::FIRST, cosets::FIRST, matrix::VIEW[0], matrix::VIEW[1], matrix::VIEW[2]];

/// A longer code's tables each take the page's width.
const SHORT: usize = 16;

pub struct Page<'a> {
    input: &'a Input,
    report: &'a Report,
    view: &'a View<'a>,
    time: Timeline<Stage>,
}

impl<'a> Page<'a> {
    fn new(input: &'a Input, report: &'a Report, view: &'a View) -> Self {
        Self { input, report, view, time: Timeline::new(stages::of(input), view) }
    }

    fn wire(&self) -> Card {
        let working = &self.report.working;
        Wire {
            field: &self.input.code.field,
            transmission: &self.input.transmission,
            corrected: working.corrected.as_ref(),
            decoded: working.decoded.as_ref(),
            data: working.data.clone(),
            captions: &self.input.columns,
            reason: self.reason(),
            is_sent: self.input.transmission.message.is_none() || self.time.has_reached(Stage::Encoded),
            is_decided: self.time.has_reached(Stage::End),
        }
        .card(self.view)
    }

    fn reason(&self) -> Message {
        match (&self.report.working.lightest, self.report.distance) {
            (None, _) => message!("beyond-search"),
            (Some(lightest), _) if lightest.only().is_none() => {
                message!(
                    "tied",
                    count = grouped(lightest.words.len()),
                    has_more = lightest.has_more,
                    weight = lightest.weight()
                )
            }
            (_, Some(distance)) => message!("sure-of", distance, count = (distance - 1) / 2),
            _ => Message::default(),
        }
    }
}

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    let page = Page::new(input, report, view);
    page.time.steps(sentences::sentence(&page))
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let page = &Page::new(input, report, view);
    let (wire, summary) = (page.wire().leading(0), facts::summary(page));
    let (product, table) =
        (Vec::from_iter(matrices::product(page).map(|card| card.leading(1))), cosets::table(page).leading(2));
    let (reduction, results) = (reduction::card(page), vec![matrices::results(page), matrices::given(page)]);
    let [dependent, weights, codewords, array] =
        [facts::dependent(page), weights::card(page), weights::codewords(page), cosets::array(page)]
            .map(Vec::from_iter);
    // While its steps run, the reduction comes first.
    let is_reducing = !page.time.has_reached(Stage::Encoded);
    let reduction = if is_reducing { reduction.leading(0) } else { reduction };
    let (mut scene, reducing) = match report.n {
        ..=SHORT => (
            Scene::default().row([(4, vec![wire, summary]), (3, [product, vec![table]].concat())]),
            Scene::default().row([(4, vec![reduction]), (3, results)]),
        ),
        _ => (
            Scene::default().wide(wire).row([(1, vec![summary]), (1, vec![table])]).row([(1, product)]),
            Scene::default().wide(reduction).row([(1, results)]),
        ),
    };
    let place = if is_reducing { 0 } else { scene.rows.len() };
    scene.rows.splice(place..place, reducing.rows);
    let scene = if report.n <= SHORT {
        scene.row([(4, dependent), (3, weights)])
    } else {
        scene.row([(1, dependent)]).row([(1, weights)])
    };
    scene.row([(1, codewords)]).row([(1, array)])
}
