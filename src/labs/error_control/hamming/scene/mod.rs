//! The page of the `hamming` lab.

use kit::figures::circles::{circles, has_circles};
use kit::figures::outcome::legend;
use kit::input::codes::Titled;
use kit::lesson::View;
use kit::scene::{Bit, Card, Damage, Scene, Steps};
use kit::{label, prose};

use super::stages::Stage;
use super::{Input, Report};

mod grid;
mod halving;
mod matrices;
mod sentences;
mod state;
#[cfg(test)]
mod tests;
mod words;

use state::State;
pub use words::ENCODING;

pub const VIEW: &[&str] = &[matrices::ROW_PARAMETER];

/// The longest word that is shown as a row. A longer one is folded into a square.
const ROW_LIMIT: usize = 16;
/// The longest word whose sums and matrices fit a narrow card.
const NARROW_LIMIT: usize = 7;

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    let state = State::new(input, report, view);
    Steps { current: state.step, last: state.last_step, sentence: sentences::step(&state) }
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let state = State::new(input, report, view);
    let is_short = report.received.len() <= ROW_LIMIT;
    let in_hand = state.word_in_hand();
    let verdict = (state.stage == Stage::Decided).then(|| state.transmission.hamming_verdict(state.code));
    let (verdict_by_word, verdict_by_checks) = if is_short { (verdict, None) } else { (None, verdict) };

    let word = Card::new(state.code.title(), words::summary(&state))
        .with(if is_short { words::rows(&state) } else { grid::square(&state, &in_hand) })
        .with(legend_for(&state))
        .maybe(verdict_by_word);
    let encoding = words::encoding(&state);
    let (working, earlier) =
        if state.is_sent() { (Some(halving::card(&state)), encoding) } else { (encoding, None) };

    let (title, odd) = (label!("checks"), state.code.style().odd);
    let checks = if has_circles(state.code) {
        Card::new(title, prose!("circles-note", odd)).with(circles(&in_hand))
    } else {
        Card::new(title, prose!("patterns-note", odd))
            .maybe(is_short.then(|| grid::twin_square(&state, &in_hand)))
            .maybe(verdict_by_checks)
            .with(grid::coverage(&state, &in_hand))
    };

    let word = [word.leading(0)].into_iter().chain(working.map(|card| card.leading(2))).collect();
    let checks = checks.with(in_hand.equations()).leading(1);
    let (generator, parity_check) = (matrices::generator(&state, view), matrices::parity_check(&state));
    let why_not_fewer = matrices::why_not_fewer(state.code);
    if state.length() <= NARROW_LIMIT {
        return Scene::default()
            .row([(3, word), (2, [checks].into_iter().chain(earlier).collect())])
            .row([generator, parity_check, why_not_fewer].map(|card| (1, vec![card])));
    }
    Scene::default()
        .row([(3, word), (2, vec![checks])])
        .row([(1, (!is_short).then(|| words::in_full(&state)).into_iter().collect())])
        .row([(3, earlier.into_iter().collect()), (2, vec![why_not_fewer])])
        .row([(1, vec![generator]), (1, vec![parity_check])])
}

fn legend_for(state: &State) -> Vec<(Bit, String)> {
    match state.transmission.sent {
        Some(_) => legend(&[Damage::Flipped, Damage::Repaired, Damage::WronglyRepaired]),
        None => legend(&[Damage::Repaired]),
    }
}
