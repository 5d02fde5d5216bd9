//! A lab's stages in the order in which they happen, and the one on show.

use std::cmp::Ordering;
use std::ops::Range;

use crate::lesson::View;
use crate::prose::Prose;
use crate::scene::{Steps, Tone};

/// Stages compare by that order, so that a figure can ask whether its own has come.
pub struct Timeline<Stage> {
    stages: Vec<Stage>,
    step: usize,
}

impl<Stage: Copy + Ord> Timeline<Stage> {
    pub fn new(stages: Vec<Stage>, view: &View) -> Self {
        Self { step: view.step(stages.len() - 1), stages }
    }

    pub fn now(&self) -> Stage {
        self.stages[self.step]
    }

    pub fn has_reached(&self, stage: Stage) -> bool {
        self.now() >= stage
    }

    /// A ghost before `stage`, the focus at it, and `afterwards` from then on.
    pub fn tone(&self, stage: Stage, afterwards: Tone) -> Tone {
        match self.now().cmp(&stage) {
            Ordering::Less => Tone::Ghost,
            Ordering::Equal => Tone::Focus,
            Ordering::Greater => afterwards,
        }
    }

    /// What is worked out at `stage`, and is a dot until then.
    pub fn reveal(&self, stage: Stage, value: impl Into<Prose>) -> Prose {
        if self.has_reached(stage) { value.into() } else { "·".into() }
    }

    pub fn steps(&self, sentence: impl Into<Prose>) -> Steps {
        Steps { current: self.step, last: self.stages.len() - 1, sentence: sentence.into() }
    }
}

/// The steps from one stage up to another, without the last of them, which would complete an answer.
pub fn leading_to<Stage: Ord>(stages: &[Stage], Range { start, end }: Range<Stage>) -> Range<usize> {
    let step = |stage: Stage| stages.partition_point(|other| *other < stage);
    step(start)..step(end).saturating_sub(1)
}
