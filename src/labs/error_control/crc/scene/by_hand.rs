//! The steps by hand: the sender's division, the wire, and the receiver's division.

use algorithms::correct::Bits;
use algorithms::crc::{Division, Generator};
use kit::figures::blackboard::PAGE;
use kit::language::Label;
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Action, Button, Card, Scene, Steps, Tone};
use kit::{label, prose};

use super::division::Dividing;
use super::{formula, promises, wire};
use crate::crc::input::BitOrder;
use crate::crc::report::Transmission;
use crate::crc::stages::{Stage, Stages};

/// Whose division to show at the last step.
pub const SHOWN: &str = "division";

pub fn scene(sent: &Transmission, view: &View) -> Scene {
    let Transmission { generator, order, sender, receiver, codeword } = sent;
    let stages = Stages::of_transmission(sent);
    let step = view.step(stages.last());
    let stage = stages.at(step);
    let errors = *codeword ^ receiver.dividend;
    let shows_sender = match view.text(SHOWN) {
        _ if stage < Stage::Decided => stage <= Stage::Sent,
        "sender" => true,
        "receiver" => false,
        _ => errors.is_zero(),
    };
    let board = match shows_sender {
        true => Dividing { generator: *generator, division: sender, step, errors: None, tone: Tone::Check },
        false => Dividing {
            generator: *generator,
            division: receiver,
            step: step - stages.step_of(Stage::Arrived),
            errors: Some(errors),
            tone: wire::verdict(sent).tone,
        },
    };
    let tab = |label: Label, value: &str| {
        let show = Action::set(SHOWN, value).and(Action::remove("step")).and(Action::remove(PAGE));
        Button::new(label, show).pressed(shows_sender == (value == "sender"))
    };
    let tabs = vec![tab(label!("senders-division"), "sender"), tab(label!("receivers-division"), "receiver")];
    let division = division_card(*generator, *order).with(tabs);
    let division = board.fill(division, view);
    let (wire, promises) = (
        wire::card(sent, stage >= Stage::Sent, stage == Stage::Decided),
        promises::card(*generator, Some(codeword.len())),
    );
    let (scene, register) = (Scene::default(), Vec::from_iter(board.register()));
    if codeword.len() + generator.degree() > 28 {
        return scene.wide(wire).wide(division).leading().row([(1, register)]).wide(promises);
    }
    scene.row([(1, vec![division]), (1, vec![wire, promises])]).row([(1, register)])
}

pub fn steps(sent: &Transmission, view: &View) -> Steps {
    let stages = Stages::of_transmission(sent);
    let current = view.step(stages.last());
    Steps { current, last: stages.last(), sentence: sentence(sent, stages.at(current)) }
}

fn sentence(sent: &Transmission, stage: Stage) -> Prose {
    let Transmission { generator, order, ref sender, ref receiver, codeword } = *sent;
    let (degree, is_low) = (generator.degree(), order == BitOrder::Low);
    let written = |word: Bits| order.turned(word).to_string();
    match stage {
        Stage::Padded if is_low => prose!(
            "turn-and-pad",
            message = Bits::from_iter(codeword.iter().take(codeword.len() - degree)).to_string(),
            degree
        ),
        Stage::Padded => prose!("pad", generator = generator.bits().to_string(), degree),
        Stage::Sending(index) => subtraction(generator, sender, index),
        Stage::Sent if is_low => prose!(
            "turn-and-send",
            remainder = sender.remainder.to_string(),
            checks = written(sender.remainder),
            codeword = written(codeword)
        ),
        Stage::Sent => prose!("send", remainder = written(sender.remainder), codeword = written(codeword)),
        Stage::Arrived => arrival(receiver.dividend, order),
        Stage::Receiving(index) => subtraction(generator, receiver, index),
        Stage::Decided => prose!(
            "decide",
            is_low,
            remainder = written(sender.remainder),
            syndrome = written(receiver.remainder),
            is_accepted = receiver.remainder.is_zero()
        ),
    }
}

pub fn division_card(generator: Generator, order: BitOrder) -> Card {
    let generator = formula(generator);
    let note = match order {
        BitOrder::High => prose!("division-note", generator),
        BitOrder::Low => prose!("turned-division-note", generator),
    };
    Card::new(label!("division"), note)
}

pub fn arrival(word: Bits, order: BitOrder) -> Prose {
    match order {
        BitOrder::High => prose!("arrive", word = word.to_string()),
        BitOrder::Low => {
            prose!("arrive-and-turn", word = order.turned(word).to_string(), turned = word.to_string())
        }
    }
}

pub fn subtraction(generator: Generator, division: &Division, index: usize) -> Prose {
    let (start, [before, after]) =
        (division.working.subtractions[index].start, division.working.window(index).map(Bits::of_digits));
    prose!(
        "subtract",
        position = start + 1,
        before = before.to_string(),
        generator = generator.bits().to_string(),
        after = after.to_string()
    )
}
