//! Decoding by hand. The moves are each iteration's syndrome, votes and word; or its messages and beliefs; or the
//! erased bits, in any order that the checks allow.

use algorithms::correct::ldpc::belief::{Beliefs, Rule};
use algorithms::correct::ldpc::{Graph, flipping};
use kit::by_hand::{Blank, MOST_MOVES, Start, Unworkable, Worksheet, within};
use kit::input::bits::write_erased;
use kit::key::NONE;
use kit::language::list;
use kit::scene::{Align, Cell, Drawing, Mark, Shape, Table, Tone};
use kit::words::joined;
use kit::{label, message, text};

use super::practice::{Problem, ratio_key};
use super::report::{Method, packed};
use super::scene::graph::{Canvas, NARROW, Part, check_name};
use super::scene::{ratio, sum};
use super::{Input, Report};

mod peeling;

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a>) -> Start<'a> {
    let (graph, mut sheet) = (&*input.graph, Worksheet::default());
    let part = Part::of(graph, 0).filter(|part| part.is_whole).ok_or(Unworkable::TooLarge)?;
    let corrected = report.corrected.clone().unwrap_or(NONE.into());
    match (ask, report.working.method) {
        ("k", _) => Err(Unworkable::NoWorking),
        (_, Method::Peeling) => peeling::start(input, report, part),
        ("syndrome", _) => {
            sheet.reference(
                0..graph.checks(),
                drawn(graph, &part, &input.word.bits, |_| Mark::default(), false),
            );
            sheet.table(Table::new(label!("column-syndrome")).dense());
            let word = packed(&input.word.bits);
            for check in 0..graph.checks() {
                let (row, terms) = (
                    sheet.named_row(check_name(check)),
                    graph.bits_of(check).map(|bit| u8::from(word.get(bit))),
                );
                let blank = Blank::bit(
                    graph.fails(check, &word),
                    message!("hand-give-sum", name = check_name(check)),
                );
                sheet.blank(
                    row,
                    blank
                        .hint(message!("hand-add-its-bits", terms = joined(terms, " + ")))
                        .from([graph.n() + check]),
                );
            }
            sheet.answering(ask, report.syndrome.clone().unwrap_or_default())
        }
        (_, Method::Flipping) => flip(sheet, input, report, part)?.answering(ask, corrected),
        (_, Method::Passing(rule)) => {
            within(report.iterations * (2 * graph.edges() + graph.n()), MOST_MOVES + graph.edges())?;
            sheet.reference(0..usize::MAX, drawn(graph, &part, &input.word.bits, |_| Mark::default(), false));
            let mut before = None;
            for (iteration, beliefs) in
                (1..).zip(report.working.rounds.iter().filter_map(|round| round.beliefs.as_ref()))
            {
                pass(&mut sheet, graph, &report.working.channel, rule, iteration, (before, beliefs));
                before = Some(beliefs);
            }
            if ask == "llr" {
                let ratios = report.llr.iter().flatten().map(|&ratio| ratio_key(ratio).written);
                return sheet.answering(ask, joined(ratios, "; "));
            }
            sheet.table(Table::new(label!("column-word")).dense());
            let (row, word) = (sheet.named_row(label!("column-word")), packed(&report.working.last().word));
            sheet.blank(
                row,
                Blank::digits(word, message!("hand-give-decisions")).hint(message!("hand-read-the-signs")),
            );
            sheet.answering(ask, corrected)
        }
    }
}

/// The graph of a word. Its checks say whether they hold only if `is_judged`.
fn drawn(
    graph: &Graph,
    part: &Part,
    word: &[Option<bool>],
    mark: impl Fn(usize) -> Mark,
    is_judged: bool,
) -> Drawing {
    let canvas = Canvas::new(graph, part, 0.0, NARROW);
    let mut drawing = canvas.drawing();
    for (_, bit, check) in canvas.edges() {
        drawing.add(
            Mark::default().lit_by(canvas.topics(bit, check)),
            [Shape::Line(canvas.ends(bit, check).into())],
        );
    }
    part.bits.iter().for_each(|&bit| canvas.add_bit(&mut drawing, bit, word[bit], mark(bit)));
    part.checks
        .iter()
        .for_each(|&check| canvas.add_check(&mut drawing, check, is_judged.then_some(word), Mark::default()));
    drawing
}

fn flip<'a>(
    mut sheet: Worksheet<'a>,
    input: &'a Input,
    report: &'a Report,
    part: Part,
) -> Result<Worksheet<'a>, Unworkable> {
    let (graph, rounds) = (&*input.graph, &report.working.rounds);
    within((0..graph.n()).map(|bit| graph.links(bit).len()).max().unwrap_or(0), 9)?;
    sheet.picture(move |filling| {
        Some(
            drawn(graph, &part, &rounds[filling.done / 3].word, |_| Mark::default(), filling.done % 3 > 0)
                .into(),
        )
    });
    let headings = [
        label!("column-iteration"),
        label!("column-word"),
        label!("column-syndrome"),
        label!("column-votes"),
    ];
    sheet.table(
        headings
            .into_iter()
            .fold(Table::new(label!("progress")), |table, heading| table.column(heading, Align::Left)),
    );
    for (index, round) in rounds.iter().enumerate() {
        let (row, word) = (sheet.named_row(index.to_string()), packed(&round.word));
        match index {
            0 => sheet.given(row, Cell::code(&word)),
            _ => sheet.blank(
                row,
                Blank::digits(write_erased(&round.word), message!("hand-give-flipped"))
                    .hint(message!("rule-flipping")),
            ),
        };
        sheet.blank(
            row,
            Blank::digits(graph.syndrome(&word), message!("hand-give-syndrome"))
                .hint(message!("rule-syndrome")),
        );
        if index + 1 < rounds.len() {
            sheet.blank(
                row,
                Blank::digits(joined(flipping::votes(graph, &word), ""), message!("hand-give-votes"))
                    .hint(message!("hand-count-crosses")),
            );
        }
    }
    Ok(sheet)
}

/// One iteration: what the bits say, what the checks reply, and what the bits then believe.
fn pass(
    sheet: &mut Worksheet,
    graph: &Graph,
    channel: &[f64],
    rule: Rule,
    iteration: usize,
    (before, now): (Option<&Beliefs>, &Beliefs),
) {
    let amount = |value: f64, prompt| Blank::amount(ratio_key(value), prompt);
    let table = |sheet: &mut Worksheet, is_down: bool, blank: &dyn Fn(usize, usize) -> Blank| {
        let headed = Table::new(text!("messages", is_down))
            .column(text!("hand-heading", is_down, iteration), Align::Left);
        sheet.table(
            (1..=graph.n()).fold(headed, |table, position| table.column(position.to_string(), Align::Right)),
        );
        let row = sheet.named_row(label!("row-channel"));
        channel.iter().for_each(|&value| _ = sheet.given(row, ratio(value, 2)));
        for check in 0..graph.checks() {
            let row = sheet.named_row(check_name(check));
            for bit in 0..graph.n() {
                match graph.links(bit).iter().find(|link| link.0 == check) {
                    Some(link) => sheet.blank(row, blank(link.1, check).from([bit, graph.n() + check])),
                    None => sheet.known(row, Cell::default().marked(Tone::Ghost)),
                };
            }
        }
    };
    // In the first iteration a bit only repeats the channel.
    if let Some(before) = before {
        table(sheet, true, &|edge, check| {
            let bit = graph.bit_of(edge);
            let others =
                graph.links(bit).iter().filter(|link| link.1 != edge).map(|link| before.to_bits[link.1]);
            amount(
                now.to_checks[edge],
                message!("hand-give-to-check", position = bit + 1, name = check_name(check)),
            )
            .hint(message!("hand-add", terms = sum([channel[bit]].into_iter().chain(others))))
            .slip_to(
                ratio_key(before.totals[bit]),
                label!("slip-echo"),
                message!("leave-out-its-own"),
            )
        });
    }
    table(sheet, false, &|edge, check| {
        let others = list::and(
            graph.edges_of(check).filter(|&other| other != edge).map(|other| ratio(now.to_checks[other], 2)),
        );
        amount(
            now.to_bits[edge],
            message!("hand-give-to-bit", position = graph.bit_of(edge) + 1, name = check_name(check)),
        )
        .hint(message!("hand-combine", others, is_min_sum = rule == Rule::MinSum))
        .slip_to(ratio_key(-now.to_bits[edge]), label!("slip-sign"), message!("sign-of-the-others"))
    });
    let row = sheet.named_row(label!("row-belief"));
    for (bit, &own) in channel.iter().enumerate() {
        let terms = sum([own].into_iter().chain(graph.links(bit).iter().map(|link| now.to_bits[link.1])));
        sheet.blank(
            row,
            amount(now.totals[bit], message!("hand-give-belief", position = bit + 1))
                .hint(message!("hand-add", terms))
                .from([bit]),
        );
    }
}
