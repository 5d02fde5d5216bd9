//! Bars of sizes, and the browser's own gzip among them.

use kit::scene::{Bar, Bars, Length};
use kit::text;
use leptos::html::button;
use leptos::prelude::*;

use super::gzip::Parts;
use super::marks::{marked, non_empty};
use super::painter::Painter;

pub fn bars(painter: &mut Painter, model: &Bars) -> AnyView {
    let parts: Vec<_> = model.rows.iter().map(|bar| parts(painter, &bar.length)).collect();
    let rows = model
        .rows
        .iter()
        .zip(&parts)
        .map(|(bar, parts)| row(painter, bar, parts.clone(), model.original_bits));
    let rows = rows.collect_view();
    let has_tables = model.rows.iter().any(|bar| !matches!(bar.length, Length::Known([_, 0])));
    let (name, line) = model.line.clone();
    let scale = move || {
        let most = parts
            .iter()
            .filter_map(|parts| parts.get().ok())
            .fold(1, |most, [message, table]| most.max(message + table));
        format!("--most:{most};--line-at:{}", line.round() as u64)
    };
    view! {
        <div class="bars" role="group" aria-label=model.label.clone() prop:style=scale data-roving="">
            {rows}
            <p class="key"><span><i class="message"></i>{text!("key-message")}</span><span hidden=!has_tables><i class="overhead"></i>{text!("key-table")}</span><span><i class="limit"></i>{name}</span></p>
        </div>
    }
    .into_any()
}

fn row(painter: &mut Painter, bar: &Bar, parts: ArcRwSignal<Parts>, original_bits: u64) -> AnyView {
    let content = move || {
        let [message, table] = parts.get().unwrap_or_default();
        let [size, saving] = parts.get().map_or_else(
            |why| [why.into(), String::new()],
            |_| Bars::captions(message + table, original_bits),
        );
        view! {
            <span class="track"><i class="message" prop:style=format!("--bits:{message}")></i><i class="overhead" prop:style=format!("--bits:{table}")></i><i class="limit"></i></span>
            <span class="size">{size}" "<small>{saving}</small></span>
        }
    };
    marked!(button(), painter, &bar.mark, "sized")
        .attr("tabindex", "-1")
        .attr("title", non_empty(&bar.mark.label))
        .child((view! { <span class="name">{bar.name.clone()}" "</span> }, content))
        .into_any()
}

fn parts(painter: &mut Painter, length: &Length) -> ArcRwSignal<Parts> {
    match length {
        Length::Known(parts) => ArcRwSignal::new(Ok(*parts)),
        Length::Gzip(bytes) => painter.gzip.of(bytes),
    }
}
