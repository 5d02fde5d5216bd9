//! The page of the `channel` lab.

use codeword::labs::channel::Report;

use crate::lesson::{Chapter, Entry, Lesson, View};
use crate::scene::Scene;

pub const ENTRY: Entry = Entry { title: "Noisy channel", chapter: Chapter::Home };

pub const LESSON: Lesson =
    Lesson { heading: "Noisy channel", summary: "", examples: &[], view: &[], about: "" };

pub fn scene(_report: &Report, _view: &View) -> Scene {
    Scene::default()
}
