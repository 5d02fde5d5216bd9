//! Caesar's cipher by hand, with the wheel to tap. In breaking, the first move is the shift.

use algorithms::cipher::message::{Direction, Key, column_counts};
use kit::by_hand::{Blank, Start, Unworkable, Worksheet};
use kit::exercise::Problem;
use kit::language::Message;
use kit::prose::Prose;
use kit::scene::{Action, Mark, Strip, StripKind, Token};
use kit::{label, message, text};

use super::input::Input;
use super::report::Report;
use super::scene::wheel;
use crate::common::shifting::by_hand::shifting;
use crate::common::shifting::input::{Mode, Task};

/// A longer text is not decrypted letter by letter once its shift is found.
const LONGEST_READ_OUT: usize = 60;
/// So many characters show whether a shift makes sense.
const OPENING: usize = 24;

pub fn start<'a>(&Problem { input, report, .. }: &Problem<'a, Input, Report>) -> Start<'a> {
    let (task, alphabet) = (&input.task, &input.task.message.alphabet);
    let mut sheet = Worksheet::default();
    if task.mode == Mode::Break {
        input
            .multiplier
            .as_ref()
            .filter(|_| !task.message.letters.is_empty())
            .ok_or(Unworkable::NoWorking)?;
        breaking(&mut sheet, task, report.key());
        if task.message.letters.len() > LONGEST_READ_OUT {
            return sheet.answering("shift", report.shift.to_string());
        }
    }
    let before = sheet.count();
    shifting(&mut sheet, task, report.key(), None)?;
    sheet.picture(move |filling| {
        let done = filling.done.checked_sub(before)?;
        let mut drawing =
            wheel::drawing(alphabet, report.working.multiplier, report.shift, None, |_| Action::default());
        let (first, size, is_open) =
            (drawing.items.len() - 2 * alphabet.size(), alphabet.size(), done < task.message.letters.len());
        for (index, item) in drawing.items[first..].iter_mut().enumerate() {
            let (letter, is_result) =
                (alphabet.shown(index % size).to_string(), (index >= size) == (task.mode == Mode::Encrypt));
            item.mark = match is_result {
                true if is_open => {
                    filling.offer(item.mark.tone.into(), text!("hand-on-the-wheel", letter), &letter)
                }
                true => item.mark.tone.into(),
                false => Mark::from(item.mark.tone).topic(index % size),
            };
        }
        Some(drawing.into())
    });
    sheet.answering("output", report.output.clone())
}

/// A place in the alphabet is its own topic.
fn breaking(sheet: &mut Worksheet, task: &Task, key: Key) {
    let (message, size) = (&task.message, task.message.alphabet.size());
    let counts = column_counts(&message.letters, size, 1).remove(0);
    let most = counts.iter().copied().max().unwrap_or(0);
    let opening = |shift: usize| {
        message.shifted(Key { shifts: &[shift], ..key }, Direction::Back).take(OPENING).collect::<String>()
    };
    let misread = |shift: usize| message!("hand-would-begin", shift, opening = opening(shift));
    let (right, wrong): (usize, Vec<Message>) = (key.shifts[0], (0..size).map(misread).collect());
    let blank = Blank::natural(right, message!("hand-give-shift"))
        .keys(0..size)
        .hint(message!("hand-try-commonest"))
        .from((0..size).filter(|&place| counts[place] == most))
        .slip((size - right) % size, label!("hand-decrypting-shift"), misread((size - right) % size))
        .fault(move |given| {
            given.trim().parse().ok().and_then(|shift: usize| wrong.get(shift).cloned()).unwrap_or_default()
        });
    let token = |place: usize| {
        Token::new(
            Prose::code(format!("{} {place}: {}×", message.alphabet.shown(place), counts[place])),
            Mark::default().topic(place),
        )
    };
    let occurring = (0..size).filter(|&place| counts[place] > 0).map(token);
    sheet.reference(0..1, Strip::new(label!("hand-counts"), StripKind::Pills, occurring));
    sheet.tapped(blank);
}
