//! Edits of the open link, and undoing them.

use kit::Value;
use kit::draft::{self, Draft, Offer, Shown};
use kit::link::Link;
use kit::moves::MOVES;
use kit::scene::{Action, Edit};
use kit::server::{Ask, REVISION, Reply, Request};
use leptos::prelude::*;

use super::convention;
use crate::shell::instance::{Instance, LastChange, Undo};
use crate::shell::running::runner;

pub fn act(instance: Instance, action: &Action) {
    if let [Edit::Revise(revision)] = &action.0[..] {
        return revise(instance, instance.link.get_untracked(), revision, None);
    }
    apply(instance, None, action, |draft, link, _| {
        draft.act(link, action);
        None
    });
    for edit in &action.0 {
        if let Edit::Keep(query) = edit {
            convention::keep(instance, query);
        }
    }
}

/// Has the lab put a value at a place in `link`. The moves of one `gesture` are one step of undo.
pub fn revise(instance: Instance, mut link: Link, revision: &str, gesture: Option<&str>) {
    link.params.set(REVISION, revision);
    if let Some(Reply::Revised(action)) = instance.engine().answer(Request { ask: Ask::Revise, link }) {
        apply(instance, gesture, &action, |draft, link, _| {
            draft.act(link, &action);
            None
        });
    }
}

/// The user gives a field a value. While they are `typing`, a run of edits is one step of undo.
pub fn enter(instance: Instance, name: &str, value: Value, typing: bool) {
    apply(instance, typing.then_some(name), &Action::default(), |draft, link, shown| {
        draft.enter(link, shown, name, value)
    });
}

pub fn edit(instance: Instance, change: impl FnOnce(&mut Draft, &mut Link, Shown)) {
    apply(instance, None, &Action::default(), |draft, link, shown| {
        change(draft, link, shown);
        None
    });
}

fn apply(
    instance: Instance,
    typing: Option<&str>,
    click: &Action,
    change: impl FnOnce(&mut Draft, &mut Link, Shown) -> Option<Offer>,
) {
    let before = instance.link.get_untracked();
    let mut after = before.clone();
    let (form, scene) = (instance.form.get_untracked(), instance.scene.get_untracked());
    let outputs = if untrack(|| instance.is_current()) { &scene.outputs[..] } else { &[] };
    let offer = change(&mut instance.draft.write_value(), &mut after, Shown { form: &form, outputs });
    if !click.sets(MOVES) {
        draft::forget_stale_moves(&form, &before, &mut after);
    }
    record(instance, before, after, typing, click.sets("step"), offer);
}

fn record(
    instance: Instance,
    before: Link,
    mut after: Link,
    typing: Option<&str>,
    chooses_step: bool,
    offer: Option<Offer>,
) {
    let form = instance.form.get_untracked();
    if form.inputs(&before) != form.inputs(&after) {
        // New input is shown already worked.
        if !chooses_step {
            after.params.remove("step");
        }
        instance.undo.update(|undo| undo.record(before, typing, js_sys::Date::now()));
        instance.offer.set(offer);
    }
    instance.last_change.set(match typing {
        Some(_) => LastChange::Typing,
        None if chooses_step => LastChange::Step,
        None => LastChange::Other,
    });
    runner::replace_link(instance, after);
}

pub fn undo(instance: Instance) {
    travel(instance, Undo::back);
}

pub fn redo(instance: Instance) {
    travel(instance, Undo::forward);
}

fn travel(instance: Instance, direction: fn(&mut Undo, Link) -> Option<Link>) {
    let current = instance.link.get_untracked();
    if let Some(link) = instance.undo.try_update(|undo| direction(undo, current)).flatten() {
        instance.draft.write_value().rest();
        instance.offer.set(None);
        runner::replace_link(instance, link);
    }
}
