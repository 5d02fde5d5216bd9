//! The frame that the address bar names, with the rest of the page attached to it.

use std::mem::forget;

use gloo::events::EventListener;
use gloo::utils::body;
use kit::text;
use leptos::mount::{mount_to, mount_to_body};
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::address::AddressBar;
use super::{keys, mounting, navigation};
use crate::shell::instance::Instance;
use crate::shell::running::redraw;
use crate::shell::views::dropping;
use crate::shell::views::live::live;

/// All of this lasts as long as the page.
pub fn mount() {
    let Ok(main) = document().create_element("main") else { return };
    let mounted = mounting::mount(&main, String::new(), connect);
    let _ = body().append_child(&main);
    let instance = mounted.instance;
    mount_to(main.unchecked_into(), move || footer(instance)).forget();
    forget(mounted);
}

fn connect(instance: Instance) -> Option<AddressBar> {
    let address_bar = AddressBar::attach(instance);
    keys::listen(address_bar);
    instance.surface().keep(dropping::listen(instance, &window()));
    EventListener::new(&window(), "beforeprint", move |_| redraw::finish(instance)).forget();
    mount_to_body(move || navigation::sidebar(instance));
    Some(address_bar)
}

fn footer(instance: Instance) -> impl IntoView {
    let next = move || instance.link.with(|link| menu::after(&link.lab));
    let address = move || format!("#/{}", next().map_or("", |entry| entry.lab));
    let words = move || next().map_or(text!("back-to-start"), |entry| text!("next-lab", lab = entry.title));
    view! {
        <footer>
            <p class="onward"><a href="labs/index.html">{text!("all-labs")}</a><a rel="next" href=live(address)>{live(words)}</a></p>
            {text!("footer")}" "<a href="licences.txt">{text!("licences")}</a>
        </footer>
    }
}
