//! The page of the `blockcipher` lab.

use algorithms::cipher::block::{Cipher, Detail, Direction, Step, distance};
use kit::input::hex;
use kit::language::{Message, list};
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Card, Scene, Steps};
use kit::{message, prose, text};

use crate::blockcipher::report::{Report, Working};

mod aes;
mod des;
mod flips;
mod idea;
mod schedule;
mod spread;
mod wiring;

pub use aes::operation_name;
pub use schedule::ROUND_KEY;

pub const VIEW: &[&str] = &[];

pub fn steps(Report { working, .. }: &Report, view: &View) -> Steps {
    let last = working.typed.steps.len() - 1;
    let current = view.step(last);
    let changed = working.has_flips().then(|| {
        let count = distance(&working.typed.steps[current].after, &working.flipped.steps[current].after);
        message!("state-changes", count)
    });
    Steps {
        current,
        last,
        sentence: list::sentences([sentence(working, current), changed.unwrap_or_default()]).prose(),
    }
}

pub fn scene(report: &Report, view: &View) -> Scene {
    let working = &report.working;
    let last = working.typed.steps.len() - 1;
    let number = view.step(last);
    let (step, twin) = (&working.typed.steps[number], &working.flipped.steps[number]);
    let drawing = match (&step.detail, &twin.detail) {
        (Detail::Aes(stages), Detail::Aes(others)) => aes::round([step, twin], [stages, others]),
        (Detail::Feistel(one), Detail::Feistel(other)) => des::round([step, twin], [one, other]),
        (Detail::Permutation(table), _) => des::permutation([step, twin], table),
        (Detail::Idea(one), Detail::Idea(other)) => idea::round([step, twin], [one, other]),
        _ => idea::edge([step, twin]),
    };
    let note = if working.has_flips() { text!("round-note-flipped") } else { text!("round-note") };
    let round = Card::new(title(step, number), note).with(drawing).with(guide(step));
    let mut columns =
        [vec![flips::outputs(report).leading(1), round.leading(0)], vec![flips::card(working).leading(2)]];
    // The round key goes under the shorter column, and AES has many bits to flip.
    columns[usize::from(working.cipher != Cipher::Aes)].extend(schedule::card(working, number));
    let spread = [spread::map(working, number), spread::plot(working, number)];
    Scene::default()
        .row(columns.map(|cards| (1, cards)))
        .row(spread.map(|card| (1, Vec::from_iter(card))))
        .wide(spread::table(working, number))
}

fn title(step: &Step, number: usize) -> String {
    match step.detail {
        Detail::Permutation(_) if number == 0 => text!("initial-permutation"),
        Detail::Permutation(_) => text!("final-permutation"),
        Detail::Words => text!("four-words"),
        Detail::HalfRound => text!("output-transformation"),
        _ => text!("round", number),
    }
}

/// How to read the drawing.
fn guide(step: &Step) -> Prose {
    match step.detail {
        Detail::Aes(_) => prose!("guide-aes"),
        Detail::Feistel(_) => prose!("guide-des"),
        Detail::Permutation(_) => prose!("guide-permutation"),
        _ => prose!("guide-idea"),
    }
}

fn sentence(working: &Working, round: usize) -> Message {
    let steps = &working.typed.steps;
    let (step, last) = (&steps[round], steps.len() - 1);
    let decrypts = working.direction == Direction::Decrypt;
    let (key, state) = (if decrypts { last - round } else { round }, spaced(working.cipher, &step.after));
    match &step.detail {
        Detail::Aes(_) => match (decrypts, round == last) {
            _ if round == 0 => message!("step-aes-first", key, state),
            (false, false) => message!("step-aes", round, key, state),
            (false, true) => message!("step-aes-last", round, key, state),
            (true, false) => message!("step-aes-back", round, key, state),
            (true, true) => message!("step-aes-back-last", round, key, state),
        },
        Detail::Permutation(_) if round == 0 => message!("step-des-first", state),
        Detail::Permutation(_) => message!("step-des-last", state),
        Detail::Feistel(scramble) => {
            message!("step-des", round, key, scrambled = hex::write(&scramble.permuted.to_be_bytes()), state)
        }
        Detail::Words => message!("step-idea-first", state),
        Detail::Idea(_) if decrypts => message!("step-idea-back", round, state),
        Detail::Idea(_) => message!("step-idea", round, state),
        Detail::HalfRound => message!("step-idea-last", state),
    }
}

/// Hex in the cipher's own words: columns for AES, halves for DES.
fn spaced(cipher: Cipher, bytes: &[u8]) -> String {
    let size = match cipher {
        Cipher::Idea => 2,
        // A round key of DES is one piece.
        Cipher::Des if bytes.len() == 6 => 6,
        _ => 4,
    };
    bytes.chunks(size).map(hex::write).collect::<Vec<_>>().join(" ")
}
