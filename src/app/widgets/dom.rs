//! Small helpers for the document.

use gloo::utils::{body, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent};

/// The nearest element round an event's target that matches `selector`.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// Works for SVG elements too.
pub fn focus(element: &Element) {
    if let Some(html) = element.dyn_ref::<web_sys::HtmlElement>() {
        let _ = html.focus();
    } else if let Some(svg) = element.dyn_ref::<web_sys::SvgElement>() {
        let _ = svg.focus();
    }
}

pub fn find(root: &Element, selector: &str) -> Option<Element> {
    root.query_selector(selector).ok()?
}

pub fn select_all(root: &Element, selector: &str) -> Vec<Element> {
    let Ok(nodes) = root.query_selector_all(selector) else { return Vec::new() };
    (0..nodes.length()).filter_map(|index| Some(nodes.get(index)?.unchecked_into())).collect()
}

/// Where the pointer is on an element, in shares of its width and height.
pub fn share_under(element: &Element, event: &MouseEvent) -> (f64, f64) {
    // Under CSS `zoom`, Safari and Chrome before 128 measure boxes unzoomed, each from its own origin, but not
    // the pointer. The zoomed frame covers the page, so their two boxes turn one measure into the other.
    let page = body().get_bounding_client_rect();
    let zoomed = element.closest("[data-display='present'] main").ok().flatten();
    let frame = zoomed.map_or(page.clone(), |frame| frame.get_bounding_client_rect());
    let scale = frame.width() / page.width();
    let bounds = element.get_bounding_client_rect();
    (
        ((f64::from(event.client_x()) - page.left()) * scale + frame.left() - bounds.left()) / bounds.width(),
        ((f64::from(event.client_y()) - page.top()) * scale + frame.top() - bounds.top()) / bounds.height(),
    )
}

/// Through the object model, since a strict Content-Security-Policy refuses the attribute.
pub fn set_style(element: &Element, style: &str) {
    let _ = js_sys::Reflect::set(element, &"style".into(), &style.into());
}

pub fn window_height() -> f64 {
    window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or(f64::MAX)
}
