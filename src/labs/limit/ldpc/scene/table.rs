//! H, with the step's messages in the places of its ones.

use algorithms::correct::ldpc::flipping;
use kit::input::bits::write_erased;
use kit::prose::{Prose, Style};
use kit::scene::{Align, Card, CardId, Cell, Mark, Table, TableRow, Tone};
use kit::{label, prose, text};

use super::graph::{Part, check_name};
use super::{Page, ratio};
use crate::ldpc::report::{Method, holds, packed};

pub const CARD: CardId = CardId("messages");

pub fn card(page: &Page, part: &Part) -> Card {
    let (graph, word, messages) = (page.graph, &page.round().word, page.messages());
    let row = |name: Prose, cell: &dyn Fn(usize) -> Prose, last: &str| {
        let cells = part.bits.iter().map(|&bit| Cell::from(cell(bit)).marked(Mark::default().lit_by([bit])));
        TableRow::new([Cell::from(name).marked(Tone::Muted)].into_iter().chain(cells).chain([last.into()]))
    };
    let check = |&check: &usize| {
        let cell = |bit: usize| match (graph.links(bit).iter().find(|link| link.0 == check), messages) {
            (Some(link), Some(messages)) => ratio(messages[link.1], 2).into(),
            (Some(_), None) => "1".into(),
            (None, _) => Prose::from("·").toned(Tone::Muted),
        };
        let sum = write_erased(&[holds(graph, word, check).map(|holds| !holds)]);
        row(check_name(check).into(), &cell, &sum).marked(Mark::default().topic(graph.n() + check))
    };
    let mut rows: Vec<TableRow> = part.checks.iter().map(check).collect();
    if let Some(totals) = page.totals() {
        rows.insert(
            0,
            row(label!("row-channel").into(), &|bit| ratio(page.working.channel[bit], 2).into(), ""),
        );
        rows.extend((!page.is_asking()).then(|| {
            row(label!("row-belief").into(), &|bit| Prose::styled(ratio(totals[bit], 2), Style::Strong), "")
        }));
    }
    rows.push(row(label!("row-now").into(), &|bit| Prose::code(write_erased(&word[bit..=bit])), ""));
    if page.working.method == Method::Flipping {
        let votes = flipping::votes(graph, &packed(word));
        rows.push(row(label!("row-votes").into(), &|bit| votes[bit].to_string().into(), ""));
    }
    let title =
        if messages.is_some() { text!("messages", is_down = page.is_asking()) } else { text!("checks") };
    let table =
        part.bits.iter().fold(Table::new(&title).column(label!("row-bit"), Align::Left), |table, bit| {
            table.column((bit + 1).to_string(), Align::Right)
        });
    let note = prose!(
        "table-note",
        has_messages = messages.is_some(),
        iteration = page.done() + usize::from(page.is_asking())
    );
    Card::new(title, note).known_as(CARD).with(Table {
        dense: messages.is_none(),
        ..table.column(label!("column-sum"), Align::Right).rows(rows)
    })
}
