//! A figure is one tab stop, and the arrow keys move within it.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

use super::dom::{closest, focus, select_all};

const MEMBER: &str = "[data-roving] [data-action][tabindex]";

pub fn listen() {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&document(), "keydown", options, |event| {
        if event.dyn_ref().and_then(press).is_some() {
            event.prevent_default();
        }
    })
    .forget();
    EventListener::new(&document(), "focusin", |event| {
        let Some((member, figure)) = member_and_figure(event) else { return };
        for stop in select_all(&figure, "[tabindex='0']") {
            let _ = stop.set_attribute("tabindex", "-1");
        }
        let _ = member.set_attribute("tabindex", "0");
    })
    .forget();
}

/// Gives each figure that has lost its tab stop a new one.
pub fn settle(root: &Element) {
    for figure in select_all(root, "[data-roving]") {
        let find = |selector| figure.query_selector(selector).ok().flatten();
        if let (None, Some(first)) = (find("[tabindex='0']:not(.absent)"), find("[tabindex]:not(.absent)")) {
            let _ = first.set_attribute("tabindex", "0");
        }
    }
}

fn member_and_figure(event: &Event) -> Option<(Element, Element)> {
    Some((closest(event, MEMBER)?, closest(event, "[data-roving]")?))
}

/// Acts on a key, if it is one of ours.
fn press(event: &KeyboardEvent) -> Option<()> {
    let (member, figure) = member_and_figure(event).filter(|_| !event.alt_key() && !event.meta_key())?;
    let mut members = select_all(&figure, "[data-action][tabindex]:not(.absent)");
    // Nodes keep their order in the document as they glide past each other.
    if figure.matches(".played .drawing") == Ok(true) {
        let across = |member: &Element| member.get_bounding_client_rect().left();
        members = members.into_iter().fold(Vec::new(), |mut sorted, member| {
            sorted.insert(sorted.partition_point(|other| across(other) <= across(&member)), member);
            sorted
        });
    }
    let index = members.iter().position(|other| *other == member)?;
    let next = match event.key().as_str() {
        "ArrowLeft" => members.get(index.wrapping_sub(1)),
        "ArrowRight" => members.get(index + 1),
        "ArrowUp" => nearest(&members, &member, -1.0),
        "ArrowDown" => nearest(&members, &member, 1.0),
        "Home" => members.first(),
        "End" => members.last(),
        // Only a real button turns these into a click by itself.
        "Enter" | " " if member.tag_name() != "BUTTON" => {
            let options = web_sys::MouseEventInit::new();
            options.set_bubbles(true);
            let click = web_sys::MouseEvent::new_with_mouse_event_init_dict("click", &options).ok()?;
            return member.dispatch_event(&click).ok().map(drop);
        }
        _ => return None,
    };
    focus(next.unwrap_or(&member));
    Some(())
}

/// The closest member below (`direction` 1) or above (−1).
fn nearest<'a>(members: &'a [Element], from: &Element, direction: f64) -> Option<&'a Element> {
    let centre = |element: &Element| {
        let bounds = element.get_bounding_client_rect();
        (bounds.x() + bounds.width() / 2.0, bounds.y() + bounds.height() / 2.0)
    };
    let origin = centre(from);
    let distances = members.iter().filter_map(|member| {
        let (across, down) = centre(member);
        let ahead = (down - origin.1) * direction;
        (ahead > 4.0).then(|| (member, 2.0 * ahead + (across - origin.0).abs()))
    });
    distances.min_by(|left, right| left.1.total_cmp(&right.1)).map(|(member, _)| member)
}
