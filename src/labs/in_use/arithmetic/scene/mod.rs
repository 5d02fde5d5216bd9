//! The page of the `arithmetic` lab: in fractions, or in whole numbers. A symbol's topic is its index.

use kit::lesson::View;
use kit::scene::{CardId, Scene, Steps};

use super::{Input, Report};

pub mod exact;
pub mod ladder;
mod outcome;
pub mod whole;

const ROWS: &str = "rows";
const SHARES: &str = "shares";
pub const VIEW: &[&str] = &[ROWS, SHARES];
pub const WORKING: CardId = CardId("working");
const ROWS_SHOWN: usize = 12;

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    match (input, &report.trace) {
        (_, Some(trace)) => whole::State::new(input, report, trace, view).steps(),
        (Input::Symbols(coding), None) => exact::State::new(coding, report, view).steps(),
        _ => unreachable!("a file is coded in whole numbers"),
    }
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let (picture, table, passed, is_finished) = match (input, &report.trace) {
        (_, Some(trace)) => {
            let state = whole::State::new(input, report, trace, view);
            (state.picture(), state.table(view), state.passed(), state.step == state.last)
        }
        (Input::Symbols(coding), None) => {
            let state = exact::State::new(coding, report, view);
            (state.picture(), state.table(view), state.row(), true)
        }
        _ => unreachable!("a file is coded in whole numbers"),
    };
    let Input::Symbols(coding) = input else {
        let [verdict, sizes] = outcome::file(input, report, is_finished);
        return Scene::default()
            .wide(verdict)
            .row([(1, vec![picture]), (1, vec![table])])
            .leading()
            .wide(sizes);
    };
    Scene::default()
        .row([
            (1, vec![picture.leading(0)]),
            (1, vec![table.leading(1), outcome::model(coding, report, passed, view)]),
        ])
        .row([
            (1, vec![outcome::result(coding, report)]),
            (1, outcome::against_huffman(coding, report).into_iter().collect()),
        ])
}
