//! The page of the `caesar` lab.

use algorithms::cipher::alphabet::Alphabet;
use algorithms::cipher::multiplier::Multiplier;
use kit::language::list;
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Action, Button, Card, Scene, Steps};
use kit::{message, prose, text};

use crate::caesar::input::{Input, MULTIPLIER};
use crate::caesar::report::Report;
use crate::common::shifting::tape::{FROM, Tape};
use crate::common::shifting::{alphabets, text};

mod breaking;
pub(super) mod wheel;

pub const VIEW: &[&str] = &[FROM];

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    match &report.working.attack {
        Some(attack) => breaking::steps(attack, view),
        None => tape(input, report, view)
            .steps(|| opening(&input.task.message.alphabet, report.working.multiplier, report.shift)),
    }
}

fn tape<'a>(Input { task, .. }: &'a Input, report: &'a Report, view: &View) -> Tape<'a> {
    Tape::new(&task.message, report.key(), task.mode.direction(), view)
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    if let Some(attack) = &report.working.attack {
        return breaking::scene(input, attack, &report.output, view);
    }
    let (tape, multiplier) = (tape(input, report, view), report.working.multiplier);
    let (alphabet, current) = (&tape.message.alphabet, tape.letter().map(|letter| tape.plain(letter)));
    let wheel = wheel::card(alphabet, multiplier, report.shift, current, |shift| Action::set("shift", shift));
    let beside = vec![
        text::result(&tape, &report.output).leading(1),
        tape.card(view, None).leading(3),
        multipliers(alphabet.size(), multiplier),
        alphabets::card(alphabet, |other| keep_multiplier(input, other)),
    ];
    Scene::default()
        .row(alphabets::nudge(tape.message, |other| keep_multiplier(input, other)))
        .row([(3, beside), (2, vec![wheel.leading(2)])])
}

fn opening(alphabet: &Alphabet, multiplier: Multiplier, shift: usize) -> Prose {
    let turned = message!("wheel-turned", shift, plain = alphabet.shown(0), cipher = alphabet.shown(shift));
    let spread = (multiplier != Multiplier::ONE).then(|| {
        message!(
            "wheel-spread",
            multiplier = multiplier.value,
            inverse = multiplier.inverse,
            size = alphabet.size()
        )
    });
    list::sentences([turned, spread.unwrap_or_default()]).prose()
}

fn multipliers(size: usize, chosen: Multiplier) -> Card {
    let button = |one: Multiplier| {
        Button::new(one.value.to_string(), Action::set(MULTIPLIER, one.value)).pressed(one == chosen)
    };
    Card::new(text!("multipliers"), prose!("multipliers-note", size))
        .with(Vec::from_iter(Multiplier::all(size).into_iter().map(button)))
}

/// Drops the multiplier in going to an alphabet where it has no inverse.
fn keep_multiplier(input: &Input, other: &Alphabet) -> Option<Action> {
    let size = other.size();
    let suits =
        input.multiplier.as_ref().is_none_or(|typed| Multiplier::new(typed.modulo(size), size).is_ok());
    Some(if suits { Action::default() } else { Action::remove(MULTIPLIER) })
}
