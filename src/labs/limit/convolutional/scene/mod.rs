//! The page of the `convolutional` lab. A state's topic is its number, and a branch's comes after all of those.

use algorithms::correct::convolutional::Convolutional;
use kit::language::number::decimal;
use kit::lesson::View;
use kit::scene::{Scene, Steps};
use kit::timeline::Timeline;

use super::input::{Heard, look_signed};
use super::report::{Decoding, Working};
use super::{Input, Report};

pub mod diagrams;
pub mod distance;
pub mod lattice;
mod paths;
pub mod register;
mod sentences;
pub mod tables;
mod trellis;
mod word;

pub const VIEW: &[&str] = &[FIRST, word::FIRST, tables::FIRST];
/// A dot would look like a minus.
pub const NOT_SENT: char = '×';
/// The first step that the trellis shows, from 1.
const FIRST: &str = "from";

/// A step of the trellis counts from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Given,
    Encode(usize),
    Decode(usize),
    /// With the number of branches that have been followed back.
    Back(usize),
    End,
}

pub struct Page<'a> {
    input: &'a Input,
    code: &'a Convolutional,
    working: &'a Working,
    view: &'a View<'a>,
    time: Timeline<Stage>,
}

pub fn stages(input: &Input, working: &Working) -> Vec<Stage> {
    let is_encoded = input.is_flipped() || input.heard.is_none();
    let encoded = working.path.as_ref().filter(|_| is_encoded).map_or(0, Vec::len);
    let decoded = working.decoding.as_ref().map_or(0, |decoding| decoding.trellis.steps());
    let middle = (0..encoded)
        .map(Stage::Encode)
        .chain((0..decoded).map(Stage::Decode))
        .chain((1..=decoded).map(Stage::Back));
    [Stage::Given].into_iter().chain(middle).chain([Stage::End]).collect()
}

/// Newest bit first.
pub fn state_name(code: &Convolutional, state: usize) -> String {
    format!("{state:0width$b}", width = code.memory())
}

/// A branch's outputs at a step, with a sign for each that is not sent.
pub fn sent_bits(input: &Input, step: usize, register: usize) -> String {
    let bit = |output| match input.heard.is_none() || input.puncture.sends(step, output) {
        true => char::from(b'0' + u8::from(input.code.output_bit(register, output))),
        false => NOT_SENT,
    };
    (0..input.code.n()).map(bit).collect()
}

/// A metric that was gathered over these steps. That of soft values has up to so many places.
pub fn metric(decoding: &Decoding, steps: std::ops::Range<usize>, metric: i128, places: usize) -> String {
    decimal(decoding.float(steps, metric), places).trimmed().into()
}

fn branch_topic(code: &Convolutional, register: usize) -> usize {
    code.states() + register
}

impl<'a> Page<'a> {
    fn new(input: &'a Input, report: &'a Report, view: &'a View) -> Self {
        let working = &report.working;
        Self { input, code: &input.code, working, view, time: Timeline::new(stages(input, working), view) }
    }

    fn decoding(&self) -> Option<&'a Decoding> {
        self.working.decoding.as_ref()
    }

    /// Whether soft values that are read as 0 and 1 look like +1 and −1.
    fn has_other_levels(&self) -> bool {
        matches!(&self.input.heard, Some(Heard::Values { values, is_bpsk: false }) if look_signed(values))
    }

    fn steps(&self) -> usize {
        self.decoding().map(|decoding| &decoding.chosen).or(self.working.path.as_ref()).map_or(0, Vec::len)
    }

    /// The step of the trellis that is in hand.
    fn step(&self) -> Option<usize> {
        match self.time.now() {
            Stage::Encode(step) | Stage::Decode(step) => Some(step),
            Stage::Back(count) => Some(self.steps() - count),
            Stage::Given | Stage::End => None,
        }
    }

    /// The path that all the figures follow: the message's so far, the best so far, or the one chosen.
    fn lead(&self) -> Vec<usize> {
        let own = || self.working.path.clone().unwrap_or_default();
        match (self.time.now(), self.decoding()) {
            (Stage::Given, _) => Vec::new(),
            (Stage::Encode(step), _) => own()[..=step].into(),
            (Stage::Decode(step), Some(Decoding { trellis, .. })) => {
                trellis.survivor(step + 1, trellis.best(step + 1).0)
            }
            (_, Some(decoding)) => decoding.chosen.clone(),
            (_, None) => own(),
        }
    }

    /// The branch of that path that is in hand.
    fn branch(&self) -> Option<usize> {
        self.step().map(|step| self.lead()[step])
    }
}

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    let page = Page::new(input, report, view);
    page.time.steps(sentences::of_step(&page))
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let page = &Page::new(input, report, view);
    let (states, tree) = (diagrams::states(page), diagrams::tree(page));
    let choosing = tables::choices(page);
    let scene = Scene::default()
        .wide(trellis::card(page).leading(0))
        .row([(1, word::card(page).into_iter().collect())]);
    let scene = match states {
        Some(states) => scene.row([(1, vec![register::card(page)]), (1, vec![states, distance::card(page)])]),
        None => scene.row([(1, vec![register::card(page)]), (1, vec![distance::card(page)])]),
    };
    scene
        .row([(1, choosing.into_iter().chain(tables::encoding(page)).collect()), (1, vec![tree])])
        .row([(1, tables::metrics(page).into_iter().collect())])
}
