//! Sentences and formulas. Every piece of text becomes a text node, never markup.

use kit::math::{self, Math};
use kit::prose::{Prose, Span, Style};
use kit::scene::Tone;
use kit::text;
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos::{html, math as mathml};
use wasm_bindgen_futures::JsFuture;
use web_sys::MouseEvent;

use super::dom::closest;
use super::marks::tone_class;

pub fn prose(prose: &Prose) -> AnyView {
    let all = |spans: &[Span]| spans.iter().map(span).collect_view().into_any();
    match prose.0.as_slice() {
        [only] => span(only),
        spans if spans.iter().any(|span| span.style == Style::Math) => {
            all(&prose.clone().with_stops_in_formulas().0)
        }
        spans => all(spans),
    }
}

fn span(span: &Span) -> AnyView {
    let text = span.text.clone();
    let styled = match &span.style {
        Style::Plain => text.into_any(),
        Style::Strong => html::strong().child(text).into_any(),
        Style::Emphasis => html::em().child(text).into_any(),
        Style::Code => html::code().child(text).into_any(),
        Style::Underlined => html::u().child(text).into_any(),
        Style::Struck => html::s().child(text).into_any(),
        Style::Long => long_number(text),
        Style::Math => mathml::math().child(formula(&math::parse(&text))).into_any(),
        Style::Link(address) => html::a().href(address.clone()).child(text).into_any(),
    };
    match span.tone {
        Tone::Plain => styled,
        tone => html::span().class(format!("toned {}", tone_class(tone))).child(styled).into_any(),
    }
}

/// A button with the number's two ends, which opens the whole number and a button to copy it.
fn long_number(number: String) -> AnyView {
    let (head, tail) =
        (number.chars().take(6), number.chars().skip(number.chars().count().saturating_sub(4)));
    let ends: String = head.chain(['…']).chain(tail).collect();
    let length = text!("digits", count = number.bytes().filter(u8::is_ascii_digit).count());
    let toggle = |event: MouseEvent| {
        let Some(button) = closest(&event, "button") else { return };
        let open = button.get_attribute("aria-expanded").is_some_and(|open| open == "true");
        let _ = button.set_attribute("aria-expanded", if open { "false" } else { "true" });
    };
    let whole = number.replace('−', "-");
    let copy = move |event: MouseEvent| {
        let (button, whole) = (closest(&event, "button"), whole.clone());
        spawn_local(async move {
            let clipboard = window().navigator().clipboard();
            let copied =
                !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(&whole)).await.is_ok();
            let news = if copied { "✓".into() } else { text!("by-hand") };
            button.map(|button| button.set_attribute("data-news", &format!(" {news}")));
        });
    };
    view! {
        <span class="long">
            <button aria-expanded="false" on:click=toggle>{ends}" "<small>{length}</small></button>
            <span><code>{number}</code><button on:click=copy>{text!("copy")}</button></span>
        </span>
    }
    .into_any()
}

fn formula(node: &Math) -> AnyView {
    let all = |nodes: &[Math]| nodes.iter().map(formula).collect_view();
    let operator = |sign: &str, stretchy: &'static str| {
        mathml::mo().attr("stretchy", stretchy).child(sign.to_owned()).into_any()
    };
    match node {
        Math::Identifier(name) => mathml::mi().child(name.clone()).into_any(),
        Math::Number(digits) => mathml::mn().child(digits.clone()).into_any(),
        Math::Operator(sign) => operator(sign, "false"),
        Math::Text(text) => mathml::mtext().child(text.clone()).into_any(),
        Math::Row(nodes) => mathml::mrow().child(all(nodes)).into_any(),
        Math::Fraction(parts) => mathml::mfrac().child(all(&**parts)).into_any(),
        Math::Binomial(parts) => {
            let stack = mathml::mfrac().attr("linethickness", "0").child(all(&**parts)).into_any();
            mathml::mrow().child(vec![operator("(", "true"), stack, operator(")", "true")]).into_any()
        }
        Math::Matrix(rows) => {
            let cell = |entry: &Math| mathml::mtd().child(formula(entry)).into_any();
            let row =
                |entries: &Vec<Math>| mathml::mtr().child(entries.iter().map(cell).collect_view()).into_any();
            mathml::mtable().child(rows.iter().map(row).collect_view()).into_any()
        }
        Math::Root(inside) => mathml::msqrt().child(formula(inside)).into_any(),
        Math::Subscript(parts) => mathml::msub().child(all(&**parts)).into_any(),
        Math::Superscript(parts) => mathml::msup().child(all(&**parts)).into_any(),
        Math::Scripts(parts) => mathml::msubsup().child(all(&**parts)).into_any(),
    }
}
