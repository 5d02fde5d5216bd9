//! The working in numbers: the encoder's steps, one step's choices, and every metric.

use kit::language::number::grouped;
use kit::prose::{Prose, Style};
use kit::scene::{Align, Card, CardId, Cell, Mark, Pager, Table, TableRow, Tone};
use kit::{label, prose, text};

use super::lattice::MOST_NUMBERED;
use super::{Page, Stage, metric, sent_bits, state_name};

pub const ENCODING: CardId = CardId("encoding");
pub const METRICS: CardId = CardId("metrics");
/// The first step in the table of metrics, or of the encoding, from 1.
pub const FIRST: &str = "row";
const ROWS: usize = 16;
/// Of many states, so many are listed: those with the least metrics.
const LISTED: usize = 8;

/// Until the decoding starts, and again at the end.
pub fn encoding(page: &Page) -> Option<Card> {
    let path = page
        .working
        .path
        .as_ref()
        .filter(|_| !matches!(page.time.now(), Stage::Decode(_) | Stage::Back(_)))?;
    let (code, is_stepped) = (page.code, page.input.is_flipped() || page.input.heard.is_none());
    let pager =
        Pager::new(page.view, FIRST, label!("pager-steps"), ROWS, path.len(), page.step().unwrap_or(0));
    let row = |step: usize| {
        let register = path[step];
        let [state, next] =
            [code.origin(register), code.target(register)].map(|state| Prose::code(state_name(code, state)));
        let reveal =
            |value: Prose| if is_stepped { page.time.reveal(Stage::Encode(step), value) } else { value };
        let is_tail = page.input.message.as_ref().is_some_and(|message| step >= message.length());
        let input = Prose::code(u8::from(code.input(register))).then(if is_tail {
            format!(" {}", text!("tail"))
        } else {
            String::new()
        });
        let cells = [
            grouped(step + 1).into(),
            input,
            reveal(state),
            reveal(Prose::code(sent_bits(page.input, step, register))),
            reveal(next),
        ];
        TableRow::new(cells).marked(if page.time.now() == Stage::Encode(step) {
            Tone::Focus
        } else {
            Tone::Plain
        })
    };
    let table = encoding_table().rows(pager.range().map(row));
    Some(Card::new(label!("encoding"), "").known_as(ENCODING).with(table).maybe(pager.if_needed()))
}

pub fn encoding_table() -> Table {
    let headings = [
        label!("column-step"),
        label!("column-input"),
        label!("column-state"),
        label!("column-output"),
        label!("column-next-state"),
    ];
    headings
        .into_iter()
        .fold(Table::new(label!("encoding")), |table, heading| table.column(heading, Align::Left))
}

/// Add, compare and select at the step in hand.
pub fn choices(page: &Page) -> Option<Card> {
    let (Stage::Decode(_) | Stage::Back(_), Some(step), Some(decoding)) =
        (page.time.now(), page.step(), page.decoding())
    else {
        return None;
    };
    let (code, trellis, branch) = (page.code, &decoding.trellis, page.branch());
    let mut nodes: Vec<_> =
        (0..code.states()).filter_map(|state| Some((trellis.nodes[step + 1][state]?, state))).collect();
    let is_cut = nodes.len() > LISTED;
    if is_cut {
        algorithms::sorting::Arrange::arrange_by_key(&mut nodes[..], |(node, _)| {
            (Some(node.survivor) != branch, node.metric)
        });
        nodes.truncate(LISTED);
    }
    let offer = |survivor: usize, register: usize| {
        let Some(total) = trellis.by_way_of(step, register) else { return Cell::default() };
        let cost = trellis.branch_metric(step, register);
        let [before, cost, total] = [(0..step, total - cost), (step..step + 1, cost), (0..step + 1, total)]
            .map(|(steps, value)| metric(decoding, steps, value, 4));
        let sum = Prose::styled(
            format!("{before} + {cost} = {total}"),
            if register == survivor { Style::Strong } else { Style::Plain },
        );
        let (from, bits) = (
            Prose::code(state_name(code, code.origin(register))),
            Prose::code(sent_bits(page.input, step, register)),
        );
        Cell {
            wraps: true,
            ..Cell::from(prose!("offer", from, bits, sum)).marked(if register == survivor {
                Tone::Plain
            } else {
                Tone::Muted
            })
        }
    };
    let row = |(node, state): (algorithms::correct::convolutional::Node, usize)| {
        let cells = [Cell::code(state_name(code, state))]
            .into_iter()
            .chain(code.entering(state).map(|register| offer(node.survivor, register)));
        TableRow::new(cells).marked(
            Mark::from(if Some(node.survivor) == branch { Tone::Focus } else { Tone::Plain }).topic(state),
        )
    };
    let table = [label!("column-into"), label!("column-one-way"), label!("column-other-way")]
        .into_iter()
        .fold(Table::new(label!("choices")), |table, heading| table.column(heading, Align::Left));
    let note = prose!("choices-note", step = grouped(step + 1), is_cut, listed = LISTED);
    Some(Card::new(label!("choices"), note).with(table.rows(nodes.into_iter().map(row))))
}

/// A row for each step, so that it fits a page however long the word is.
pub fn metrics(page: &Page) -> Option<Card> {
    let (code, decoding) = (
        page.code,
        page.decoding().filter(|_| page.code.states() <= MOST_NUMBERED || page.view.wants_whole_table())?,
    );
    let pager =
        Pager::new(page.view, FIRST, label!("pager-steps"), ROWS, page.steps(), page.step().unwrap_or(0));
    let cell = |step: usize, state: usize| match decoding.trellis.nodes[step + 1][state] {
        Some(node) if page.time.has_reached(Stage::Decode(step)) => {
            let is_chosen = decoding.chosen[step] == node.survivor
                && page.time.has_reached(Stage::Back(page.steps() - step));
            let value = Prose::styled(
                metric(decoding, 0..step + 1, node.metric, 4),
                if is_chosen { Style::Strong } else { Style::Plain },
            );
            let from = Prose::from(format!(" ({})", state_name(code, code.origin(node.survivor))))
                .toned(Tone::Muted);
            Cell::from(value.then(from)).marked(if is_chosen { Tone::Good } else { Tone::Plain })
        }
        Some(_) => "·".into(),
        None => Cell::default(),
    };
    let row = |step: usize| {
        let cells = [Cell::from(grouped(step + 1))]
            .into_iter()
            .chain((0..code.states()).map(|state| cell(step, state)));
        TableRow::new(cells).marked(if page.time.now() == Stage::Decode(step) {
            Tone::Focus
        } else {
            Tone::Plain
        })
    };
    let table = Table::new(label!("metrics")).column(label!("column-step"), Align::Left);
    let table = (0..code.states())
        .fold(table, |table, state| table.column(Prose::code(state_name(code, state)), Align::Right));
    Some(
        Card::new(label!("metrics"), label!("metrics-note"))
            .known_as(METRICS)
            .with(table.rows(pager.range().map(row)))
            .maybe(pager.if_needed()),
    )
}
