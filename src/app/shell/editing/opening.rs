//! Opening a link, which starts afresh: no undo leads back from it.

use std::sync::Arc;

use kit::draft::Draft;
use kit::input::text::quoted;
use kit::introduction::Introduction;
use kit::link::{HOME, Link};
use kit::scene::Scene;
use kit::server::{Ask, Reply, Request};
use kit::{Params, practice, text};
use leptos::prelude::*;

use super::convention;
use crate::shell::instance::{Carried, Instance, LastChange, Undo, dropped};
use crate::shell::running::{loading, redraw, runner};

/// Follows a link that the user chose in the frame.
pub fn go_to(instance: Instance, link: Link) {
    match instance.resources().host.get() {
        Some(host) => host.go_to(link),
        None => open(instance, link, Draft::default(), Vec::new(), true),
    }
}

/// Without `consent`, a costly link waits to be run.
pub fn open(instance: Instance, mut link: Link, draft: Draft, mut notices: Vec<String>, consent: bool) {
    if menu::find(&link.lab).is_none() {
        notices.push(text!("no-such-lab", name = quoted(&link.lab)));
        link.lab = HOME.into();
    }
    runner::make_way_for(instance, &link);
    if practice::is_wanted(&link.params) {
        runner::turn_to_practice(instance);
    }
    instance.links_opened.update(|count| *count += 1);
    instance.last_change.set(LastChange::Other);
    instance.undo.set(Undo::default());
    instance.draft.set_value(draft);
    dropped::keep_only(instance, &link);
    instance.offer.set(None);
    redraw::show(instance, Scene::default());
    instance.error.set(None);
    let carried = instance.resources().carried.take();
    let kept = if instance.resources().is_from_menu.take() {
        convention::kept(&link.lab)
    } else {
        Params::default()
    };
    if instance.engine().is_ready(Ask::Open, &link) {
        return open_loaded(instance, link, carried, kept, notices, consent);
    }
    instance.introduction.set(Introduction::default());
    instance.form.set(Arc::default());
    instance.notices.set(Vec::new());
    instance.link.set(link.clone());
    loading::load_then(
        instance,
        Box::new(move || open_loaded(instance, link, carried, kept, notices, consent)),
    );
}

fn open_loaded(
    instance: Instance,
    mut link: Link,
    carried: Option<Carried>,
    kept: Params,
    mut notices: Vec<String>,
    consent: bool,
) {
    let taken_along = carried.and_then(|carried| carried(&runner::form_of(instance, &link)?));
    let ask = if taken_along.is_none() && kept != Params::default() { Ask::Start } else { Ask::Open };
    if taken_along.is_some() || kept != Params::default() {
        link.params = taken_along.unwrap_or_default().overlaid(&kept);
        instance.resources().host.get().inspect(|host| host.link_edited());
    }
    let Some(Reply::Opened(opened, introduction)) = instance.engine().answer(Request { ask, link }) else {
        return;
    };
    notices.extend(opened.notices);
    instance.notices.set(notices);
    instance.introduction.set(introduction);
    instance.link.set(opened.link);
    runner::refresh(instance, consent);
    if kept != Params::default() {
        convention::announce(instance, &kept);
    }
}
