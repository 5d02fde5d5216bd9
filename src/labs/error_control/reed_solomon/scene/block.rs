//! The block as it arrives, to be clicked, and as the decoder leaves it. A byte's topic is its index.

use algorithms::correct::Outcome;
use kit::figures::outcome;
use kit::language::list;
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Action, Button, Card, Mark, Strip, StripKind, Token, Tone, Verdict};
use kit::words::shown;
use kit::{label, message, prose, text};

use super::state::State;
use crate::reed_solomon::report::{Block, Working};
use crate::reed_solomon::spelling::hex;
use crate::reed_solomon::stages::Stage;

/// What a click on a byte does: `erase`, or else spoil.
pub const TOOL: &str = "tool";
/// A longer block has its verdict before the repaired bytes, which would push it out of sight.
const SHORT_BLOCK: usize = 32;

pub fn card(report: &Block, state: &State, view: &View) -> Card {
    let working = state.working;
    let (length, erasing) = (working.received.len(), view.text(TOOL) == "erase");
    let is_damaged = !working.spoiled.is_empty() || !working.erasures.is_empty();
    let buttons = vec![
        Button::new(label!("spoil"), Action::remove(TOOL)).pressed(!erasing),
        Button::new(label!("erase"), Action::set(TOOL, "erase")).pressed(erasing),
        Button::new(
            label!("undo"),
            is_damaged.then(|| Action::remove("spoil").and(Action::remove("erasures"))),
        ),
    ];
    let hint = if erasing { label!("click-to-erase") } else { label!("click-to-spoil") };
    let arrived = (0..length).map(|index| arrived(working, index, erasing));
    let card = Card::new(text!("block", n = length, k = length - working.code.checks()), "")
        .on_screen(hint)
        .with(buttons)
        .with(Strip::new(label!("received-label"), StripKind::Boxes, arrived));
    let repaired = (0..length).map(|index| repaired(state, index));
    let mut verdict = (state.stage() == Stage::End).then(|| verdict(report));
    card.maybe(verdict.take_if(|_| length > SHORT_BLOCK))
        .with(prose!("block-key"))
        .with(Strip::new(label!("repaired-label"), StripKind::Boxes, repaired))
        .maybe(verdict)
}

/// A byte's tone and the note under it, when nothing has happened to it.
fn untouched(working: &Working, index: usize, byte: u8) -> (Tone, String) {
    match byte {
        _ if index + working.code.checks() >= working.received.len() => (Tone::Check, "+".into()),
        b' ' => (Tone::Plain, "␣".into()),
        _ if byte.is_ascii_graphic() => (Tone::Plain, char::from(byte).into()),
        _ => (Tone::Plain, "·".into()),
    }
}

fn arrived(working: &Working, index: usize, erasing: bool) -> Token {
    let (byte, position) = (working.received[index], index as u64 + 1);
    let ((tone, note), action, parameter) = if working.erasures.contains(&index) {
        ((Tone::Warn, "?".into()), "restore", "erasures")
    } else if working.spoiled.contains(&index) {
        ((Tone::Bad, "×".into()), "restore", "spoil")
    } else if erasing {
        (untouched(working, index, byte), "erase", "erasures")
    } else {
        (untouched(working, index, byte), "spoil", "spoil")
    };
    let label = text!("byte-action", action, position, byte = hex(byte));
    // Other damage takes other steps, so the page goes to the result.
    let click = Action::toggle(parameter, position).and(Action::remove("step"));
    let mark = Mark::from(tone).topic(index).click(label, click);
    Token::new(Prose::code(hex(byte)), mark).above(position).below(note)
}

fn repaired(state: &State, index: usize) -> Token {
    let working = state.working;
    let repair = working.diagnosis.repairs.iter().position(|repair| repair.index == index);
    let (text, tone, note) = match (&working.decoded, repair.map(Stage::Value)) {
        (Some(decoded), Some(stage)) if state.stage() >= stage => {
            let is_wrong = working.sent.as_ref().is_some_and(|sent| sent[index] != decoded[index]);
            let (tone, note) = match is_wrong {
                true => (Tone::Bad, "×".into()),
                false => (Tone::Good, untouched(working, index, decoded[index]).1),
            };
            (hex(decoded[index]), state.tone(stage, tone), note)
        }
        (Some(decoded), None) if state.stage() >= Stage::Roots => {
            let (tone, note) = untouched(working, index, decoded[index]);
            (hex(decoded[index]), tone, note)
        }
        _ => ("··".into(), Tone::Ghost, "·".into()),
    };
    Token::new(Prose::code(text), Mark::from(tone).topic(index)).below(note)
}

fn verdict(report: &Block) -> Verdict {
    let working = &report.working;
    let (erased, checks) = (working.erasures.len(), working.code.checks());
    let errors = if working.sent.is_some() { working.spoiled.len() } else { report.error_positions.len() };
    let cost = 2 * errors + erased;
    let budget = message!("budget", errors, erased, cost, is_within = cost <= checks, checks);
    let text = shown(report.text.as_deref().unwrap_or_default(), 60);
    let reason = match report.outcome {
        Outcome::Clean => message!("clean", text),
        Outcome::Corrected => list::sentences([budget, message!("corrected", text)]),
        Outcome::Detected if working.sent.is_none() => message!("out-of-reach", checks),
        Outcome::Detected => list::sentences([budget, message!("detected")]),
        Outcome::Miscorrected => list::sentences([budget, message!("miscorrected", text)]),
        Outcome::Undetected => message!("undetected", text),
    };
    outcome::verdict(report.outcome, reason.prose())
}
