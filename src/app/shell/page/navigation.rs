//! The list of labs, folded by chapter, and the search among them: a sidebar, or a menu on a phone.

use kit::text;
use leptos::prelude::*;
use menu::ENTRIES;
use menu::search::{self, Hit};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent, MouseEvent};

use crate::shell::connections::boot;
use crate::shell::instance::Instance;
use crate::shell::views::live::live;
use crate::widgets::{closest, focus, select_all};

pub fn sidebar(instance: Instance) -> impl IntoView {
    let lab = Memo::new(move |_| instance.link.with(|link| link.lab.clone()));
    let open = RwSignal::new(false);
    Effect::new(move || {
        // Back, too, leaves the menu.
        open.set(false);
        let entry = menu::find(&lab.get());
        document().set_title(&entry.map_or(text!("brand"), |entry| text!("tab-title", lab = entry.title)));
    });

    let chapters = ENTRIES.chunk_by(|left, right| left.chapter == right.chapter).map(|labs| {
        let links = labs.iter().map(|entry| {
            let name = entry.lab;
            let current = move || (lab.get() == name).then_some("page");
            view! { <li><a href=format!("#/{name}") aria-current=current>{entry.title.text()}</a></li> }
        });
        let list = view! { <ul aria-label=labs[0].chapter.map(String::from)>{links.collect_view()}</ul> };
        let Some(chapter) = labs[0].chapter else {
            return view! { {list}<a href="labs/index.html">{text!("all-labs")}</a> }.into_any();
        };
        // The current lab's chapter opens. Where a browser knows `name`, that closes the others.
        let is_current = move || labs.iter().any(|entry| entry.lab == lab.get());
        view! { <details name="chapter" open=live(is_current)><summary>{chapter.text()}</summary>{list}</details> }.into_any()
    });
    let query = RwSignal::new(String::new());
    let searching = move || query.with(|query| !query.trim().is_empty());
    let leave = move |event: MouseEvent| {
        if closest(&event, "a").is_some() && (open.get_untracked() || untrack(searching)) {
            open.set(false);
            query.set(String::new());
            focus_lab();
        }
    };
    view! {
        <header class="sidebar" class:open=open on:click=leave>
            <button class="skip" on:click=|_| focus_lab()>{text!("skip")}</button>
            <a class="brand" href="#/">{text!("brand")}</a>
            <button class="theme quiet" aria-label=text!("theme") title=text!("light-or-dark") on:click=|_| boot::toggle_theme()>"◐"</button>
            <button class="menu" aria-expanded=move || open.get().to_string() on:click=move |_| open.update(|open| *open = !*open)>
                <span>{text!("labs")}</span>
            </button>
            <nav aria-label=text!("labs") on:keydown=move |event| press(&event).unwrap_or_default()>
                <input type="search" aria-label=text!("find-a-lab") placeholder=text!("search-examples") spellcheck="false"
                    autocapitalize="off" autocomplete="off" prop:value=query on:input=move |event| query.set(event_target_value(&event)) />
                <div class="found" aria-live="polite">{move || searching().then(|| found(&query.get()))}</div>
                <div class="chapters" hidden=searching>{chapters.collect_view()}</div>
            </nav>
        </header>
    }
}

fn found(query: &str) -> AnyView {
    let line = |Hit { name, title, link }| {
        let lab = (name != title).then(|| view! { " "<small>{title}</small> });
        view! { <li><a href=format!("#/{link}")>{name}{lab}</a></li> }
    };
    match search::find(query) {
        hits if hits.is_empty() => view! { <small>{text!("nothing-found")}</small> }.into_any(),
        hits => view! { <ul>{hits.into_iter().map(line).collect_view()}</ul> }.into_any(),
    }
}

/// The arrows move between the box and what it found, and Enter in the box opens the first.
fn press(event: &KeyboardEvent) -> Option<()> {
    let stops = select_all(&closest(event, "nav")?, "input, .found a");
    let current = closest(event, "input, a")?;
    let index = stops.iter().position(|stop| *stop == current)?;
    match event.key().as_str() {
        "ArrowDown" => focus(stops.get(index + 1)?),
        "ArrowUp" => focus(stops.get(index.checked_sub(1)?)?),
        "Enter" if index == 0 => stops.get(1)?.unchecked_ref::<HtmlElement>().click(),
        _ => return None,
    }
    event.prevent_default();
    Some(())
}

fn focus_lab() {
    if let Ok(Some(main)) = document().query_selector("main") {
        focus(&main);
    }
}
