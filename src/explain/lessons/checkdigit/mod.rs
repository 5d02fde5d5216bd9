//! The page of the `checkdigit` lab.

use codeword::labs::checkdigit::Report;

use crate::lesson::{Chapter, Entry, Lesson, View};
use crate::scene::Scene;

pub const ENTRY: Entry = Entry { title: "Check digits", chapter: Chapter::ErrorControl };

pub const LESSON: Lesson =
    Lesson { heading: "Check digits", summary: "", examples: &[], view: &[], about: "" };

pub fn scene(_report: &Report, _view: &View) -> Scene {
    Scene::default()
}
