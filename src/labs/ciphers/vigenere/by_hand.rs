//! Vigenère's cipher by hand.

use algorithms::cipher::message::Key;
use kit::by_hand::{Start, Unworkable, Worksheet};
use kit::exercise::Problem;

use super::input::Input;
use super::report::Report;
use crate::common::shifting::by_hand::shifting;
use crate::common::shifting::input::Mode;

pub fn start<'a>(&Problem { input, report, .. }: &Problem<'a, Input, Report>) -> Start<'a> {
    if input.task.mode == Mode::Break {
        return Err(Unworkable::NoWorking);
    }
    let alphabet = &input.task.message.alphabet;
    let key_letter = |shift: usize| alphabet.shown((shift + alphabet.size() - input.first) % alphabet.size());
    let mut sheet = Worksheet::default();
    shifting(&mut sheet, &input.task, Key::shifting(&report.working.shifts), Some(&key_letter))?;
    sheet.answering("output", report.output.clone())
}
