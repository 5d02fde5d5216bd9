//! Adaptive Huffman by hand. A move is a symbol's bits, or the symbol decoded; or the word of the node to swap with.

use algorithms::compress::adaptive_huffman::{Change, Tree};
use kit::by_hand::{Blank, Filling, MOST_MOVES, Start, Worksheet, within};
use kit::lesson::View;
use kit::scene::{Align, Cell, Figure, Mark, Table, Tone};
use kit::{Params, label, message, text};

use super::input::TEXT;
use super::practice::{BITS, Problem};
use super::report::{Sent, Stage, word};
use super::scene::tree::{Picture, described};
use super::{Input, Report};

pub fn start<'a>(&Problem { input, report, .. }: &Problem<'a>) -> Start<'a> {
    within(report.length() as usize, MOST_MOVES / 2)?;
    let asked: Vec<usize> = (0..report.stages.len())
        .filter(|&step| {
            matches!(report.stages[step], Stage::Sent(_) | Stage::Changed(_, Change::Swapped { .. }))
        })
        .collect();
    let mut sheet = Worksheet::default();
    for is_list in [false, true] {
        let steps = asked.clone();
        sheet.picture(move |filling| {
            Some(picture(input, report, steps.get(filling.done).copied(), filling, is_list))
        });
    }
    let columns = if input.decodes() {
        [label!("column-left"), label!("column-symbol")]
    } else {
        [label!("column-symbol"), label!("question-bits")]
    };
    sheet.table(
        columns
            .into_iter()
            .fold(Table::new(label!("working-table")), |table, name| table.column(name, Align::Left))
            .dense(),
    );
    let (all, mut taken) = (report.bits.clone().unwrap_or_default(), 0);
    for step in asked {
        match report.stages[step] {
            Stage::Changed(_, Change::Swapped { from, to }) => {
                sheet.tapped(swap(input, &report.tree_at(step), from, to))
            }
            Stage::Sent(index) => {
                let (row, sent) = (sheet.row(), &report.sent[index]);
                sheet.given(
                    row,
                    Cell::code(if input.decodes() {
                        kit::words::shown(&all[taken..], 20)
                    } else {
                        input.name(sent.symbol)
                    }),
                );
                sheet.blank(row, if input.decodes() { decoded(input, sent) } else { encoded(input, sent) });
                taken += sent.bits(input).len();
            }
            _ => {}
        }
    }
    match &report.text {
        Some(text) => sheet.answering(TEXT, text.clone()),
        None => sheet.answering(BITS, all),
    }
}

fn encoded(input: &Input, sent: &Sent) -> Blank {
    let (symbol, spelt) = (input.name(sent.symbol), input.spelt(sent.symbol));
    let hint = if sent.is_new { message!("hand-new", symbol, spelt) } else { message!("hand-known", symbol) };
    let backwards: String = sent.path.chars().rev().collect();
    Blank::digits(sent.bits(input), message!("hand-give-bits", symbol))
        .hint(hint.clone())
        .slip(&spelt, label!("hand-only-spelt"), hint.clone())
        .slip(&sent.path, label!("hand-not-spelt"), hint)
        .slip(
            backwards + if sent.is_new { &spelt } else { "" },
            label!("hand-backwards"),
            message!("hand-from-the-root"),
        )
}

fn decoded(input: &Input, sent: &Sent) -> Blank {
    let hint = if sent.is_new {
        message!("hand-read-new", spelt = input.spelt(sent.symbol))
    } else {
        message!("hand-from-the-root")
    };
    Blank::text(input.character(sent.symbol), message!("hand-give-symbol")).hint(hint)
}

/// `tree` is as it stands after the swap. A place has the same word before it.
fn swap(input: &Input, tree: &Tree, from: usize, to: usize) -> Blank {
    let count = tree.nodes()[to].count;
    let hint = message!("hand-swap-rule", count);
    let others = (0..tree.nodes().len()).filter(|&rank| rank != from && tree.nodes()[rank].count == count);
    let blank = Blank::digits(word(tree, to), message!("hand-give-swap", node = described(input, tree, to)))
        .hint(hint.clone());
    others
        .fold(blank, |blank, rank| blank.slip(word(tree, rank), label!("hand-not-first"), hint.clone()))
        .from([tree.nodes()[from].identity])
        .fault(move |_| message!("hand-other-count", count))
}

/// The tree, or its list, just before the move at this step, or else at the end.
fn picture(input: &Input, report: &Report, step: Option<usize>, filling: &Filling, is_list: bool) -> Figure {
    let mut tree = report.tree_at(step.unwrap_or(report.stages.len() - 1));
    let rising = step.and_then(|step| {
        if let Stage::Changed(_, Change::Swapped { from, to }) = report.stages[step] {
            Some((from, to))
        } else {
            None
        }
    });
    rising.into_iter().for_each(|(from, to)| tree.swap(from, to));
    let mark = |rank: usize| match rising {
        Some((from, _)) if rank == from => Tone::Focus.into(),
        Some(_) if rank > 0 => filling.offer(
            Mark::default(),
            text!("hand-swap-with", node = described(input, &tree, rank)),
            &word(&tree, rank),
        ),
        _ => Mark::default(),
    };
    let picture = Picture {
        input,
        tree: &tree,
        room: report.tree.nodes().len(),
        path_to: None,
        rising: rising.map(|(from, _)| from),
        shows_words: false,
    };
    if is_list {
        picture.list(rising.map_or(0, |(from, _)| from), mark).into()
    } else {
        picture.draw(&View(&Params::default()), mark).into()
    }
}
