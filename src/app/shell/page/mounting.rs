//! Puts a frame in the document, and takes it out.

use std::any::Any;

use leptos::mount::mount_to;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::Element;

use super::address::AddressBar;
use super::display;
use crate::shell::instance::Instance;
use crate::shell::views::frame::frame;

/// Dropping it removes the frame, and frees all that its instance holds.
pub struct Mounted {
    pub instance: Instance,
    view: Option<Box<dyn Any>>,
    owner: Owner,
}

/// Draws a new instance in `root`. `connect` opens its first link, and gives the address bar if it attached that.
///
/// All frames are of this one view type, since a second type, or an `AnyView`, adds some 10 kB to the download.
pub fn mount(root: &Element, id_prefix: String, connect: fn(Instance) -> Option<AddressBar>) -> Mounted {
    let owner = Owner::new();
    let instance = owner.with(|| Instance::new(root.clone(), id_prefix));
    let view = move || frame(instance, connect(instance).map(display::controls));
    Mounted {
        instance,
        view: Some(Box::new(owner.with(|| mount_to(root.clone().unchecked_into(), view)))),
        owner,
    }
}

impl Drop for Mounted {
    fn drop(&mut self) {
        self.view = None;
        // Event handlers hold on to the view's own owner, so dropping that would not be enough.
        self.owner.cleanup();
    }
}
