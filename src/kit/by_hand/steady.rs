//! A picture that grows as it is worked, and yet stays put under the thumb.

use crate::scene::{Drawing, Figure};

/// About what a phone has.
const LEAST_WIDTH: f32 = 335.0;
/// A wider one gets a window to zoom in.
const WIDEST_PLAIN: f32 = 760.0;

/// Centres a narrow drawing on a sheet of one width, so that its parts glide and the sheet does not jump.
pub fn steady(mut drawing: Drawing) -> Figure {
    let spare = (LEAST_WIDTH - drawing.size.0).max(0.0);
    drawing.items.iter_mut().for_each(|item| item.at.0 += spare / 2.0);
    drawing.size.0 += spare;
    Drawing { zoomable: drawing.size.0 > WIDEST_PLAIN, ..drawing }.into()
}
