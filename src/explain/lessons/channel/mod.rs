//! The page of the `channel` lab.

use codeword::labs::channel::Report;

use crate::lesson::{Chapter, Entry, Lesson, View};
use crate::scene::{Card, Scene, Tone, Verdict};

mod arrival;
mod block;
mod letters;
mod odds;
mod signal;
#[cfg(test)]
mod tests;
mod topics;
mod wire;

pub const ENTRY: Entry = Entry { title: "Noisy channel", chapter: Chapter::Home };

pub const LESSON: Lesson = Lesson {
    heading: "Send a message through noise",
    summary: "Click any bit to flip it, and watch the receiver try to repair it.",
    examples: &[
        ("A quiet channel", "text=SHANNON!"),
        ("Two errors fool Hamming", "text=SHANNON!&flip=50,52"),
        ("One more bit catches them", "text=SHANNON!&code=secded-8&flip=57,59"),
        ("Three errors go unseen", "text=SHANNON!&flip=8-10"),
        ("The majority wins", "text=VOTE&code=repetition-3&p=0.05"),
        ("Parity sees one flip, not two", "text=PARITY&code=parity-9&flip=7,25,26"),
        (
            "A sentence through static",
            "text=A+few+extra+bits+in+every+block+let+this+sentence+cross+a+noisy+wire+and+still+be+read.&p=0.02&seed=3",
        ),
        ("A channel that always lies", "text=SHANNON!&p=1"),
    ],
    view: &[SELECTED, WINDOW],
    about: include_str!("about.md"),
};

/// The block whose working is shown, from 1. Without it, the one that fared worst.
const SELECTED: &str = "block";
/// The first block shown of a long wire, from 1.
const WINDOW: &str = "from";

pub fn plain_scene(report: &Report, view: &View) -> Scene {
    scene(report, view)
}

pub fn scene(report: &Report, view: &View) -> Scene {
    let (working, transmission) = (&report.working, &report.working.transmission);
    let total = transmission.block_count();
    let selected = view.index(SELECTED, total).unwrap_or(working.worst);
    let Some(block) = transmission.blocks(selected..total).next() else {
        let request = "Type a message, and its bits will appear here.".into();
        let verdict = Verdict::new(Tone::Plain, "Nothing to send.", request);
        return Scene::default().wide(Card::new("On the wire", "0 bits").with(verdict));
    };
    let layout = wire::Layout::new(transmission, view, selected);
    let [uncoded, coded] = arrival::cards(report, layout.pager.first);
    Scene::default()
        .row([(2, vec![uncoded]), (3, vec![coded])])
        .row([(8, vec![wire::card(report, &layout, selected)]), (5, vec![block::working(report, &block)])])
        .row([(1, vec![block::error_vector(report, &block)]), (1, vec![signal::card(working, &block)])])
        .row([(1, vec![odds::channel(working)]), (1, vec![odds::likelihood(working)])])
}
