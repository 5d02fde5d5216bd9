//! The buttons beside the heading.

use kit::text;
use leptos::prelude::*;

use super::display::Display;
use super::sharing::shared_address;
use super::{clipboard, export, icon, practise};
use crate::shell::editing::edits;
use crate::shell::instance::{Instance, Undo};

pub fn toolbar(instance: Instance, page_controls: impl IntoView) -> impl IntoView {
    let copy = move |_| {
        let (address, caveats) = shared_address(instance, Display::Whole);
        clipboard::copy(instance, text!("link"), address, caveats);
    };
    view! {
        <div class="toolbar">
            {undo(instance)}
            {history_button(instance, text!("redo"), "m10 2 4 4-4 4m4-4H6a4 4 0 0 0 0 8h2", Undo::can_go_forward, edits::redo)}
            {page_controls}
            {export::menu(instance)}
            {practise::button(instance)}
            <button class="primary share" on:click=copy>
                <svg viewBox="0 0 16 16" aria-hidden="true"><path d="m6 10 4-4M7.5 4 9 2.5a3.2 3.2 0 0 1 4.5 4.5L12 8.5M8.5 12 7 13.5A3.2 3.2 0 0 1 2.5 9L4 7.5" /></svg>
                <span>{text!("copy-link")}</span>
            </button>
        </div>
    }
}

pub fn undo(instance: Instance) -> impl IntoView {
    history_button(
        instance,
        text!("undo"),
        "M6 2 2 6l4 4M2 6h8a4 4 0 0 1 0 8H8",
        Undo::can_go_back,
        edits::undo,
    )
}

fn history_button(
    instance: Instance,
    label: String,
    outline: &'static str,
    is_possible: fn(&Undo) -> bool,
    travel: fn(Instance),
) -> impl IntoView {
    let is_spent = move || !instance.undo.with(is_possible);
    icon::button(label, outline, Box::new(is_spent), Box::new(move || travel(instance)))
}
