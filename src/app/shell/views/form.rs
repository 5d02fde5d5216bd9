//! The form: a lab's declared fields, with the error beside the one at fault.

use kit::form::Field;
use kit::scene::{Action, Figure};
use kit::{InputError, text};
use leptos::prelude::*;

use super::live::live;
use super::{field, file_controls, options};
use crate::shell::editing::edits;
use crate::shell::instance::{Instance, dropped};
use crate::widgets::prose::prose;

pub fn form(instance: Instance) -> impl IntoView {
    let names = Memo::new(move |_| {
        let (form, scene) = (instance.form.get(), instance.scene.get());
        let at_fault = instance.error.with(|error| error.as_ref().map(|error| error.field.clone()));
        let in_scene = |name: &String| {
            scene.figures().any(|figure| matches!(figure, Figure::Fields(names) if names.0.contains(name)))
        };
        // A field that belongs in a figure comes up here if it is at fault while its figure is not drawn.
        let is_here = |field: &&Field| {
            !field.in_figure || at_fault.as_ref() == Some(&field.name) && !in_scene(&field.name)
        };
        form.fields.iter().filter(is_here).map(|field| field.name.clone()).collect::<Vec<_>>()
    });
    let without_field = move || {
        instance.error.get().filter(|error| instance.form.with(|form| form.field(&error.field).is_none()))
    };
    // An edit up here can put a figure's field at fault, far out of sight, so its complaint is repeated.
    let distant = move || {
        let is_in_figure = |error: &InputError| {
            instance.form.with(|form| form.field(&error.field).is_some())
                && !names.with(|names| names.contains(&error.field))
        };
        let card =
            document().active_element().and_then(|focused| focused.closest(".card:not(.form)").ok()?);
        let card = card.filter(|card| instance.surface().contains(card));
        instance.error.get().filter(|error| card.is_none() && is_in_figure(error))
    };
    let open = RwSignal::new(false);
    Effect::new(move || {
        instance.links_opened.track();
        open.set(false);
    });
    view! {
        <section class=live(move || String::from(if open.get() { "card form" } else { "card form folded" })) aria-label=text!("input") hidden=live(move || names.with(Vec::is_empty))>
            {fields(instance, names.into())}
            {options::line(instance, open)}
            {move || dropped::notes(instance).into_iter().map(|note| view! { <p class="file-note">{note}</p> }).collect_view()}
            {move || without_field().map(|error| complaint(instance, error, true))}
            {move || distant().map(|error| complaint(instance, error, false))}
        </section>
    }
}

/// Those of the named fields that apply or are at fault, and under them the error of any.
pub fn fields(instance: Instance, names: Signal<Vec<String>>) -> AnyView {
    let error = Memo::new(move |_| {
        instance.error.get().filter(|error| names.with(|names| names.contains(&error.field)))
    });
    let shown = move || {
        let (form, lab) = (instance.form.get(), instance.link.with(|link| link.lab.clone()));
        let at_fault =
            |name: &String| error.with(|error| error.as_ref().is_some_and(|error| error.field == *name));
        let wanted = |name: &String| form.field(name).is_some_and(|field| field.applies) || at_fault(name);
        names.get().into_iter().filter(wanted).map(|name| (lab.clone(), name)).collect::<Vec<_>>()
    };
    view! {
        <div class="fields">
            <For each=shown key=Clone::clone children=move |(_, name)| field::field(instance, name) />
            {move || error.get().map(|error| complaint(instance, error, true))}
        </div>
    }
    .into_any()
}

/// Only one showing of an error is `announced`, and describes its field.
fn complaint(instance: Instance, error: InputError, announced: bool) -> AnyView {
    let encodings = file_controls::encoding_choice(instance, &error);
    let label = instance.form.with_untracked(|form| {
        form.field(&error.field).map(|field| text!("field-at-fault", field = field.label) + " ")
    });
    let fixes = error.fixes.into_iter().map(|fix| {
        let action = Action::from(&fix);
        view! { <button on:click=move |_| edits::act(instance, &action)>{fix.label.text()}</button> }
    });
    view! {
        <div class="complaint">
            <p id=announced.then(|| instance.id("complaint")) role=announced.then_some("alert")><strong>{label}</strong>{prose(&error.message.prose())}</p>
            {fixes.collect_view()}
            {encodings}
        </div>
    }
    .into_any()
}
