//! The block as it arrives, to be clicked, and as the decoder leaves it. A symbol's topic is its index.

use algorithms::algebra::Element;
use algorithms::correct::Outcome;
use algorithms::correct::plain_reed_solomon::Form;
use kit::figures::outcome;
use kit::language::list;
use kit::polynomials::power_spelt;
use kit::prose::Prose;
use kit::scene::{Action, Button, Card, Mark, Strip, StripKind, Token, Tone, Verdict};
use kit::words::shown;
use kit::{label, message, prose, text};

use super::state::State;
use crate::reed_solomon::input::Transmission;
use crate::reed_solomon::report::Block;
use crate::reed_solomon::stages::Stage;

/// What a click on a byte does: `erase`, or else spoil.
pub const TOOL: &str = "tool";
/// A longer block has its verdict before the repaired bytes, which would push it out of sight.
const SHORT_BLOCK: usize = 32;

pub fn card(report: &Block, state: &State, erasing: bool) -> Card {
    let (working, length) = (&state.working.block, state.working.block.code.n);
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
    let card = Card::new(text!("block", n = length, k = working.code.k()), "")
        .on_screen(hint)
        .with(buttons)
        .with(Strip::new(label!("received-label"), StripKind::Boxes, arrived));
    let repaired = (0..length).map(|index| repaired(state, index));
    let mut verdict = (state.stage() == Stage::End).then(|| verdict(report));
    card.maybe(verdict.take_if(|_| length > SHORT_BLOCK))
        .with(prose!("block-key", has_checks = working.code.form != Form::Evaluation))
        .with(Strip::new(label!("repaired-label"), StripKind::Boxes, repaired))
        .maybe(verdict)
}

/// A symbol's tone and the note under it, when nothing has happened to it.
fn untouched(block: &Transmission, index: usize, symbol: Element) -> (Tone, String) {
    let (is_evaluated, field) = (block.code.form == Form::Evaluation, &block.code.field);
    let is_check = !is_evaluated && index >= block.code.k();
    let note = match symbol as u8 {
        _ if is_evaluated => format!("f({})", block.spelling.symbol(block.code.place(index))),
        _ if is_check => "+".into(),
        _ if !block.spelling.is_hex() => power_spelt(symbol, field),
        b' ' => "␣".into(),
        byte if byte.is_ascii_graphic() => char::from(byte).into(),
        _ => "·".into(),
    };
    (if is_check { Tone::Check } else { Tone::Plain }, note)
}

/// Damages a symbol, or takes its damage back.
pub fn click(block: &Transmission, index: usize, erasing: bool) -> Mark {
    let (action, parameter) = match () {
        () if block.erasures.contains(&index) => ("restore", "erasures"),
        () if block.spoiled.contains(&index) => ("restore", "spoil"),
        () if erasing => ("erase", "erasures"),
        () => ("spoil", "spoil"),
    };
    let position = index as u64 + 1;
    let label =
        text!("symbol-action", action, position, symbol = block.spelling.symbol(block.received[index]));
    // Other damage takes other steps, so the page goes to the result.
    Mark::default().topic(index).click(label, Action::toggle(parameter, position).and(Action::remove("step")))
}

fn arrived(block: &Transmission, index: usize, erasing: bool) -> Token {
    let (tone, note) = match () {
        () if block.erasures.contains(&index) => (Tone::Warn, "?".into()),
        () if block.spoiled.contains(&index) => (Tone::Bad, "×".into()),
        () => untouched(block, index, block.received[index]),
    };
    let symbol = Prose::code(block.spelling.symbol(block.received[index]));
    Token::new(symbol, Mark { tone, ..click(block, index, erasing) }).above(index + 1).below(note)
}

fn repaired(state: &State, index: usize) -> Token {
    let (working, block) = (state.working, &state.working.block);
    let repair = working.diagnosis.repairs.iter().position(|repair| repair.index == index);
    let (text, tone, note) = match (&working.decoded, repair.map(Stage::Value)) {
        (Some(decoded), Some(stage)) if state.stage() >= stage => {
            let is_wrong = block.sent.as_ref().is_some_and(|sent| sent[index] != decoded[index]);
            let (tone, note) = match is_wrong {
                true => (Tone::Bad, "×".into()),
                false => (Tone::Good, untouched(block, index, decoded[index]).1),
            };
            (block.spelling.symbol(decoded[index]), state.tone(stage, tone), note)
        }
        (Some(decoded), None) if state.stage() >= Stage::Roots => {
            let (tone, note) = untouched(block, index, decoded[index]);
            (block.spelling.symbol(decoded[index]), tone, note)
        }
        _ => ("··".into(), Tone::Ghost, "·".into()),
    };
    Token::new(Prose::code(text), Mark::from(tone).topic(index)).below(note)
}

fn verdict(report: &Block) -> Verdict {
    let working = &report.working.block;
    let (erased, checks) = (working.erasures.len(), working.code.checks);
    let errors = if working.sent.is_some() { working.spoiled.len() } else { report.error_positions.len() };
    let cost = 2 * errors + erased;
    let budget = message!("budget", errors, erased, cost, is_within = cost <= checks, checks);
    let numbers = || {
        report.decoded_symbols.as_ref().map(|data| {
            working.spelling.word(&data[..data.len().min(24)]) + if data.len() > 24 { " …" } else { "" }
        })
    };
    let text = report.text.as_deref().map(|text| shown(text, 60)).or_else(numbers).unwrap_or_default();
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
