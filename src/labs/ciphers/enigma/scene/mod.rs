//! The page of the `enigma` lab. A step is one key.

use algorithms::cipher::enigma::{Machine, Path, Windows, capital, spelt};
use kit::lesson::View;
use kit::prose;
use kit::prose::Prose;
use kit::scene::{Scene, Steps};

use crate::enigma::input::Input;
use crate::enigma::report::Report;

mod lid;
mod tape;
pub(super) mod wires;

pub const VIEW: &[&str] = &[];

/// The machine while one key is held down, or before the first.
struct Keystroke<'a> {
    machine: &'a Machine,
    before: Windows,
    windows: Windows,
    path: Option<Path>,
}

pub fn steps(input: &Input, view: &View) -> Steps {
    let last = input.keys.len();
    let current = view.step(last);
    Steps { current, last, sentence: Keystroke::new(input, current).sentence() }
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let step = view.step(input.keys.len());
    let stroke = Keystroke::new(input, step);
    Scene::default()
        .row([
            (4, vec![lid::card(&stroke, input)]),
            (3, vec![tape::card(input, report, step)]),
            (5, vec![wires::card(&stroke)]),
        ])
        .wide(tape::pairs(&stroke))
}

impl<'a> Keystroke<'a> {
    fn new(input: &'a Input, step: usize) -> Self {
        let (machine, index) = (&input.machine, step.checked_sub(1));
        let before = machine.after(input.start, index.unwrap_or(0));
        let windows = if index.is_some() { machine.stepped(before) } else { before };
        Self { machine, before, windows, path: index.map(|index| machine.path(input.keys[index], windows)) }
    }

    fn sentence(&self) -> Prose {
        let (before, windows) = (spelt(&self.before), spelt(&self.windows));
        let Some(path) = self.path else {
            return prose!("start", windows);
        };
        let (key, lamp) = (capital(path[0]), capital(path[9]));
        match self.machine.at_notch(self.before) {
            [_, true, _] => {
                prose!("double-step", notch = capital(self.before[1]), before, windows, key, lamp)
            }
            [_, _, true] => prose!("carry-step", notch = capital(self.before[2]), before, windows, key, lamp),
            _ => prose!("plain-step", before, windows, key, lamp),
        }
    }
}
