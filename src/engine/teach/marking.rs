//! The four verdicts, and the search through a lab's conventions.

use std::collections::BTreeMap;

use serde::Serialize;

use super::key::Finding;
use super::questions::{ANSWER, ASK, key, question};
use super::topics::topic;
use crate::form::Control;
use crate::input::text::trim;
use crate::{Blame, InputError, Params, labs};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Right,
    OtherConvention,
    /// No setting gives it, but it has the property asked for.
    Valid,
    Wrong,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Mark {
    pub verdict: Verdict,
    /// The fewest options to change for the lab to give this answer.
    pub convention: Option<BTreeMap<String, String>>,
    /// The position of the first fault in a sequence, from 1.
    pub first_wrong: Option<usize>,
    /// Whole sentences, which do not give the solution away.
    pub reason: String,
    /// A wrong answer as it was read, item by item.
    #[serde(skip)]
    pub given: Vec<String>,
}

/// Marks `answer`, if there is one. An answer that cannot be read is refused, and is not wrong.
pub fn mark(lab: &str, params: &Params) -> Result<Option<Mark>, InputError> {
    if topic(lab).is_none() {
        return Ok(None);
    }
    let Some(answer) = params.text(ANSWER)?.filter(|answer| !trim(answer).is_empty()) else {
        return if trim(params.typed(ASK)).is_empty() {
            Ok(None)
        } else {
            question(lab, params).map(|_| None)
        };
    };
    let own = key(lab, params)?;
    let given = own.read(&answer);
    let plain =
        |verdict, reason| Mark { verdict, convention: None, first_wrong: None, reason, given: Vec::new() };
    if given.as_ref() == Ok(&own.items) {
        return Ok(Some(plain(Verdict::Right, "That is what the working gives.".into())));
    }
    let gives_it = |changes: &BTreeMap<String, String>| {
        let changed =
            changes.iter().fold(params.clone(), |params, (name, value)| params.with(name, &**value));
        key(lab, &changed).is_ok_and(|other| other.read(&answer).as_ref() == Ok(&other.items))
    };
    if let Some(changes) = conventions(lab, params).into_iter().find(gives_it) {
        let named: Vec<String> = changes.iter().map(|(name, value)| format!("{name}={value}")).collect();
        let reason = format!("The working gives this with {}.", named.join(" and "));
        return Ok(Some(Mark { convention: Some(changes), ..plain(Verdict::OtherConvention, reason) }));
    }
    let given = given.blame(ANSWER)?;
    Ok(Some(match own.judge(&given) {
        Finding::Valid(reason) => plain(Verdict::Valid, reason),
        Finding::Wrong(index, reason) => {
            Mark { first_wrong: index.map(|index| index + 1), given, ..plain(Verdict::Wrong, reason) }
        }
    }))
}

/// Every other setting of the options in which books differ, as changes to `params`, the fewest first.
pub fn conventions(lab: &str, params: &Params) -> Vec<BTreeMap<String, String>> {
    let names = topic(lab).map_or(&[][..], |topic| topic.conventions);
    let mut settings = vec![BTreeMap::new()];
    for field in labs::fields(lab, params).into_iter().flatten().filter(|field| names.contains(&&*field.name))
    {
        let values = match field.control {
            Control::Choice(options) => options.into_iter().map(|(value, _)| value).collect(),
            _ => vec!["0".to_string(), "1".into()],
        };
        let typed = Some(trim(params.typed(&field.name))).filter(|typed| !typed.is_empty());
        let in_force = typed.or(field.default.as_deref()).unwrap_or_default();
        let before = settings.clone();
        for value in values.iter().filter(|value| !value.eq_ignore_ascii_case(in_force)) {
            settings.extend(before.iter().cloned().map(|mut changes| {
                changes.insert(field.name.clone(), value.clone());
                changes
            }));
        }
    }
    settings.sort_by_key(BTreeMap::len);
    settings.split_off(1)
}
