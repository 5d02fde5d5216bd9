//! The page of the `block` lab.

use codeword::labs::block::Report;

use crate::lesson::{Chapter, Entry, Lesson, View};
use crate::scene::Scene;

pub const ENTRY: Entry = Entry { title: "Block codes", chapter: Chapter::ErrorControl };

pub const LESSON: Lesson =
    Lesson { heading: "Block codes", summary: "", examples: &[], view: &[], about: "" };

pub fn scene(_report: &Report, _view: &View) -> Scene {
    Scene::default()
}
