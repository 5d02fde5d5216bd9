//! "How it works", which stands under a lab's result.

use kit::introduction::Section;
use kit::text;
use leptos::prelude::*;

use super::live::live;
use crate::shell::instance::Instance;
use crate::widgets::prose::prose;

pub fn about(instance: Instance) -> impl IntoView {
    let about = Memo::new(move |_| instance.introduction.with(|introduction| introduction.about.clone()));
    let sections = move || {
        instance.surface().settle_soon();
        about.get().into_iter().map(section).collect_view()
    };
    view! {
        <section class="about" hidden=live(move || about.with(Vec::is_empty))>
            <h2>{text!("how-it-works")}</h2>
            <div>{sections}</div>
        </section>
    }
}

fn section(section: Section) -> impl IntoView {
    let paragraphs = section.paragraphs.iter().map(|text| {
        view! { <p class=text.is_formula().then_some("formula scroller")>{prose(text)}</p> }
    });
    view! { <section><h3>{section.heading}</h3>{paragraphs.collect_view()}</section> }
}
