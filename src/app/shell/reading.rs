//! What stands under a lab's result: its examples and "How it works".

use codeword_explain::frame::Section;
use codeword_explain::link::Link;
use codeword_explain::prose::Style;
use leptos::prelude::*;

use super::state::State;
use crate::widgets::{prose::prose, settle_soon};

pub fn examples(state: State) -> impl IntoView {
    let examples = Memo::new(move |_| state.frame.with(|frame| frame.examples.clone()));
    let inputs = Memo::new(move |_| state.link.with(|link| state.frame.with(|frame| frame.inputs(link))));
    let chip = move |(name, link): (String, Link)| {
        let current =
            inputs.with(|inputs| *inputs == state.frame.with_untracked(|frame| frame.inputs(&link)));
        view! { <a href=link.to_string() aria-current=current.then_some("true")>{name}</a> }
    };
    view! {
        <section class="examples" aria-label="Examples" hidden=move || examples.with(Vec::is_empty)>
            <span>"Try"</span>
            {move || examples.get().into_iter().map(chip).collect_view()}
        </section>
    }
}

pub fn about(state: State) -> impl IntoView {
    let about = Memo::new(move |_| state.frame.with(|frame| frame.about.clone()));
    let sections = move || {
        settle_soon();
        about.get().into_iter().map(section).collect_view()
    };
    view! {
        <section class="about" hidden=move || about.with(Vec::is_empty)>
            <h2>"How it works"</h2>
            <div>{sections}</div>
        </section>
    }
}

fn section(section: Section) -> impl IntoView {
    let paragraphs = section.paragraphs.iter().map(|text| {
        // A formula by itself, or with a full stop, is displayed.
        let displayed = text.0.first().is_some_and(|span| span.style == Style::Math)
            && text.0[1..].iter().all(|span| span.text.len() == 1);
        view! { <p class=displayed.then_some("formula scroller")>{prose(text)}</p> }
    });
    view! { <section><h3>{section.heading}</h3>{paragraphs.collect_view()}</section> }
}
