//! Sounds, and files to keep.

use codeword_explain::scene::{Download, Sound};
use gloo::file::{Blob, ObjectUrl};
use leptos::prelude::*;

pub fn sound(sound: &Sound) -> AnyView {
    let source = address(&sound.wave, "audio/wav");
    view! { <div class="sound"><span>{sound.label.clone()}</span><audio controls src=source aria-label=sound.label.clone()></audio></div> }
        .into_any()
}

pub fn download(file: &Download) -> AnyView {
    let source = address(&file.bytes, "application/octet-stream");
    view! { <a class="download" href=source download=file.file_name.clone()>{file.label.clone()}</a> }
        .into_any()
}

/// An address for these bytes that lasts until the figure is drawn again.
fn address(bytes: &[u8], kind: &str) -> String {
    let address = ObjectUrl::from(Blob::new_with_options(bytes, Some(kind)));
    let text = address.to_string();
    StoredValue::new_local(address);
    text
}
