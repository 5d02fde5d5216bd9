//! The graph at one step, with each message along its edge.

use algorithms::correct::ldpc::belief::Rule;
use algorithms::correct::ldpc::flipping;
use kit::language::{Message, list};
use kit::scene::{Action, Card, Drawing, Mark, Shape, Tone};
use kit::{message, prose, text};

use super::graph::{Canvas, Part, WIDE, check_name};
use super::{BIT, CHECK, Page, ratio, sum, word};
use crate::common::tags::Tags;
use crate::ldpc::report::{Method, packed};

const ROW: f32 = 24.0;
/// With more edges, their messages have one place.
const FEW_EDGES: usize = 24;

pub fn card(page: &Page, part: &Part) -> Card {
    let rows = rows(page);
    let canvas = Canvas::new(page.graph, part, 44.0 + ROW * rows.len() as f32, WIDE);
    let (mut drawing, chosen) = (canvas.drawing(), page.view.index(CHECK, page.graph.checks()));
    add_edges(page, &canvas, &mut drawing, chosen);
    canvas.name_row(&mut drawing, 42.0, text!("row-received"));
    for (index, (name, texts)) in rows.into_iter().enumerate() {
        let down = 74.0 + ROW * index as f32;
        canvas.name_row(&mut drawing, down, name);
        drawing.add(
            Tone::Plain,
            part.bits.iter().map(|&bit| Shape::code((canvas.bit(bit).0, down), &texts[bit], 13.0)),
        );
    }
    canvas.name_row(&mut drawing, canvas.bit(part.bits[0]).1, text!("row-now"));
    for &bit in &part.bits {
        let stay = if part.is_whole { Action::default() } else { Action::set(BIT, page.bit() + 1) };
        drawing.bits.push(((canvas.bit(bit).0, 42.0), word::received(page, bit, stay)));
        let (now, heard) = (page.round().word[bit], page.input.word.bits[bit]);
        let tone = match page.input.sent.as_ref().map(|sent| sent.get(bit)) {
            _ if now.is_none() => Tone::Warn,
            Some(sent) if now != Some(sent) => Tone::Bad,
            _ if now != heard => Tone::Good,
            _ => Tone::Plain,
        };
        let select = Action::set(BIT, bit + 1).and(Action::remove(CHECK));
        canvas.add_bit(
            &mut drawing,
            bit,
            now,
            Mark::from(tone).click(text!("select-bit", position = bit + 1), select),
        );
    }
    for &check in &part.checks {
        let mark = Mark::default()
            .click(text!("select-check", name = check_name(check)), Action::set(CHECK, check + 1));
        canvas.add_check(&mut drawing, check, Some(&page.round().word), mark);
    }
    let title = if part.is_whole { text!("tanner") } else { text!("around-bit", position = page.bit() + 1) };
    let direction = if page.messages().is_none() {
        "none"
    } else if page.is_asking() {
        "down"
    } else {
        "up"
    };
    let key = match page.working.method {
        Method::Passing(_) if page.messages().is_some() => message!("purple-messages"),
        Method::Peeling => message!("peeling-key"),
        _ => message!("purple-edges"),
    };
    let detail = chosen.map_or_else(|| of_bit(page, page.bit()), |check| of_check(page, check));
    Card::new(title, prose!("tanner-note", direction))
        .on_screen(prose!("tanner-invitation", direction))
        .with(drawing)
        .with(list::sentences([detail, key]).prose())
}

/// The numbers between the bits received and the bits as they stand.
fn rows(page: &Page) -> Vec<(String, Vec<String>)> {
    let ratios = |values: &[f64]| {
        values
            .iter()
            .map(|&value| ratio(value, if value.abs() < 10.0 && page.graph.n() <= 20 { 2 } else { 1 }))
            .collect()
    };
    match (page.totals(), page.working.method) {
        (Some(totals), _) => {
            vec![(text!("row-channel"), ratios(&page.working.channel)), (text!("row-belief"), ratios(totals))]
        }
        (None, Method::Flipping) => {
            vec![(
                text!("row-votes"),
                flipping::votes(page.graph, &packed(&page.round().word))
                    .iter()
                    .map(usize::to_string)
                    .collect(),
            )]
        }
        (None, _) => Vec::new(),
    }
}

fn add_edges(page: &Page, canvas: &Canvas, drawing: &mut Drawing, chosen: Option<usize>) {
    let (selected, round) = (page.bit(), page.round());
    let is_chosen = |bit: usize, check: usize| match (chosen, round.peels.first()) {
        (Some(chosen), _) => check == chosen,
        (None, Some(peel)) if page.view.number(BIT).is_none() => check == peel.check,
        (None, _) => bit == selected,
    };
    let mut edges: Vec<_> = canvas.edges().collect();
    for &(edge, bit, check) in &edges {
        let is_against = match page.messages() {
            Some(messages) => messages[edge] * page.working.channel[bit] < 0.0,
            None => crate::ldpc::report::holds(page.graph, &round.word, check) == Some(false),
        };
        let tone = match () {
            _ if is_chosen(bit, check) => Tone::Focus,
            _ if is_against => Tone::Check,
            _ => Tone::Muted,
        };
        let label = page.messages().map(|messages| {
            text!(
                "edge",
                is_down = page.is_asking(),
                position = bit + 1,
                name = check_name(check),
                value = ratio(messages[edge], 3)
            )
        });
        let mark = Mark::from(tone).lit_by(canvas.topics(bit, check)).label(label.unwrap_or_default());
        drawing.add(mark, [Shape::Line(canvas.ends(bit, check).into())]);
    }
    let Some(messages) = page.messages() else { return };
    let mut tags = Tags::among(edges.iter().map(|&(_, bit, check)| canvas.ends(bit, check)));
    let places = if edges.len() > FEW_EDGES { 1 } else { 2 };
    // Where not all fit, those that are spelt out come first.
    algorithms::sorting::Arrange::arrange_by_key(&mut edges[..], |&(_, bit, check)| !is_chosen(bit, check));
    for (edge, bit, check) in edges {
        let [from, to] = canvas.ends(bit, check);
        let tone = match () {
            _ if is_chosen(bit, check) => Tone::Focus,
            _ if messages[edge] * page.working.channel[bit] < 0.0 => Tone::Check,
            _ => Tone::Plain,
        };
        drawing.add(
            Mark::from(tone).lit_by(canvas.topics(bit, check)),
            tags.along(from, to, ratio(messages[edge], places)),
        );
    }
}

fn of_bit(page: &Page, bit: usize) -> Message {
    let (links, position) = (page.graph.links(bit), bit + 1);
    let checks = list::brief(links.iter().map(|link| check_name(link.0)));
    let member = message!("bit-is-in", position, count = links.len(), checks);
    let Some(beliefs) = page.beliefs().filter(|_| !links.is_empty()) else { return member };
    let own = [page.working.channel[bit]].into_iter();
    let is_exact = page.working.method == Method::Passing(Rule::MinSum)
        && page.input.ratios.as_ref().is_some_and(|ratios| 100 % ratios.whole == 0);
    let detail = match page.round().beliefs.as_ref() {
        None => message!("bit-repeats-the-channel", value = ratio(page.working.channel[bit], 2)),
        Some(before) if page.is_asking() => {
            let terms = sum(own.chain(links[1..].iter().map(|link| before.to_bits[link.1])));
            message!(
                "bit-tells",
                is_exact,
                name = check_name(links[0].0),
                terms,
                value = ratio(beliefs.to_checks[links[0].1], 2)
            )
        }
        Some(_) => {
            let terms = sum(own.chain(links.iter().map(|link| beliefs.to_bits[link.1])));
            message!("bit-believes", is_exact, terms, value = ratio(beliefs.totals[bit], 2))
        }
    };
    list::sentences([member, detail])
}

fn of_check(page: &Page, check: usize) -> Message {
    let graph = page.graph;
    let bits = list::brief(graph.bits_of(check).map(|bit| bit + 1));
    let member =
        message!("check-holds-bits", name = check_name(check), count = graph.bits_of(check).len(), bits);
    let edge =
        graph.edges_of(check).find(|&edge| graph.bit_of(edge) == page.bit()).or(graph.edges_of(check).next());
    let (Some(beliefs), Some(edge), false) = (page.beliefs(), edge, page.is_asking()) else { return member };
    let others = list::brief(
        graph.edges_of(check).filter(|&other| other != edge).map(|other| ratio(beliefs.to_checks[other], 2)),
    );
    let is_min_sum = page.working.method == Method::Passing(Rule::MinSum);
    let detail = message!(
        "check-tells",
        position = graph.bit_of(edge) + 1,
        others,
        is_min_sum,
        value = ratio(beliefs.to_bits[edge], 2)
    );
    list::sentences([member, if graph.edges_of(check).len() > 1 { detail } else { Message::default() }])
}
