//! A mark as figures: the verdict, the answer with its slip picked out, and the switch to another convention.

use std::collections::BTreeMap;

use codeword::form::Control;
use codeword::teach::{self, Mark};
use codeword::{InputError, Params, labs};

use crate::prose;
use crate::prose::Prose;
use crate::scene::{Action, Button, Figure, Strip, StripKind, Token, Tone, Verdict};
use crate::words::{grouped, listed, shown};

/// How many items are shown on either side of a slip.
const REACH: usize = 20;

/// `step` is that of the working at which a wrong answer leaves it.
pub fn figures(
    lab: &str,
    params: &Params,
    mark: &Result<Option<Mark>, InputError>,
    step: Option<usize>,
) -> Vec<Figure> {
    let verdict = |tone, heading: &str, reason: Prose| Figure::from(Verdict::new(tone, heading, reason));
    let mark = match mark {
        Ok(Some(mark)) => mark,
        Ok(None) => return Vec::new(),
        Err(error) => return vec![verdict(Tone::Warn, "Not marked.", error.message.as_str().into())],
    };
    let reason = Prose::from(mark.reason.as_str());
    match (mark.verdict, &mark.convention) {
        (_, Some(changes)) => {
            let action = changes.iter().map(|(name, value)| Action::set(name, value));
            let reason = prose!("The working gives your answer with {}.", named(lab, params, changes));
            vec![
                verdict(Tone::Warn, "Right under another convention.", reason),
                vec![Button::new("Switch to that convention", action.fold(Action::default(), Action::and))]
                    .into(),
            ]
        }
        (teach::Verdict::Right, _) => vec![verdict(Tone::Good, "Right.", reason)],
        (teach::Verdict::Valid, _) => vec![verdict(Tone::Good, "Valid.", reason)],
        _ => {
            let heading =
                step.map_or("Wrong.".into(), |step| format!("Wrong at step {}.", grouped(step as u64)));
            [verdict(Tone::Bad, &heading, reason)].into_iter().chain(slip(mark).map(Figure::from)).collect()
        }
    }
}

/// The options in the form's own words.
fn named(lab: &str, params: &Params, changes: &BTreeMap<String, String>) -> String {
    let fields = labs::fields(lab, params).unwrap_or_default();
    listed(fields.iter().filter_map(|field| {
        let value = changes.get(&field.name)?;
        Some(match &field.control {
            Control::Choice(options) => {
                let (_, label) = options.iter().find(|(option, _)| option == value)?;
                format!("“{}: {label}”", field.label)
            }
            _ => format!("“{}” {}", field.label, if value == "1" { "on" } else { "off" }),
        })
    }))
}

fn slip(mark: &Mark) -> Option<Strip> {
    let at = mark.first_wrong? - 1;
    let token = |index: usize| {
        let text = mark.given.get(index).map_or("?".into(), |item| shown(item, 24));
        let token =
            Token::new(Prose::code(text), if index == at { Tone::Bad } else { Tone::Plain }).above(index + 1);
        if index == at { token.below("✕") } else { token }
    };
    let end = mark.given.len().clamp(at + 1, at + 1 + REACH);
    Some(Strip::new("Your answer", StripKind::Boxes, (at.saturating_sub(REACH)..end).map(token)))
}
