//! On a phone, where few figures fit the screen, a step scrolls the page to what it has newly marked.

use leptos::prelude::*;
use web_sys::Element;

use crate::shell::instance::{Instance, LastChange};
use crate::widgets::{select_all, window_height};

/// Room left above what is marked, for its heading, and below it, for the repeated verdict. In pixels.
const MARGINS: (f64, f64) = (60.0, 50.0);

pub fn follow_steps(instance: Instance) {
    let marked = StoredValue::new_local(Vec::new());
    let look = move || {
        let Some(last_change) = instance.last_change.try_get_untracked() else { return };
        let root = instance.surface().root().clone();
        let Some(floor) = floor(&root) else { return };
        let before = marked.get_value();
        marked.set_value(select_all(&root, ".figure .focus"));
        if last_change == LastChange::Step {
            window().scroll_by_with_x_and_y(0.0, shift(&newly_marked(&root, &before), floor));
        }
    };
    Effect::new(move || {
        instance.scene.track();
        if !instance.is_busy() {
            // In the frame between, each figure scrolls within its own box.
            request_animation_frame(move || request_animation_frame(look));
        }
    });
}

/// Where the player starts to cover the window, if it is docked there. The dock has a box only on a phone.
pub fn floor(root: &Element) -> Option<f64> {
    let player = root.query_selector(".player").ok()??;
    (player.parent_element()?.client_width() > 0).then(|| window_height() - f64::from(player.client_height()))
}

/// The top and bottom of the last new mark in each figure.
fn newly_marked(root: &Element, before: &[Element]) -> Vec<(f64, f64)> {
    let mut places = Vec::new();
    for figure in select_all(root, ".figure") {
        if let Some(mark) = select_all(&figure, ".focus").pop().filter(|mark| !before.contains(mark)) {
            let place = mark.get_bounding_client_rect();
            places.push((place.top() - MARGINS.0, place.bottom() + MARGINS.1));
        }
    }
    places
}

/// The least scroll that shows the nearest place, and any others that fit with it.
fn shift(places: &[(f64, f64)], floor: f64) -> f64 {
    let needed = |(top, bottom): (f64, f64)| (bottom - floor).max(0.0).min(top);
    let nearest = places.iter().min_by_key(|&&place| needed(place).abs() as u32);
    nearest.map_or(0.0, |&nearest| {
        needed(places.iter().fold(nearest, |span, place| {
            let joined = (span.0.min(place.0), span.1.max(place.1));
            if joined.1 - joined.0 <= floor { joined } else { span }
        }))
    })
}
