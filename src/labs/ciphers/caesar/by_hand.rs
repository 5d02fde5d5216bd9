//! Caesar's cipher by hand, with the wheel to tap.

use kit::by_hand::Start;
use kit::exercise::Problem;
use kit::scene::{Action, Mark};
use kit::text;

use super::input::Input;
use super::report::Report;
use super::scene::wheel;
use crate::common::shifting::by_hand::worksheet;
use crate::common::shifting::input::Mode;

pub fn start<'a>(&Problem { input, report, .. }: &Problem<'a, Input, Report>) -> Start<'a> {
    let (task, alphabet) = (&input.task, &input.task.message.alphabet);
    let mut sheet = worksheet(task, report.key(), None)?;
    sheet.picture(move |filling| {
        let mut drawing =
            wheel::drawing(alphabet, report.working.multiplier, report.shift, None, |_| Action::default());
        let (first, size, is_open) = (
            drawing.items.len() - 2 * alphabet.size(),
            alphabet.size(),
            filling.done < task.message.letters.len(),
        );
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
