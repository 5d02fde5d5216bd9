//! Grids of bits.

use kit::prose::Prose;
use kit::scene::{Bit, BitGrid, BitGroup, BitRow, BitSize, Damage, Role};
use leptos::html::{button, div, span};
use leptos::prelude::*;

use super::marks::{marked, non_empty};
use super::painter::Painter;
use super::prose::prose;

/// The most small bits that fit across.
const LINE_ON_A_PHONE: usize = 16;

pub fn grid(painter: &mut Painter, grid: &BitGrid, before: Option<&BitGrid>) -> AnyView {
    let most = |measure: &dyn Fn(&BitRow) -> usize| grid.rows.iter().map(measure).max().unwrap_or(0);
    let letters = |text: &Prose| text.plain().chars().count();
    let badges = has_badges(grid);
    let (lead, trail) = (most(&|row| letters(&row.lead)), most(&|row| letters(&row.trail)));
    // The style sheet sizes the cells from these counts.
    let counts = format!(
        "--row:{};--group:{};--groups:{};--badge:{};--letters:{}",
        most(&|row| row.groups.iter().map(|group| group.bits.len()).sum()).max(1),
        most(&|row| row.groups.iter().map(|group| group.bits.len()).max().unwrap_or(0)).max(1),
        most(&|row| row.groups.len()),
        u8::from(badges),
        lead + trail,
    );
    let size = match grid.size {
        BitSize::Dense => "packed",
        BitSize::Small => "small",
        BitSize::Medium => "medium",
        BitSize::Large => "large",
    };
    let before = before.filter(|before| has_badges(before) == badges).map(|before| &before.rows[..]);
    let rows = painter.parts(&grid.rows, before, |painter, row| {
        let captioned = row.groups.iter().flat_map(|group| &group.bits).any(|bit| !bit.caption.is_empty());
        let groups = row.groups.iter().map(|model| group(painter, model, badges)).collect_view();
        div()
            .class(if captioned { "bit-row captioned" } else { "bit-row" })
            .child((
                span().class("lead").child(prose(&row.lead)),
                div().class("groups").child(groups),
                span().class("trail").child(prose(&row.trail)),
            ))
            .into_any()
    });
    let class = format!("bit-grid scroller {size}{}", if lead.max(trail) > 4 { " wordy" } else { "" });
    view! { <div class=class prop:style=counts role="group" aria-label=grid.label.clone() data-roving="">{rows}</div> }
        .into_any()
}

fn has_badges(grid: &BitGrid) -> bool {
    let mut groups = grid.rows.iter().flat_map(|row| &row.groups);
    groups.any(|group| !group.badge.0.is_empty() || group.mark.action.is_some())
}

fn group(painter: &mut Painter, group: &BitGroup, badges: bool) -> AnyView {
    let bits = group.bits.iter().map(|model| bit(painter, model)).collect_view();
    let badge = match painter.register(group.mark.action.as_ref()) {
        Some(action) => button()
            .class("badge")
            .title(group.mark.label.clone())
            .attr("data-action", action)
            .attr("tabindex", "-1")
            .attr("aria-label", group.mark.label.clone())
            .child(prose(&group.badge))
            .into_any(),
        None if badges => {
            span().class("badge").title(non_empty(&group.mark.label)).child(prose(&group.badge)).into_any()
        }
        None => ().into_any(),
    };
    let is_long =
        group.bits.len() > LINE_ON_A_PHONE && group.bits.iter().all(|bit| bit.mark.action.is_none());
    let class = format!(
        "bit-group {}{}",
        super::marks::tone_class(group.mark.tone),
        if is_long { " only-read" } else { "" }
    );
    div()
        .class(class)
        .attr("data-opens", group.opens)
        .attr("data-topics", super::marks::topics(&group.mark))
        .child((bits, badge))
        .into_any()
}

pub fn bit(painter: &mut Painter, bit: &Bit) -> AnyView {
    let role = match bit.role {
        Role::Data => "bit",
        Role::Check => "bit round",
        Role::Padding => "bit padding",
    };
    let damage = match bit.damage {
        Damage::None => "",
        Damage::Flipped => " flipped",
        Damage::Repaired => " repaired",
        Damage::WronglyRepaired => " misrepaired",
    };
    let (class, caption) = (format!("{role}{damage}"), non_empty(&bit.caption));
    if bit.mark.action.is_none() {
        let element = marked!(span(), painter, &bit.mark, class).attr("title", non_empty(&bit.mark.label));
        return element.attr("data-caption", caption).child(bit.value).into_any();
    }
    marked!(button(), painter, &bit.mark, class)
        .attr("tabindex", "-1")
        .attr("aria-label", bit.mark.label.clone())
        .attr("aria-pressed", if bit.damage == Damage::Flipped { "true" } else { "false" })
        .attr("data-caption", caption)
        .child(bit.value)
        .into_any()
}

pub fn legend(painter: &mut Painter, entries: &[(Bit, String)]) -> AnyView {
    let entries = entries.iter().map(|(sample, meaning)| {
        view! { <li>{bit(painter, &Bit { value: ' ', ..sample.clone() })}{meaning.clone()}</li> }
    });
    view! { <ul class="legend">{entries.collect_view()}</ul> }.into_any()
}
