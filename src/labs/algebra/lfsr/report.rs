//! The register, given or found, with its stream and its cycles.

use algorithms::algebra::Word;
use algorithms::algebra::recurrence::{Recurrence, Round};
use kit::input::algebra::word::write;
use kit::label;
use kit::scene::{Output, WayBack};
use num_traits::ToPrimitive;
use serde::Serialize;
use ts_rs::TS;

use super::input::{Input, Task, states};
use crate::common::count::Count;

/// The most states that are gone through for the cycles.
pub const MOST_STATES: u128 = 1 << 20;
const USUAL_LENGTH: usize = 64;

#[derive(Serialize, TS)]
pub struct Report {
    /// What the register gives out. After an attack it starts with what was known.
    pub stream: String,
    /// Of the stream, once any symbols that never come back have passed. It is a string from 2^53 on, and null for a
    /// register that was found to have more than 2^64 states.
    #[ts(type = "number | Natural | null")]
    pub period: Option<Count>,
    /// The length of every cycle of states, rising; null past 2^20 states.
    pub cycles: Option<Vec<usize>>,
    /// After an attack, the number of cells in the shortest register that gives the sequence.
    pub complexity: Option<usize>,
    /// Its connection polynomial, whose degree may be less.
    pub connection: Option<String>,
    /// `message` plus the stream.
    pub ciphertext: Option<String>,
    /// The whole of `ciphertext`, less the stream that was found.
    pub plaintext: Option<String>,
    #[serde(skip)]
    pub working: Working,
}

pub struct Working {
    pub recurrence: Recurrence,
    /// A register's length more than `length` and any message, so that every state on the way can be read off.
    pub terms: Word,
    pub length: usize,
    pub cycles: Option<Vec<(Word, usize)>>,
    pub rounds: Vec<Round>,
    /// The plaintext and the ciphertext.
    pub texts: Option<[Word; 2]>,
}

impl Working {
    /// After so many clocks, in the order of output.
    pub fn state(&self, clocks: usize) -> &[u16] {
        &self.terms[clocks..][..self.recurrence.length()]
    }
}

pub fn run(Input { field, length, task, .. }: &Input) -> Report {
    let (recurrence, state, rounds, known) = match task {
        Task::Run { recurrence, state, message } => {
            (recurrence.clone(), state.clone(), Vec::new(), message.as_ref().map_or(0, Vec::len))
        }
        Task::Attack { sequence, ciphertext } => {
            let rounds = Recurrence(vec![1]).rounds(sequence, field);
            let recurrence = rounds[rounds.len() - 1].after.clone();
            let state = sequence[..recurrence.length()].to_vec();
            (recurrence, state, rounds, ciphertext.as_ref().unwrap_or(sequence).len())
        }
    };
    let (count, is_attack) = (states(field, recurrence.length()), !rounds.is_empty());
    let period = count.map(|_| recurrence.period(&state, field));
    let usual = period
        .as_ref()
        .and_then(ToPrimitive::to_usize)
        .map_or(USUAL_LENGTH, |period| period.saturating_mul(2).min(USUAL_LENGTH));
    let length = length.unwrap_or(if is_attack { usual.max(known + 8) } else { usual });
    let terms = recurrence.stream(&state, length.max(known) + recurrence.length(), field);
    let texts = match task {
        Task::Run { message, .. } => message.as_ref().map(|plain| {
            [plain.clone(), plain.iter().zip(&terms).map(|(&symbol, &key)| field.add(symbol, key)).collect()]
        }),
        Task::Attack { ciphertext, .. } => {
            ciphertext.as_ref().map(|cipher| [field.difference(cipher, &terms), cipher.clone()])
        }
    };
    let cycles = count.filter(|&count| count <= MOST_STATES).map(|_| recurrence.cycles(field));
    let text = |index: usize, is_result: bool| {
        texts.as_ref().filter(|_| is_result).map(|texts| write(&texts[index], field))
    };
    Report {
        stream: write(&terms[..length], field),
        period: period.map(Count),
        cycles: cycles.as_ref().map(|cycles| cycles.iter().map(|cycle| cycle.1).collect()),
        complexity: is_attack.then(|| recurrence.length()),
        connection: is_attack.then(|| recurrence.connection().to_string()),
        ciphertext: text(1, !is_attack),
        plaintext: text(0, is_attack),
        working: Working { recurrence, terms, length, cycles, rounds, texts },
    }
}

pub fn outputs(input: &Input, report: &Report) -> Vec<Output> {
    let attack = matches!(input.task, Task::Run { .. })
        .then(|| WayBack::new(label!("attack-it"), "sequence").without(&["length"]));
    vec![
        Output::text(label!("output-stream"), &report.stream).back(attack),
        Output::maybe(label!("output-ciphertext"), report.ciphertext.as_ref()),
        Output::maybe(label!("output-connection"), report.connection.as_ref()),
        Output::maybe(label!("output-plaintext"), report.plaintext.as_ref()),
    ]
}
