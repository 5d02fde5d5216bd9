//! Draws a sheet's problems, in any number of variants of like difficulty.

use std::sync::OnceLock;

use algorithms::progress;
use kit::exercise::mixed;
use kit::typescript::{Declarations, Declared, ResultType};
use kit::{InputError, Params, message};
use serde::{Serialize, Serializer};
use ts_rs::TS;

use super::input::Input;
use super::solution::Solution;

/// How often a problem that is already taken is drawn again. An easy topic may have only a dozen.
const REDRAWS: u64 = 12;

#[derive(Serialize)]
pub struct Report {
    /// Variant by variant.
    pub problems: Vec<Problem>,
    #[serde(skip)]
    pub(super) input: Input,
    #[serde(skip)]
    solutions: OnceLock<Vec<Solution>>,
}

impl Declared for Report {
    fn declare(types: &mut Declarations) -> ResultType {
        ResultType::new(types.add::<WithDocuments>())
    }
}

// JavaScript's `run` adds the two documents to the report.
#[derive(TS)]
#[ts(rename = "Sheet")]
#[expect(dead_code, reason = "it only describes the result")]
struct WithDocuments {
    /// Variant by variant. Each can be passed to `run`. With `parts=1`, one that has parts lists the `ask` of each.
    #[ts(inline)]
    problems: Vec<Problem>,
    /// A document for LuaLaTeX, whose wording may change.
    latex: String,
    /// The same, with worked solutions.
    solutions_latex: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct Problem {
    pub lab: &'static str,
    #[serde(serialize_with = "as_object")]
    #[ts(type = "Record<string, string>")]
    pub params: Params,
    pub variant: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub parts: Option<Vec<&'static str>>,
}

impl Report {
    /// One for each problem. They are worked when first wanted, which in Rust's API is never.
    pub(super) fn solutions(&self) -> &[Solution] {
        self.solutions.get_or_init(|| {
            let solve = |(index, problem): (usize, &Problem)| {
                progress::in_part(index, self.problems.len(), || {
                    Solution::of(problem.lab, &problem.params, problem.parts.is_some())
                })
            };
            self.problems.iter().enumerate().map(solve).collect()
        })
    }
}

fn as_object<S: Serializer>(params: &Params, to: S) -> Result<S::Ok, S::Error> {
    to.collect_map(params.iter().map(|(name, _)| (name, params.typed(name))))
}

pub fn run(input: &Input) -> Result<Report, InputError> {
    let mut problems = Vec::new();
    for variant in 1..input.variants.end {
        progress::report(variant, input.variants.end);
        for (topic, (exercise, conventions)) in input.topics.iter().enumerate() {
            // The topics share the problems out in turn, and each takes its kinds of question in turn.
            for round in 0..(topic..input.count).step_by(input.topics.len()).len() {
                let kind =
                    (input.seed.wrapping_sub(1) % exercise.generator.kinds as u64) as usize + topic + round;
                let seed = mixed(mixed(input.seed, variant), round as u64);
                let draw = |seed| exercise.problem(input.difficulty, kind, seed, conventions);
                let params = fresh(draw, seed, exercise.lab, &problems).ok_or_else(|| {
                    InputError::new("topics", message!("nothing-to-set", lab = exercise.lab))
                })?;
                let parts = input.is_in_parts.then(|| exercise.in_parts(&params, 0)).flatten();
                let parts = parts.map(|parts| parts.questions.iter().map(|question| question.name).collect());
                problems.push(Problem { lab: exercise.lab, params, variant, parts });
            }
        }
    }
    problems.retain(|problem| input.variants.contains(&problem.variant));
    Ok(Report { problems, input: input.clone(), solutions: OnceLock::new() })
}

/// A problem that is not `taken`, or failing that the one that was set longest ago.
fn fresh(draw: impl Fn(u64) -> Option<Params>, seed: u64, lab: &str, taken: &[Problem]) -> Option<Params> {
    const REMEMBERED: usize = 1_200;
    let mut stale = Vec::new();
    for attempt in 0..REDRAWS {
        let params = draw(mixed(seed, attempt))?;
        match taken.iter().rev().take(REMEMBERED).position(|other| other.lab == lab && other.params == params)
        {
            Some(age) => stale.push((age, params)),
            None => return Some(params),
        }
    }
    stale.into_iter().max_by_key(|(age, _)| *age).map(|(_, params)| params)
}
