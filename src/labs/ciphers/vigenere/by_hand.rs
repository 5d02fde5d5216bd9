//! Vigenère's cipher by hand.

use algorithms::cipher::message::Key;
use kit::by_hand::Start;
use kit::exercise::Problem;

use super::input::Input;
use super::report::Report;
use crate::common::shifting::by_hand::worksheet;

pub fn start<'a>(&Problem { input, report, .. }: &Problem<'a, Input, Report>) -> Start<'a> {
    let alphabet = &input.task.message.alphabet;
    let key_letter = |shift: usize| alphabet.shown((shift + alphabet.size() - input.first) % alphabet.size());
    worksheet(&input.task, Key::shifting(&report.working.shifts), Some(&key_letter))?
        .answering("output", report.output.clone())
}
