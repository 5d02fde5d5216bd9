//! Moving a drawing's grips, by pointer or by key.

use std::cell::Cell;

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
    grip: Grip,
    /// Where the pointer came down.
    start: f64,
    has_moved: bool,
    /// Every move is made on this, so that no rounding builds up and a way back restores it.
    link: Link,
}

#[derive(Default)]
pub struct Dragging(Cell<Option<Drag>>);

impl Dragging {
    /// The link to revise and the revision, if the event moves a grip. `link` gives the link as it stands.
    pub fn follow(&self, event: &Event, link: &dyn Fn() -> Link) -> Option<(Link, String)> {
        let (kind, pointer): (_, &PointerEvent) = (event.type_(), event.unchecked_ref());
        if kind == "keydown" {
            return press(event.unchecked_ref()).map(|revision| (link(), revision));
        }
        if kind == "pointerdown" {
            let (grip, sheet) =
                (grip_under(event).filter(|_| pointer.button() == 0)?, closest(event, ".sheet")?);
            // A made-up event has no pointer to capture.
            let _ = sheet.set_pointer_capture(pointer.pointer_id());
            self.0.set(Some(Drag {
                start: across(&sheet, pointer)?,
                sheet,
                grip,
                has_moved: false,
                link: link(),
            }));
            return None;
        }
        let mut drag = self.0.take().filter(|_| kind != "pointercancel")?;
        let (at, is_over, grip) = (across(&drag.sheet, pointer)?, kind == "pointerup", &drag.grip);
        drag.has_moved |= (at - drag.start).abs() > SLACK;
        let (from, value) = grip.origin.map_or((drag.start, grip.value), |origin| (origin.into(), 0));
        let value = value + ((at - from) / f64::from(grip.span) * f64::from(Grip::WHOLE)) as i32;
        // A tap on a track jumps there.
        let is_due = drag.has_moved || is_over && grip.origin.is_some();
        let moved = is_due.then(|| (drag.link.clone(), Grip::revision(&grip.place, value)));
        self.0.set((!is_over).then_some(drag));
        moved
    }
}

/// As an element keeps it.
pub fn written(Grip { place, value, span, origin }: &Grip) -> String {
    format!("{place} {value} {span} {}", origin.unwrap_or(-1))
}

fn grip_under(event: &Event) -> Option<Grip> {
    let written = closest(event, "[data-grip]")?.get_attribute("data-grip")?;
    let mut parts = written.split(' ');
    let place = parts.next()?.into();
    let mut number = || Some(js_sys::parse_float(parts.next()?) as i32);
    Some(Grip { place, value: number()?, span: number()?, origin: number().filter(|&origin| origin >= 0) })
}

fn across(sheet: &Element, pointer: &PointerEvent) -> Option<f64> {
    Some(share_under(sheet, pointer).0 * js_sys::parse_float(&sheet.get_attribute("data-width")?))
}

fn press(key: &KeyboardEvent) -> Option<String> {
    const KEYS: [(&str, i32); 8] = [
        ("ArrowLeft", -1),
        ("ArrowDown", -1),
        ("ArrowRight", 1),
        ("ArrowUp", 1),
        ("PageDown", -10),
        ("PageUp", 10),
        ("Home", -100),
        ("End", 100),
    ];
    let (grip, name) = (grip_under(key).filter(|_| !key.alt_key() && !key.meta_key())?, key.key());
    let (_, hundredths) = KEYS.iter().find(|(known, _)| *known == name)?;
    // The same keys would step through the working.
    key.prevent_default();
    key.stop_propagation();
    Some(Grip::revision(&grip.place, grip.value + hundredths * Grip::WHOLE / 100))
}
