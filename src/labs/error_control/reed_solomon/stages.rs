//! Which step shows which stage of a repair.

use algorithms::correct::plain_reed_solomon::Diagnosis;
use algorithms::correct::reed_solomon::Failure;

/// In the order in which they happen.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Arrival,
    Syndrome(usize),
    Erasures,
    Round(usize),
    Roots,
    Value(usize),
    End,
}

/// The stage of each step.
pub struct Stages(Vec<Stage>);

impl Stages {
    pub fn of(found: &Diagnosis) -> Self {
        let searched = !found.repairs.is_empty() || found.failure == Some(Failure::MissingRoots);
        let mut stages = vec![Stage::Arrival];
        stages.extend((0..found.syndromes.len()).map(Stage::Syndrome));
        stages.extend((found.erasure_locator.len() > 1).then_some(Stage::Erasures));
        stages.extend((0..found.rounds.len()).map(Stage::Round));
        stages.extend(searched.then_some(Stage::Roots));
        stages.extend((0..found.repairs.len()).map(Stage::Value));
        stages.push(Stage::End);
        Self(stages)
    }

    pub fn last(&self) -> usize {
        self.0.len() - 1
    }

    pub fn at(&self, step: usize) -> Stage {
        self.0[step]
    }

    pub fn includes(&self, stage: Stage) -> bool {
        self.0.contains(&stage)
    }

    /// The step that finds the last syndrome.
    pub fn last_syndrome(&self) -> usize {
        self.0.iter().rposition(|stage| matches!(stage, Stage::Syndrome(_))).unwrap_or(0)
    }
}
