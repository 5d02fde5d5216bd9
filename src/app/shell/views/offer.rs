//! The line under the form that tells what was done with an input, with one click to the alternative.

use leptos::prelude::*;

use crate::shell::editing::{convention, edits, opening};
use crate::shell::instance::Instance;

pub fn offer(instance: Instance) -> impl IntoView {
    let line = move || {
        instance.offer.get().map(|offer| {
            let accept = move |_| {
                if offer.forgets {
                    convention::keep(instance, "");
                }
                match offer.link.clone() {
                link if link.lab == instance.link.get_untracked().lab => edits::edit(instance, |_, current, _| *current = link),
                link => opening::go_to(instance, link),
                }
            };
            view! { <div class="offer"><p>{offer.news}</p><button on:click=accept>{offer.label}</button></div> }
        })
    };
    view! { <div class="offers" aria-live="polite">{line}</div> }
}
