//! Practice: which lamps light.

use std::rc::Rc;

use algorithms::cipher::enigma::{capital, spelt};
use kit::exercise::{Exercise, Generator, Keyed, Part, Problem, Question, joined};
use kit::language::list;
use kit::prose::Prose;
use kit::{label, message, text};

use super::by_hand;
use super::input::Input;
use super::report::Report;
use crate::common::alphabet::a_to_z;
use crate::common::letters;

mod generator;

const OUTPUT: Question =
    Question::new("output", label!("question-output"), label!("ask-output"), letters::HOW_TO_TYPE);

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: |_| vec![OUTPUT],
    parts: &[],
    conventions: &["reflector"],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 2, conventions: &[], draw: generator::word },
    key,
    statement: |problem| statement(problem.input),
    hints: |_, last| 0..last,
    finds_an_item_a_step: |_| true,
    working: |problem| vec![Part::Reason(paths(problem.input))],
    by_hand: by_hand::start,
};

fn key(&Problem { input, report, .. }: &Problem<Input, Report>) -> Keyed {
    let (machine, start, keys) = (input.machine.clone(), input.start, Rc::clone(&input.keys));
    Ok(Some(letters::key(&report.output, a_to_z()).advice(move |index| {
        text!("advice", windows = spelt(&machine.after(start, index + 1)), key = capital(keys[index]))
    })))
}

fn statement(input: &Input) -> Prose {
    let machine = &input.machine;
    let has_rings = machine.rings != [0; 3];
    let [left, middle, right] = machine.rotors;
    let mut sentences = vec![message!(
        "given-rotors",
        rotors = list::commas(machine.rotors.map(|rotor| rotor.name)),
        start = spelt(&input.start)
    )];
    if has_rings {
        sentences.push(message!("given-rings", rings = spelt(&machine.rings)));
    }
    if !input.typed_plugs.is_empty() {
        sentences.push(message!("given-cables", plugs = input.typed_plugs.line()));
    }
    sentences.extend([
        message!("find-lamps", text = input.typed_text.line()),
        message!(
            "given-wiring",
            left = left.name,
            left_wiring = spelt(&left.wiring),
            left_notch = capital(left.notch),
            middle = middle.name,
            middle_wiring = spelt(&middle.wiring),
            middle_notch = capital(middle.notch),
            right = right.name,
            right_wiring = spelt(&right.wiring),
            right_notch = capital(right.notch),
            reflector = spelt(&machine.reflector.wiring)
        ),
        message!("given-stepping"),
        message!("given-offsets", has_rings),
    ]);
    list::sentences(sentences).prose()
}

fn paths(Input { machine, start, keys, .. }: &Input) -> Prose {
    let each = keys.iter().zip(machine.positions(*start).skip(1)).map(|(&key, windows)| {
        message!(
            "path",
            windows = spelt(&windows),
            path = joined(machine.path(key, windows).map(capital), "→")
        )
    });
    let lead = message!("paths");
    list::sentences([lead].into_iter().chain(each)).prose()
}
