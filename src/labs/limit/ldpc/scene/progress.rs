//! The word after each round: in a table if it is short, and else as a plot of what is left to mend.

use kit::figures::plot::{Axis, Marker, Plot, Series, Style};
use kit::input::bits::write_erased;
use kit::scene::{Align, Card, CardId, Cell, Pager, Table, TableRow, Tone};
use kit::{label, text};

use super::{Page, Stage};
use crate::ldpc::report::{Method, Round, holds, is_drawn};

pub const CARD: CardId = CardId("rounds");
/// The first round in the table, from 1.
pub const FIRST: &str = "row";
const ROWS: usize = 12;
const LONGEST_IN_A_TABLE: usize = 32;

pub fn card(page: &Page) -> Card {
    let is_peeled = page.working.method == Method::Peeling && is_drawn(page.graph);
    let across = if is_peeled { label!("column-filled") } else { label!("column-iteration") };
    let card = Card::new(label!("progress"), "").known_as(CARD);
    let rounds = &page.working.rounds;
    if page.graph.n().max(page.graph.checks()) > LONGEST_IN_A_TABLE {
        return card.with(plot(page, &across.text()).draw());
    }
    let pager = Pager::new(page.view, FIRST, label!("pager-rounds"), ROWS, rounds.len(), page.done());
    let row = |index: usize| {
        let word = &rounds[index].word;
        let sums: Vec<_> = (0..page.graph.checks())
            .map(|check| holds(page.graph, word, check).map(|holds| !holds))
            .collect();
        let reveal = |bits: &[Option<bool>]| {
            if index <= page.done() { Cell::code(write_erased(bits)) } else { "·".into() }
        };
        let is_in_hand = index == page.done() && page.time.now() != Stage::End;
        TableRow::new([index.to_string().into(), reveal(word), reveal(&sums)]).marked(if is_in_hand {
            Tone::Focus
        } else {
            Tone::Plain
        })
    };
    let table = [across, label!("column-word"), label!("column-syndrome")]
        .into_iter()
        .fold(Table::new(label!("progress")), |table, heading| table.column(heading, Align::Left));
    card.with(table.rows(pager.range().map(row))).maybe(pager.if_needed())
}

fn plot(page: &Page, across: &str) -> Plot {
    let rounds = &page.working.rounds;
    let most = rounds.iter().map(|round| round.open.max(page.wrong(round).unwrap_or(0))).max().unwrap_or(0);
    let series = |name: String, marker, tone: Tone, count: &dyn Fn(&Round) -> Option<usize>| {
        let points =
            (0..=page.done()).filter_map(|index| Some((index as f64, count(&rounds[index])? as f64)));
        Series::new(&name, if rounds.len() > 30 { Style::Line } else { Style::Joined(marker) }, tone, points)
    };
    let (across, up) = (
        Axis::linear(across, 0.0, (rounds.len() - 1).max(5) as f64),
        Axis::linear("", 0.0, most.max(5) as f64),
    );
    let plot = Plot { size: (460.0, 380.0), ..Plot::new(&text!("progress-label"), across, up) }.with(series(
        text!("series-open"),
        Marker::Square,
        Tone::Plain,
        &|round| Some(round.open),
    ));
    match page.input.sent {
        Some(_) => {
            plot.with(series(text!("series-wrong"), Marker::Dot, Tone::Bad, &|round| page.wrong(round)))
        }
        None => plot,
    }
}
