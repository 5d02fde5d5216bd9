//! The list of labs: a sidebar, or a menu on a phone.

use codeword_explain::lessons::CATALOGUE;
use leptos::prelude::*;

use super::boot;
use super::state::State;

pub fn sidebar(state: State) -> impl IntoView {
    let lab = Memo::new(move |_| state.link.with(|link| link.lab.clone()));
    let open = RwSignal::new(false);
    Effect::new(move || {
        let entry = CATALOGUE.iter().find(|(name, _)| *name == lab.get());
        document()
            .set_title(&entry.map_or("Codeword".into(), |(_, entry)| format!("{} · Codeword", entry.title)));
    });

    let chapters = CATALOGUE.chunk_by(|left, right| left.1.chapter == right.1.chapter).map(|labs| {
        let links = labs.iter().map(|(name, entry)| {
            let current = move || (lab.get() == *name).then_some("page");
            view! { <li><a href=format!("#/{name}") aria-current=current>{entry.title}</a></li> }
        });
        let title = labs[0].1.chapter.title();
        let named = (!title.is_empty()).then_some(title);
        view! { <div>{named.map(|title| view! { <p>{title}</p> })}<ul aria-label=named>{links.collect_view()}</ul></div> }
    });
    let close_menu = move |_| {
        if open.get_untracked() {
            open.set(false);
            focus_lab();
        }
    };
    view! {
        <header class="sidebar" class:open=open>
            <button class="skip" on:click=|_| focus_lab()>"Skip to the lab"</button>
            <a class="brand" href="#/">"Codeword"</a>
            <button class="theme quiet" aria-label="Theme" title="Light or dark" on:click=|_| boot::toggle_theme()>"◐"</button>
            <button class="menu" aria-expanded=move || open.get().to_string() on:click=move |_| open.update(|open| *open = !*open)>
                "Labs"
            </button>
            <nav aria-label="Labs" on:click=close_menu>{chapters.collect_view()}</nav>
        </header>
    }
}

fn focus_lab() {
    if let Ok(Some(main)) = document().query_selector("main") {
        crate::widgets::focus(&main);
    }
}
