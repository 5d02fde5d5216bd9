//! The parts of an instance that no view follows. Dropping them ends its workers, timers and listeners.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use kit::Params;
use kit::lab_form::Form;
use kit::link::Link;
use web_sys::Element;

use super::work::{Pool, Runner};
use crate::shell::connections::engine::Engine;
use crate::widgets::Surface;

/// Whatever keeps an instance's link outside it, as the address bar does.
pub trait Host {
    fn link_edited(&self);

    /// Opens a link in the instance, as a new place to come back from.
    fn go_to(&self, link: Link);
}

/// Adds what the user typed in the last lab to a bare link, given the form of that link's lab.
pub type Carried = Box<dyn FnOnce(&Form) -> Option<Params>>;

pub struct Resources {
    pub engine: Rc<Engine>,
    pub surface: Rc<Surface>,
    pub runner: RefCell<Runner>,
    pub pool: RefCell<Pool>,
    /// Ends when more of the scene is to be drawn.
    pub redraw_timer: Cell<Option<Timeout>>,
    pub host: OnceCell<Box<dyn Host>>,
    /// For the link that opens next.
    pub carried: Cell<Option<Carried>>,
    /// Whether that link was chosen from the menu.
    pub is_from_menu: Cell<bool>,
    /// Tries again what was last unavailable.
    pub retry: Cell<Option<Box<dyn FnOnce()>>>,
}

impl Resources {
    pub fn new(root: Element) -> Self {
        Self {
            engine: Rc::default(),
            surface: Surface::new(root),
            runner: RefCell::default(),
            pool: RefCell::default(),
            redraw_timer: Cell::default(),
            host: OnceCell::new(),
            carried: Cell::default(),
            is_from_menu: Cell::default(),
            retry: Cell::default(),
        }
    }
}
