//! The page of the `reed-solomon` lab.

use kit::lesson::View;
use kit::scene::{Scene, Steps};

use crate::reed_solomon::report::{Block, Report};

mod block;
mod curve;
mod decoder;
mod disc;
mod state;

pub const VIEW: &[&str] = &[block::TOOL];

pub fn steps(report: &Report, view: &View) -> Option<Steps> {
    let Report::Block(block) = report else { return None };
    let state = state::State::new(&block.working, view);
    Some(Steps { current: state.step, last: state.last(), sentence: state.sentence() })
}

pub fn scene(report: &Report, view: &View) -> Scene {
    match report {
        Report::Block(report) => repair(report, view),
        Report::Disc(report) => disc::scene(report),
    }
}

/// So many bytes leave room for the first two stages beside them.
const SHORT_BLOCK: usize = 30;

fn repair(report: &Block, view: &View) -> Scene {
    let state = state::State::new(&report.working, view);
    let (is_erasing, syndromes) = (view.text(block::TOOL) == "erase", decoder::syndromes(&state));
    let block = [block::card(report, &state, is_erasing)]
        .into_iter()
        .chain(curve::card(&state, is_erasing))
        .collect();
    let [locator, positions, values] =
        [decoder::locator(&state), decoder::positions(&state), decoder::values(&state)].map(Vec::from_iter);
    let scene = Scene::default();
    let scene = match report.working.block.received.len() {
        ..=SHORT_BLOCK => scene.row([(1, block), (1, [vec![syndromes], locator].concat())]),
        _ => scene.row([(1, block)]).row([(1, vec![syndromes]), (1, locator)]),
    };
    scene.row([(1, positions), (1, values)]).row([(1, Vec::from_iter(decoder::powers(&state)))])
}

#[cfg(test)]
mod tests {

    use kit::scene::Figure;
    use kit::testing::drawn;

    #[test]
    fn the_examples_teach_what_they_are_named_for() {
        let verdicts = |&(_, link): &(_, &str)| {
            let scene = drawn(&crate::reed_solomon::LAB, link);
            let headings = scene.figures().filter_map(|figure| match figure {
                Figure::Verdict(verdict) => Some(verdict.heading.clone()),
                _ => None,
            });
            headings.collect::<String>()
        };
        assert_eq!(
            crate::reed_solomon::LAB.lesson.examples.iter().map(verdicts).collect::<Vec<_>>(),
            [
                "Corrected.",
                "Corrected.",
                "Detected.",
                "Miscorrected.",
                "Corrected.",
                "Corrected.",
                "Lost.Restored.",
                "Lost.Lost."
            ]
        );
    }
}
