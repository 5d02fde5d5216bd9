//! The labs' titles and the names that lead to them: all that the first download holds of a lab.
//!
//! They come from each lab's `text/en.menu.ftl`, so this links no lab.

use kit::label;
use kit::language::Label;

#[path = "../labs/registry.rs"]
mod registry;
pub mod search;

/// A lab's line in the navigation.
pub struct Entry {
    /// In a link.
    pub lab: &'static str,
    pub title: Label,
    /// The home page is in none.
    pub chapter: Option<Label>,
    /// Queries of links to the lab, each with the pattern of its names.
    names: &'static [(&'static str, &'static str)],
}

pub fn find(lab: &str) -> Option<&'static Entry> {
    ENTRIES.iter().find(|entry| entry.lab == lab)
}

/// The lab that follows this one in the course.
pub fn after(lab: &str) -> Option<&'static Entry> {
    ENTRIES.iter().skip_while(|entry| entry.lab != lab).nth(1)
}

macro_rules! chapter {
    (home) => {
        None
    };
    (information) => {
        Some(label!("information"))
    };
    (codes) => {
        Some(label!("codes"))
    };
    (optimal_codes) => {
        Some(label!("optimal-codes"))
    };
    (compression) => {
        Some(label!("compression"))
    };
    (in_use) => {
        Some(label!("in-use"))
    };
    (error_control) => {
        Some(label!("error-control"))
    };
    (algebra) => {
        Some(label!("algebra"))
    };
    (limit) => {
        Some(label!("limit"))
    };
    (ciphers) => {
        Some(label!("ciphers"))
    };
    (teach) => {
        Some(label!("teach"))
    };
}

macro_rules! entries {
    ($($chapter:ident $folder:ident $lab:ident,)*) => {
        /// In the order of the course.
        pub static ENTRIES: &[Entry] = &[$({
            let (lab, title, names) = kit::macros::menu!($chapter $folder);
            Entry { lab, title: Label::compiled(title), chapter: chapter!($chapter), names }
        }),*];
    };
}

with_labs!(entries);
