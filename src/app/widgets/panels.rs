//! Verdicts, strips of text, headline numbers and buttons.

use kit::scene::{Button, Stat, Strip, StripKind, Tone, Verdict};
use leptos::html::{button, small, span};
use leptos::prelude::*;

use super::marks::{marked, non_empty, tone_class};
use super::painter::Painter;
use super::prose::prose;

pub fn verdict(verdict: &Verdict, announced: bool) -> AnyView {
    let sign = match verdict.tone {
        Tone::Good => "✓ ",
        Tone::Bad => "✕ ",
        Tone::Warn => "! ",
        _ => "",
    };
    view! {
        <p class=format!("verdict {}", tone_class(verdict.tone)) role=announced.then_some("status")>
            <strong><span aria-hidden="true">{sign}</span>{verdict.heading.clone()}</strong>" "{prose(&verdict.reason)}
        </p>
    }
    .into_any()
}

pub fn strip(painter: &mut Painter, strip: &Strip, before: Option<&Strip>) -> AnyView {
    let kind = match strip.kind {
        StripKind::Text => "running",
        StripKind::Headline => "running headline",
        StripKind::Boxes => "boxes",
        StripKind::Pills => "pills",
        StripKind::Keys => "keys",
    };
    let notes = |strip: &Strip| {
        let tokens = || strip.tokens.iter();
        (tokens().any(|token| !token.above.is_empty()), tokens().any(|token| !token.below.is_empty()))
    };
    let (above, below) = notes(strip);
    let before = before.filter(|before| before.kind == strip.kind && notes(before) == (above, below));
    let tokens = painter.parts(&strip.tokens, before.map(|before| &before.tokens[..]), |painter, token| {
        let note = |wanted: bool, text: &String| wanted.then(|| small().child(text.clone()));
        let content = match strip.kind {
            StripKind::Boxes => {
                (note(above, &token.above), span().child(prose(&token.text)), note(below, &token.below))
                    .into_any()
            }
            _ => prose(&token.text),
        };
        let label = non_empty(&token.mark.label);
        let shade = token.shade.map_or_else(String::new, |shade| format!("--shade:{shade}"));
        match token.mark.action {
            Some(_) => {
                let element = marked!(button(), painter, &token.mark, "token")
                    .attr("tabindex", "-1")
                    .prop("style", shade);
                element.attr("aria-label", label.clone()).attr("title", label).child(content).into_any()
            }
            None => marked!(span(), painter, &token.mark, "token")
                .prop("style", shade)
                .attr("title", label)
                .child(content)
                .into_any(),
        }
    });
    view! { <div class=format!("strip scroller {kind}") role="group" aria-label=strip.label.clone() data-roving="">{tokens}</div> }
        .into_any()
}

pub fn stats(stats: &[Stat]) -> AnyView {
    let tiles = stats.iter().map(|stat| {
        view! { <div><dt>{stat.label.clone()}</dt><dd class="value">{stat.value.clone()}</dd><dd>{prose(&stat.note)}</dd></div> }
    });
    view! { <dl class="stats">{tiles.collect_view()}</dl> }.into_any()
}

pub fn buttons(painter: &mut Painter, buttons: &[Button]) -> AnyView {
    let buttons = buttons.iter().map(|model| {
        button()
            .attr("data-action", painter.register(model.action.as_ref()))
            .attr("aria-disabled", model.action.is_none().then_some("true"))
            .attr("aria-pressed", model.pressed.map(|pressed| pressed.to_string()))
            .child(model.label.clone())
    });
    view! { <div class="buttons">{buttons.collect_view()}</div> }.into_any()
}
