//! The Run button, the progress bar and Cancel; and the same for a scene's jobs.

use gloo::events::EventListener;
use kit::text;
use leptos::prelude::*;

use super::live::live;
use crate::shell::instance::{Activity, Instance, JobsPhase};
use crate::shell::running::{loading, runner};

pub fn activity(instance: Instance) -> impl IntoView {
    let share = move || match instance.activity.get() {
        Activity::Running(share) => share,
        _ => None,
    };
    let phase = Memo::new(move |_| match instance.activity.get() {
        Activity::Running(_) => Activity::Running(None),
        other => other,
    });
    instance.surface().keep([EventListener::new(&window(), "online", move |_| loading::retry(instance))]);
    let offer = move |news: String| {
        let run = move |_| runner::refresh(instance, true);
        view! { <div class="card activity"><p>{news}</p><button class="primary" on:click=run>{text!("run")}</button></div> }.into_any()
    };
    live(move || {
        match phase.get() {
        Activity::Idle => ().into_any(),
        Activity::Loading => {
            view! { <div class="card activity working loading"><progress aria-label=text!("loading")></progress></div> }
                .into_any()
        }
        Activity::Unavailable => view! {
            <div class="activity notice"><p role="alert">{text!("unavailable")}</p><button class="primary" on:click=move |_| loading::retry(instance)>{text!("retry")}</button></div>
        }
        .into_any(),
        Activity::Waiting => offer(text!("long-computation")),
        Activity::Cancelled => offer(text!("cancelled")),
        Activity::Running(_) => view! {
            <div class="card activity working">
                <progress aria-label=text!("progress") value=share></progress>
                <button on:click=move |_| runner::cancel(instance)>{text!("cancel")}</button>
            </div>
        }
        .into_any(),
    }
    })
}

/// One lasting button, so that it keeps the focus and the figures below keep their place.
pub fn jobs(instance: Instance) -> impl IntoView {
    let phase = Memo::new(move |_| instance.jobs.get().0);
    let present = Memo::new(move |_| phase.get() != JobsPhase::Absent);
    let words = move || match phase.get() {
        JobsPhase::Running => (text!("simulating"), text!("stop")),
        JobsPhase::Stopped => (text!("stopped"), text!("resume")),
        JobsPhase::Finished => (text!("finished"), text!("run-again")),
        _ => (text!("ready-to-simulate"), text!("run")),
    };
    let press = move |_| match phase.get_untracked() {
        JobsPhase::Running => runner::stop_jobs(instance),
        JobsPhase::Finished => runner::restart_jobs(instance),
        _ => runner::start_jobs(instance),
    };
    move || {
        present.get().then(|| {
            view! {
                <div class="card activity background">
                    <p aria-live="polite">{move || words().0}</p>
                    <progress aria-label=text!("progress") value=move || instance.jobs.get().1></progress>
                    <button class="primary" on:click=press>{move || words().1}</button>
                </div>
            }
        })
    }
}
