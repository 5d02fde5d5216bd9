//! Practice: the other text, or the key.

use algorithms::cipher::multiplier::Multiplier;
use kit::exercise::{ANSWER, Exercise, Generator, Keyed, Parts, Problem, Question};
use kit::input::text::trim;
use kit::key::{Key, spelt, unnamed};
use kit::{Params, label, text};

use super::by_hand;
use super::input::{Input, Integer, MULTIPLIER, read, seeks_multiplier};
use super::report::{Report, run};
use crate::common::shifting::input::Mode;
use crate::common::shifting::practice::{self as shared, ALPHABET};

mod generator;
mod statement;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions,
    parts: &[Parts { stem: "output", questions: &["shift", "output"] }],
    conventions: &[MULTIPLIER],
    values_to_try: |params, name| (name == MULTIPLIER).then(|| multipliers(params)),
    generator: Generator { kinds: 2, conventions: &[ALPHABET], draw: generator::problem },
    key,
    statement: |problem| statement::statement(problem.input, problem.ask),
    hints: |problem, last| shared::hints(&problem.input.task, last),
    finds_an_item_a_step: |problem| problem.input.task.mode != Mode::Break,
    working: |problem| shared::working(&problem.input.task),
    by_hand: by_hand::start,
};

fn questions(params: &Params) -> Vec<Question> {
    let whole = label!("how-whole");
    let shift = Question::new("shift", label!("question-shift"), label!("ask-shift"), whole);
    let multiplier =
        Question::new(MULTIPLIER, label!("question-multiplier"), label!("ask-multiplier"), whole);
    let mut all = shared::questions(params, shift);
    all.extend(seeks_multiplier(params).then_some(multiplier));
    all
}

fn key(&Problem { input, report, ask }: &Problem<Input, Report>) -> Keyed {
    let number = match ask {
        "shift" => report.shift,
        MULTIPLIER => report.multiplier,
        _ => return Ok(Some(output_key(input, report))),
    };
    let size = input.task.message.alphabet.size();
    let reader = move |typed: &str| Integer::read(unnamed(typed)).map(|given| spelt([given.modulo(size)]));
    let rule = match input.multiplier {
        None => text!("rule-affine"),
        Some(_) => text!("rule-shift"),
    };
    Ok(Some(
        Key::new("", spelt([number]), number.to_string(), reader).modulo(vec![size.to_string()]).rule(rule),
    ))
}

fn output_key(input: &Input, report: &Report) -> Key {
    shared::output_key(&input.task, report.key(), &report.output)
}

/// A multiplier is part of the key, so only one that explains an answer too long for chance is put forward.
fn multipliers(params: &Params) -> Vec<String> {
    const FEWEST_LETTERS: usize = 4;
    let is_plain_shift = ["", "1"].contains(&trim(params.typed(MULTIPLIER)));
    let Some(Ok(Input { task, .. })) = is_plain_shift.then(|| read(params)) else { return Vec::new() };
    if task.mode == Mode::Break || task.message.letters.len() < FEWEST_LETTERS {
        return Vec::new();
    }
    let explains = |value: &String| {
        let key = read(&params.clone().with(MULTIPLIER, value.as_str()))
            .map(|input| output_key(&input, &run(&input)));
        key.is_ok_and(|key| key.read(params.typed(ANSWER)).as_ref() == Ok(&key.items))
    };
    let all = Multiplier::all(task.message.alphabet.size());
    all.iter().map(|multiplier| multiplier.value.to_string()).filter(explains).collect()
}
