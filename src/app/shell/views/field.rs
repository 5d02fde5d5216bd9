//! One field of the form, in whichever control it declares.

use kit::form::{Control, Field};
use kit::input::text::with_e;
use kit::{Value, text};
use leptos::prelude::*;

use super::bound_field::BoundField;
use super::live::live;
use super::{file_controls, options};
use crate::shell::editing::edits;
use crate::shell::instance::Instance;

/// So many characters fill the tallest text box, and the widest short one.
const FILLS_TEXT_BOX: usize = 1000;
const FILLS_SHORT_BOX: usize = 34;

pub fn field(instance: Instance, name: String) -> AnyView {
    let name = StoredValue::new(name);
    let declared = Memo::new(move |_| {
        instance
            .form
            .with(|form| form.field(&name.get_value()).cloned())
            .unwrap_or_else(|| Field::short("", ""))
    });
    let value = Memo::new(move |_| instance.link.with(|link| link.params.get(&name.get_value()).cloned()));
    let bound = BoundField { instance, name, value, declared };
    let holds_file = move || value.with(|value| matches!(value, Some(Value::Bytes(_))));
    let control =
        Memo::new(
            move |_| if holds_file() { Control::File } else { declared.with(|field| field.control.clone()) },
        );

    let body = move || {
        match control.get() {
        Control::Text => labelled(bound, "field wide", text_box(bound)),
        Control::Short => labelled(bound, "field short", short_box(bound)),
        Control::Choice(options) => labelled(bound, "field listed", choice(bound, options)),
        Control::Slider(stops) => labelled(bound, "field sliding", slider(bound, stops)),
        Control::File => labelled(bound, "field wide", file_controls::file_box(bound)),
        Control::Flag => view! {
            <label class=live(move || classes(bound, "field flag"))>
                <input type="checkbox" id=bound.id() prop:checked=move || bound.text().trim() == "1"
                    on:change=move |event| bound.set(u8::from(event_target_checked(&event)).to_string(), false) />
                {live(move || bound.label())}
            </label>
        }
        .into_any(),
        Control::Seed => {
            let draw = move |_| bound.set((1 + (js_sys::Math::random() * 999_999.0) as u32).to_string(), false);
            let title = move || text!("seed", seed =  bound.text());
            view! { <div class=live(move || classes(bound, "field"))><button id=bound.id() title=live(title) on:click=draw>{live(move || bound.label())}</button></div> }.into_any()
        }
    }
    };
    live(body).into_any()
}

fn classes(bound: BoundField, kind: &str) -> String {
    let (is_switched, is_option) =
        bound.declared.with(|field| (field.alternative.is_some(), options::is_option(field)));
    let marks = [(is_switched, " switched"), (is_option, " option"), (bound.is_at_fault(), " at-fault")];
    marks.iter().filter(|(holds, _)| *holds).fold(kind.into(), |all, (_, name)| all + name)
}

/// What a box has to make room for.
fn content(bound: BoundField, most: usize) -> String {
    let text = Some(bound.text()).filter(|text| !text.is_empty()).unwrap_or_else(|| bound.placeholder());
    text.chars().take(most).collect()
}

fn labelled(bound: BoundField, class: &'static str, control: AnyView) -> AnyView {
    let set = Memo::new(move |_| {
        bound.declared.with(|field| field.alternative.as_ref().map(|alternative| alternative.set.clone()))
    });
    let label = move || view! { <label for=bound.id() class=set.with(Option::is_some).then_some("unseen")>{bound.label()}</label> };
    view! { <div class=live(move || classes(bound, class))>{label}{move || set.get().map(|set| switch(bound, set))}{control}</div> }
        .into_any()
}

fn text_box(bound: BoundField) -> AnyView {
    view! {
        <div class="entry" data-field=bound.name.get_value()>
            <textarea id=bound.id() rows="1" spellcheck="false" autocapitalize="off" autocomplete="off"
                placeholder=live(move || bound.placeholder()) prop:value=live(move || bound.text())
                aria-invalid=bound.invalid() aria-describedby=bound.complaint_id()
                on:input=move |event| bound.set(event_target_value(&event), true)></textarea>
            {file_controls::chooser(bound, None, text!("file-button"))}
            <span class="mirror" data-text=live(move || content(bound, FILLS_TEXT_BOX))></span>
        </div>
    }
    .into_any()
}

fn short_box(bound: BoundField) -> AnyView {
    view! {
        <input type="text" id=bound.id() size=live(move || content(bound, FILLS_SHORT_BOX).chars().count().max(1).to_string()) spellcheck="false" autocapitalize="off" autocomplete="off"
            placeholder=live(move || bound.placeholder()) prop:value=live(move || bound.text())
            aria-invalid=bound.invalid() aria-describedby=bound.complaint_id()
            on:input=move |event| bound.set(event_target_value(&event), true) />
    }
    .into_any()
}

fn choice(bound: BoundField, options: Vec<(String, String)>) -> AnyView {
    let options = move || {
        let (mut options, typed) = (options.clone(), bound.text());
        let typed = Some(typed.trim().to_owned()).filter(|typed| !typed.is_empty());
        let typed = typed.or_else(|| bound.declared.with(|field| field.default.clone())).unwrap_or_default();
        // A link may name an option that the list lacks, rightly or wrongly: it is shown as typed.
        let chosen = options
            .iter()
            .position(|(value, _)| value.eq_ignore_ascii_case(&typed))
            .or_else(|| options.iter().position(|(_, label)| label.eq_ignore_ascii_case(&typed)))
            .unwrap_or_else(|| {
                options.push((typed.clone(), kit::words::shown(&typed, 24)));
                options.len() - 1
            });
        let option = |(index, (value, label)): (usize, (String, String))| {
            view! { <option value=value prop:selected=index == chosen>{label}</option> }
        };
        options.into_iter().enumerate().map(option).collect_view()
    };
    view! {
        <select id=bound.id() aria-invalid=bound.invalid() aria-describedby=bound.complaint_id()
            on:change=move |event| bound.set(event_target_value(&event), false)>{options}</select>
    }
    .into_any()
}

fn slider(bound: BoundField, stops: Vec<String>) -> AnyView {
    let last = stops.len().saturating_sub(1);
    let stops = StoredValue::new(stops);
    let nearest = move || {
        let typed = bound.text().replace(',', ".");
        let typed = with_e(&typed).unwrap_or(typed);
        let divisor = typed.split_once('/').map_or(1.0, |(_, divisor)| js_sys::parse_float(divisor));
        let value = js_sys::parse_float(&typed) / if typed.contains('%') { 100.0 } else { divisor };
        stops.with_value(|stops| {
            stops.iter().rposition(|stop| js_sys::parse_float(stop) <= value).unwrap_or(0)
        })
    };
    let slide = move |event| {
        let index: usize = event_target_value(&event).parse().unwrap_or_default();
        bound.set(stops.with_value(|stops| stops[index.min(last)].clone()), true);
    };
    view! {
        <div class="slider">
            <input type="range" min="0" max=last aria-label=live(move || text!("slider", field =  bound.label()))
                aria-valuetext=live(move || bound.text()) prop:value=nearest on:input=slide />
            {short_box(bound)}
        </div>
    }
    .into_any()
}

/// The visible choice between inputs of which one is used at a time.
fn switch(bound: BoundField, set: Vec<String>) -> AnyView {
    let instance = bound.instance;
    let buttons = set.iter().map(|name| {
        let label = instance.form.with_untracked(|form| form.field(name).map(|field| field.label.clone()));
        let (name, chosen) = (name.clone(), *name == bound.name.get_value());
        let turn = move |_| {
            if !chosen {
                turn_to(instance, &name);
            }
        };
        view! { <button aria-pressed=chosen.to_string() on:click=turn>{label}</button> }
    });
    view! { <div class="switch" role="group" aria-label=text!("kind-of-input")>{buttons.collect_view()}</div> }
        .into_any()
}

fn turn_to(instance: Instance, name: &str) {
    edits::edit(instance, |draft, link, shown| draft.turn_to(link, shown, name));
    focus_soon(instance, name);
}

/// Once the field is drawn.
pub fn focus_soon(instance: Instance, name: &str) {
    let id = instance.field_id(name);
    request_animation_frame(move || {
        document().get_element_by_id(&id).inspect(crate::widgets::focus);
    });
}
