//! What a lab's page says whatever its input: the heading, the examples and "How it works".

use serde::{Deserialize, Serialize};

use crate::lab::AnyLab;
use crate::link::{self, Link};
use crate::prose::Prose;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Introduction {
    pub heading: String,
    pub summary: String,
    pub examples: Vec<(String, Link)>,
    pub about: Vec<Section>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Section {
    pub heading: String,
    pub paragraphs: Vec<Prose>,
}

impl Introduction {
    pub fn new(lab: &AnyLab) -> Self {
        let sections = lab.lesson.about.split("\n# ").map(section);
        Self {
            heading: lab.lesson.heading.into(),
            summary: lab.lesson.summary.into(),
            examples: examples(lab).collect(),
            about: sections.filter(|part| !part.paragraphs.is_empty()).collect(),
        }
    }
}

pub fn examples(lab: &AnyLab) -> impl Iterator<Item = (String, Link)> {
    let link = |query| Link { lab: lab.name.into(), params: link::parse_query(query) };
    lab.lesson.examples.iter().map(move |&(name, query)| (name.into(), link(query)))
}

fn section(text: &str) -> Section {
    let (heading, body) = text.trim_start_matches("# ").split_once('\n').unwrap_or_default();
    let paragraphs = body.split("\n\n").map(str::trim).filter(|paragraph| !paragraph.is_empty());
    let paragraphs = paragraphs.map(|paragraph| Prose::marked_up(&paragraph.replace('\n', " ")));
    Section { heading: heading.into(), paragraphs: paragraphs.map(Prose::with_stops_in_formulas).collect() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_holds_the_stop_that_follows_it() {
        let paragraphs = section("# Why\nBy $p+q$, and $r$ too.\n\n$x$.").paragraphs;
        assert_eq!(paragraphs[0], Prose::marked_up(r"By $p+q\text{,}$ and $r$ too."));
        assert_eq!(paragraphs[1], Prose::math(r"x\text{.}"));
    }
}
