//! Answers requests on the page's own thread. The home lab is built in; the others are in the
//! engine module, which is fetched when the first of them opens.

use std::cell::RefCell;

use codeword_explain::lessons::HOME;
use codeword_explain::server::{self, BUILD, Reply, Request, Server};
use wasm_bindgen::prelude::*;

use super::boot;

pub const UNAVAILABLE: &str = "This lab could not be loaded. Check the connection and reload the page; the site may also have been updated.";

#[wasm_bindgen]
extern "C" {
    type EngineModule;

    #[wasm_bindgen(method)]
    fn connect(this: &EngineModule) -> String;

    #[wasm_bindgen(method, catch)]
    fn serve(this: &EngineModule, request: &[u8]) -> Result<Vec<u8>, JsValue>;
}

thread_local! {
    static BUILT_IN: RefCell<Server> = const { RefCell::new(Server::new(&[HOME])) };
    static MODULE: RefCell<Option<EngineModule>> = const { RefCell::new(None) };
}

pub fn is_ready(lab: &str) -> bool {
    lab == HOME.name || MODULE.with_borrow(Option::is_some)
}

/// Fetches the engine module, and says whether that worked.
pub async fn load() -> bool {
    let module = boot::load_engine(BUILD).await.ok().map(EngineModule::unchecked_from_js);
    let module = module.filter(|module| module.connect() == BUILD);
    MODULE.with_borrow_mut(|kept| {
        *kept = kept.take().or(module);
        kept.is_some()
    })
}

/// `None` if the engine is not loaded, or has panicked.
pub fn answer(request: &Request) -> Option<Reply> {
    if request.link.lab == HOME.name {
        return Some(BUILT_IN.with_borrow_mut(|server| server.answer(request)));
    }
    let reply = MODULE.with_borrow(|module| Some(module.as_ref()?.serve(&server::encode(request))))?;
    let bytes = reply.inspect_err(|_| boot::show_panic("The engine failed.")).ok()?;
    Some(server::decode(&bytes))
}
