//! The functions of `www/boot.js`.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = codewordBoot)]
extern "C" {
    #[wasm_bindgen(js_name = showPanic)]
    pub fn show_panic(cause: &str);

    #[wasm_bindgen(js_name = toggleTheme)]
    pub fn toggle_theme();

    #[wasm_bindgen(js_name = keptConvention)]
    pub fn kept_convention(lab: &str) -> String;

    #[wasm_bindgen(js_name = keepConvention)]
    pub fn keep_convention(lab: &str, query: &str) -> bool;
}
