//! While keys follow one another, a tree larger than its window holds still, and only what the window shows is redrawn.

use std::cell::RefCell;

use kit::scene::Region;
use leptos::prelude::*;
use web_sys::Element;

use super::dom::select_all;

#[derive(Default)]
pub struct Holding {
    /// Each window, and the part of its drawing that it shows.
    windows: RefCell<Vec<(Element, Region)>>,
    released: ArcTrigger,
}

impl Holding {
    /// Measuring is free only before a redraw has begun.
    pub fn hold(&self, root: &Element) {
        let windows = select_all(root, ".viewer > .scroller");
        self.windows.replace(windows.into_iter().filter_map(with_region).collect());
    }

    /// What was left out is then drawn.
    pub fn release(&self) {
        self.windows.take();
        self.released.notify();
    }

    /// What the held window in `element` shows. The caller is run again at its release.
    pub fn region_in(&self, element: &Element) -> Option<Region> {
        let region = self.windows.borrow().iter().find(|(window, _)| element.contains(Some(window)))?.1;
        self.released.track();
        Some(region)
    }
}

/// Unless the window shows all of its drawing.
fn with_region(window: Element) -> Option<(Element, Region)> {
    let sheet = window.first_element_child()?;
    let natural = js_sys::parse_float(&sheet.get_attribute("data-width")?);
    let (frame, drawn) = (window.get_bounding_client_rect(), sheet.get_bounding_client_rect());
    let scale = drawn.width() / natural;
    let point =
        |across, down| (((across - drawn.left()) / scale) as f32, ((down - drawn.top()) / scale) as f32);
    let region = Region {
        top_left: point(frame.left(), frame.top()),
        bottom_right: point(frame.right(), frame.bottom()),
    };
    (drawn.width() > frame.width() + 1.0 || drawn.height() > frame.height() + 1.0).then_some((window, region))
}
