//! The page of the `lzw` lab: encoder and decoder build one table, a step apart.

use kit::figures::tree;
use kit::lesson::View;
use kit::scene::{CardId, Scene, Steps};

use crate::lzw::input::Mode;
use crate::lzw::report::Report;

mod alphabet;
mod misreading;
mod outcome;
mod phrases;
mod sentences;
mod sides;
#[cfg(test)]
mod tests;
mod trie;
mod walk;

pub use walk::{FROM, Walk};

pub const VIEW: &[&str] = &[FROM, alphabet::FROM, tree::OPEN];

/// The most steps whose tables are put under the phrases.
const SHORT_TABLE: usize = 16;

pub const ENCODER: CardId = CardId("encoder");
pub const DECODER: CardId = CardId("decoder");

pub fn steps(report: &Report, view: &View) -> Steps {
    let walk = walk::Walk::new(&report.working, view);
    Steps { current: walk.step, last: walk.last, sentence: sentences::of_step(&walk).prose() }
}

pub fn scene(report: &Report, view: &View) -> Scene {
    let walk = walk::Walk::new(&report.working, view);

    let outcome = outcome::card(report, &walk);
    // Whoever drops a file wants the result first.
    let (before, after) =
        if walk.working.from_file { (vec![outcome], vec![]) } else { (vec![], vec![outcome]) };
    let encoder = Vec::from_iter((walk.working.mode == Mode::Encode).then(|| sides::encoder(&walk)));
    // A misreading that really happens is the news; one that does not is a footnote.
    let (mishap, footnote) = match misreading::card(&walk) {
        Some(card) if misreading::parting(walk.working).is_some() && before.is_empty() => {
            (vec![card], vec![])
        }
        card => (vec![], Vec::from_iter(card)),
    };
    let (phrases, trie) = (phrases::card(&walk), trie::card(&walk, view));
    // Long tables start at the top, or their newest rows would lie below the window.
    let (above, beside) = if walk.steps.len() > SHORT_TABLE {
        (vec![], vec![phrases, trie])
    } else {
        (vec![phrases], vec![trie])
    };
    Scene::default()
        .row([(1, before)])
        .row([(1, mishap)])
        .row([(1, alphabet::card(&walk, view).into_iter().chain(above).collect())])
        .row([(3, encoder), (3, vec![sides::decoder(&walk)]), (4, beside)])
        .leading()
        .row([(1, after)])
        .row([(1, footnote)])
}
