//! The convention that a student has kept for a lab. It starts the lab from the menu, and never changes a link.

use kit::draft::Offer;
use kit::form::{Control, Field};
use kit::language::list;
use kit::link::parse_query;
use kit::{Params, text};
use leptos::prelude::*;

use crate::shell::connections::boot;
use crate::shell::instance::{Instance, Toast};

pub fn kept(lab: &str) -> Params {
    parse_query(&boot::kept_convention(lab))
}

/// An empty query forgets it.
pub fn keep(instance: Instance, query: &str) {
    let news = match instance.link.with_untracked(|link| boot::keep_convention(&link.lab, query)) {
        false => text!("cannot-keep"),
        true if query.is_empty() => text!("convention-forgotten"),
        true => text!("convention-kept"),
    };
    instance.toast.set(Toast { news, by_hand: None });
}

/// Says that the lab was started with these, and offers the way back.
pub fn announce(instance: Instance, kept: &Params) {
    let (form, link) = (instance.form.get_untracked(), instance.link.get_untracked());
    let settings: Vec<String> = form
        .fields
        .iter()
        .filter(|field| kept.has(&field.name))
        .map(|field| setting(field, kept.typed(&field.name)))
        .collect();
    instance.offer.set((!settings.is_empty()).then(|| Offer {
        news: text!("started-with", settings = list::commas(settings)),
        label: text!("forget-convention"),
        link: link.only(|name, _| !kept.has(name)),
        forgets: true,
    }));
}

fn setting(field: &Field, value: &str) -> String {
    let shown = match &field.control {
        Control::Flag => Some(text!("ticked", is_on = value == "1")),
        _ => field.option_label(value),
    };
    text!("kept-setting", option = field.label, value = shown.as_deref().unwrap_or(value))
}
