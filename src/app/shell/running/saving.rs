//! Hands written files to the browser, through `www/files.js`.

use export::request::{FileRequest, Format};
use kit::server::Reply;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use crate::shell::connections::engine;
use crate::shell::instance::Instance;

#[wasm_bindgen(js_namespace = codewordFiles)]
extern "C" {
    #[wasm_bindgen(js_name = saveText)]
    fn save_text(name: &str, text: &str);

    #[wasm_bindgen(js_name = saveAsPng)]
    fn save_as_png(name: &str, svg: &str);

    #[wasm_bindgen(js_name = mayBeRefused)]
    pub fn may_be_refused() -> bool;

    #[wasm_bindgen(js_name = savePixels)]
    pub fn save_pixels(name: &str, pixels: &[u8], width: u32);
}

pub fn save_reply(instance: Instance, name: String, format: Format, reply: Option<Reply>) {
    let request = match reply {
        Some(Reply::Table(Some(table))) => FileRequest::Figure(table.into(), format),
        Some(Reply::Working(working)) => {
            FileRequest::Working(working, (*instance.scene.get_untracked()).clone())
        }
        _ => return save_written(instance, &name, None),
    };
    save(instance, name, format, request);
}

pub fn save(instance: Instance, name: String, format: Format, request: FileRequest) {
    instance.spawn(async move {
        match engine::write(&request).await {
            Some(svg) if format == Format::Png => save_as_png(&name, &svg),
            text => save_written(instance, &name, text),
        }
    });
}

fn save_written(instance: Instance, name: &str, text: Option<String>) {
    match text {
        Some(text) => {
            instance.withdraw(&kit::text!("not-written"));
            save_text(name, &text);
        }
        None => instance.notices.set(vec![kit::text!("not-written")]),
    }
}
