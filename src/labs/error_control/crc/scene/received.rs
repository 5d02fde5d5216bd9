//! Checking a word that arrived, with no knowledge of what was sent: one division, and its verdict.

use algorithms::algebra::Polynomial;
use algorithms::correct::Bits;
use kit::figures::rows::in_groups;
use kit::language::{Message, list};
use kit::lesson::View;
use kit::polynomials;
use kit::scene::{Action, Bit, BitGrid, BitSize, Card, Mark, Role, Scene, Steps, Tone, Verdict};
use kit::{label, message, prose, text};

use super::by_hand::{arrival, division_card, subtraction};
use super::division::Dividing;
use super::promises;
use crate::crc::input::BitOrder;
use crate::crc::report::Arrival;
use crate::crc::stages::{Stage, Stages};

pub fn steps(checked: &Arrival, view: &View) -> Steps {
    let Arrival { generator, order, word, ref division } = *checked;
    let stages = Stages::of_arrival(checked);
    let current = view.step(stages.last());
    let (remainder, is_accepted) = (division.remainder.to_string(), division.remainder.is_zero());
    let sentence = match stages.at(current) {
        Stage::Receiving(index) => subtraction(generator, division, index),
        Stage::Decided if order == BitOrder::Low => prose!(
            "turned-syndrome",
            remainder,
            syndrome = order.turned(division.remainder).to_string(),
            is_accepted
        ),
        Stage::Decided => prose!("syndrome", remainder, is_accepted),
        _ => arrival(word, order),
    };
    Steps { current, last: stages.last(), sentence }
}

pub fn scene(checked: &Arrival, view: &View) -> Scene {
    let Arrival { generator, order, word, division } = checked;
    let last = Stages::of_arrival(checked).last();
    let step = view.step(last);
    let verdict = verdict(checked);
    let errors = Some(Bits::zeros(division.dividend.len()));
    let board = Dividing { generator: *generator, division, step, errors, tone: verdict.tone };
    let arrived = Card::new(label!("arrived-word"), "")
        .on_screen(label!("click-to-change"))
        .with(grid(checked))
        .maybe((step == last).then_some(verdict));
    let (division, promises) = (
        board.fill(division_card(*generator, *order), view),
        promises::card(*generator, Some(division.dividend.len())),
    );
    let (scene, register) = (Scene::default(), Vec::from_iter(board.register()));
    if word.len() + generator.degree() > 28 {
        return scene.wide(arrived).wide(division).row([(1, register)]).wide(promises);
    }
    scene.row([(1, vec![division]), (1, vec![arrived, promises])]).row([(1, register)])
}

fn grid(checked: &Arrival) -> BitGrid {
    let (written, length) = (checked.order.turned(checked.word), checked.word.len());
    let bit = |place: usize| {
        let column = checked.order.place(place, length) + checked.division.dividend.len() - length;
        let is_check = column + checked.generator.degree() >= checked.division.dividend.len();
        let change = Action::set("received", written.flipped(place)).and(Action::remove("step"));
        let label = text!("received-bit", position = place + 1, value = u8::from(written.get(place)));
        Bit {
            caption: (place + 1).to_string(),
            mark: Mark::default().topic(column).click(label, change),
            ..Bit::new(written.get(place), if is_check { Role::Check } else { Role::Data })
        }
    };
    let rows = vec![in_groups("", (0..length).map(bit).collect(), 8)];
    BitGrid { label: label!("arrived-word").into(), size: BitSize::Medium, rows }
}

fn verdict(checked: &Arrival) -> Verdict {
    let Arrival { generator, order, word, division } = checked;
    if division.remainder.is_zero() {
        let message: Bits = word.iter().take(word.len().saturating_sub(generator.degree())).collect();
        let carried = match message.is_empty() {
            true => Message::default(),
            false => message!("carried-message", message = order.turned(message).to_string()),
        };
        return Verdict::new(
            Tone::Good,
            label!("accepted"),
            list::sentences([message!("is-codeword"), carried]).prose(),
        );
    }
    let remainder = polynomials::whole(&Polynomial::from_highest(division.working.remainder()));
    let reason = prose!("is-damaged", bits = order.turned(division.remainder).to_string(), terms = remainder);
    Verdict::new(Tone::Warn, label!("detected"), reason)
}
