//! The user's edits of a link, and the rule behind them: what they typed stays, and all else gives way to it.
//!
//! A link alone cannot tell the user's own values from an example's, so a draft keeps track while the
//! page is open. It acts only on an edit: a link that is opened gives the result that it spells out.

use crate::by_hand;
use crate::exercise::ANSWER;
use crate::form::Field;
use crate::lab_form::Form;
use crate::link::Link;
use crate::moves::MOVES;
use crate::scene::{Action, Edit, MODE, Output};
use crate::{Params, Value, practice};

mod mending;
mod turning;

#[derive(Clone, Default)]
pub struct Draft {
    /// The fields whose values the user typed, chose or dropped there.
    typed: Vec<String>,
    turns: turning::Turns,
    /// `None` until the first edit, and after an undo.
    mending: Option<mending::Mending>,
}

/// What the page shows as an edit begins.
#[derive(Clone, Copy)]
pub struct Shown<'a> {
    pub form: &'a Form,
    /// None while the input is refused, or its result is still to come.
    pub outputs: &'a [Output],
}

/// Something that the page did on the user's behalf or could do for them, with one click to the alternative.
#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    pub news: String,
    pub label: String,
    pub link: Link,
    /// Whether the alternative also forgets the lab's kept convention.
    pub forgets: bool,
}

impl Draft {
    /// Takes up a draft in which these fields were typed, as after a reload.
    pub fn resumed(typed: Vec<String>) -> Self {
        Self { typed, ..Self::default() }
    }

    pub fn typed(&self) -> &[String] {
        &self.typed
    }

    /// The user types, chooses or drops a value.
    pub fn enter(&mut self, link: &mut Link, shown: Shown, name: &str, value: Value) -> Option<Offer> {
        self.begin();
        if name == MODE {
            return self.change_direction(link, shown, value);
        }
        let field = shown.form.field(name)?;
        if field.alternative.is_some() && !field.applies {
            self.turn_to(link, shown, name);
        }
        for stale in shown.form.fields.iter().filter(|field| belongs(field, name)) {
            if !self.is_typed(&stale.name) {
                self.give_way(link, stale);
            }
        }
        if field.default.is_none() {
            // A place that was picked or paged to is a place in the old input.
            let is_place = |name: &str| {
                shown.form.field(name).is_none()
                    && !practice::VIEW.contains(&name)
                    && link.params.typed(name).starts_with(|sign: char| sign.is_ascii_digit())
            };
            *link = link.only(|name, _| !is_place(name));
        }
        let is_optional = field.default.as_deref() == Some("") && field.alternative.is_none();
        if is_optional && value.as_bytes().is_empty() {
            self.remove(link, name);
        } else {
            link.params.set(name, value);
            self.claim(name);
        }
        None
    }

    /// A click in the scene, or on a fix. Such a change is made as it stands.
    pub fn act(&mut self, link: &mut Link, action: &Action) {
        self.begin();
        link.apply(action);
        for edit in &action.0 {
            // A click that rewrites a typed value, as a fix does, leaves it the user's own.
            if let Edit::Remove(name) | Edit::Toggle(name, _) | Edit::Append(name, _) = edit {
                self.disclaim(name);
            }
        }
    }

    /// Undo and redo give back a link as it was, refused or not.
    pub fn rest(&mut self) {
        self.mending = None;
    }

    fn begin(&mut self) {
        self.mending = Some(mending::Mending::default());
    }

    fn is_typed(&self, name: &str) -> bool {
        self.typed.iter().any(|typed| typed == name)
    }

    fn claim(&mut self, name: &str) {
        self.disclaim(name);
        self.typed.push(name.into());
    }

    fn disclaim(&mut self, name: &str) {
        self.typed.retain(|typed| typed != name);
    }

    fn remove(&mut self, link: &mut Link, name: &str) {
        link.params.remove(name);
        self.disclaim(name);
    }

    /// A box that the user turned the switch to stays in place, empty.
    fn give_way(&mut self, link: &mut Link, field: &Field) {
        match field.applies && self.turns.was_chosen(field) {
            true => link.params.set(&field.name, ""),
            false => link.params.remove(&field.name),
        }
    }
}

/// Moves are made on one problem, so they go when an edit changes it.
pub fn forget_stale_moves(form: &Form, before: &Link, after: &mut Link) {
    let problem = |link: &Link| form.inputs(link).only(|name, _| ![ANSWER, MOVES].contains(&name));
    if form.field(MOVES).is_some() && problem(before) != problem(after) {
        after.apply(&by_hand::forgetting());
    }
}

fn belongs(field: &Field, input: &str) -> bool {
    field.belongs_to.iter().any(|owner| owner == input)
}

/// What the menu takes from `link` to the lab whose form is `to`: all that the two share, unless it is an example.
pub fn taken_along(link: &Link, from: &Form, examples: &[(String, Link)], to: &Form) -> Option<Params> {
    let shares = |form: &Form, name: &str| form.field(name).is_some_and(|field| field.shared);
    let shared = link.only(|name, _| shares(from, name) && shares(to, name));
    let is_own_input = |(name, value): (&str, &Value)| {
        from.field(name).is_some_and(|field| field.default.is_none() && field.applies)
            && !value.as_bytes().is_empty()
            && examples.iter().all(|(_, example)| example.params.get(name) != Some(value))
    };
    let has_own_input = shared.params.iter().any(is_own_input);
    has_own_input.then_some(shared.params)
}
