//! Dropped and chosen files.

use codeword::input::text::{self, FILE_LIMIT, TextError};
use codeword::{InputError, Value};
use codeword_explain::words::counted;
use gloo::file::File;
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::{DragEvent, HtmlInputElement, TextDecoder};

use super::field::Binding;
use super::state::State;

/// A text file up to this size goes into the box, where it can be edited and shared.
const EDITABLE: usize = 50_000;

const ENCODINGS: [(&str, &str); 4] = [
    ("Windows-1250", "Central European"),
    ("Windows-1251", "Cyrillic"),
    ("Windows-1252", "Western"),
    ("Windows-1257", "Baltic"),
];

pub fn allow_drop(event: DragEvent) {
    event.prevent_default();
}

pub fn dropped(binding: Binding, event: &DragEvent, as_text: bool) {
    if let Some(file) = event.data_transfer().and_then(|transfer| transfer.files()?.get(0)) {
        event.prevent_default();
        load(binding, file.into(), as_text);
    }
}

fn load(binding: Binding, file: File, as_text: bool) {
    let (state, name) = (binding.state, binding.name.get_value());
    if file.size() > FILE_LIMIT as u64 {
        let size = usize::try_from(file.size()).unwrap_or(usize::MAX);
        return state.error.set(Some(InputError::new(&name, TextError::TooLarge { size })));
    }
    let opening = state.openings.get_untracked();
    spawn_local(async move {
        match gloo::file::futures::read_as_bytes(&file).await {
            _ if state.openings.get_untracked() != opening => {}
            Ok(bytes) => {
                let editable =
                    (as_text && bytes.len() <= EDITABLE).then(|| text::decode(&bytes).ok()).flatten();
                let value = editable.map(|text| Value::from(&*text)).unwrap_or_else(|| bytes.into());
                state.file_names.update(|names| names.set(&name, file.name()));
                state.edit(None, |link| link.params.set(&name, value));
            }
            Err(_) => state
                .error
                .set(Some(InputError::new(&name, "The browser could not read that file. Is it a folder?"))),
        }
    });
}

/// A button that opens the browser's file chooser.
pub fn chooser(binding: Binding, id: Option<String>, caption: &'static str, as_text: bool) -> AnyView {
    let chosen = move |event| {
        let input: HtmlInputElement = event_target(&event);
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            load(binding, file.into(), as_text);
        }
        input.set_value("");
    };
    view! { <label class="chooser">{caption}<input type="file" id=id class="unseen" on:change=chosen /></label> }.into_any()
}

pub fn file_box(binding: Binding, as_text: bool) -> AnyView {
    let Binding { state, name, value, .. } = binding;
    let size = move || value.with(|value| value.as_ref().map_or(0, |value| value.as_bytes().len()));
    let held = move || value.with(|value| matches!(value, Some(Value::Bytes(_)))) || size() > 0;
    let description = move || match held() {
        true => state
            .file_names
            .with(|names| format!("{} ({})", names.typed(&name.get_value()), counted(size() as u64, "byte"))),
        false => "Drop a file here. It never leaves your browser.".into(),
    };
    let remove = move |_| state.edit(None, |link| link.params.set(&name.get_value(), ""));
    view! {
        <div class="entry file" on:dragover=allow_drop on:drop=move |event| dropped(binding, &event, as_text)>
            <span>{description}</span>
            <button hidden=move || !held() on:click=remove>"Remove"</button>
            {chooser(binding, Some(binding.id()), "Choose a file", as_text)}
        </div>
    }
    .into_any()
}

/// Buttons that read a file in an older encoding, if that is what `error` is about.
pub fn encoding_choice(state: State, error: &InputError) -> Option<AnyView> {
    let Some(Value::Bytes(bytes)) = state.link.with_untracked(|link| link.params.get(&error.field).cloned())
    else {
        return None;
    };
    text::decode(&bytes)
        .err()
        .filter(|cause| matches!(cause, TextError::NotUtf8 { .. }) && cause.to_string() == error.message)?;
    let buttons = ENCODINGS.map(|(encoding, region)| {
        let (name, bytes) = (error.field.clone(), bytes.clone());
        let read = move |_| {
            if let Ok(text) =
                TextDecoder::new_with_label(encoding).and_then(|decoder| decoder.decode_with_u8_array(&bytes))
            {
                let value: Value =
                    if text.len() <= EDITABLE { text.into() } else { text.into_bytes().into() };
                state.edit(None, |link| link.params.set(&name, value));
            }
        };
        view! { <button on:click=read>{format!("{encoding} ({region})")}</button> }
    });
    Some(buttons.into_iter().collect_view().into_any())
}
