//! The frame that every lab sits in.

use leptos::prelude::*;

use state::{Activity, State};

pub mod boot;

mod activity;
mod address;
mod board;
mod clipboard;
mod display;
mod dropping;
mod echo;
mod engine;
mod export;
mod field;
mod files;
mod form;
mod icon;
mod keys;
mod navigation;
mod offer;
mod outputs;
mod player;
mod pool;
mod practise;
mod reading;
mod redraw;
mod runner;
mod state;
mod toolbar;
mod undo;
mod worker;

pub fn page() -> impl IntoView {
    let state = State::new();
    address::follow(state);
    keys::listen(state);
    dropping::listen(state);
    crate::widgets::listen();

    let heading =
        Memo::new(move |_| state.cover.with(|cover| (cover.heading.clone(), cover.summary.clone())));
    let busy = move || {
        let working = matches!(state.activity.get(), Activity::Loading | Activity::Running(_));
        (working || state.lagging.with(Option::is_some) || state.background.get().0 == pool::Phase::Running)
            .to_string()
    };
    view! {
        {navigation::sidebar(state)}
        <main aria-busy=busy tabindex="-1">
            <header class="masthead">
                <div>
                    <h1>{move || Some(heading.get().0).filter(|text| !text.is_empty()).unwrap_or("Codeword".into())}</h1>
                    <p>{move || heading.get().1}</p>
                </div>
                {toolbar::toolbar(state)}
            </header>
            <div aria-live="polite">
                {move || state.notices.get().into_iter().map(|text| view! { <p class="notice">{text}</p> }).collect_view()}
            </div>
            {form::form(state)}
            {offer::offer(state)}
            {activity::activity(state)}
            {activity::background(state)}
            {board::board(state)}
            {echo::echo(state)}
            {clipboard::toast(state)}
            {reading::about(state)}
            <footer>"Everything is computed in your browser. This page makes no request outside its own folder. "
                <a href="licences.txt">"Licences"</a></footer>
        </main>
    }
}
