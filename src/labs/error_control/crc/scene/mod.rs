//! The page of the `crc` lab.

use algorithms::crc::Generator;
use kit::figures::blackboard;
use kit::lesson::View;
use kit::polynomials;
use kit::prose::Prose;
use kit::scene::{Scene, Steps};

use crate::crc::report::{Report, Working};

mod by_hand;
mod catalogue;
mod division;
mod promises;
mod received;
mod register;
mod wire;

pub const VIEW: &[&str] = &[by_hand::SHOWN, blackboard::PAGE, catalogue::WIDTH];

pub fn steps(report: &Report, view: &View) -> Steps {
    match &report.working {
        Working::ByHand(transmission) => by_hand::steps(transmission, view),
        Working::Received(arrival) => received::steps(arrival, view),
        Working::Preset(checksum) => register::steps(checksum, view),
    }
}

pub fn scene(report: &Report, view: &View) -> Scene {
    match &report.working {
        Working::ByHand(transmission) => by_hand::scene(transmission, view),
        Working::Received(arrival) => received::scene(arrival, view),
        Working::Preset(checksum) => register::scene(checksum, view),
    }
}

fn formula(generator: Generator) -> Prose {
    polynomials::whole(&generator.polynomial())
}
