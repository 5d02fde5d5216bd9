//! Dragging a straight scratch across a picture. A line follows the pointer until it is let go.

use std::cell::RefCell;

use gloo::utils::document;
use kit::scene::{Action, Edit};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent, PointerEvent};

use super::dom::{closest, set_style, share_under};
use super::picture::pixel_under;

struct Stroke {
    pixel: (u32, u32),
    /// From the picture's corner, in its own pixels of layout.
    start: (f64, f64),
    line: Element,
}

impl Drop for Stroke {
    fn drop(&mut self) {
        self.line.remove();
    }
}

#[derive(Default)]
pub struct Scratch {
    stroke: RefCell<Option<Stroke>>,
}

impl Scratch {
    pub fn begin(&self, event: &Event) {
        self.stroke.replace(begin(event));
    }

    pub fn follow(&self, event: &Event) {
        if let Some(stroke) = &*self.stroke.borrow() {
            follow(stroke, event.unchecked_ref());
        }
    }

    pub fn cancel(&self) {
        self.stroke.take();
    }

    /// The picture's action, with the stroke that ends here filled in.
    pub fn finish(&self, picture: &Element, event: &MouseEvent, action: &Action) -> Option<Action> {
        let [Edit::Append(parameter, _)] = action.0.as_slice() else { return None };
        let (from, to) = (self.stroke.take()?.pixel, pixel_under(picture, event)?);
        Some(Action(vec![Edit::Append(
            parameter.clone(),
            format!("{},{}-{},{}", from.0, from.1, to.0, to.1),
        )]))
    }
}

fn begin(event: &Event) -> Option<Stroke> {
    let picture = closest(event, "[data-scratch]")?;
    let pointer = event.dyn_ref::<PointerEvent>().filter(|pointer| pointer.button() == 0)?;
    picture.set_pointer_capture(pointer.pointer_id()).ok()?;
    let line = document().create_element("div").ok()?;
    line.set_class_name("stroke");
    picture.append_child(&line).ok()?;
    Some(Stroke { pixel: pixel_under(&picture, pointer)?, start: offset(&picture, pointer), line })
}

fn follow(Stroke { start: (left, top), line, .. }: &Stroke, event: &MouseEvent) -> Option<()> {
    let end = offset(&line.parent_element()?, event);
    let (across, down) = (end.0 - left, end.1 - top);
    let (length, angle) = (across.hypot(down), down.atan2(across));
    set_style(line, &format!("left:{left:.0}px;top:{top:.0}px;width:{length:.0}px;rotate:{angle:.3}rad"));
    Some(())
}

fn offset(picture: &Element, event: &MouseEvent) -> (f64, f64) {
    let (across, down) = share_under(picture, event);
    (across * f64::from(picture.client_width()), down * f64::from(picture.client_height()))
}
