//! The page of the `hamming` lab.

use codeword::labs::hamming::Report;

use crate::lesson::{Chapter, Entry, Lesson, View};
use crate::scene::Scene;

pub const ENTRY: Entry = Entry { title: "Hamming", chapter: Chapter::ErrorControl };

pub const LESSON: Lesson = Lesson { heading: "Hamming", summary: "", examples: &[], view: &[], about: "" };

pub fn scene(_report: &Report, _view: &View) -> Scene {
    Scene::default()
}
