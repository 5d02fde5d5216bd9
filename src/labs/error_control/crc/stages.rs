//! Which step shows which stage of the divisions by hand.

use std::ops::Range;

use algorithms::crc::Division;

use super::report::{Arrival, Transmission};

/// In the order in which they happen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    /// The message has a zero in place of each check bit.
    Padded,
    /// The sender has just made this subtraction.
    Sending(usize),
    Sent,
    Arrived,
    /// The receiver has just made this subtraction.
    Receiving(usize),
    Decided,
}

/// The stage of each step.
pub struct Stages(Vec<Stage>);

impl Stages {
    pub fn of_transmission(sent: &Transmission) -> Self {
        let sending = (0..sent.sender.working.subtractions.len()).map(Stage::Sending);
        Self(
            [Stage::Padded]
                .into_iter()
                .chain(sending)
                .chain([Stage::Sent])
                .chain(receiving(&sent.receiver))
                .collect(),
        )
    }

    pub fn of_arrival(arrival: &Arrival) -> Self {
        Self(receiving(&arrival.division).collect())
    }

    pub fn last(&self) -> usize {
        self.0.len() - 1
    }

    pub fn at(&self, step: usize) -> Stage {
        self.0[step]
    }

    pub fn step_of(&self, stage: Stage) -> usize {
        self.0.partition_point(|&other| other < stage)
    }

    /// From the step of `opening` up to the last subtraction before `result`, which leaves the remainder.
    pub fn division(&self, opening: Stage, result: Stage) -> Range<usize> {
        self.step_of(opening)..self.step_of(result).saturating_sub(1)
    }
}

fn receiving(division: &Division) -> impl Iterator<Item = Stage> {
    [Stage::Arrived]
        .into_iter()
        .chain((0..division.working.subtractions.len()).map(Stage::Receiving))
        .chain([Stage::Decided])
}
