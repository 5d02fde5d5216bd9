//! A marking as figures: the verdict, the answer with its slip picked out, and the switch to another convention.

use super::conventions::{is_stated, keeping, named, switching, tried};
use crate::exercise::Posed;
use crate::language::number::grouped;
use crate::marking::{Assessment, Changes, Grade, Marking};
use crate::prose::Prose;
use crate::scene::{Button, Figure, Strip, StripKind, Token, Tone, Verdict};
use crate::words::shown;
use crate::{InputError, prose, text};

/// How many items are shown on either side of a slip.
const REACH: usize = 20;

/// What is made of the other conventions.
enum Other<'a> {
    /// None gives the answer.
    None,
    /// This one gives it, and it counts.
    Counts(&'a Changes),
    /// This one gives it, but so might a slip.
    Possible(&'a Changes),
    /// The problem was drawn, and its statement rules out any that gives it.
    RuledOut(Option<&'a Changes>),
}

pub struct Feedback<'a> {
    posed: Posed<'a>,
    assessment: &'a Result<Assessment, InputError>,
    other: Other<'a>,
}

impl<'a> Feedback<'a> {
    pub fn new(posed: Posed<'a>, assessment: &'a Result<Assessment, InputError>, is_drawn: bool) -> Self {
        let other = assessment.as_ref().map_or(Other::None, |found| {
            let is_wrong = found.own.as_ref().is_ok_and(|marking| marking.verdict == Grade::Wrong);
            match found.matches.iter().find(|changes| !(is_drawn && is_stated(&posed, changes))) {
                Some(changes) if is_wrong && found.may_be_chance => Other::Possible(changes),
                Some(changes) => Other::Counts(changes),
                None if is_drawn && !found.tried.is_empty() => {
                    Other::RuledOut(found.matches.first().filter(|_| !found.may_be_chance))
                }
                None => Other::None,
            }
        });
        Self { posed, assessment, other }
    }

    /// Whether the answer is right, valid, or right under a convention that counts.
    pub fn counts(&self) -> bool {
        let own = self.assessment.as_ref().ok().and_then(|found| found.own.as_ref().ok());
        matches!(self.other, Other::Counts(_)) || own.is_some_and(|marking| marking.verdict != Grade::Wrong)
    }

    /// The position of the first slip, in an answer that is held to be wrong.
    pub fn first_wrong(&self) -> Option<usize> {
        let marking = self.assessment.as_ref().ok()?.own.as_ref().ok()?;
        marking.first_wrong.filter(|_| !matches!(self.other, Other::Counts(_)))
    }

    /// `step` is that of the working at which a wrong answer leaves it.
    pub fn figures(&self, step: Option<usize>) -> Vec<Figure> {
        let verdict =
            |tone, heading: String, reason: Prose| Figure::from(Verdict::new(tone, heading, reason));
        let unmarked =
            |error: &InputError| verdict(Tone::Warn, text!("not-marked"), error.message.clone().into());
        let found = match self.assessment {
            Ok(found) => found,
            Err(error) => return vec![unmarked(error)],
        };
        let marking = match (&self.other, &found.own) {
            (Other::Counts(changes), _) => {
                let reason = prose!("given-with", settings = named(&self.posed, changes));
                return vec![verdict(Tone::Warn, text!("other-convention"), reason), self.switch(changes)];
            }
            (Other::RuledOut(Some(_)), Err(error)) => {
                return [vec![unmarked(error)], self.aside(found)].concat();
            }
            (_, Err(error)) => return vec![unmarked(error)],
            (_, Ok(marking)) => marking,
        };
        let reason = Prose::from(marking.reason.as_str());
        match marking.verdict {
            Grade::Right => vec![verdict(Tone::Good, text!("right"), reason)],
            Grade::Valid => vec![verdict(Tone::Good, text!("valid"), reason)],
            _ => {
                let heading =
                    step.map_or_else(|| text!("wrong"), |step| text!("wrong-at-step", step = grouped(step)));
                let slip = slip(marking).map(Figure::from);
                [verdict(Tone::Bad, heading, reason)]
                    .into_iter()
                    .chain(slip)
                    .chain(self.aside(found))
                    .collect()
            }
        }
    }

    /// What follows the slip, on the other conventions.
    fn aside(&self, found: &Assessment) -> Vec<Figure> {
        let muted = |sentence: Prose| vec![sentence.toned(Tone::Muted).into()];
        match self.other {
            Other::Possible(changes) => {
                let doubt = prose!("may-be-chance", settings = named(&self.posed, changes));
                vec![doubt.into(), self.switch(changes)]
            }
            Other::RuledOut(Some(changes)) => {
                vec![prose!("ruled-out", settings = named(&self.posed, changes)).into()]
            }
            Other::RuledOut(None) => muted(prose!("no-others-count")),
            _ if found.tried.is_empty() => Vec::new(),
            _ => muted(prose!("tried-too", settings = tried(&self.posed, found))),
        }
    }

    fn switch(&self, changes: &Changes) -> Figure {
        let keep = keeping(&self.posed, changes).map(|action| Button::new(text!("keep-convention"), action));
        [Button::new(text!("switch"), switching(changes))].into_iter().chain(keep).collect::<Vec<_>>().into()
    }
}

fn slip(marking: &Marking) -> Option<Strip> {
    let at = marking.first_wrong? - 1;
    let token = |index: usize| {
        let text = marking.given.get(index).map_or("?".into(), |item| shown(item, 24));
        let token =
            Token::new(Prose::code(text), if index == at { Tone::Bad } else { Tone::Plain }).above(index + 1);
        if index == at { token.below("✕") } else { token }
    };
    let end = marking.given.len().clamp(at + 1, at + 1 + REACH);
    Some(Strip::new(text!("your-answer"), StripKind::Boxes, (at.saturating_sub(REACH)..end).map(token)))
}
