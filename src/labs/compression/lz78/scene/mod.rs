//! The page of the `lz78` lab. Step k sends pair k, and entry n has topic n.

use kit::figures::tree::OPEN;
use kit::lesson::View;
use kit::scene::{CardId, Scene, Steps};

use self::state::StepState;
use crate::lz78::report::Report;

mod dictionary;
mod outcome;
mod sentences;
mod sides;
mod state;
#[cfg(test)]
mod tests;

pub const VIEW: &[&str] = &[OPEN, "phrases", "rows"];

pub const DICTIONARY: CardId = CardId("dictionary");

pub fn steps(report: &Report, view: &View) -> Steps {
    let state = StepState::new(&report.working, view);
    Steps { current: state.step, last: report.working.pairs.len(), sentence: sentences::sentence(&state) }
}

pub fn scene(report: &Report, view: &View) -> Scene {
    let working = &report.working;
    let last = working.pairs.len();
    let state = StepState::new(working, view);
    let [encoder, decoder] = sides::cards(&state, view);
    let (trie, table) = (dictionary::trie(&state, view), dictionary::table(&state, view));
    let scene = Scene::default().row([(1, outcome::file(report, state.step == last).into_iter().collect())]);
    // A long table starts at the top, or its newest row would lie below the window.
    let scene = match state.entries.len() > dictionary::ROWS_SHOWN {
        true => scene.row([(3, vec![encoder, decoder, trie]), (2, vec![table])]),
        false => scene.row([(1, vec![encoder]), (1, vec![decoder])]).row([(3, vec![trie]), (2, vec![table])]),
    };
    scene.leading().wide(outcome::result(report, state.step == last))
}
