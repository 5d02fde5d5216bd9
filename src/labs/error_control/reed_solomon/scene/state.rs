//! The steps of a repair, and the sentence for each.

use algorithms::algebra::Element;
use algorithms::correct::reed_solomon::Failure;
use kit::figures::blackboard::minus;
use kit::language::{Message, list};
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::Tone;
use kit::{message, prose};

use crate::reed_solomon::input::Transmission;
use crate::reed_solomon::report::Working;
use crate::reed_solomon::stages::{Stage, Stages};

pub struct State<'a> {
    pub working: &'a Working,
    pub step: usize,
    stages: Stages,
}

impl<'a> State<'a> {
    pub fn new(working: &'a Working, view: &View) -> Self {
        let stages = Stages::of(&working.diagnosis);
        Self { working, step: view.step(stages.last()), stages }
    }

    pub fn last(&self) -> usize {
        self.stages.last()
    }

    pub fn stage(&self) -> Stage {
        self.stages.at(self.step)
    }

    pub fn includes(&self, stage: Stage) -> bool {
        self.stages.includes(stage)
    }

    /// A ghost before `stage`, the focus at it, and `afterwards` from then on.
    pub fn tone(&self, stage: Stage, afterwards: Tone) -> Tone {
        match self.stage().cmp(&stage) {
            std::cmp::Ordering::Less => Tone::Ghost,
            std::cmp::Ordering::Equal => Tone::Focus,
            std::cmp::Ordering::Greater => afterwards,
        }
    }

    /// A symbol that is worked out at `stage`, and is dots until then.
    pub fn reveal(&self, stage: Stage, symbol: Element) -> Prose {
        Prose::code(if self.stage() < stage {
            "··".into()
        } else {
            self.working.block.spelling.symbol(symbol)
        })
    }

    pub fn sentence(&self) -> Prose {
        let Working {
            block: Transmission { code, spelling, received, erasures, .. }, diagnosis: found, ..
        } = self.working;
        let spelt = |symbol| spelling.symbol(symbol);
        match self.stage() {
            Stage::Arrival => {
                prose!(
                    "arrival",
                    length = received.len(),
                    erased = erasures.len(),
                    checks = code.checks,
                    has_roots = code.first_root().is_some()
                )
            }
            Stage::Syndrome(index) => prose!(
                "syndrome",
                formula = Prose::math(match code.first_root() {
                    Some(first) => format!("S_{{{index}}} = r(α^{{{}}})", first + index),
                    None => format!(r"S_{{{index}}} = \sum r_i w_i X_i^{{{index}}}"),
                }),
                value = spelt(found.syndromes[index]),
                is_zero = found.syndromes[index] == 0
            ),
            Stage::Erasures => prose!("erasure-factors", count = erasures.len()),
            Stage::Round(index) => match &found.rounds[index] {
                round if round.discrepancy == 0 => {
                    prose!("round-fits", index = round.index)
                }
                round => prose!(
                    "round-adjusts",
                    index = round.index,
                    discrepancy = spelt(round.discrepancy),
                    count = round.after.length()
                ),
            },
            Stage::Roots => match found.roots.len() {
                0 => prose!("no-roots", length = received.len()),
                roots @ 1..=8 => prose!(
                    "roots",
                    length = received.len(),
                    count = roots,
                    positions = list::brief(found.roots.iter().map(|index| index + 1))
                ),
                roots => prose!("many-roots", length = received.len(), count = roots),
            },
            Stage::Value(index) => {
                let repair = found.repairs[index];
                let (before, value) = (received[repair.index], repair.value);
                prose!(
                    "value",
                    position = repair.index + 1,
                    numerator = spelt(repair.numerator),
                    denominator = spelt(repair.denominator),
                    value = spelt(value),
                    before = spelt(before),
                    after = spelt(code.field.subtract(before, value)),
                    minus = minus(&code.field)
                )
            }
            Stage::End => self.conclusion().into(),
        }
    }

    fn conclusion(&self) -> Message {
        let Working { block: Transmission { code, erasures, .. }, diagnosis: found, .. } = self.working;
        let (checks, damaged) = (code.checks, found.locator.len().saturating_sub(1));
        match found.failure {
            None if damaged == 0 => {
                message!("is-codeword")
            }
            None => {
                message!("mended", count = damaged)
            }
            Some(Failure::TooManyErasures | Failure::Malformed) => {
                message!("too-many-erasures", checks, erased = erasures.len())
            }
            Some(Failure::TooManyErrors) => message!(
                "too-many-errors",
                errors = damaged - erasures.len(),
                erased = erasures.len(),
                needed = 2 * damaged - erasures.len(),
                checks = code.checks
            ),
            Some(Failure::MissingRoots) => {
                message!("missing-roots", count = damaged, roots = found.roots.len())
            }
        }
    }
}
