//! All that an instance shows, from its heading to "How it works".

use kit::text;
use leptos::prelude::*;

use super::live::live;
use super::{about, activity, board, clipboard, following, form, offer, practise, toolbar};
use crate::shell::instance::Instance;

/// The content of the instance's root element. `page_controls` go in its toolbar.
pub fn frame(instance: Instance, page_controls: impl IntoView) -> impl IntoView {
    // A click anywhere in the frame then gives it the keys.
    let _ = instance.surface().root().set_attribute("tabindex", "-1");
    Effect::new(move || {
        let is_busy = instance.is_busy();
        let _ = instance.surface().root().set_attribute("aria-busy", if is_busy { "true" } else { "false" });
    });
    let heading = Memo::new(move |_| {
        instance
            .introduction
            .with(|introduction| (introduction.heading.clone(), introduction.summary.clone()))
    });
    // Until the lab has arrived, the menu's name for it stands in.
    let title = move || {
        instance.link.with(|link| menu::find(&link.lab).map_or(text!("brand"), |entry| entry.title.text()))
    };
    practise::keep_problem_in_sight(instance);
    following::follow_steps(instance);
    view! {
        <header class="masthead">
            <div>
                <h1>{live(move || Some(heading.get().0).filter(|text| !text.is_empty()).unwrap_or_else(title))}</h1>
                <p class="summary">{live(move || heading.get().1)}</p>
            </div>
            {toolbar::toolbar(instance, page_controls)}
        </header>
        <div class="notices" aria-live="polite">
            {move || instance.notices.get().into_iter().map(|text| view! { <p class="notice">{text}</p> }).collect_view()}
        </div>
        {form::form(instance)}
        {offer::offer(instance)}
        {activity::activity(instance)}
        {activity::jobs(instance)}
        {board::board(instance)}
        {clipboard::toast(instance)}
        {about::about(instance)}
    }
}
