//! Hints: the sentences of the lab's own steps, one at a time, stopping short of the answer.
//!
//! The steps' figures are left out, since they show the finished result from the start.

use std::ops::Range;

use codeword::input::text::trim;
use codeword::{Params, teach};

use super::HINTS;
use crate::lesson::View;
use crate::lessons::Working;
use crate::prose;
use crate::prose::Prose;
use crate::scene::{Action, Button, Card, Steps};

/// More than any problem that is worked by hand needs.
const MOST_HINTS: usize = 60;

pub struct Hints<'a> {
    lab: &'a str,
    params: &'a Params,
    ask: &'a str,
    solution: &'a str,
    working: &'a Working,
}

impl<'a> Hints<'a> {
    pub fn new(
        lab: &'a str,
        params: &'a Params,
        ask: &'a str,
        solution: &'a str,
        working: &'a Working,
    ) -> Self {
        Self { lab, params, ask, solution, working }
    }

    pub fn card(&self, view: &View) -> Card {
        let wanted = view.number(HINTS).unwrap_or(0).min(MOST_HINTS as u64) as usize;
        let mut hints = self.first(wanted + 1);
        let has_more = hints.len() > wanted;
        hints.truncate(wanted);
        let note = match (has_more, hints.is_empty()) {
            (true, _) => "One step at a time.",
            (false, true) => "There are none for this question.",
            (false, false) => "The rest is yours.",
        };
        // The button comes first, so that it stays under the pointer and keeps the focus.
        let next = Button::new("Give a hint", has_more.then(|| Action::set(HINTS, wanted + 1)));
        let hide = Button::new("Hide the hints", (!hints.is_empty()).then(|| Action::remove(HINTS)));
        hints.into_iter().fold(Card::new("Hints", note).with(vec![next, hide]), Card::with)
    }

    /// Where no step leads towards the answer, the rule is the only hint.
    fn first(&self, count: usize) -> Vec<Prose> {
        let steps = self.range().take(count.min(MOST_HINTS)).map_while(|step| self.step(step));
        let numbered = |steps: Steps| match steps.current {
            0 => prose!("**To start.** ").then(steps.sentence),
            step => prose!("**Step {}.** ", step).then(steps.sentence),
        };
        let hints: Vec<Prose> =
            steps.take_while(|steps| !self.gives_away(&steps.sentence)).map(numbered).collect();
        if !hints.is_empty() {
            return hints;
        }
        teach::rule(self.lab, self.params).map(Prose::from).into_iter().collect()
    }

    fn step(&self, step: usize) -> Option<Steps> {
        (self.working)(&View(&self.params.clone().with("step", step.to_string()))).steps
    }

    /// The steps that work towards this question, without the one that completes the answer.
    fn range(&self) -> Range<usize> {
        let last = self.step(0).map_or(0, |steps| steps.last);
        let is = |name, value: &str| trim(self.params.typed(name)).eq_ignore_ascii_case(value);
        let but = |count: usize| last.saturating_sub(count);
        match (self.lab, self.ask) {
            // The sender's steps, where there are any, are as many as the receiver's.
            ("hamming", ask) => {
                let is_sent = self.params.size("message") > 0;
                let start = if is_sent { last / 2 + 1 } else { 0 };
                match ask {
                    "codeword" if is_sent => 0..but(2) / 2,
                    "syndrome" | "error_position" => start..but(1 + usize::from(is("extended", "1"))),
                    _ => start..last,
                }
            }
            ("prefix", "uniquely_decodable") => 0..self.test_steps(),
            ("prefix", "readings") => self.test_steps() + 1..but(1),
            ("prefix", _) | ("kraft", "kraft_sum") => 0..0,
            ("caesar" | "vigenere", _) if is("mode", "break") => 0..last.min(1),
            // These end with a step that only sums up or signs off.
            ("lzw" | "shannon" | "fano" | "kraft" | "checkdigit", _) | ("prufer", "sequence") => 0..but(1),
            _ => 0..last,
        }
    }

    /// How many steps a code's test for unique decoding takes.
    fn test_steps(&self) -> usize {
        codeword::labs::prefix::run(self.params).map_or(0, |report| report.working.rounds.sets.len().max(1))
    }

    /// Whether the solution stands in a sentence as a whole. A lone digit is everywhere, and tells nothing.
    fn gives_away(&self, sentence: &Prose) -> bool {
        let (text, solution) = (sentence.plain().replace('␣', " "), self.solution);
        let is_whole = |(at, _): (usize, &str)| {
            !text[..at].ends_with(char::is_alphanumeric)
                && !text[at + solution.len()..].starts_with(char::is_alphanumeric)
        };
        let is_telling =
            solution.len() > 1 && !["yes", "no", "none"].contains(&solution) || self.lab == "rsa";
        is_telling && !solution.is_empty() && text.match_indices(solution).any(is_whole)
    }
}
