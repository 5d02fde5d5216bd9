//! Answers in words: yes or no, and that there is no such thing.

use super::paper::without_ending;
use super::{Key, spelt, unnamed};
use crate::input::text::{is_blank, is_dash, trim};
use crate::label;

/// How any answer that does not exist is spelt.
pub const NONE: &str = "none";
const WAYS_TO_SAY_NONE: [&str; 17] = [
    NONE,
    "no",
    "no error",
    "impossible",
    "detected",
    "tie",
    "there is none",
    "there are none",
    "none exists",
    "does not exist",
    "it does not exist",
    "not possible",
    "it is impossible",
    "no such code",
    "no such code exists",
    "no such string",
    "∅",
];

/// What an answer may say of a word that cannot be repaired.
pub const TOO_MANY: &[&str] = &[
    "uncorrectable",
    "undecodable",
    "cannot be corrected",
    "cannot be decoded",
    "can't be corrected",
    "can't be decoded",
    "too many errors",
    "error detected",
    "errors detected",
    "double error",
    "double error detected",
    "a tie",
    "ambiguous",
];

/// What may stand before the property in “the code is not a prefix code”.
const SUBJECTS: &str = "it it's its is the this a an code number isbn ean signature";

impl Key {
    /// `properties` are the names of what a yes affirms, in small letters.
    pub fn yes_or_no(holds: bool, properties: &'static [&'static str]) -> Self {
        let word = |holds| if holds { "yes" } else { "no" }.to_string();
        Self::new("", vec![word(holds)], word(holds), move |typed| {
            let said = decision(&typed.to_lowercase(), properties);
            let said = said.or_else(|| statement(&unnamed(typed).to_lowercase(), properties));
            said.map(|said| vec![word(said)]).ok_or(label!("yes-or-no"))
        })
    }

    /// Lets the answer be "none", which is the solution if `is_none`.
    pub fn or_none(self, is_none: bool) -> Self {
        let Self { reader, items, written, noun, .. } = self;
        let unused = items.clone();
        let reader = Box::new(move |typed: &str| {
            let says_none = WAYS_TO_SAY_NONE.contains(&&*trim(typed).trim_end_matches('.').to_lowercase());
            let given = if says_none { spelt([NONE]) } else { reader(typed)? };
            // The items that stood in for a missing solution, such as position 0, mean the same.
            Ok(if is_none && given == unused { spelt([NONE]) } else { given })
        });
        match is_none {
            true => Self { reader, items: spelt([NONE]), written: NONE.into(), noun: "", ..self },
            false => Self { reader, items, written, noun, ..self },
        }
    }

    /// More ways to say "none", which suit this question only.
    pub fn none_as(self, phrases: &'static [&'static str]) -> Self {
        self.or_written(move |typed| {
            let said = without_ending(typed, "found exists").to_lowercase();
            let said = ["there is ", "there are ", "it ", "is "]
                .iter()
                .fold(&*said, |said, start| said.trim_start_matches(start));
            phrases.contains(&said).then(|| NONE.into())
        })
    }
}

/// A statement, and then any reasons, which are not marked but must not say the opposite.
fn decision(typed: &str, properties: &[&str]) -> Option<bool> {
    let typed = typed.replace(" because ", ",").replace(" since ", ",");
    let typed = typed
        .split(is_blank)
        .map(|word| if word.chars().all(is_dash) && !word.is_empty() { "," } else { word });
    let typed = typed.collect::<Vec<_>>().join(" ");
    let mut clauses =
        typed.split([',', '.', ':', ';', '(', ')', '!']).map(|clause| statement(clause, properties));
    // A lone y or n stands for the whole answer only.
    let is_initial = typed.chars().nth(1).is_some_and(|second| !second.is_alphabetic());
    let said = clauses.next()?.filter(|_| !is_initial)?;
    clauses.all(|other| other != Some(!said)).then_some(said)
}

fn statement(clause: &str, properties: &[&str]) -> Option<bool> {
    let clause = clause.replace('’', "'").replace("isn't", "is not").replace(is_dash, " ");
    let words: Vec<&str> = clause.split(is_blank).filter(|word| !word.is_empty()).collect();
    match words[..] {
        ["yes" | "y" | "true" | "valid"] | ["it", "is"] => return Some(true),
        ["no" | "n" | "false" | "invalid"] | ["not", "valid"] | ["it", "is", "not"] => return Some(false),
        [first @ ("yes" | "no"), "it" | "it's" | "the", ..] => {
            return statement(&words[1..].join(" "), properties).filter(|&said| said == (first == "yes"));
        }
        _ => {}
    }
    let start =
        words.iter().position(|word| *word != "not" && !SUBJECTS.split(' ').any(|known| known == *word))?;
    let is_affirmed = words[..start].iter().filter(|word| **word == "not").count() % 2 == 0;
    match words[start..].join(" ") {
        named if properties.contains(&&*named) => Some(is_affirmed),
        named => properties.contains(&named.strip_prefix("in")?).then_some(!is_affirmed),
    }
}
