//! The address bar and the browser's history. Links add an entry; edits rewrite the current one.

use std::cell::RefCell;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::history;
use js_sys::Array;
use kit::draft::{self, Draft};
use kit::link::{self, Link};
use kit::text;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::Event;

use crate::shell::editing::opening;
use crate::shell::instance::{Host, Instance};
use crate::shell::views::display::Display;
use crate::shell::views::links;

/// Safari throws after 100 writes in 30 seconds.
const WRITE_INTERVAL_MS: f64 = 320.0;

/// A longer value goes in the history entry's state, which also survives a reload, and not in the address.
const LONGEST_IN_ADDRESS: usize = 100_000;
const LONGEST_IN_STATE: usize = 4 << 20;

/// How many entries keep their files and private values in memory, for Back.
const REMEMBERED: usize = 3;
/// A link with a larger value is forgotten when its lab is left.
const LARGEST_LEFT_BEHIND: usize = 4 << 20;

#[derive(Default)]
struct Writer {
    pending: Option<Timeout>,
    written_at: f64,
    /// Whole links, under the address that holds only part of each.
    remembered: Vec<(String, Link)>,
}

/// The address holds the main instance's link, and the page's display.
#[derive(Clone, Copy)]
pub struct AddressBar {
    pub instance: Instance,
    pub display: RwSignal<Display>,
}

thread_local! {
    /// A window has one history.
    static WRITER: RefCell<Writer> = RefCell::default();
}

impl AddressBar {
    /// Opens the current address in the instance, and keeps the two in step from now on.
    pub fn attach(instance: Instance) -> Self {
        let bar = Self { instance, display: RwSignal::default() };
        instance.resources().host.get_or_init(|| Box::new(bar));
        open_address(bar);
        listen(bar);
        bar
    }
}

impl Host for AddressBar {
    fn link_edited(&self) {
        write_soon(*self);
    }

    /// The link may hold more than an address can.
    fn go_to(&self, link: Link) {
        push(*self, Link { lab: link.lab.clone(), ..Link::default() }.to_string(), link);
        write_soon(*self);
    }
}

fn listen(bar: AddressBar) {
    EventListener::new(&window(), "popstate", move |_| open_address(bar)).forget();
    // A reload takes the address before `beforeunload`, so it is written when the user reaches for the button.
    for leaving in ["blur", "beforeunload", "pagehide"] {
        EventListener::new(&window(), leaving, move |_| flush(bar)).forget();
    }
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&document(), "click", options, move |event| follow_click(bar, event))
        .forget();
}

fn open_address(bar: AddressBar) {
    let address = location().hash().unwrap_or_default();
    let (kept, typed) = stored();
    let remembered = WRITER.with_borrow_mut(|writer| {
        writer.pending = None;
        let entry = writer.remembered.iter().find(|(written, _)| kept.is_some() && *written == address);
        entry.map(|(_, link)| link.clone())
    });
    let notice = link::is_mangled(&address).then(|| text!("mangled-link"));
    bar.display.set(Display::take_from(&mut Link::parse(&address)));
    let mut link = remembered.unwrap_or_else(|| Link::parse(kept.as_ref().unwrap_or(&address)));
    Display::take_from(&mut link);
    forget_large_files(&link.lab);
    opening::open(bar.instance, link, Draft::resumed(typed), notice.into_iter().collect(), false);
}

fn forget_large_files(next_lab: &str) {
    let is_small =
        |link: &Link| link.params.iter().all(|(_, value)| value.as_bytes().len() <= LARGEST_LEFT_BEHIND);
    WRITER.with_borrow_mut(|writer| {
        writer.remembered.retain(|(_, link)| link.lab == next_lab || is_small(link))
    });
}

/// What the history entry holds: the link, where the address has only part of it, and the names of the typed fields.
///
/// Version 1 was that link alone, as a string. Version 2 is `[2, link or null, names parted by spaces]`.
fn stored() -> (Option<String>, Vec<String>) {
    let state = history().state().unwrap_or_default();
    let Some(parts) = state.dyn_ref::<Array>() else { return (state.as_string(), Vec::new()) };
    let typed = parts.get(2).as_string().unwrap_or_default();
    (parts.get(1).as_string(), typed.split_terminator(' ').map(String::from).collect())
}

/// A click on one of the page's own links is consent to run it, which an address from outside is not.
fn follow_click(bar: AddressBar, event: &Event) {
    let Some(address) = links::take_click(event) else { return };
    let link = Link::parse(&address);
    if link.params.iter().next().is_none() {
        carry_input(bar.instance, &link.lab);
        bar.instance.resources().is_from_menu.set(true);
    }
    push(bar, address, link);
}

/// Another lab may share the user's input, as its form will say once it has loaded.
fn carry_input(instance: Instance, lab: &str) {
    let (link, form) = (instance.link.get_untracked(), instance.form.get_untracked());
    if lab != link.lab && form.fields.iter().any(|field| field.shared) {
        let examples = instance.introduction.with_untracked(|introduction| introduction.examples.clone());
        instance
            .resources()
            .carried
            .set(Some(Box::new(move |next| draft::taken_along(&link, &form, &examples, next))));
    }
}

fn push(bar: AddressBar, address: String, link: Link) {
    flush(bar);
    let display = bar.display.get_untracked();
    let address =
        if display == Display::Whole { address } else { display.added_to(Link::parse(&address)).to_string() };
    if location().hash().as_ref() != Ok(&address) || stored().0.is_some() {
        let _ = history().push_state_with_url(&JsValue::NULL, "", Some(&address));
    }
    forget_large_files(&link.lab);
    window().scroll_to_with_x_and_y(0.0, 0.0);
    opening::open(bar.instance, link, Draft::default(), Vec::new(), true);
}

pub fn write_soon(bar: AddressBar) {
    WRITER.with_borrow_mut(|writer| {
        let wait =
            (writer.written_at + WRITE_INTERVAL_MS - js_sys::Date::now()).clamp(20.0, WRITE_INTERVAL_MS);
        writer.pending.get_or_insert_with(|| Timeout::new(wait as u32, move || flush(bar)));
    });
}

pub fn flush(bar: AddressBar) {
    if WRITER.with_borrow_mut(|writer| writer.pending.take()).is_none() {
        return;
    }
    let (link, form) = (bar.instance.link.get_untracked(), bar.instance.form.get_untracked());
    let public = link.only(|name, _| !form.field(name).is_some_and(|field| field.private));
    let cut_to = |longest: usize| {
        let mut cut = public.clone();
        for (name, _) in public.params.iter() {
            let typed = public.params.typed(name);
            cut.params.set(name, if typed.len() > longest { "" } else { typed });
        }
        cut
    };
    let shown = cut_to(LONGEST_IN_ADDRESS);
    let partial = shown != link;
    let address = bar.display.get_untracked().added_to(shown).to_string();
    let kept = if partial { cut_to(LONGEST_IN_STATE).to_string().into() } else { JsValue::NULL };
    let typed = bar.instance.draft.with_value(|draft| draft.typed().join(" "));
    let _ =
        history().replace_state_with_url(&Array::of3(&2.into(), &kept, &typed.into()), "", Some(&address));
    WRITER.with_borrow_mut(|writer| {
        writer.written_at = js_sys::Date::now();
        if partial {
            writer.remembered.retain(|(written, _)| *written != address);
            writer.remembered.insert(0, (address, link));
            writer.remembered.truncate(REMEMBERED);
        }
    });
}
