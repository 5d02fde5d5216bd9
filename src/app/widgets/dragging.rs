//! Moving a drawing's grips, by pointer or by key.

use std::cell::RefCell;

use kit::link::Link;
use kit::scene::Grip;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, PointerEvent};

use super::dom::{closest, share_under};

/// A finger that has moved less, in the drawing's units, may yet mean to scroll.
const SLACK: f64 = 4.0;

pub const EVENTS: [&str; 5] = ["pointerdown", "pointermove", "pointerup", "pointercancel", "keydown"];

struct Drag {
    sheet: Element,
    place: String,
    /// Where the value would be 0, and how far from there it is whole.
    origin: f64,
    span: f64,
    /// Where the pointer came down, until it has moved off.
    resting: Option<f64>,
    is_track: bool,
    /// Every move is made on this, so that no rounding builds up and a way back restores it.
    link: Link,
}

#[derive(Default)]
pub struct Dragging(RefCell<Option<Drag>>);

impl Dragging {
    /// The link to revise and the revision, if the event moves a grip. `link` gives the link as it stands.
    pub fn follow(&self, event: &Event, link: &dyn Fn() -> Link) -> Option<(Link, String)> {
        let (kind, mut held) = (event.type_(), self.0.borrow_mut());
        if kind == "keydown" {
            return press(event.unchecked_ref()).map(|revision| (link(), revision));
        }
        let pointer: &PointerEvent = event.unchecked_ref();
        if kind == "pointerdown" || kind == "pointercancel" {
            *held = (kind == "pointerdown").then(|| begin(pointer, link)).flatten();
            return None;
        }
        let drag = held.as_mut()?;
        let (at, is_over) = (across(&drag.sheet, pointer)?, kind == "pointerup");
        drag.resting.take_if(|start| (at - *start).abs() > SLACK);
        let value = ((at - drag.origin) / drag.span * f64::from(Grip::WHOLE)) as i32;
        // A tap on a track jumps there.
        let is_moved = drag.resting.is_none() || is_over && drag.is_track;
        let moved = is_moved.then(|| (drag.link.clone(), Grip::revision(&drag.place, value)));
        held.take_if(|_| is_over);
        moved
    }
}

fn number(element: &Element, name: &str) -> Option<f64> {
    element.get_attribute(name)?.split('.').next()?.parse::<i32>().ok().map(f64::from)
}

fn across(sheet: &Element, pointer: &PointerEvent) -> Option<f64> {
    Some(share_under(sheet, pointer).0 * number(sheet, "data-width")?)
}

fn begin(pointer: &PointerEvent, link: &dyn Fn() -> Link) -> Option<Drag> {
    let (grip, sheet) =
        (closest(pointer, "[data-grip]").filter(|_| pointer.button() == 0)?, closest(pointer, ".sheet")?);
    // A made-up event has no pointer to capture.
    let _ = sheet.set_pointer_capture(pointer.pointer_id());
    let (at, span) = (across(&sheet, pointer)?, number(&grip, "data-span")?);
    let track = number(&grip, "data-origin");
    let origin = track.unwrap_or(at - span * number(&grip, "data-value")? / f64::from(Grip::WHOLE));
    Some(Drag {
        sheet,
        place: grip.get_attribute("data-grip")?,
        origin,
        span,
        resting: Some(at),
        is_track: track.is_some(),
        link: link(),
    })
}

fn press(key: &KeyboardEvent) -> Option<String> {
    let grip = closest(key, "[data-grip]").filter(|_| !key.alt_key() && !key.meta_key())?;
    let hundredths = match key.key().as_str() {
        "ArrowLeft" | "ArrowDown" => -1,
        "ArrowRight" | "ArrowUp" => 1,
        "PageDown" => -10,
        "PageUp" => 10,
        "Home" => -100,
        "End" => 100,
        _ => return None,
    };
    // The same keys would step through the working.
    key.prevent_default();
    key.stop_propagation();
    let value = number(&grip, "data-value")? as i32 + hundredths * Grip::WHOLE / 100;
    Some(Grip::revision(&grip.get_attribute("data-grip")?, value))
}
