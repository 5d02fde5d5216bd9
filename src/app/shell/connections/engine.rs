//! An instance's connection to the code that runs its lab: built into the page, or a module that `www/start.js` loads.

use std::cell::{Cell, RefCell};

use export::request::FileRequest;
use kit::link::{HOME, Link};
use kit::server::{self, Ask, Reply, Request, Server};
use kit::{Params, practice};
use wasm_bindgen::prelude::*;

use super::boot;

/// The module that holds every lab, and the decoders of pictures and sounds.
const ALL: &str = "all";

#[wasm_bindgen]
extern "C" {
    type ModuleInstance;

    #[wasm_bindgen(js_namespace = codewordModules, catch)]
    async fn connect(name: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(method, catch)]
    fn serve(this: &ModuleInstance, request: &[u8]) -> Result<Vec<u8>, JsValue>;

    #[wasm_bindgen(method, catch)]
    fn write(this: &ModuleInstance, request: &[u8]) -> Result<Option<String>, JsValue>;
}

/// The home lab, in the form of the page that has it.
pub struct BuiltIn {
    pub can_run: fn(&Params) -> bool,
    pub answer: fn(&mut Option<Server>, &Request) -> Reply,
}

thread_local! {
    static BUILT_IN: Cell<Option<&'static BuiltIn>> = const { Cell::new(None) };
}

impl BuiltIn {
    pub(crate) fn install(built_in: Option<&'static Self>) {
        BUILT_IN.set(built_in);
    }

    fn serving(ask: Ask, link: &Link) -> Option<&'static Self> {
        BUILT_IN.get().filter(|built_in| {
            link.lab == HOME && (matches!(ask, Ask::Open | Ask::Frame) || (built_in.can_run)(&link.params))
        })
    }
}

#[derive(Default)]
pub struct Engine {
    built_in: RefCell<Option<Server>>,
    /// With its name.
    module: RefCell<Option<(String, ModuleInstance)>>,
    needs_all: Cell<bool>,
    needs_practice: Cell<bool>,
}

impl Engine {
    /// The module that runs this link.
    pub fn module_name(&self, link: &Link) -> String {
        match (self.needs_all.get(), self.needs_practice.get()) {
            (true, _) => ALL.into(),
            (_, true) => format!("{}-practice", link.lab),
            _ => link.lab.clone(),
        }
    }

    /// Turns to the module that has the lab's practice too, until the lab is left, and says whether that is a change.
    pub fn turn_to_practice(&self) -> bool {
        !self.needs_practice.replace(true)
    }

    /// Turns to the module of all until the lab is left, and says whether that is a change.
    pub fn turn_to_all(&self) -> bool {
        !self.needs_all.replace(true)
    }

    pub fn is_ready(&self, ask: Ask, link: &Link) -> bool {
        let is_loaded =
            self.module.borrow().as_ref().is_some_and(|(name, _)| *name == self.module_name(link));
        is_loaded || BuiltIn::serving(ask, link).is_some()
    }

    /// Fetches the module for a link, and says whether that worked. It is used only if it `is_still_wanted`.
    pub async fn load(&self, link: &Link, is_still_wanted: impl Fn() -> bool) -> bool {
        let name = self.module_name(link);
        let Ok(instance) = connect(&name).await else {
            // The lab itself goes on working, though its practice did not arrive.
            self.needs_practice.set(self.needs_practice.get() && practice::is_wanted(&link.params));
            return false;
        };
        // Two loads may overlap, and the first one's instance may by now keep a result.
        let is_new = self.module.borrow().as_ref().is_none_or(|(loaded, _)| *loaded != name);
        if is_new && is_still_wanted() && name == self.module_name(link) {
            self.module.replace(Some((name, instance.unchecked_into())));
        }
        true
    }

    /// `None` if the lab's code is not loaded, or has panicked.
    pub fn answer(&self, request: Request) -> Option<Reply> {
        if let Some(built_in) = BuiltIn::serving(request.ask, &request.link) {
            return Some((built_in.answer)(&mut self.built_in.borrow_mut(), &request));
        }
        let reply = self.module.borrow().as_ref()?.1.serve(&server::encode(&request));
        Some(server::decode(&reply.inspect_err(|_| report_panic()).ok()?))
    }

    /// Frees all that was kept for the lab. A module's memory never shrinks, so its instance goes.
    pub fn leave_lab(&self) {
        self.built_in.take();
        self.module.take();
        self.needs_all.set(false);
        self.needs_practice.set(false);
    }
}

/// The text of a file, unless it cannot be written.
pub async fn write(request: &FileRequest) -> Option<String> {
    let exporter: ModuleInstance = connect("export").await.ok()?.unchecked_into();
    exporter.write(&server::encode(request)).inspect_err(|_| report_panic()).ok()?
}

fn report_panic() {
    boot::show_panic(&kit::text!("failed"));
}
