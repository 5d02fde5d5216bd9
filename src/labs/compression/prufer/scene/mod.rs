//! The page of the `prufer` lab.

use kit::lesson::View;
use kit::scene::{CardId, Scene, Steps};

use crate::prufer::report::Report;

mod editor;
mod gallery;
mod layout;
mod picture;
mod sequence;
mod state;
mod table;
#[cfg(test)]
mod tests;

pub use editor::OF_THE_TREE;
pub use layout::Layout;

pub const STEP_BY_STEP: CardId = CardId("step-by-step");

pub const VIEW: &[&str] =
    &[editor::TOOL, editor::HELD, sequence::PAGE, table::PAGE, gallery::SIZE, gallery::PAGE];

pub fn steps(report: &Report, view: &View) -> Steps {
    let state = state::StepState::new(&report.working, view);
    Steps { current: state.step, last: state.last, sentence: state.sentence() }
}

pub fn scene(report: &Report, view: &View) -> Scene {
    let state = state::StepState::new(&report.working, view);
    let editor = editor::Editor::new(&report.working, view);
    let tree = (1, vec![picture::card(&state, &editor)]);
    let code = (1, vec![sequence::card(&state, &editor, view), table::card(&state, view)]);
    Scene::default().row([tree, code]).wide(gallery::card(report, &editor, view))
}
