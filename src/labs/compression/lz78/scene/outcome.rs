//! What came of the whole input: its size, its text, and the file to keep.

use kit::figures::{running, size};
use kit::language::number::grouped;
use kit::prose::Prose;
use kit::scene::{Card, Download, Stat, Strip, Tone, Verdict};
use kit::words::legible;
use kit::{label, message, packing, prose, text};

use crate::lz78::report::{Origin, Report, Working};

fn download(report: &Report, finished: bool) -> Option<Download> {
    let is_packed = !matches!(report.working.origin, Origin::Packed { .. });
    let file_name = match report.text {
        _ if is_packed => "packed.lz78",
        Some(_) => "unpacked.txt",
        None => "unpacked.bin",
    };
    packing::download(&report.bytes, file_name, is_packed, finished)
}

/// For a file, the result leads the page.
pub fn file(report: &Report, finished: bool) -> Option<Card> {
    let working = &report.working;
    let (pairs, plain) = (grouped(working.pair_count), grouped(working.plain_bytes));
    let verdict = match (working.origin, report.stopped_at) {
        (Origin::Text | Origin::Pairs, _) => return None,
        (Origin::File, _) => {
            let tone = if report.size.bytes() < working.plain_bytes { Tone::Good } else { Tone::Warn };
            Verdict::new(
                tone,
                label!("packed"),
                prose!("packed-reason", plain, pairs, packed = grouped(report.size.bytes())),
            )
        }
        (Origin::Packed { .. }, None) => {
            Verdict::new(Tone::Good, label!("unpacked"), prose!("unpacked-reason", pairs, plain))
        }
        (Origin::Packed { promised }, Some(_)) if promised == working.plain_bytes => {
            Verdict::new(Tone::Warn, label!("left-over"), prose!("left-over-reason", pairs, plain))
        }
        (Origin::Packed { promised }, Some(pair)) => {
            let reason = prose!(
                "stopped-reason",
                pair = grouped(pair),
                plain = grouped(working.plain_bytes),
                promised = grouped(promised)
            );
            Verdict::new(Tone::Bad, label!("stopped"), reason)
        }
    };
    Some(Card::default().with(verdict).maybe(download(report, finished)))
}

pub fn result(report: &Report, finished: bool) -> Card {
    let working = &report.working;
    let table =
        if working.setup.preloaded.is_empty() { label!("header") } else { label!("header-and-alphabet") };
    let capped = (working.pair_count > working.pairs.len()).then(|| {
        prose!("steps-capped", shown = grouped(working.pairs.len()), count = grouped(working.pair_count))
    });
    let is_typed = matches!(working.origin, Origin::Text | Origin::Pairs);
    let mut stats = size::stats(report.size, working.plain_bytes, &table.text());
    stats.extend(classroom(working));
    Card::new(label!("result"), "")
        .with(stats)
        .maybe((working.pair_count > 0).then(|| two_counts(working)))
        .maybe(capped)
        .maybe(whole(report))
        .maybe(is_typed.then(|| download(report, finished)).flatten())
}

fn classroom(working: &Working) -> Option<Stat> {
    let (pairs, index_bits) = (grouped(working.pair_count), working.notation.index_bits);
    let sum = prose!("classroom-sum", pairs, index_bits, symbol_bits = working.symbol_bits);
    (working.pair_count > 0).then(|| {
        Stat::new(label!("classroom-count"), message!("bits", count = grouped(working.classroom_bits())), sum)
    })
}

fn two_counts(working: &Working) -> Prose {
    prose!("two-counts", index_bits = working.notation.index_bits, symbol_bits = working.symbol_bits)
}

/// The result in one piece.
fn whole(report: &Report) -> Option<Strip> {
    let label = &text!("whole-result");
    let notation = report.working.notation;
    if report.working.origin == Origin::Text {
        let written =
            report.all_pairs()?.flat_map(|pair| Vec::from_iter(notation.pair(pair).chars().chain([' '])));
        return (report.working.pair_count > 0).then(|| running::strip(label, written));
    }
    let text = report.text.as_ref().filter(|text| !text.is_empty())?;
    Some(running::strip(label, legible(text.chars())))
}
