//! Conventions in the form's own words, and whether a problem's statement settles them.

use crate::exercise::Posed;
use crate::form::{Control, Field};
use crate::language::{Message, list};
use crate::link::Link;
use crate::marking::{Assessment, Changes};
use crate::message;
use crate::scene::{Action, Edit};

/// Ways to write an answer down, of which a statement says nothing unless one is chosen.
const NOTATIONS: [&str; 1] = ["base"];

/// Whether the statement would have to read otherwise for one of these changes.
pub fn is_stated(posed: &Posed, changes: &Changes) -> bool {
    let statement = posed.statement().plain();
    changes.iter().filter(|(name, _)| !NOTATIONS.contains(&name.as_str())).any(|(name, value)| {
        let changed = posed.params.clone().with(name, value.as_str());
        !posed
            .exercise
            .pose(&changed, |other| other.statement().plain())
            .is_ok_and(|other| other == statement)
    })
}

pub fn switching(changes: &Changes) -> Action {
    changes.iter().map(|(name, value)| Action::set(name, value)).fold(Action::default(), Action::and)
}

/// Switches, and has the frame keep all the conventions then in force. A radix, a key or a sample is one problem's, and no course's.
pub fn keeping(posed: &Posed, changes: &Changes) -> Option<Action> {
    let mut link = Link { lab: String::new(), params: posed.params.clone() };
    link.apply(&switching(changes));
    let is_kept = |name: &str| match name {
        "radix" | "multiplier" => false,
        "first_guess" => link.params.typed(name) == "0",
        _ => posed.exercise.conventions.contains(&name),
    };
    let query = link.only(|name, _| is_kept(name)).to_string().split_once('?')?.1.to_owned();
    changes.keys().any(|name| is_kept(name)).then(|| switching(changes).and(Action(vec![Edit::Keep(query)])))
}

pub fn named(posed: &Posed, changes: &Changes) -> Message {
    list::brief(fields(posed).iter().filter_map(|field| Some(setting(field, [changes.get(&field.name)?]))))
}

/// Every other value that was tried, option by option.
pub fn tried(posed: &Posed, found: &Assessment) -> Message {
    list::brief(fields(posed).iter().filter_map(|field| Some(setting(field, found.tried.get(&field.name)?))))
}

fn fields(posed: &Posed) -> Vec<Field> {
    (posed.exercise.fields)(posed.params)
}

fn setting<'a>(field: &Field, values: impl IntoIterator<Item = &'a String>) -> Message {
    let mut values: Vec<&str> = values.into_iter().map(String::as_str).collect();
    match &field.control {
        Control::Flag => return message!("flag-setting", field = field.label, is_on = values == ["1"]),
        Control::Choice(options) => {
            let chosen = options.iter().filter(|(value, _)| values.contains(&value.as_str()));
            values = chosen.map(|(_, label)| label.as_str()).collect();
        }
        _ => {}
    }
    message!("setting", field = field.label, values = values.join(" / "))
}
