//! The way into practice and out of it. The problem itself is a scene like any other.

use kit::exercise::ANSWER;
use kit::server::Ask;
use kit::{practice, text};
use leptos::prelude::*;

use super::live::live;
use crate::shell::editing::edits;
use crate::shell::instance::Instance;
use crate::shell::running::{loading, runner};

/// Shown where the lab has questions.
pub fn button(instance: Instance) -> impl IntoView {
    let is_offered = move || instance.form.with(|form| form.field(ANSWER).is_some());
    let is_on = move || instance.link.with(|link| practice::is_on(&link.params));
    let toggle = move |_| match untrack(is_on) {
        true => edits::act(instance, &instance.link.with_untracked(|link| practice::stop(&link.params))),
        false => start(instance),
    };
    view! { <button class="practise" hidden=live(move || !is_offered()) aria-pressed=live(move || is_on().to_string()) on:click=toggle>{text!("practise")}</button> }
}

/// Only the module of the lab's practice knows which problem to open on.
fn start(instance: Instance) {
    runner::turn_to_practice(instance);
    let link = instance.link.get_untracked();
    if !instance.engine().is_ready(Ask::Frame, &link) {
        return loading::load_then(instance, Box::new(move || start(instance)));
    }
    let opening = runner::form_of(instance, &link).map(|form| form.opening).unwrap_or_default();
    edits::act(instance, &opening.and(practice::start((js_sys::Math::random() * 999_999.0) as u32)));
}

/// A button far down the page can draw a problem, or turn from it to the working. The page then goes back up to it.
pub fn keep_problem_in_sight(instance: Instance) {
    let problem = Memo::new(move |_| {
        instance.link.with(|link| {
            practice::is_on(&link.params).then(|| link.params.typed(practice::PROBLEM).to_owned())
        })
    });
    Effect::new(move |before: Option<()>| {
        // A memo that is only tracked is never worked out, and so never changes.
        problem.with(|_| ());
        let root = instance.surface().root().clone();
        let first_card = root.query_selector(".column > .card").ok().flatten();
        if before.is_some() && first_card.is_some_and(|card| card.get_bounding_client_rect().top() < 0.0) {
            root.scroll_into_view();
        }
    });
}

pub fn check(instance: Instance) {
    edits::act(instance, &instance.link.with_untracked(|link| practice::check(&link.params)));
}
