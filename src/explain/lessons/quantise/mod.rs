//! The page of the `quantise` lab. Each kind of input has its own scene, and they share the measures.

use codeword::labs::quantise::{Report, Working};

use crate::lesson::{Chapter, Entry, Lesson, View};
use crate::scene::Scene;

mod bands;
mod measures;
mod palette;
mod picture;
mod pixel;
mod planes;
mod samples;
mod sound;
mod staircase;
#[cfg(test)]
mod tests;

pub const ENTRY: Entry = Entry { title: "Quantisation", chapter: Chapter::Compression };

pub const LESSON: Lesson = Lesson {
    heading: "Throw away what nobody will miss",
    summary: "Keep fewer bits of a picture or a sound, then see and hear what they were worth.",
    examples: &[
        ("Three bits band the sky", "picture=landscape&bits=3"),
        ("The staircase", "samples=0 63 64 100 150 191 210 255&bits=2"),
        ("A palette spends bits better", "picture=landscape&reduce=palette&colours=64"),
        ("The eye forgives colour", "picture=planet&reduce=apart&luma=8&chroma=8&block=8"),
        ("Four bits hiss", "sound=melody&bits=4"),
        ("Nothing above 7 kHz", "sound=bells&split=bands&bands=8,8,8,8,8,0"),
    ],
    view: &[pixel::PARAMETER, sound::MOMENT],
    about: include_str!("about.md"),
};

pub fn scene(report: &Report, view: &View) -> Scene {
    match &report.working {
        Working::Samples(rows, top) => samples::scene(report, rows, top, view),
        Working::Picture(working) => picture::scene(report, working, view),
        Working::Sound(working) => sound::scene(report, working, view),
    }
}
