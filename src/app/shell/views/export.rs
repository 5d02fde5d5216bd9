//! The Export menu. A module of its own writes the files, so the first download holds none of that.

use export::request::{FileRequest, Format, offer};
use gloo::events::{EventListener, EventListenerOptions};
use kit::dropped::naming;
use kit::language::list;
use kit::scene::{Figure, Picture};
use kit::{message, text};
use leptos::prelude::*;
use web_sys::Event;

use super::display::Display;
use super::live::live;
use super::{keys, sharing};
use crate::shell::instance::{Instance, Toast, dropped};
use crate::shell::running::runner;
use crate::shell::running::saving::{may_be_refused, save, save_pixels};
use crate::widgets::{closest, focus};

pub fn menu(instance: Instance) -> impl IntoView {
    let open = RwSignal::new(false);
    let on = |kind, handle: fn(Instance, RwSignal<bool>, &Event)| {
        let options = EventListenerOptions::run_in_capture_phase();
        EventListener::new_with_options(&document(), kind, options, move |event| {
            handle(instance, open, event)
        })
    };
    instance.surface().keep([on("click", after_click), on("keydown", after_key)]);
    view! {
        <button id=instance.id("export") aria-expanded=live(move || open.get().to_string()) on:click=move |_| open.update(|open| *open = !*open)>{text!("export")}</button>
        <section class="export" aria-label=text!("export") hidden=live(move || !open.get())>
            {move || open.get().then(|| (files(instance), snippet(instance)))}
        </section>
    }
}

/// A click elsewhere closes the menu. One that saves a file may need a word of warning.
fn after_click(instance: Instance, open: RwSignal<bool>, event: &Event) {
    let is_on =
        |selector: &str| closest(event, selector).is_some_and(|found| instance.surface().contains(&found));
    if is_on(".export li button, a.download") && may_be_refused() {
        let address = sharing::shared_address(instance, Display::Whole).0;
        instance.toast.set(Toast { news: text!("may-be-refused"), by_hand: Some((text!("link"), address)) });
    }
    if open.get_untracked() && !is_on(".export, .toolbar > [aria-expanded], .toast") {
        open.set(false);
    }
}

fn after_key(instance: Instance, open: RwSignal<bool>, event: &Event) {
    if open.get_untracked() && keys::key_event(event).is_some_and(|event| event.key() == "Escape") {
        open.set(false);
        document().get_element_by_id(&instance.id("export")).inspect(focus);
    }
}

fn files(instance: Instance) -> AnyView {
    let scene = instance.scene.get();
    if !instance.is_current() || scene.rows.is_empty() {
        return view! { <p>{text!("nothing-to-export")}</p> }.into_any();
    }
    let working = move |format| {
        runner::save_whole(instance, file_name(instance, "working", format), None, format);
    };
    let mut lines = vec![line(&text!("whole-working"), &[Format::Latex], Callback::new(working))];
    let mut tables = 0;
    for figure in scene.figures() {
        if let Some((label, formats)) = offer(figure) {
            let (name, figure) = (label.to_owned(), figure.clone());
            let table = tables;
            tables += usize::from(matches!(figure, Figure::Table(_)));
            let choose = move |format| match format {
                Format::Csv | Format::Markdown => {
                    runner::save_whole(instance, file_name(instance, &name, format), Some(table), format)
                }
                _ => save(
                    instance,
                    file_name(instance, &name, format),
                    format,
                    FileRequest::Figure(figure.clone(), format),
                ),
            };
            lines.push(line(label, formats, Callback::new(choose)));
        } else if let Figure::Pictures(pictures) = figure {
            for Picture { label, pixels, width, .. } in pictures.iter().cloned() {
                let name = file_name(instance, &label, Format::Png);
                lines.push(line(
                    &label,
                    &[Format::Png],
                    Callback::new(move |_| save_pixels(&name, &pixels, width)),
                ));
            }
        }
    }
    view! { <h2>{text!("save-heading")}</h2><ul>{lines}</ul> }.into_any()
}

fn line(label: &str, formats: &[Format], choose: Callback<Format>) -> AnyView {
    let buttons = formats.iter().map(|&format| {
        let name = format.names().0;
        view! { <button aria-label=text!("save-as", figure = label, format = name) on:click=move |_| choose.run(format)>{name}</button> }
    });
    view! { <li><span title=label.to_owned()>{label.to_owned()}</span><div class="buttons">{buttons.collect_view()}</div></li> }.into_any()
}

fn file_name(instance: Instance, label: &str, format: Format) -> String {
    let label = label.to_ascii_lowercase();
    let words: Vec<&str> = label
        .split(|sign: char| !sign.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(4)
        .collect();
    let usual = format!(
        "{}-{}.{}",
        instance.link.with_untracked(|link| link.lab.clone()),
        words.join("-"),
        format.names().1
    );
    untrack(|| dropped::input_name(instance)).map_or(usual.clone(), |input| naming::of_export(&input, &usual))
}

fn snippet(instance: Instance) -> AnyView {
    instance.link.track();
    let (address, caveats) = sharing::shared_address(instance, Display::Embed);
    let attribute = |text: &str| text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;");
    let (address, title) = (attribute(&address), attribute(&document().title()));
    let code = format!(
        r#"<iframe src="{address}" title="{title}" width="100%" height="800" style="border:0" allow="clipboard-write"></iframe>"#
    );
    let advice = list::sentences([message!("embed-advice"), caveats]).text();
    let select = |event: web_sys::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    view! {
        <h2>{text!("embed-heading")}</h2>
        <input readonly aria-label=text!("embed-code") prop:value=code on:focus=select />
        <p>{advice}</p>
    }
    .into_any()
}
