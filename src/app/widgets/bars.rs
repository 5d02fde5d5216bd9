//! Bars of sizes, and the browser's own gzip among them.

use std::cell::RefCell;

use codeword_explain::scene::{Bar, Bars, Length};
use leptos::html::button;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::{Painter, non_empty};

#[wasm_bindgen(js_namespace = codewordBoot)]
extern "C" {
    #[wasm_bindgen(js_name = gzipSize, catch)]
    async fn gzip_size(bytes: &js_sys::Uint8Array) -> Result<JsValue, JsValue>;
}

/// A bar's two parts, or why they are not known.
type Parts = Result<[u64; 2], &'static str>;

pub fn bars(painter: &mut Painter, model: &Bars) -> AnyView {
    let parts: Vec<_> = model.rows.iter().map(|bar| parts(&bar.length)).collect();
    let rows = model
        .rows
        .iter()
        .zip(&parts)
        .map(|(bar, parts)| row(painter, bar, parts.clone(), model.original_bits));
    let rows = rows.collect_view();
    let (name, line) = model.line.clone();
    let scale = move || {
        let most = parts
            .iter()
            .filter_map(|parts| parts.get().ok())
            .fold(1, |most, [message, table]| most.max(message + table));
        format!("--most:{most};--line-at:{}", line.round() as u64)
    };
    view! {
        <div class="bars" role="group" aria-label=model.label.clone() style=scale data-roving="">
            {rows}
            <p class="key"><span><i class="message"></i>"message"</span><span><i class="overhead"></i>"table and header"</span><span><i class="limit"></i>{name}</span></p>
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
            <span class="track"><i class="message" style=format!("--bits:{message}")></i><i class="overhead" style=format!("--bits:{table}")></i><i class="limit"></i></span>
            <span class="size">{size}" "<small>{saving}</small></span>
        }
    };
    marked!(button(), painter, &bar.mark, "sized")
        .attr("tabindex", "-1")
        .attr("title", non_empty(&bar.mark.label))
        .child((view! { <span class="name">{bar.name.clone()}" "</span> }, content))
        .into_any()
}

fn parts(length: &Length) -> ArcRwSignal<Parts> {
    thread_local! {
        /// Kept so that a redraw does not measure the same bytes again.
        static MEASURED: RefCell<Option<(Vec<u8>, ArcRwSignal<Parts>)>> = const { RefCell::new(None) };
    }
    let bytes = match length {
        Length::Known(parts) => return ArcRwSignal::new(Ok(*parts)),
        Length::Gzip(bytes) => bytes,
    };
    MEASURED.with_borrow_mut(|measured| {
        measured.take_if(|(known, _)| known != bytes);
        measured.get_or_insert_with(|| (bytes.clone(), measure(bytes))).1.clone()
    })
}

fn measure(bytes: &[u8]) -> ArcRwSignal<Parts> {
    let parts = ArcRwSignal::new(Err("measuring…"));
    let (answer, bytes) = (parts.clone(), js_sys::Uint8Array::from(bytes));
    wasm_bindgen_futures::spawn_local(async move {
        let size = gzip_size(&bytes).await.ok().and_then(|size| size.as_f64());
        answer.set(size.map(|size| Bars::gzip_parts(size as u64)).ok_or("not in this browser"));
    });
    parts
}
