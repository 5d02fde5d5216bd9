//! The page of the `arithmetic` lab: in fractions, or in whole numbers. A symbol's topic is its index.

use kit::lesson::View;
use kit::scene::{CardId, Scene, Steps};

use super::{Input, Report};

pub mod exact;
pub mod ladder;
mod outcome;
mod range;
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
    let (mut beside, model) = (vec![table.leading(1)], outcome::model(coding, report, passed, view));
    let mut below: Vec<_> = [outcome::result(coding, report)]
        .into_iter()
        .chain(outcome::against_huffman(coding, report))
        .collect();
    // The model goes beside the picture if the working leaves it room.
    let rows = report.trace.as_ref().map_or(report.intervals.len(), |trace| trace.changes.len())
        + coding.model.symbols();
    let last = if rows <= ROWS_SHOWN {
        beside.push(model);
        below.split_off(1)
    } else {
        vec![model]
    };
    Scene::default().row([(1, vec![picture.leading(0)]), (1, beside)]).row([(1, below), (1, last)])
}
