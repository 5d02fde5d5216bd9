//! The Run button, the progress bar and Cancel.

use leptos::prelude::*;

use super::runner;
use super::state::{Activity, State};

pub fn activity(state: State) -> impl IntoView {
    let share = move || match state.activity.get() {
        Activity::Running(share) => share,
        _ => None,
    };
    let phase = Memo::new(move |_| match state.activity.get() {
        Activity::Running(_) => Activity::Running(None),
        other => other,
    });
    let offer = move |text: &'static str| {
        let run = move |_| runner::refresh(state, true);
        view! { <div class="card activity"><p>{text}</p><button class="primary" on:click=run>"Run"</button></div> }.into_any()
    };
    move || match phase.get() {
        Activity::Idle => ().into_any(),
        Activity::Loading => {
            view! { <div class="card activity working"><progress aria-label="Loading"></progress></div> }
                .into_any()
        }
        Activity::Waiting => offer("This link asks for a long computation. It runs when you say so."),
        Activity::Cancelled => offer("Stopped. Nothing that you typed is lost."),
        Activity::Running(_) => view! {
            <div class="card activity working">
                <progress aria-label="Progress" value=share></progress>
                <button on:click=move |_| runner::cancel(state)>"Cancel"</button>
            </div>
        }
        .into_any(),
    }
}
