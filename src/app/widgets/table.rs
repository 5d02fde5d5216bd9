//! Tables.

use kit::scene::{Align, Cell, Table};
use leptos::html::{button, span, td, th, tr};
use leptos::prelude::*;

use super::entry::entry;
use super::marks::{marked, non_empty};
use super::painter::Painter;
use super::prose::prose;

pub fn table(painter: &mut Painter, table: &Table, before: Option<&Table>) -> AnyView {
    let alignment = |column: usize| match table.columns.get(column) {
        Some((_, Align::Centre)) => "centre",
        Some((_, Align::Right)) => "right",
        _ => "left",
    };
    let headed = table.columns.iter().any(|(heading, _)| !heading.plain().is_empty());
    let headings =
        table.columns.iter().enumerate().map(|(column, (heading, _))| match heading.plain().is_empty() {
            true => td().into_any(),
            false => th().class(alignment(column)).attr("scope", "col").child(prose(heading)).into_any(),
        });
    let head = headed.then(|| view! { <thead><tr>{headings.collect_view()}</tr></thead> });
    let before = before.filter(|before| before.columns == table.columns).map(|before| &before.rows[..]);
    let rows = painter.parts(&table.rows, before, |painter, row| {
        let cells = row
            .cells
            .iter()
            .enumerate()
            .map(|(column, model)| cell(painter, model, alignment(column)))
            .collect_view();
        marked!(tr(), painter, &row.mark, "").child(cells).into_any()
    });
    view! {
        <div class="table scroller" role="group" aria-label=table.label.clone() data-roving="">
            <table class=table.dense.then_some("dense")>{head}<tbody>{rows}</tbody></table>
        </div>
    }
    .into_any()
}

fn cell(painter: &mut Painter, cell: &Cell, alignment: &str) -> AnyView {
    let content = match cell.bar {
        Some(share) => {
            let class = if cell.content.plain().is_empty() { "bar" } else { "bar labelled" };
            (span().class(class).prop("style", format!("--share:{share:.4}")), prose(&cell.content))
                .into_any()
        }
        None => prose(&cell.content),
    };
    let content = match painter.register(cell.mark.action.as_ref()) {
        Some(action) => {
            let label = cell.mark.label.clone();
            button()
                .attr("data-action", action)
                .attr("tabindex", "-1")
                .attr("aria-label", label)
                .child(content)
                .into_any()
        }
        None => cell.entry.as_ref().map_or(content, |model| entry(painter, model)),
    };
    let class = format!(
        "{alignment} {}{}{}{}",
        super::marks::tone_class(cell.mark.tone),
        if cell.ruled { " ruled" } else { "" },
        if cell.wraps { " wraps" } else { "" },
        if cell.bar.is_some() { " barred" } else { "" }
    );
    td().class(class)
        .title(non_empty(&cell.mark.label))
        .attr("data-topics", super::marks::topics(&cell.mark))
        .child(content)
        .into_any()
}
