//! Zoom, fit and pan for large drawings. The scale lives in the page, so a redraw keeps it.
//!
//! Panning is scrolling, which gives it to touch and the keyboard; the mouse can drag as well.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use kit::text;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent, WheelEvent};

use super::dom::{closest, set_style};

const STEP: f64 = 1.4;

pub fn viewer(drawing: AnyView) -> AnyView {
    view! {
        <div class="viewer">
            <div class="zoom">
                <button data-zoom="out" aria-label=text!("zoom-out")>"−"</button>
                <button data-zoom="in" aria-label=text!("zoom-in")>"+"</button>
                <button data-zoom="fit">{text!("fit")}</button>
            </div>
            {drawing}
        </div>
    }
    .into_any()
}

pub fn listen() {
    let on = |kind, handle: fn(&Event) -> Option<()>| {
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&document(), kind, options, move |event| {
            handle(event).unwrap_or_default()
        })
        .forget();
    };
    on("click", |event| {
        let button = closest(event, "[data-zoom]")?.get_attribute("data-zoom")?;
        let viewer = closest(event, ".viewer")?;
        match button.as_str() {
            "in" => zoom(&viewer, STEP),
            "out" => zoom(&viewer, 1.0 / STEP),
            _ => viewer.set_attribute("data-size", "fit").ok(),
        }
    });
    // A pinch on a touchpad arrives as this, too.
    on("wheel", |event| {
        let wheel = event.dyn_ref::<WheelEvent>().filter(|wheel| wheel.ctrl_key())?;
        let viewer = closest(event, ".viewer")?;
        event.prevent_default();
        zoom(&viewer, (-wheel.delta_y() / 100.0).exp().clamp(1.0 / STEP, STEP))
    });
    on("mousemove", |event| {
        let mouse = event.dyn_ref::<MouseEvent>().filter(|mouse| mouse.buttons() == 1)?;
        let scroller = closest(event, ".viewer .sheet")?.parent_element()?;
        scroller.scroll_by_with_x_and_y((-mouse.movement_x()).into(), (-mouse.movement_y()).into());
        Some(())
    });
}

/// Scales about the middle of what is in view.
fn zoom(viewer: &Element, factor: f64) -> Option<()> {
    let sheet = viewer.query_selector(".sheet").ok()??;
    let scroller = sheet.parent_element()?;
    let natural = js_sys::parse_float(&sheet.get_attribute("data-width")?);
    let before = f64::from(sheet.client_width()) / natural;
    let after = (before * factor).clamp(before.min(0.05), 3.0);
    let moved = |scrolled: i32, extent: i32| {
        let half = f64::from(extent) / 2.0;
        (f64::from(scrolled) + half) * after / before - half
    };
    let left = moved(scroller.scroll_left(), scroller.client_width());
    let top = moved(scroller.scroll_top(), scroller.client_height());
    // A bare number, since the sheet's own variables are not in scope on the viewer.
    set_style(viewer, &format!("--scale:{after:.4}"));
    viewer.set_attribute("data-size", "scaled").ok()?;
    scroller.scroll_to_with_x_and_y(left, top);
    Some(())
}
