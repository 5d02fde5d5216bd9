//! Finding typed samples' levels, and restoring the samples, by hand.

use kit::exercise::{Exercise, Generator, Keyed, Part, Parts, Problem, Question};
use kit::key::Key;
use kit::language::list;
use kit::prose::Prose;
use kit::{label, message};

use super::by_hand;
use super::input::{Input, METHOD, Method, Task};
use super::report::Report;
use super::scene::SAMPLES;
use crate::common::media_input::quoted_rows;

mod generator;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: |params| {
        let by_hand = params.has("samples") && METHOD.peek(params) == Method::Levels;
        if by_hand { vec![LEVELS, RESTORED] } else { Vec::new() }
    },
    parts: &[Parts { stem: "restored", questions: &["levels", "restored"] }],
    conventions: &[],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 2, conventions: &[], draw: generator::samples },
    key,
    statement,
    hints: |_, last| 0..last,
    finds_an_item_a_step: |_| true,
    working: |_| vec![Part::Tables(SAMPLES)],
    by_hand: by_hand::start,
};

const LEVELS: Question =
    Question::new("levels", label!("question-levels"), label!("ask-levels"), label!("how-rows"));
const RESTORED: Question =
    Question::new("restored", label!("question-restored"), label!("ask-restored"), label!("how-rows"));

fn key(&Problem { report, ask, .. }: &Problem<Input, Report>) -> Keyed {
    let (rows, noun, rule) = if ask == LEVELS.name {
        (&report.levels, "level", label!("level-rule"))
    } else {
        (&report.restored, "sample", label!("restoring-rule"))
    };
    Ok(rows.as_ref().map(|rows| Key::numbers(noun, rows).rule(rule)))
}

fn statement(&Problem { input, ask, .. }: &Problem<Input, Report>) -> Prose {
    let Task::Levels { bits, .. } = input.task else { return Prose::default() };
    let given = message!("samples-given", samples = quoted_rows(&input.typed), bits);
    let task = if ask == LEVELS.name { message!("levels-task") } else { message!("restore-task") };
    list::sentences([given, task]).prose()
}
