//! On a phone, the one line that states the options in force, and opens to change them.

use kit::form::{Control, Field};
use kit::link::Link;
use kit::text;
use leptos::prelude::*;

use super::live::live;
use crate::shell::instance::Instance;

/// A long value, such as an alphabet, would push the others out of the line.
const LONGEST_VALUE: usize = 16;

/// What can be left as it is, and so is folded away.
pub fn is_option(field: &Field) -> bool {
    field.default.is_some() && !field.prominent && !field.in_figure && field.alternative.is_none()
}

pub fn line(instance: Instance, open: RwSignal<bool>) -> AnyView {
    let summary = Memo::new(move |_| {
        let form = instance.form.get();
        let options = || form.fields.iter().filter(|field| field.applies && is_option(field));
        let (mut changed, mut usual) = (Vec::new(), Vec::new());
        instance.link.with(|link| {
            for (words, is_usual) in options().filter_map(|field| stated(field, link)) {
                (if is_usual { &mut usual } else { &mut changed }).push(words);
            }
        });
        // The line may be cut short, so what differs from the usual comes first.
        changed.append(&mut usual);
        options().next().map(|_| if changed.is_empty() { text!("options") } else { changed.join(" · ") })
    });
    // A field that was unfolded by its fault stays while it is being mended.
    Effect::new(move || {
        let form = instance.form.get_untracked();
        if instance
            .error
            .with(|error| error.as_ref().and_then(|error| form.field(&error.field)).is_some_and(is_option))
        {
            open.set(true);
        }
    });
    view! {
        <button class="options" hidden=live(move || summary.with(Option::is_none)) aria-expanded=live(move || open.get().to_string())
            title=text!("options") on:click=move |_| open.update(|open| *open = !*open)>
            <span>{live(move || summary.get().unwrap_or_default())}</span>
        </button>
    }
    .into_any()
}

/// An option's words, and whether it has its default. One that is off or empty has none.
fn stated(field: &Field, link: &Link) -> Option<(String, bool)> {
    let default = field.default.as_deref()?;
    let value =
        Some(link.params.typed(&field.name).trim()).filter(|typed| !typed.is_empty()).unwrap_or(default);
    let shown = match &field.control {
        Control::Flag => return (value == "1").then(|| (field.label.clone(), value == default)),
        Control::Seed => return None,
        Control::Choice(_) if value == "none" && value == default => return None,
        Control::Choice(_) => field.option_label(value),
        _ if value.is_empty() => return None,
        _ => None,
    };
    let shown = shown.unwrap_or_else(|| kit::words::shown(value, LONGEST_VALUE).replace('␣', " "));
    Some((text!("option-in-force", option = field.label, value = shown), value == default))
}
