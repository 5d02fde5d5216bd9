//! The element in which one frame's figures are drawn, and what they remember between redraws.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::{document, window};
use leptos::prelude::{queue_microtask, request_animation_frame};
use web_sys::{Element, Event, EventTarget};

use super::entry::Relay;
use super::highlight::Highlight;
use super::holding::Holding;
use super::refocus::Refocus;
use super::scratching::Scratch;
use super::{scrolling, tab_stops};

pub struct Surface {
    root: Element,
    highlight: Highlight,
    pub holding: Holding,
    refocus: Refocus,
    pub(super) relay: Relay,
    pub(super) scratch: Scratch,
    will_settle: Cell<bool>,
    listeners: RefCell<Vec<EventListener>>,
}

impl Surface {
    pub fn new(root: Element) -> Rc<Self> {
        let surface = Rc::new(Self {
            root,
            highlight: Highlight::default(),
            holding: Holding::default(),
            refocus: Refocus::default(),
            relay: Relay::default(),
            scratch: Scratch::default(),
            will_settle: Cell::default(),
            listeners: RefCell::default(),
        });
        let on = |target: &EventTarget, kind: &'static str, handle: fn(&Rc<Self>, &Event)| {
            let weak = Rc::downgrade(&surface);
            surface.listeners.borrow_mut().push(EventListener::new(target, kind, move |event| {
                weak.upgrade().inspect(|surface| handle(surface, event));
            }));
        };
        // On the whole document, since pointing or focusing elsewhere ends the highlight here.
        let document = document();
        on(&document, "pointerover", |surface, event| surface.highlight.follow(&surface.root, event));
        on(&document, "focusin", |surface, event| {
            surface.highlight.follow(&surface.root, event);
            surface.refocus.follow(&surface.root, event);
        });
        on(&surface.root, "pointerdown", |surface, event| surface.scratch.begin(event));
        on(&surface.root, "pointermove", |surface, event| surface.scratch.follow(event));
        on(&surface.root, "pointercancel", |surface, _| surface.scratch.cancel());
        on(&window(), "resize", |surface, _| surface.settle_soon());
        surface
    }

    pub fn root(&self) -> &Element {
        &self.root
    }

    pub fn contains(&self, element: &Element) -> bool {
        self.root.contains(Some(element))
    }

    /// These listen for as long as the surface lasts.
    pub fn keep(&self, listeners: impl IntoIterator<Item = EventListener>) {
        self.listeners.borrow_mut().extend(listeners);
    }

    /// Once the figures being drawn are in the page, sees to their focus, tab stops, scrolling and highlights.
    pub fn settle_soon(self: &Rc<Self>) {
        if self.relay.is_due() {
            let surface = self.clone();
            queue_microtask(move || surface.relay.pass_to_box(&surface.root));
        }
        if self.will_settle.replace(true) {
            return;
        }
        let weak = Rc::downgrade(self);
        request_animation_frame(move || {
            let Some(surface) = weak.upgrade() else { return };
            surface.will_settle.set(false);
            surface.relay.settle(&surface.root);
            surface.refocus.settle();
            tab_stops::settle(&surface.root);
            surface.highlight.settle(&surface.root);
            scrolling::settle(&surface.root, &surface.holding);
        });
    }
}
