//! The line that copies each result whole, or carries it to the way back.

use kit::language::number::grouped;
use kit::{Value, message, text};
use leptos::prelude::*;

use super::live::live;
use super::{clipboard, field};
use crate::shell::editing::edits;
use crate::shell::instance::{Instance, dropped};

/// All that the line shows of an output, so that it is not drawn again when only the values change.
#[derive(Clone, PartialEq)]
struct Buttons {
    copied: Option<String>,
    /// Each way's label and field.
    ways: Vec<(Option<String>, String)>,
}

pub fn line(instance: Instance) -> AnyView {
    let all = Memo::new(move |_| {
        let scene = instance.scene.get();
        let buttons = scene.outputs.iter().map(|output| Buttons {
            copied: matches!(output.value, Value::Text(_)).then(|| output.name.clone()),
            ways: output.ways.iter().map(|way| (way.label.clone(), way.field.clone())).collect(),
        });
        buttons.collect::<Vec<_>>()
    });
    let copies = move || {
        let button = |(index, buttons): (usize, Buttons)| {
            let name = buttons.copied?;
            Some(view! {
                <button aria-label=text!("copy-output", name) data-output=index on:click=move |_| copy(instance, index)>
                    <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3" /></svg>
                    {name.clone()}
                </button>
            })
        };
        all.get().into_iter().enumerate().filter_map(button).collect_view()
    };
    let ways = move || {
        let of_output = |(index, buttons): (usize, Buttons)| {
            buttons.ways.into_iter().enumerate().filter_map(move |(way, (label, field))| {
                let label = label?;
                Some(view! { <button class="way" data-output=index data-field=field on:click=move |_| take(instance, index, way)>{label}</button> })
            })
        };
        all.get().into_iter().enumerate().flat_map(of_output).collect_view()
    };
    view! {
        <section class="outputs" aria-label=text!("results") hidden=live(move || all.with(Vec::is_empty)) inert=live(move || !instance.is_current())>
            <span hidden=live(move || all.with(|all| all.iter().all(|buttons| buttons.copied.is_none())))>{text!("copy-heading")}</span>{copies}{ways}
        </section>
    }
    .into_any()
}

fn copy(instance: Instance, index: usize) {
    if let Some(output) = instance.scene.get_untracked().outputs.get(index)
        && let Value::Text(text) = &output.value
    {
        let length = message!("copied-length", count = grouped(text.chars().count()));
        clipboard::copy(instance, output.name.clone(), text.to_string(), length);
    }
}

fn take(instance: Instance, index: usize, way: usize) {
    let scene = instance.scene.get_untracked();
    if let Some((output, way)) =
        scene.outputs.get(index).and_then(|output| Some((output, output.ways.get(way)?)))
    {
        dropped::name_carried(instance);
        edits::edit(instance, |draft, link, shown| draft.take(link, shown, output, way));
        // Such a box may be far down the page.
        if instance.form.get_untracked().field(&way.field).is_some_and(|field| field.in_figure) {
            field::focus_soon(instance, &way.field);
        }
    }
}
