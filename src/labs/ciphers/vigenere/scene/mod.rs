//! The page of the `vigenere` lab.

use algorithms::cipher::alphabet::Alphabet;
use algorithms::cipher::key::spell;
use algorithms::cipher::message::{Key, Letter, Others};
use kit::language::list;
use kit::lesson::View;
use kit::scene::{Action, Card, Scene, Steps};
use kit::words::shown;
use kit::{prose, text};

use crate::common::shifting::tape::{FROM, Tape};
use crate::common::shifting::{alphabets, text};
use crate::vigenere::input::{Input, read_word};
use crate::vigenere::report::Report;

mod breaking;
mod periods;
mod tableau;

pub const VIEW: &[&str] = &[FROM];

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    if let Some(attack) = &report.working.attack {
        return breaking::steps(input, report, attack, view);
    }
    let tape = tape(input, report, view);
    let steps = tape
        .steps(|| prose!("key-shifts", key = shown(&report.key, 30), shifts = list::brief(tape.key.shifts)));
    let Some(shift) = tape.letter().map(|letter| tape.shift(letter)) else { return steps };
    let sentence =
        prose!("key-letter-step", letter = key_letter(input, shift), shift, sentence = steps.sentence);
    Steps { sentence, ..steps }
}

fn tape<'a>(Input { task, .. }: &'a Input, report: &'a Report, view: &View) -> Tape<'a> {
    Tape::new(&task.message, Key::shifting(&report.working.shifts), task.mode.direction(), view)
}

fn key_letter(input: &Input, shift: usize) -> char {
    let alphabet = &input.task.message.alphabet;
    alphabet.shown(shift + alphabet.size() - input.first)
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    if let Some(attack) = &report.working.attack {
        return breaking::scene(input, report, attack, view);
    }
    let (tape, shifts) = (tape(input, report, view), &report.working.shifts);
    let key_over = |at: usize, letter: Option<&Letter>| {
        let turn = letter.map(|letter| letter.turn).or((input.others == Others::Count).then_some(at))?;
        Some(key_letter(input, shifts[turn % shifts.len()]))
    };
    let tableau =
        Card::new(text!("tableau"), prose!("tableau-note")).with(tableau::drawing(&tape, input.first));
    let beside = vec![
        text::result(&tape, &report.output).leading(1),
        tape.card(view, Some(&key_over)).leading(2),
        alphabets::card(&tape.message.alphabet, |other| same_shifts(input, report, other)),
    ];
    Scene::default()
        .row(alphabets::nudge(tape.message, |other| same_word(input, report, other)))
        .row([(5, beside), (4, vec![tableau.leading(3)])])
}

/// Keeps the key as it is in an alphabet that has its letters.
fn same_word(input: &Input, report: &Report, other: &Alphabet) -> Option<Action> {
    let is_readable = read_word(&report.key, other, 0).is_ok_and(|shifts| !shifts.is_empty());
    is_readable.then(Action::default).or_else(|| same_shifts(input, report, other))
}

/// Respells the key in another alphabet, which may lack its letters.
fn same_shifts(input: &Input, Report { working, .. }: &Report, other: &Alphabet) -> Option<Action> {
    const LONGEST_RESPELT: usize = 1_000;
    (working.shifts.len() <= LONGEST_RESPELT)
        .then(|| Action::set("key", spell(&working.shifts, other, input.first)))
}
