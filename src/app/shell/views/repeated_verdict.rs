//! Repeats the verdict at the foot of the window while it is out of sight: always on a phone, and elsewhere after a click.

use gloo::events::EventListener;
use leptos::prelude::*;
use web_sys::Element;

use super::following::floor;
use super::live::live;
use crate::shell::instance::{Instance, LastChange};
use crate::widgets::{find, verdict, window_height};

/// The most that it covers of the window, in pixels.
const HEIGHT: f64 = 90.0;
/// So much of a verdict tells how things stand.
const FIRST_LINES: f64 = 44.0;

pub fn repeated_verdict(instance: Instance) -> impl IntoView {
    let current = Memo::new(move |_| {
        instance.scene.with(|scene| scene.verdict().filter(|_| !instance.is_stale()).cloned())
    });
    let class = RwSignal::new("echo");
    let look = move || {
        let Some(last_change) = instance.last_change.try_get_untracked() else { return };
        let root = instance.surface().root().clone();
        let wanted = match last_change {
            _ if is_in_sight(&root) => "echo",
            LastChange::Click if would_cover_focus(&root) => "echo wanted clicked high",
            LastChange::Click => "echo wanted clicked",
            _ => "echo wanted",
        };
        if wanted != class.get_untracked() {
            class.set(wanted);
        }
    };
    Effect::new(move || {
        instance.scene.track();
        instance.last_change.track();
        current.track();
        request_animation_frame(look);
    });
    instance
        .surface()
        .keep(["scroll", "resize"].map(|kind| EventListener::new(&window(), kind, move |_| look())));
    let reveal = move |_| {
        if let Some(whole) = original(instance.surface().root()) {
            window()
                .scroll_by_with_x_and_y(0.0, whole.get_bounding_client_rect().top() - window_height() / 3.0);
        }
    };
    // Screen readers have announced the verdict itself.
    view! {
        <div class=live(move || class.get().to_owned()) on:click=reveal>
            <div inert=true>{move || current.get().filter(|_| class.get() != "echo").map(|model| verdict(&model, false))}</div>
        </div>
    }
}

fn original(root: &Element) -> Option<Element> {
    find(root, ".verdict[role='status']")
}

fn would_cover_focus(root: &Element) -> bool {
    find(root, ".figure :focus")
        .is_some_and(|focused| focused.get_bounding_client_rect().bottom() > window_height() - HEIGHT)
}

fn is_in_sight(root: &Element) -> bool {
    let Some(top) = original(root).map(|verdict| verdict.get_bounding_client_rect().top()) else {
        return true;
    };
    // `www/boot.js` says how much is out of sight above, while a keyboard is up.
    let hidden = document()
        .document_element()
        .and_then(|page| page.get_attribute("data-keyboard")?.parse::<u32>().ok());
    top >= f64::from(hidden.unwrap_or(0)) && top + FIRST_LINES <= floor(root).unwrap_or_else(window_height)
}
