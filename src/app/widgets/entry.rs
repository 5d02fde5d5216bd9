//! The cell that is typed in, and the focus as it passes from one move to the next.

use std::cell::Cell;

use gloo::events::EventListener;
use gloo::utils::document;
use kit::figures::matrix::CELL;
use kit::scene::{Action, Entry, Keyboard};
use kit::text;
use leptos::attr::any_attribute::IntoAnyAttribute;
use leptos::html::{button, input, span};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement, KeyboardEvent, MouseEvent};

use super::dom::{closest, find, focus};
use super::painter::Painter;

const BOX: &str = ".typed-cell input";

pub fn entry(painter: &mut Painter, entry: &Entry) -> AnyView {
    let mode = if entry.keyboard == Keyboard::Digits { "numeric" } else { "text" };
    let attributes = [
        ("aria-label", entry.label.as_str()),
        ("aria-invalid", if entry.refused.is_empty() { "false" } else { "true" }),
        ("value", if entry.refused.is_empty() { &entry.held } else { &entry.refused }),
        ("inputmode", mode),
        ("enterkeyhint", "next"),
        ("autocomplete", "off"),
        ("autocapitalize", "off"),
        ("autocorrect", "off"),
        ("spellcheck", "false"),
    ];
    let attributes = attributes
        .map(|(name, value)| leptos::attr::custom::custom_attribute(name, value.to_owned()).into_any_attr());
    let enter = button()
        .attr("data-action", painter.register(Some(&entry.action)))
        .attr("aria-label", text!("enter"));
    span()
        .class("typed-cell")
        .prop("style", format!("--characters:{}", entry.characters))
        .child((input().add_any_attr(Vec::from(attributes)), enter.child("↵")))
        .into_any()
}

/// Enter presses the button beside the box.
pub fn listen() {
    EventListener::new(&document(), "keydown", |event| {
        let is_enter =
            event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "Enter" && !key.is_composing());
        if let Some(button) =
            closest(event, BOX).filter(|_| is_enter).and_then(|input| input.next_element_sibling())
        {
            button.unchecked_ref::<HtmlElement>().click();
        }
    })
    .forget();
}

/// The box that a pressed `button` belongs to.
pub fn box_beside(button: &Element) -> Option<HtmlInputElement> {
    button.previous_element_sibling()?.dyn_into().ok()
}

/// An empty box tries nothing.
pub fn entered(input: &HtmlInputElement, action: &Action) -> Option<Action> {
    focus(input);
    Some(input.value()).filter(|typed| !typed.is_empty()).map(|typed| Entry::entering(action, &typed))
}

/// What is to have the focus once the move that was just tried is drawn.
#[derive(Default)]
pub struct Relay {
    to_box: Cell<bool>,
    to_picture: Cell<bool>,
}

impl Relay {
    /// Whoever taps keys beside a box has chosen not to type in it.
    pub fn follow(&self, root: &Element, event: &MouseEvent, action: &Action) {
        let is_move = closest(event, ".played .scroller").is_some();
        let is_typed = closest(event, ".typed-cell").is_some();
        self.to_box.set(is_typed || action.sets(CELL) || is_move && find(root, BOX).is_none());
        // A click that a key made has no count.
        self.to_picture.set(is_move && event.detail() == 0);
    }

    pub fn is_due(&self) -> bool {
        self.to_box.get()
    }

    /// This cannot wait for the next frame: a phone would put its keyboard away, and a quick typist would lose a key.
    pub fn pass_to_box(&self, root: &Element) {
        if let Some(input) = find(root, BOX).map(JsCast::unchecked_into::<HtmlInputElement>) {
            input.set_value(&input.default_value());
            focus(&input);
            input.select();
        }
    }

    pub fn settle(&self, root: &Element) {
        self.to_box.set(false);
        if self.to_picture.take() && find(root, ":is(input, [data-action]):focus").is_none() {
            // At the end nothing is left to tap, and the card's buttons come next.
            let card = || find(root, ".played").inspect(|card| drop(card.set_attribute("tabindex", "-1")));
            find(root, ".played .scroller [data-action]").or_else(card).inspect(focus);
        }
    }
}
