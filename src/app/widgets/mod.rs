//! Draws figure models. Nothing here knows any lab.

pub mod prose;

mod bars;
mod bits;
mod clicks;
mod dom;
mod dragging;
mod drawing;
mod entry;
mod figure;
mod gzip;
mod highlight;
mod holding;
mod marks;
mod media;
mod overview;
mod painter;
mod panels;
mod paper;
mod picture;
mod refocus;
mod scratching;
mod scrolling;
mod surface;
mod tab_stops;
mod table;
mod zooming;

pub use clicks::{clicked, released};
pub use dom::{closest, find, focus, select_all, window_height};
pub use dragging::{Dragging, EVENTS as DRAG_EVENTS};
pub use figure::figure;
pub use media::download;
pub use painter::Painter;
pub use panels::verdict;
pub use surface::Surface;

/// Starts the listeners that remember nothing, and so can serve every figure on the page.
pub fn listen() {
    entry::listen();
    media::listen();
    tab_stops::listen();
    zooming::listen();
}
