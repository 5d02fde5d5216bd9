//! The page of the `classic` lab: one walk through the message, and each code's own pictures.

use algorithms::classic::Code;
use kit::figures::tree;
use kit::lesson::View;
use kit::scene::{Scene, Steps};

use crate::classic::input::Input;
use crate::classic::report::Report;

mod ascii;
mod digits;
mod keying;
mod message;
mod morse;
mod sentences;
#[cfg(test)]
mod tests;
mod torch;
mod utf8;
mod verdict;
mod walk;

pub const VIEW: &[&str] = &[ascii::BYTE, walk::FROM, tree::OPEN];

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    let walk = walk::Walk::new(input, report, view);
    Steps { current: walk.step, last: walk.last, sentence: sentences::of_step(&walk).prose() }
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let (scene, walk) = (Scene::default(), walk::Walk::new(input, report, view));
    let scene = match walk.code {
        Code::Ascii => scene
            .wide(message::card(&walk))
            .row([(2, vec![ascii::table(&walk)]), (1, vec![ascii::code_pages(view)])])
            .leading(),
        Code::Utf8 => scene
            .wide(message::card(&walk))
            .row([(1, Vec::from_iter(utf8::anatomy(&walk))), (1, vec![utf8::capacity(&walk)])])
            .leading(),
        Code::Morse => scene
            .row([(1, vec![keying::card(&walk).leading(0)]), (1, vec![morse::readings(&walk).leading(2)])])
            .wide(morse::tree(&walk, view).leading(1))
            .wide(morse::table(&walk)),
        Code::Torch => scene
            .row([(3, vec![torch::station(&walk)]), (2, vec![torch::square(&walk)])])
            .wide(torch::message(&walk)),
        Code::Bcd | Code::Gray | Code::TwoOfFive => scene
            .wide(message::card(&walk))
            .row([(1, vec![digits::table(&walk)]), (1, vec![digits::tracks(&walk), digits::merits(&walk)])])
            .leading(),
    };
    scene.row([(1, Vec::from_iter(message::in_full(&walk)))])
}
